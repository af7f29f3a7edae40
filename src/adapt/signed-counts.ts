import { mapScalars } from '../layout/index.js';
import {
  leavesOf,
  mapOperands,
  qualifiedName,
  sameData,
  type Database,
  type Parameter,
  type ScalarType,
  type Spline,
} from '../model/index.js';

/** The curve that takes an unsigned 32-bit count to the value of the same bits in two's complement. */
export const SIGNED_COUNT: Spline = {
  kind: 'spline',
  points: [0, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1].map((input) => ({ input, output: input | 0 })),
};

function isSignedCount({
  encoding,
  calibrator,
  contextCalibrators,
  validRanges,
  alarm,
  contextAlarms,
}: ScalarType): boolean {
  if (encoding?.kind !== 'integer' || encoding.form !== 'unsigned' || encoding.sizeInBits !== 32) return false;
  const alarms = [alarm, ...(contextAlarms ?? []).map(({ use }) => use)];
  const limitsRaw = validRanges?.some(({ on }) => on === 'raw') || alarms.some((one) => one?.onRaw);
  return !limitsRaw && !contextCalibrators && sameData(calibrator?.toEng, SIGNED_COUNT);
}

function toSigned(type: ScalarType): ScalarType {
  if (!isSignedCount(type) || type.encoding?.kind !== 'integer') return type;
  const { calibrator, ...rest } = type;
  return { ...rest, encoding: { ...type.encoding, form: 'twosComplement' } };
}

/** The parameters whose raw values something reads, or that some entry gives another encoding. */
function listRawUses(database: Database): Set<string> {
  const names = new Set<string>();
  mapOperands(database, (operand) => {
    if (operand.on === 'raw') names.add(operand.name);
    return operand;
  });
  for (const entry of database.containers.flatMap(({ entries }) => entries)) {
    if (entry.kind === 'parameter' && entry.encoding) names.add(entry.parameter);
  }
  return names;
}

/** No polynomial fits that curve, but a signed encoding gives the same values, and every target has one. */
export function withSignedEncodings(database: Database): Database {
  const hasCurve = ({ type }: Parameter): boolean => leavesOf(type).some((leaf) => isSignedCount(leaf.type));
  if (!database.parameters.some(hasCurve)) return database;
  const rawUses = listRawUses(database);
  const parameters = database.parameters.map((parameter) => {
    if (!hasCurve(parameter) || rawUses.has(qualifiedName(parameter))) return parameter;
    return { ...parameter, type: mapScalars(parameter.type, toSigned) };
  });
  return { ...database, parameters };
}
