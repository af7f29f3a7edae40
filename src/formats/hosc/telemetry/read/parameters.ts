import { compact, MAX_RANGE_BITS, type Encoding, type Parameter, type ScalarType } from '../../../../model/index.js';
import { locationOf } from '../../delivery/index.js';
import { dataTypeOf, unitCode, unitsOf } from '../../shared/index.js';
import { DEFAULT_OWNER, rawCounts } from '../defaults.js';
import type { Facts } from '../facts.js';
import { readAlarms } from './alarms.js';
import { readCalibrators, readStates } from './calibration.js';
import { sizeOf, type Measurement, type TlmSource } from './source.js';

/** Columns that are facts unless the model holds them. */
const OPTIONAL_COLUMNS = [
  'COUNTER_MSID',
  'RANGE_MSID',
  'CALIBRATION_SWITCH_MSID',
  'CALIBRATION_DEFAULT_SET_NUM',
  'LIMIT_SWITCH_MSID',
  'LIMIT_DEFAULT_SET_NUM',
  'ES_SWITCH_MSID',
  'ES_DEFAULT_SET_NUM',
  'LIMIT_LRVT_LOCATION',
  'EM_ERROR_DESCRIPTION',
] as const;

function encodingOrOpaque(source: TlmSource, row: Measurement): Encoding {
  const encoding = source.encoding(row);
  const sizeInBits = sizeOf(row);
  if (encoding?.kind === 'integer' && sizeInBits > MAX_RANGE_BITS) {
    const message = `its TOTAL_LENGTH of ${sizeInBits} bits is past the limit of ${MAX_RANGE_BITS} for an integer`;
    source.about('measurement', row).error('layout-too-large', message);
    return { kind: 'binary', sizeInBits };
  }
  if (!(sizeInBits > 0)) source.about('measurement', row).error('hosc-incomplete-row', 'it needs a TOTAL_LENGTH');
  else if (!encoding) {
    const message = `no document at hand defines ${row.DATA_TYPE ?? 'an empty type'} of ${sizeInBits} bits, so it is read as opaque bits`;
    source.about('measurement', row).warn('hosc-opaque-type', message);
  }
  return encoding && sizeInBits > 0 ? encoding : { kind: 'binary', sizeInBits };
}

function readType(source: TlmSource, row: Measurement, encoding: Encoding, facts: Facts): [ScalarType, string[]] {
  const base = { encoding, units: unitsOf(row.ENG_UNIT) };
  if (encoding.kind === 'string' || encoding.kind === 'binary') return [compact({ kind: encoding.kind, ...base }), []];
  const states = source.comparedBy(row.MSID) === 'state' ? readStates(source, row, facts) : undefined;
  const curves = states ? undefined : readCalibrators(source, row, facts);
  const { held, ...alarms } = readAlarms(source, row, states ? 'expectedState' : 'limit', facts);
  const calibration = states ?? curves;
  const columns = [
    ...held,
    ...(calibration ? ['CALIBRATION_TYPE', 'CALIBRATION_DEFAULT_SET_NUM'] : []),
    ...(calibration?.contexts ? ['CALIBRATION_SWITCH_MSID'] : []),
  ];
  const type: ScalarType = states
    ? { kind: 'enumerated', ...base, states: states.standard, contextStates: states.contexts }
    : {
        kind: curves ? 'float' : encoding.kind,
        ...base,
        calibrator: curves?.standard,
        contextCalibrators: curves?.contexts,
      };
  return [compact({ ...type, ...alarms }), columns];
}

function reportUnapplied(source: TlmSource, row: Measurement, type: ScalarType, isCalibrated: boolean): void {
  const has = (table: 'limit' | 'expectedState' | 'polynomialCalibration' | 'pointPair' | 'stateCode'): boolean =>
    source.where(table, 'MSID', row.MSID).length > 0;
  if (!type.alarm && !type.contextAlarms && (has('limit') || has('expectedState'))) {
    const message =
      'its limits or expected states are not applied: nothing selects a set, or its type cannot have them';
    source.about('measurement', row).warn('hosc-set-unused', message);
  }
  if (!isCalibrated && (has('polynomialCalibration') || has('pointPair') || has('stateCode'))) {
    const message = `its calibration is not applied: it is ${row.DATA_TYPE} with CALIBRATION_TYPE ${row.CALIBRATION_TYPE}`;
    source.about('measurement', row).warn('hosc-set-unused', message);
  }
}

/** `dependence` names the column that the conditions of its samples hold. Its annotations are left in `facts`. */
export function readParameter(
  source: TlmSource,
  row: Measurement,
  dependence: readonly string[],
  facts: Facts,
): Parameter {
  const encoding = encodingOrOpaque(source, row);
  const [type, held] = readType(source, row, encoding, facts);
  reportUnapplied(source, row, type, held.includes('CALIBRATION_TYPE'));
  facts.differences(row, {
    DATA_TYPE: type.kind === 'enumerated' ? 'IDIS' : dataTypeOf(encoding),
    CALIBRATION_TYPE: held.includes('CALIBRATION_TYPE') ? row.CALIBRATION_TYPE : 'N',
    ENG_UNIT: unitCode(type.units),
    EHS_HEADER_FLAG: 'U',
    ...rawCounts(encoding, row.DATA_TYPE),
  });
  const unheld = OPTIONAL_COLUMNS.filter((column) => !held.includes(column) && !dependence.includes(column));
  facts.cells(row, unheld);
  return compact({
    name: row.MSID,
    shortDescription: row.TECHNICAL_NAME === row.MSID ? undefined : row.TECHNICAL_NAME,
    longDescription: row.DESCRIPTION,
    type,
    accessGroup: row.OWNER_ID === DEFAULT_OWNER ? undefined : row.OWNER_ID,
    confidential: row.PROP !== 'N' || undefined,
    source: locationOf(row),
  });
}
