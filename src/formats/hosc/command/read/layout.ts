import { NameTable } from '../../../../adapt/names.js';
import { compact, between, type Argument, type Container, type Entry } from '../../../../model/index.js';
import { locationOf, type Row } from '../../delivery/index.js';
import { annotate } from '../../facts.js';
import {
  bitsOf,
  effectiveFields,
  inBitOrder,
  totalBits,
  type CommandFieldRow,
  type UplinkField,
} from '../../rules/fields.js';
import { WORD_LENGTHS, distinctRows, type CommandRow } from '../facts.js';
import { readField, type Uplink, type FieldSite } from './field.js';
import type { CmdSource } from './source.js';

const MAX_MASTERS = 16;
const USUAL_WORD_LENGTH = 16;

/** A copy's own field takes the place of its master's field of the same name, or at the same bit. */
export function fieldsOfCommand(command: CommandRow, source: CmdSource, depth = 0): CommandFieldRow[] | undefined {
  const own = source.where('commandField', 'CMD_MNEMONIC', command.CMD_MNEMONIC);
  if (!command.MASTER_COMMAND) return effectiveFields([], own);
  const master = source.commands.get(command.MASTER_COMMAND);
  const inherited = master && depth < MAX_MASTERS ? fieldsOfCommand(master, source, depth + 1) : undefined;
  const placeOf = ({ START_WORD, START_BIT }: CommandFieldRow): string => `${START_WORD}.${START_BIT}`;
  const overridden = new Set(own.map(placeOf));
  const kept = inherited?.filter((field) => !overridden.has(placeOf(field)));
  return kept && effectiveFields(kept, own);
}

function findDestination(command: CommandRow, source: CmdSource): Row<'destination'> | undefined {
  return source.where('destination', 'DEST_TYPE', command.DEST_TYPE).at(-1);
}

function wordLengthOf(command: CommandRow, fields: readonly CommandFieldRow[], source: CmdSource): number {
  const stated = findDestination(command, source)?.WORD_LENGTH ?? WORD_LENGTHS.get(command.DEST_TYPE);
  if (stated !== undefined && stated > 0) return stated;
  const implied = totalBits(fields) / (command.LENGTH ?? 0);
  if ([4, 8, 16, 32].includes(implied)) return implied;
  const cause = `no destination gives its word length, so ${USUAL_WORD_LENGTH} bits are assumed`;
  source.about('command', command).warn('hosc-word-length-assumed', cause);
  return USUAL_WORD_LENGTH;
}

function offsetOf({ START_WORD = NaN, START_BIT = NaN }: UplinkField, wordBits: number): number {
  return START_WORD >= 1 && START_BIT >= 0 ? (START_WORD - 1) * wordBits + START_BIT : NaN;
}

function extentOf(fields: readonly UplinkField[], wordBits: number): number {
  return fields.reduce((end, field) => Math.max(end, offsetOf(field, wordBits) + bitsOf(field) || 0), 0);
}

/** The header's length field, where there is one, so that other tools can fill it and find the data's end. */
function wordCountOf(name: string, lengthBits: number | undefined, least: number, most: number | undefined): Argument {
  const validRanges = [{ on: 'eng' as const, ...between(least, most, 'inclusive') }];
  const encoding = { kind: 'integer', form: 'unsigned', sizeInBits: lengthBits || 16 } as const;
  return { name, type: { kind: 'integer', encoding, validRanges } };
}

function missingHeader(command: CommandRow, source: CmdSource): Entry {
  const cause = `the fields of its header ${command.HEADER_ID} were not delivered, so it cannot be built`;
  source.about('command', command).warn('hosc-command-incomplete', cause);
  const annotations = annotate({ header: command.HEADER_ID });
  return { kind: 'opaque', what: 'a header that was not delivered', annotations };
}

/** The whole uplink of a command: its header's fields, then its own. */
export function readLayout(
  command: CommandRow,
  fields: readonly CommandFieldRow[],
  source: CmdSource,
): { container: Container; arguments: Argument[] } {
  const { CMD_MNEMONIC, HEADER_ID: headerId } = command;
  const wordBits = wordLengthOf(command, fields, source);
  const header = source.where('header', 'HEADER_ID', headerId).at(-1);
  const delivered = source.where('headerField', 'HEADER_ID', headerId);
  source.use([...delivered, ...source.where('commandField', 'CMD_MNEMONIC', CMD_MNEMONIC)]);
  const headerRows = inBitOrder(distinctRows('headerField', delivered));
  const headerWords = header?.LENGTH ?? Math.ceil(extentOf(headerRows, wordBits) / wordBits);
  const headerBits = headerRows.length > 0 ? headerWords * wordBits : 0;
  const ownNames = new Set(fields.map(({ FIELD_MNEMONIC }) => FIELD_MNEMONIC));
  const sites: FieldSite[] = [
    ...headerRows.map((row): FieldSite => ({
      field: { ...row, origin: row.origin, CMD_MNEMONIC, DECAL_TYPE: 'N', VAR_LENGTH: 'N' },
      calculation: row.CALC_TYPE,
      headerId,
      name: ownNames.has(row.FIELD_MNEMONIC) ? `${headerId}.${row.FIELD_MNEMONIC}` : row.FIELD_MNEMONIC,
      offset: offsetOf(row, wordBits),
      refuse: (cause) => source.about('headerField', row).error('hosc-field-unknown', cause),
    })),
    ...fields.map((field): FieldSite => ({
      field,
      name: field.FIELD_MNEMONIC,
      offset: headerBits + offsetOf(field, wordBits),
      refuse: (cause) => source.about('commandField', field).error('hosc-field-unknown', cause),
    })),
  ];

  const fixedFields = fields.filter(({ VAR_LENGTH }) => VAR_LENGTH !== 'Y');
  const dataBits = extentOf(fixedFields, wordBits);
  const lengthSite = sites.find(({ calculation }) => calculation === 'L');
  const maxWords = findDestination(command, source)?.MAX_WORDS;
  let wordCount: Argument | undefined;
  if (fixedFields.length < fields.length) {
    const taken = sites.map(({ name }) => name);
    const name = lengthSite?.name ?? new NameTable({}, taken).claim('WORDS');
    const least = Math.max(1, Math.ceil(dataBits / wordBits));
    wordCount = wordCountOf(name, lengthSite?.field.LENGTH, least, maxWords && maxWords - headerWords);
  }
  const frame: Uplink = { command, source, wordBits, headerBits, dataBits, wordCount };
  const read = sites.flatMap(
    (site) => (Number.isNaN(site.offset) ? site.refuse('it has no place') : readField(site, frame)) ?? [],
  );
  const isWordLengthKnown = findDestination(command, source) || WORD_LENGTHS.has(command.DEST_TYPE);
  const statedBits = wordCount ? 0 : (command.LENGTH ?? 0) * wordBits;
  return {
    container: compact({
      name: `${CMD_MNEMONIC}_UPLINK`,
      entries: [
        ...(headerId && headerRows.length === 0 ? [missingHeader(command, source)] : []),
        ...read.map(({ entry }) => entry),
      ],
      sizeInBits: statedBits > dataBits ? headerBits + statedBits : undefined,
      annotations: annotate({ wordLength: isWordLengthKnown ? undefined : String(wordBits) }),
      source: locationOf(command),
    }),
    arguments: [...read.flatMap(({ argument }) => argument ?? []), ...(wordCount && !lengthSite ? [wordCount] : [])],
  };
}
