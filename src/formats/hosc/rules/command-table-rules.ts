import { shown, type Row } from '../delivery/rows.js';
import { CHECKSUM_TYPES, COMMAND_CLASSES, UPLINK_TYPES, dimensionsOfUnit, isUnitOf } from '../tables/index.js';
import {
  anyGiven,
  atLeast,
  atMost,
  both,
  either,
  empty,
  given,
  is,
  isNot,
  listOf,
  ordered,
  type RowCondition,
} from './conditions.js';
import { fractional, malformed, parseInput, tooLarge, unpaired } from './field-data.js';
import {
  destinationOf,
  gapsAndOverlaps,
  inBitOrder,
  isOwnMaster,
  missedLengths,
  type CommandFieldRow,
} from './fields.js';
import { rulesOn, via, type HoscRule, type Breach } from './rule.js';
import { revisionRules } from './telemetry-table-rules.js';

const destination = rulesOn('destination');
const header = rulesOn('header');
const headerField = rulesOn('headerField');
const command = rulesOn('command');
const field = rulesOn('commandField');
const verifier = rulesOn('telemetryVerifier');

const SPACELAB = is('DEST_TYPE', 'PL', 'PSP', 'SSI');
const AXAF = is('DEST_TYPE', 'AXAF');
export const STORED = both(AXAF, is('CLASS', 'S'));
const VARIABLE = is('VAR_LENGTH', 'Y');
const CHECKSUM = is('UPLINK_DATA_TYPE', ...CHECKSUM_TYPES);
const RANGE = ['RANGE_LOW', 'RANGE_HIGH'] as const;
const MASTER = via('command', 'the master', 'MASTER_COMMAND');

function unitMismatch({ ENG_UNIT: unit, DIMENSION: dimension }: CommandFieldRow): Breach {
  if (unit === undefined) return dimension && 'a DIMENSION needs an ENG_UNIT';
  const dimensions = dimensionsOfUnit(unit);
  if (dimensions.length === 0) return `${shown(unit)} is not a unit of Appendix D`;
  return (
    !isUnitOf(unit, dimension ?? '') && `the DIMENSION of ${unit} is ${listOf(dimensions)}, not ${shown(dimension)}`
  );
}

function comesLast(number: number, kind: RowCondition<'VAR_LENGTH' | 'UPLINK_DATA_TYPE'>, what: string): HoscRule {
  return field.group(number, ['CMD_MNEMONIC'], kind.columns[0], (rows) => {
    const early = inBitOrder(rows).slice(0, -1).filter(kind.holds);
    return early.map((row) => [row, `${what} must be the command's last field`]);
  });
}

function* turningPoints<R extends Row<'pointPairDecalibration'>>(rows: readonly R[]): Iterable<[R, Breach]> {
  const points = rows.filter(({ VALUE }) => VALUE !== undefined).sort((a, b) => a.COUNTS - b.COUNTS);
  const slope = (at: number): number => Math.sign(Number(points[at]?.VALUE) - Number(points[at - 1]?.VALUE));
  const turn = points.find((_point, at) => at > 0 && (slope(at) === 0 || slope(at) !== slope(1)));
  if (turn) yield [turn, 'the values must only rise, or only fall, as the counts rise'];
}

/** Volume 2, section 4.2. */
export const COMMAND_TABLE_RULES: readonly HoscRule[] = [
  ...revisionRules(rulesOn('commandSystem'), 'DELIVER_DATE'),

  destination.when(2, SPACELAB, is('MAX_HEADER_LENGTH', 1)),
  destination.when(3, is('DEST_TYPE', 'SSI'), is('MAX_WORDS', 33)),
  destination.when(4, is('DEST_TYPE', 'PL'), is('MAX_WORDS', 41)),
  destination.when(5, is('DEST_TYPE', 'PSP'), is('MAX_WORDS', 65)),
  destination.when(6, SPACELAB, is('WORD_LENGTH', 16)),
  destination.when(8, AXAF, is('MAX_HEADER_LENGTH', 3)),
  destination.when(9, AXAF, is('MAX_WORDS', 12)),
  destination.when(10, AXAF, is('WORD_LENGTH', 4)),

  header.when(2, SPACELAB, is('LENGTH', 1)),
  header.when(3, AXAF, is('LENGTH', 3)),

  headerField.group(2, ['HEADER_ID'], 'START_WORD', (rows, lookup) =>
    gapsAndOverlaps(rows, destinationOf(lookup.find('header', rows[0].HEADER_ID), lookup)?.WORD_LENGTH),
  ),
  headerField.check(3, 'INIT_DATA', (row) => malformed(row.INIT_DATA, row)),
  headerField.when(4, empty('CALC_TYPE'), given('INIT_DATA')),
  headerField.when(6, given('CALC_TYPE'), is('FIELD_TYPE', 'P')),
  headerField.check(7, 'INPUT_DATA_TYPE', unpaired),
  headerField.when(8, given('CALC_TYPE'), empty('INIT_DATA')),
  headerField.check(9, 'INIT_DATA', (row, lookup) => tooLarge(row.INIT_DATA, row, lookup)),
  headerField.check(10, 'INIT_DATA', (row, lookup) => fractional(row.INIT_DATA, row, lookup)),
  headerField.when(11, is('CALC_TYPE', 'L'), both(is('INPUT_DATA_TYPE', 'D'), is('UPLINK_DATA_TYPE', 'IUNS'))),
  headerField.when(12, is('CALC_TYPE', 'O'), both(is('INPUT_DATA_TYPE', 'H'), is('UPLINK_DATA_TYPE', 'IUNS'))),
  headerField.when(13, is('CALC_TYPE', 'O'), atLeast('LENGTH', 7)),

  command.when(1, VARIABLE, empty('LENGTH')),
  command.when(2, is('HAZARDOUS', 'Y'), is('INIT_STATE', 'D')),
  command.when(3, is('TLM_VERIF_FLAG', 'Y'), given('TLM_VERIF_TIMEOUT')),
  command.when(5, is('SPECIAL_PROCESS', 'X', 'N'), either(given('OP_CODE'), is('CLASS', 'SSI', 'PSP'))),
  command.when(6, given('CLASS'), empty('OP_CODE')),
  command.when(7, given('OP_CODE'), empty('CLASS')),
  command.when(9, VARIABLE, is('CMD_TYPE', 'M')),
  command.unique(10, 'TECHNICAL_NAME'),
  command.when(11, both(is('VAR_LENGTH', 'N'), is('DEST_TYPE', 'PL')), atMost('LENGTH', 40)),
  command.check(12, 'LENGTH', ({ CLASS = '', VAR_LENGTH, LENGTH }) => {
    const due = VAR_LENGTH === 'N' && missedLengths(COMMAND_CLASSES.get(CLASS), LENGTH);
    return due && `a command of class ${CLASS} has ${due} words, and LENGTH is ${shown(LENGTH)}`;
  }),
  command.check(
    13,
    'MASTER_COMMAND',
    (row, lookup) => isOwnMaster(row, lookup) && 'a command cannot be its own master, directly or through others',
  ),
  command.when(14, VARIABLE, empty('MASTER_COMMAND')),
  command.ofRelated(15, given('MASTER_COMMAND'), MASTER, isNot('VAR_LENGTH', 'Y')),
  command.check(16, 'LENGTH', (row, lookup) => {
    const master = MASTER.find(row, lookup);
    return master && master.LENGTH !== row.LENGTH && `LENGTH must be the master's, which is ${shown(master.LENGTH)}`;
  }),
  command.when(18, given('PARITY_PROCESS'), AXAF),
  command.when(19, STORED, empty('HEADER_ID')),
  command.when(19, either(isNot('DEST_TYPE', 'AXAF'), isNot('CLASS', 'S')), given('HEADER_ID')),
  command.when(20, STORED, isNot('SPECIAL_PROCESS', 'C')),
  command.when(21, AXAF, given('CLASS')),
  command.when(22, is('HAZARDOUS', 'Y'), is('CMD_TYPE', 'P')),

  field.when(2, isNot('INPUT_DATA_TYPE', 'D', 'G'), is('DECAL_TYPE', 'N')),
  field.when(3, is('DECAL_TYPE', 'PC'), given('CAL_COEF_0', 'CAL_COEF_1')),
  field.group(4, ['CMD_MNEMONIC'], 'START_WORD', (rows, lookup) => {
    const owner = lookup.find('command', rows[0].CMD_MNEMONIC);
    // A copy lists only the fields that it overrides, and rule 48 holds those to the master's places.
    return owner?.MASTER_COMMAND ? [] : gapsAndOverlaps(rows, destinationOf(owner, lookup)?.WORD_LENGTH);
  }),
  comesLast(5, VARIABLE, 'a field of variable length'),
  field.when(6, both(is('FIELD_TYPE', 'P'), given('INPUT_DATA_TYPE')), given('INIT_DATA')),
  field.check(7, 'INIT_DATA', (row) => malformed(row.INIT_DATA, row)),
  field.always(8, ordered(RANGE, { strict: false })),
  field.when(9, empty('INPUT_DATA_TYPE'), empty('INIT_DATA')),
  field.check(10, 'INPUT_DATA_TYPE', unpaired),
  field.check(11, 'ENG_UNIT', unitMismatch),
  field.check(12, 'LENGTH', ({ UPLINK_DATA_TYPE = '', VAR_LENGTH, LENGTH }) => {
    const due = VAR_LENGTH === 'N' && missedLengths(UPLINK_TYPES.get(UPLINK_DATA_TYPE)?.lengths, LENGTH);
    return due && `the LENGTH of ${UPLINK_DATA_TYPE} must be ${due} (it is ${shown(LENGTH)})`;
  }),
  field.check(13, 'INIT_DATA', ({ INIT_DATA, INPUT_DATA_TYPE, RANGE_LOW = -Infinity, RANGE_HIGH = Infinity }) => {
    const value = parseInput(INIT_DATA, INPUT_DATA_TYPE) ?? '';
    if (typeof value === 'string' || (value >= RANGE_LOW && value <= RANGE_HIGH)) return false;
    return `${value} is outside the field's range, ${RANGE_LOW} to ${RANGE_HIGH}`;
  }),
  field.when(14, anyGiven(...RANGE), is('DECAL_TYPE', 'PC', 'PP')),
  field.when(15, VARIABLE, empty('LENGTH')),
  field.when(16, VARIABLE, both(is('INPUT_DATA_TYPE', 'H'), is('UPLINK_DATA_TYPE', 'IUNS'))),
  field.check(17, 'INIT_DATA', (row, lookup) => row.VAR_LENGTH === 'N' && tooLarge(row.INIT_DATA, row, lookup)),
  field.check(18, 'INIT_DATA', (row, lookup) => fractional(row.INIT_DATA, row, lookup)),
  field.when(19, empty('INPUT_DATA_TYPE'), is('FIELD_TYPE', 'P')),
  field.check(20, 'ENG_UNIT', unitMismatch),
  field.when(21, is('UPLINK_DATA_TYPE', 'IPAR'), is('FIELD_TYPE', 'P')),
  comesLast(22, CHECKSUM, 'a checksum'),
  field.when(23, empty('INPUT_DATA_TYPE'), CHECKSUM),

  rulesOn('pointPairDecalibration').group(1, ['CMD_MNEMONIC', 'FIELD_MNEMONIC'], 'VALUE', turningPoints),

  verifier.when(1, empty('STATE_CODE'), anyGiven(...RANGE)),
  verifier.when(1, given('STATE_CODE'), empty(...RANGE)),
  verifier.when(2, empty(...RANGE), given('STATE_CODE')),
  verifier.when(2, anyGiven(...RANGE), empty('STATE_CODE')),
  verifier.always(3, ordered(RANGE, { strict: false })),
];
