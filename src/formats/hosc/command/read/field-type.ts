import { parseDecimal } from '../../../../io/numbers.js';
import {
  between,
  compact,
  findDirection,
  polynomial,
  toNumeric,
  type Calibrator,
  type Encoding,
  type ScalarType,
  type ValidRange,
  type Value,
} from '../../../../model/index.js';
import { shown } from '../../delivery/rows.js';
import { annotate } from '../../facts.js';
import { bitsOf, type CommandFieldRow } from '../../rules/fields.js';
import { parseInput } from '../../rules/field-data.js';
import { encodingOf, unitsOf } from '../../shared/index.js';
import type { CmdSource } from './source.js';

/** Reports that a field's meaning is unknown. */
export type Refuse = (cause: string) => undefined;

const MAX_FIELD_BITS = 1024;

function encodingOfField({ UPLINK_DATA_TYPE: type }: CommandFieldRow, sizeInBits: number): Encoding | undefined {
  const encoding = encodingOf(type === 'IPAR' ? 'IDIS' : type, sizeInBits);
  if (encoding?.kind === 'string') return { ...encoding, padding: 'blank' };
  return sizeInBits <= MAX_FIELD_BITS ? encoding : undefined;
}

function calibratorOf(field: CommandFieldRow, source: CmdSource, refuse: Refuse): Calibrator | undefined {
  const { DECAL_TYPE, CAL_COEF_0, CAL_COEF_1 } = field;
  if (DECAL_TYPE === 'N') return undefined;
  if (DECAL_TYPE === 'PC') {
    if (CAL_COEF_0 === undefined || !CAL_COEF_1) return refuse('its coefficients cannot be solved for counts');
    // A range needs a decalibration, so one that changes nothing is how a plain range is written.
    const isPlainRange = CAL_COEF_0 === 0 && CAL_COEF_1 === 1 && rangeOf(field);
    return isPlainRange ? undefined : { toEng: polynomial([CAL_COEF_0, CAL_COEF_1]) };
  }
  if (DECAL_TYPE !== 'PP') return refuse(`DECAL_TYPE ${shown(DECAL_TYPE)} is not known`);
  if (!source.delivery.pointPairDecalibration) {
    const what = 'a decalibration whose points were not delivered';
    return { toEng: { kind: 'opaque', what, annotations: annotate({ decalibration: 'PP' }) } };
  }
  const ofCommand = source.where('pointPairDecalibration', 'CMD_MNEMONIC', field.CMD_MNEMONIC);
  const rows = ofCommand.filter((row) => row.FIELD_MNEMONIC === field.FIELD_MNEMONIC);
  source.use(rows);
  const points = [...new Map(rows.map(({ COUNTS, VALUE = NaN }) => [COUNTS, VALUE]))]
    .map(([input, output]) => ({ input, output }))
    .sort((a, b) => a.input - b.input);
  if (findDirection(Float64Array.from(points, ({ output }) => output))) return { toEng: { kind: 'spline', points } };
  return refuse('its point pairs do not give one count for each value');
}

function rangeOf({ RANGE_LOW, RANGE_HIGH }: CommandFieldRow): ValidRange[] | undefined {
  const range = between(RANGE_LOW, RANGE_HIGH, 'inclusive');
  return range && [{ on: 'eng', ...range }];
}

export function typeOfField(field: CommandFieldRow, source: CmdSource, refuse: Refuse): ScalarType | undefined {
  const sizeInBits = bitsOf(field);
  const encoding = encodingOfField(field, sizeInBits);
  if (!encoding || encoding.kind === 'binary') {
    return refuse(`${sizeInBits} bits of uplink type ${shown(field.UPLINK_DATA_TYPE)} have no known meaning`);
  }
  const units = unitsOf(field.ENG_UNIT);
  if (encoding.kind === 'string') {
    if (field.DECAL_TYPE !== 'N' || rangeOf(field)) return refuse('text cannot have a decalibration or a range');
    return compact<ScalarType>({ kind: 'string', encoding, units });
  }
  const calibrator = calibratorOf(field, source, refuse);
  const kind = calibrator ? 'float' : encoding.kind;
  return compact({ kind, encoding, units, calibrator, validRanges: rangeOf(field) });
}

/** The engineering value of a field's initial data, or of its data in a data set. */
export function valueOfData(
  data: string,
  field: CommandFieldRow,
  { kind }: ScalarType,
  refuse: Refuse,
): Value | undefined {
  const { INPUT_DATA_TYPE: input } = field;
  const value = input === 'D' || input === 'G' ? parseDecimal(data) : parseInput(data, input);
  if (value === undefined || (typeof value === 'string') !== (kind === 'string')) {
    return refuse(`${shown(data)} of input type ${shown(input)} is no value of ${field.UPLINK_DATA_TYPE}`);
  }
  if (kind === 'binary') return data.toLowerCase();
  return typeof value === 'bigint' ? toNumeric(value) : value;
}
