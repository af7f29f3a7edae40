import { mismatch, within } from '../errors.js';
import type { Asn1Record, Asn1Value, Asn1Field, StructureType } from '../types.js';
import { fieldOf, isRecord } from '../values.js';
import { fieldNamed } from './choices.js';
import { inTagOrder, type Coder, type CoderOf } from './coder.js';
import { defaultOf, isDefault } from './defaults.js';
import { FIELDS_PER_RUN, generateReader, generateWriter } from './generate.js';
import type { DecodedRecord, RunReader, RunWriter } from './generate.js';
import { readFragments, readOctets, readOpenType, writeFragments, writeOpenType } from './lengths.js';
import type { BitReader } from './reader.js';
import type { BitWriter } from './writer.js';

/** Presence bits and then fields: the root of a SEQUENCE, or an extension group. */
interface Body {
  /** Returns how many of the fields have a value. */
  encode(writer: BitWriter, record: Asn1Record): number;
  decode(reader: BitReader): DecodedRecord;
}

/** Its coder takes and gives a record. */
interface Addition {
  readonly fields: readonly Asn1Field[];
  readonly coder: Coder;
}

/** Each direction's code is generated when it is first needed. */
function bodyOf(fields: readonly Asn1Field[], coderOf: CoderOf): Body {
  const runs: Asn1Field[][] = [];
  const presences: number[] = [];
  let optionals = 0;
  for (let from = 0; from === 0 || from < fields.length; from += FIELDS_PER_RUN) {
    const run = fields.slice(from, from + FIELDS_PER_RUN);
    runs.push(run);
    presences.push(optionals);
    optionals += run.filter((field) => field.optional).length;
  }
  let writers: RunWriter[] | undefined;
  let readers: RunReader[] | undefined;
  return {
    encode(writer, record) {
      writers ??= runs.map((run) => generateWriter(run, coderOf));
      const values = writers.map((run) => run.valuesOf(record));
      if (optionals > 0) writers.forEach((run, at) => run.writePresence(writer, values[at] as unknown[]));
      return writers.reduce((held, run, at) => held + run.write(writer, values[at] as unknown[]), 0);
    },
    decode(reader) {
      readers ??= runs.map((run) => generateReader(run, coderOf));
      const start = reader.position;
      reader.need(optionals);
      reader.position += optionals;
      const record = new (readers[0] as RunReader)(reader, start);
      for (let at = 1; at < readers.length; at++) readers[at]?.call(record, reader, start + (presences[at] as number));
      if (reader.position === start) reader.countZeroWidth(fields.length);
      return record;
    },
  };
}

/** A lone addition is its bare value, with no presence bit of its own; a group is a SEQUENCE (X.691 19.9). */
function additionsOf(fields: readonly Asn1Field[], coderOf: CoderOf): Addition[] {
  const groups: Asn1Field[][] = [];
  for (const field of fields) if (field.addition !== undefined) (groups[field.addition] ??= []).push(field);
  return Array.from(groups, (group = []) => {
    const members = group.map((field) => (field.grouped ? field : { ...field, optional: false }));
    return { fields: group, coder: bodyOf(members, coderOf) as Coder };
  });
}

function isSent(field: Asn1Field, record: Asn1Record): boolean {
  const value = fieldOf(record, field.name);
  try {
    return value !== undefined && !isDefault(field, value);
  } catch (error) {
    throw within(error, field.name);
  }
}

function writeFlags(writer: BitWriter, flags: readonly boolean[], from: number, count: number): void {
  for (let at = from; at < from + count; at++) writer.bits(flags[at] ? 1 : 0, 1);
}

function readFlags(reader: BitReader, flags: boolean[], count: number): void {
  reader.need(count);
  for (let left = count; left > 0; left--) flags.push(reader.bits(1) === 1);
}

function writeAdditions(writer: BitWriter, additions: Addition[], sent: boolean[], record: Asn1Record): void {
  if (sent.length <= 64) {
    writer.bits(sent.length - 1, 7);
    writeFlags(writer, sent, 0, sent.length);
  } else {
    writer.bits(1, 1);
    writeFragments(writer, sent, sent.length, writeFlags);
  }
  additions.forEach(({ coder }, at) => sent[at] && writeOpenType(writer, coder, record));
}

function readAdditions(
  reader: BitReader,
  additions: Addition[],
  record: DecodedRecord,
  type: string | undefined,
): void {
  const sent: boolean[] = [];
  if (reader.bits(1)) readFragments(reader, sent, readFlags);
  else readFlags(reader, sent, reader.bits(6) + 1);
  for (let at = sent.indexOf(true); at >= 0; at = sent.indexOf(true, at + 1)) {
    const addition = additions[at];
    if (addition) Object.assign(record, readOpenType(reader, addition.coder));
    else {
      const bitOffset = reader.offsetOf(reader.position);
      const bytes = readOctets(reader);
      reader.reportSkipped({ type, bitOffset, bytes });
    }
  }
}

/** X.691 19 and 21. */
export function sequenceCoder(type: StructureType, coderOf: CoderOf): Coder {
  const { kind, name, fields, extensible } = type;
  const root = fields.filter((field) => field.addition === undefined);
  const body = bodyOf(kind === 'set' ? inTagOrder(root) : root, coderOf);
  const additions = additionsOf(fields, coderOf);
  const addedDefaults = fields.filter((field) => field.addition !== undefined && field.default !== undefined);
  const refuseStrangers = (record: Asn1Record): void => {
    for (const key of Object.keys(record)) if (record[key] !== undefined) fieldNamed(type, key);
  };
  return {
    encode(writer, record) {
      if (!isRecord(record)) throw mismatch('an object', record);
      writer.enter();
      const sent = extensible && additions.map((addition) => addition.fields.some((field) => isSent(field, record)));
      const extended = sent && sent.includes(true);
      if (extensible) writer.bits(extended ? 1 : 0, 1);
      if (body.encode(writer, record) !== Object.keys(record).length) refuseStrangers(record);
      if (extended) writeAdditions(writer, additions, sent, record);
      writer.depth--;
    },
    decode(reader) {
      reader.enter();
      const extended = extensible && reader.bits(1) === 1;
      const record = body.decode(reader);
      for (const field of addedDefaults) record[field.name] = defaultOf(field) as Asn1Value;
      if (extended) readAdditions(reader, additions, record, name);
      reader.depth--;
      return record;
    },
  };
}
