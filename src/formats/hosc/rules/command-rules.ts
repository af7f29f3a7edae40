import { groupBy } from '../../../model/groups.js';
import { shown, type Row } from '../delivery/rows.js';
import { CHECKSUM_TYPES, isOneOf } from '../tables/index.js';
import { STORED } from './command-table-rules.js';
import { anyGiven, given, is, isNot, matches, type RowCondition } from './conditions.js';
import { fractional, malformed, pointsOf, tooLarge } from './field-data.js';
import {
  destinationOf,
  fieldsOf,
  inBitOrder,
  isChecksum,
  ownFields,
  totalBits,
  type CommandFieldRow,
  type UplinkField,
} from './fields.js';
import type { Lookup } from './lookup.js';
import { rulesOn, via, viaSystem, type Breach, type HoscRule, type RowTest } from './rule.js';

const system = rulesOn('commandSystem', '4.1');
const destination = rulesOn('destination', '4.1');
const header = rulesOn('header', '4.1');
const headerField = rulesOn('headerField', '4.1');
const command = rulesOn('command', '4.1');
const field = rulesOn('commandField', '4.1');
const link = rulesOn('chainContents', '4.1');
const dataSet = rulesOn('commandDataSet', '4.1');
const datum = rulesOn('commandDataSetField', '4.1');

const SYSTEM = viaSystem('commandSystem');
const COMMAND = via('command', 'the command', 'CMD_MNEMONIC');
const HEADER = via('header', 'the header', 'HEADER_ID');
const FIELD = via('commandField', 'that field', 'CMD_MNEMONIC', 'FIELD_MNEMONIC');

const SPACELAB = is('PROJECT', 'SL');
const AXAF = is('PROJECT', 'AXAF');

const isModifiable = (row: UplinkField): boolean => row.FIELD_TYPE === 'M';
const isFixed = (row: Row<'command'>): boolean => row.VAR_LENGTH === 'N';
const inVariableCommand = (row: CommandFieldRow, lookup: Lookup): boolean =>
  COMMAND.find(row, lookup)?.VAR_LENGTH === 'Y';
const headerFields = (row: Row<'header'>, lookup: Lookup): readonly UplinkField[] =>
  lookup.where('headerField', 'HEADER_ID', row.HEADER_ID);

function wrongLength(row: Row<'command' | 'header'>, lookup: Lookup): Breach {
  const wordBits = destinationOf(row, lookup)?.WORD_LENGTH;
  const bits = totalBits('CMD_MNEMONIC' in row ? ownFields(row.CMD_MNEMONIC, lookup) : headerFields(row, lookup));
  if (!wordBits || bits === Number(row.LENGTH) * wordBits) return false;
  return `its fields make ${bits / wordBits} words of ${wordBits} bits, and LENGTH is ${shown(row.LENGTH)}`;
}

/** A header or a command is of type M when it has a modifiable field, and else of type P. */
function mustBeOfType(type: 'M' | 'P'): RowTest<'command' | 'header'> {
  const reason = type === 'M' ? 'with a modifiable field' : 'with no modifiable field';
  return (row, lookup) => {
    const isCommand = 'CMD_MNEMONIC' in row;
    if ((isCommand ? row.CMD_TYPE : row.HEADER_TYPE) === type) return false;
    const fields = isCommand ? fieldsOf(row, lookup) : headerFields(row, lookup);
    const due = fields.some(isModifiable) ? 'M' : 'P';
    return due === type && `a ${isCommand ? 'command' : 'header'} ${reason} must be of type ${type}`;
  };
}

function refuseStored(what: string): RowTest<'chainContents' | 'commandDataSet'> {
  return (row, lookup) => STORED.holds(COMMAND.find(row, lookup) ?? {}) && `a stored command of AXAF cannot ${what}`;
}

/** `owner` leads from a field to the header or command that names its destination. */
function pastWord(owner: typeof HEADER | typeof COMMAND): RowTest<'headerField' | 'commandField'> {
  return (row, lookup) => {
    const bits = destinationOf(owner.find(row, lookup), lookup)?.WORD_LENGTH ?? Infinity;
    return (row.START_BIT ?? 0) >= bits && `bits count from 0, and the destination's words have only ${bits}`;
  };
}

function tooLong(words: number, row: Row<'command'>, lookup: Lookup): Breach {
  const total = words + (HEADER.find(row, lookup)?.LENGTH ?? 0);
  const most = destinationOf(row, lookup)?.MAX_WORDS ?? Infinity;
  return total > most && `with its header it has ${total} words, and the destination takes ${most}`;
}

/** The size in words of a variable-length command with its initial data, if it has any. */
function initialWords(row: Row<'command'>, lookup: Lookup): number | undefined {
  if (row.VAR_LENGTH !== 'Y') return undefined;
  const fields = ownFields(row.CMD_MNEMONIC, lookup);
  const data = fields.find(({ VAR_LENGTH }) => VAR_LENGTH === 'Y')?.INIT_DATA;
  const wordBits = destinationOf(row, lookup)?.WORD_LENGTH;
  return data && wordBits
    ? (totalBits(fields.filter(({ VAR_LENGTH }) => VAR_LENGTH !== 'Y')) + 4 * data.length) / wordBits
    : undefined;
}

function onData(number: number, test: typeof tooLarge): HoscRule {
  return datum.check(number, 'DATA', (row, lookup) => {
    const target = FIELD.find(row, lookup);
    return target && test(row.DATA, target, lookup);
  });
}

type ProcessCondition = RowCondition<'PARITY_PROCESS' | 'SPECIAL_PROCESS'>;

function countFields(row: Row<'command'>, types: readonly string[], lookup: Lookup): number {
  return fieldsOf(row, lookup).filter((each) => isOneOf(each.UPLINK_DATA_TYPE, types)).length;
}

/** In one project, a field of these types calls for the processing that fills it. */
function needsProcess(number: number, project: string, types: readonly string[], demand: ProcessCondition): HoscRule {
  return command.check(number, demand.columns[0], (row, lookup) => {
    if (SYSTEM.find(row, lookup)?.PROJECT !== project || demand.holds(row)) return false;
    if (countFields(row, types, lookup) === 0) return false;
    return `with a field of type ${types[0]} in project ${project}, ${demand.words('must be')}`;
  });
}

function needsOneField(number: number, premise: ProcessCondition, types: readonly string[]): HoscRule {
  return command.checkWhen(number, premise, (row, lookup) => {
    const count = countFields(row, types, lookup);
    return count !== 1 && `the command needs exactly one field of type ${types[0]}, and has ${count}`;
  });
}

/** A header that project AXAF must have, or a field of that header. */
function neededByAxaf(number: number, id: string, name?: string): HoscRule {
  return system.check(number, 'PROJECT', (row, lookup) => {
    if (!AXAF.holds(row)) return false;
    if (name === undefined) return !lookup.find('header', id) && `AXAF needs the header ${id}`;
    return !lookup.find('headerField', id, name) && `AXAF needs the field ${name} in the header ${id}`;
  });
}

function hazardousByBits(lookup: Lookup): Map<string | undefined, Row<'command'>[]> {
  return groupBy(lookup.where('command', 'HAZARDOUS', 'Y'), (row) => lookup.options.commandBits?.(row));
}

function equalsHazardous(row: Row<'command'>, lookup: Lookup): Breach {
  const hazardous = lookup.once(hazardousByBits);
  if (hazardous.size === 0 || fieldsOf(row, lookup).some((each) => isModifiable(each) && each.INIT_DATA === undefined))
    return false;
  const bits = lookup.options.commandBits?.(row);
  const twin =
    bits === undefined ? undefined : hazardous.get(bits)?.find((other) => other.CMD_MNEMONIC !== row.CMD_MNEMONIC);
  return twin && `its bits equal those of the hazardous command ${twin.CMD_MNEMONIC}`;
}

/** Volume 2, section 4.1. */
export const COMMAND_RULES: readonly HoscRule[] = [
  destination.whenRelated(6, SYSTEM, SPACELAB, is('DEST_TYPE', 'PL', 'PSP', 'SSI')),
  rulesOn('commandOwner', '4.1').whenRelated(7, SYSTEM, SPACELAB, matches('OWNER_ID', /^\d\d$/, 'two digits')),
  header.check(8, 'LENGTH', wrongLength),
  header.check(9, 'LENGTH', (row, lookup) => {
    const most = destinationOf(row, lookup)?.MAX_HEADER_LENGTH ?? Infinity;
    return (row.LENGTH ?? 0) > most && `the destination takes headers of at most ${most} word(s)`;
  }),
  headerField.check(10, 'START_BIT', pastWord(HEADER)),
  command.whenRelated(
    11,
    SYSTEM,
    SPACELAB,
    matches('CMD_MNEMONIC', /^(?!00)\d\d[A-Z\d+-]{0,8}$/, '01 to 99 followed by at most 8 capitals, digits, + or -'),
  ),
  command.check(13, 'CMD_TYPE', mustBeOfType('M')),
  command.check(14, 'DEST_TYPE', (row, lookup) => {
    const type = HEADER.find(row, lookup)?.DEST_TYPE;
    return type && type !== row.DEST_TYPE && `DEST_TYPE must be its header's, which is ${type}`;
  }),
  command.check(15, 'LENGTH', (row, lookup) => isFixed(row) && !row.MASTER_COMMAND && wrongLength(row, lookup)),
  command.check(16, 'VAR_LENGTH', (row, lookup) => {
    const due = inBitOrder(fieldsOf(row, lookup)).at(-1)?.VAR_LENGTH === 'Y' ? 'Y' : 'N';
    return row.VAR_LENGTH !== due && `VAR_LENGTH must be ${due}, as it is for the last field`;
  }),
  command.whenRelated(17, SYSTEM, isNot('PROJECT', 'SL'), is('THRU_TYPE', 'N')),
  command.whenRelated(18, SYSTEM, SPACELAB, is('SPECIAL_PROCESS', 'S', 'X', 'N')),
  command.whenRelated(19, SYSTEM, AXAF, is('SPECIAL_PROCESS', 'S', 'C')),
  command.whenRelated(20, SYSTEM, isNot('PROJECT', 'SL', 'AXAF'), is('SPECIAL_PROCESS', 'S')),
  command.check(21, 'TLM_VERIF_FLAG', (row, lookup) => {
    const count = lookup.where('telemetryVerifier', 'CMD_MNEMONIC', row.CMD_MNEMONIC).length;
    const due = count > 0 ? 'Y' : 'N';
    return row.TLM_VERIF_FLAG !== due && `with ${count} verifier(s), TLM_VERIF_FLAG must be ${due}`;
  }),
  field.check(22, 'DECAL_TYPE', (row, lookup) => {
    if (row.DECAL_TYPE !== 'PP') return false;
    return pointsOf(row, lookup).length < 2 && 'point pair decalibration needs at least two points';
  }),
  field.check(23, 'START_WORD', (row, lookup) => {
    const most = destinationOf(COMMAND.find(row, lookup), lookup)?.MAX_WORDS ?? Infinity;
    return (row.START_WORD ?? 0) > most && `the destination takes only ${most} words`;
  }),
  field.check(24, 'START_BIT', pastWord(COMMAND)),
  dataSet.ofRelated(28, given('DATA_SET_NAME'), COMMAND, is('CMD_TYPE', 'M')),
  datum.ofRelated(29, given('FIELD_MNEMONIC'), FIELD, is('FIELD_TYPE', 'M')),
  onData(30, malformed),
  header.check(31, 'HEADER_TYPE', mustBeOfType('M')),
  command.whenRelated(32, SYSTEM, SPACELAB, anyGiven('CLASS', 'OP_CODE')),
  header.check(33, 'HEADER_TYPE', mustBeOfType('P')),
  command.check(34, 'CMD_TYPE', mustBeOfType('P')),
  rulesOn('chain', '4.1').check(36, 'INIT_STATE', (row, lookup) => {
    if (row.INIT_STATE === 'D') return false;
    const links = lookup.where('chainContents', 'CHAIN_NAME', row.CHAIN_NAME);
    const isHazardous = links.some((each) => COMMAND.find(each, lookup)?.HAZARDOUS === 'Y');
    return isHazardous && 'a chain that holds a hazardous command must start disabled';
  }),
  destination.whenRelated(37, SYSTEM, AXAF, is('DEST_TYPE', 'AXAF')),
  destination.whenRelated(38, SYSTEM, is('PROJECT', 'ISS'), is('DEST_TYPE', 'ISS')),
  onData(39, tooLarge),
  onData(40, fractional),
  field.check(41, 'FIELD_TYPE', (row, lookup) => {
    const isWrong = inVariableCommand(row, lookup) && isModifiable(row) !== (row.VAR_LENGTH === 'Y');
    return isWrong && 'in a command of variable length, the variable field is modifiable and no other is';
  }),
  field.check(42, 'UPLINK_DATA_TYPE', (row, lookup) => {
    if (!isChecksum(row)) return false;
    return inVariableCommand(row, lookup) && 'a command of variable length cannot have a checksum';
  }),
  field.check(43, 'INIT_DATA', (row, lookup) => {
    const bits = row.VAR_LENGTH === 'Y' ? 4 * (row.INIT_DATA?.length ?? 0) : 0;
    const wordBits = destinationOf(COMMAND.find(row, lookup), lookup)?.WORD_LENGTH;
    return !!wordBits && bits % wordBits !== 0 && `its ${bits} bits are not a whole number of ${wordBits}-bit words`;
  }),
  command.check(44, 'VAR_LENGTH', (row, lookup) => {
    const words = initialWords(row, lookup) ?? 1;
    return !Number.isInteger(words) && `with its initial data it has ${words} words, which is not a whole number`;
  }),
  command.check(45, 'LENGTH', (row, lookup) => isFixed(row) && row.HEADER_ID && tooLong(row.LENGTH ?? 0, row, lookup)),
  command.check(46, 'VAR_LENGTH', (row, lookup) => {
    const words = initialWords(row, lookup);
    return words !== undefined && tooLong(words, row, lookup);
  }),
  headerField.check(47, 'LENGTH', (row, lookup) => {
    const owner = HEADER.find(row, lookup);
    const words = (destinationOf(owner, lookup)?.MAX_WORDS ?? 0) - (owner?.LENGTH ?? 0);
    const isTooShort = row.CALC_TYPE === 'L' && words >= 2 ** (row.LENGTH ?? Infinity);
    return isTooShort && `${row.LENGTH} bits cannot hold the longest command's length, ${words} words`;
  }),
  field.check(48, 'FIELD_MNEMONIC', (row, lookup) => {
    const master = lookup.find('command', COMMAND.find(row, lookup)?.MASTER_COMMAND);
    if (!master) return false;
    const original =
      lookup.find('commandField', master.CMD_MNEMONIC, row.FIELD_MNEMONIC) ??
      fieldsOf(master, lookup).find((each) => each.FIELD_MNEMONIC === row.FIELD_MNEMONIC);
    if (!original) return `the master, ${master.CMD_MNEMONIC}, has no field of this name`;
    return (
      (['LENGTH', 'START_WORD', 'START_BIT'] as const).some((column) => row[column] !== original[column]) &&
      `it must have the length and place of the master's field: ${original.LENGTH} at word ${original.START_WORD}, bit ${original.START_BIT}`
    );
  }),
  command.check(49, 'OP_CODE', ({ OP_CODE, HEADER_ID }, lookup) => {
    const isLacking = !OP_CODE && lookup.where('headerField', ['HEADER_ID', 'CALC_TYPE'], HEADER_ID, 'O').length > 0;
    return isLacking && 'its header holds the operations code, so OP_CODE must be given';
  }),
  headerField.ofRelated(50, is('CALC_TYPE', 'L'), HEADER, is('DEST_TYPE', 'SSI', 'PSP')),
  headerField.ofRelated(51, is('CALC_TYPE', 'O'), HEADER, is('DEST_TYPE', 'PL')),
  needsProcess(52, 'AXAF', ['IPAR'], is('PARITY_PROCESS', '1')),
  link.check(53, 'CMD_MNEMONIC', refuseStored('be in a chain')),
  dataSet.check(54, 'CMD_MNEMONIC', refuseStored('have a data set')),
  neededByAxaf(55, 'OCMDHDR'),
  neededByAxaf(55, 'HWCMDHDR'),
  neededByAxaf(56, 'OCMDHDR', 'OBC_A/B_SELECT'),
  neededByAxaf(56, 'HWCMDHDR', 'BUS_A/B_SELECT'),
  neededByAxaf(56, 'HWCMDHDR', 'CTU_A/B_SELECT'),
  needsProcess(57, 'SL', CHECKSUM_TYPES, is('SPECIAL_PROCESS', 'X', 'N')),
  needsProcess(58, 'AXAF', CHECKSUM_TYPES, is('SPECIAL_PROCESS', 'C')),
  command.ofRelated(59, is('HAZARDOUS', 'Y'), HEADER, is('HEADER_TYPE', 'P')),
  command.check(60, 'CMD_MNEMONIC', equalsHazardous),
  link.ofRelated(61, given('CMD_MNEMONIC'), COMMAND, is('HAZARDOUS', 'N')),
  needsOneField(62, given('PARITY_PROCESS'), ['IPAR']),
  needsOneField(63, isNot('SPECIAL_PROCESS', 'S'), CHECKSUM_TYPES),
];
