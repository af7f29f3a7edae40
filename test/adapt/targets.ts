import { basename } from 'node:path';
import { expect } from 'vitest';
import { buildCommand, createDecoder } from '../../src/codec/index.js';
import { convert, loadDatabase } from '../../src/index.js';
import { apidSignature, Diagnostics, XtcekitError } from '../../src/model/index.js';
import { databaseOf, entry } from '../support/model.js';

const OPTIONS = {
  profile: { to: 'xtce', keepNames: true },
  asn1: { to: 'asn1', encoding: 'per', keepNames: true },
  itos: { to: 'itos' },
  hosc: { to: 'hosc' },
  tmddat: { to: 'tmddat' },
};

/** A database as its recipient reads it, without any map, and the warnings that name X. */
export async function deliver(source, target) {
  const diagnostics = new Diagnostics();
  const { files } = await convert(source, diagnostics, { ...OPTIONS[target], date: new Date(0) });
  const { database } = await loadDatabase(
    files.map(({ path, bytes }) => ({ path: basename(path), bytes })),
    diagnostics,
  );
  expect(diagnostics.items.filter(({ severity }) => severity === 'error')).toEqual([]);
  const warnings = diagnostics.items.filter(({ severity, message }) => severity === 'warning' && /\bX\b/.test(message));
  return { database, warnings, codes: warnings.map(({ code }) => code) };
}

/** One packet, which holds X after a CCSDS header. */
export function packetOf(type, placement = {}, others = {}) {
  const entries = [entry('X', 48, placement), ...Object.keys(others).map((name) => entry(name))];
  return databaseOf({ X: type, ...others }, { containers: [{ name: 'P', signature: [apidSignature(5)], entries }] });
}

/** One command, SET, which sends a fixed word and then its arguments. */
export function commandOf(types) {
  const all = Object.entries(types).map(([name, type]) => ({ name, type }));
  const entries = [
    { kind: 'fixed', sizeInBits: 16, value: 0x2a },
    ...all.map(({ name }) => ({ kind: 'argument', argument: name })),
  ];
  return databaseOf({}, { commands: [{ name: 'SET', arguments: all, container: { name: 'SET', entries } }] });
}

export const typeOfX = (database) => database.parameters.find(({ name }) => name === 'X').type;

/** Decodes counts of 16 bits under the calibration and limits that X has in a database. */
export function decodeCounts(database, counts) {
  const type = { ...typeOfX(database), encoding: { kind: 'integer', form: 'unsigned', sizeInBits: 16 } };
  const decoder = createDecoder(databaseOf({ X: type }, { containers: [{ name: 'M', entries: [entry('X')] }] }));
  return counts.map((count) => decoder.decode(Uint8Array.of(count >> 8, count & 255)));
}

/** The bytes of SET, or undefined when the value is refused. */
export function send(database, X) {
  try {
    return Buffer.from(buildCommand(database, 'SET', { X }));
  } catch (error) {
    if (error instanceof XtcekitError) return undefined;
    throw error;
  }
}

export const spline = (pairs, more = {}) => ({
  kind: 'spline',
  points: pairs.map(([input, output]) => ({ input, output })),
  ...more,
});

/** A math operation from postfix text, in which x is the input. */
export function formula(text) {
  const step = (word) => {
    if (word === 'x') return { kind: 'input' };
    return Number.isNaN(Number(word))
      ? { kind: 'operator', operator: word }
      : { kind: 'constant', value: Number(word) };
  };
  return { kind: 'math', steps: text.split(' ').map(step) };
}
