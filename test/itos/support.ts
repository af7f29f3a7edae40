import { expect } from 'vitest';
import { reportLosses } from '../../src/adapt/losses.js';
import { describeDifference, diffDatabases } from '../../src/compare/diff.js';
import { format } from '../../src/formats/itos/index.js';
import { readInputFile } from '../../src/io/files.js';
import { Diagnostics, formatDiagnostic } from '../../src/model/index.js';
import { inputFile, ROOT, textOf } from '../support/files.js';

export const EXAMPLE = ['tlm', 'cmd'].map((part) => readInputFile(`${ROOT}/examples/itos/kestrel_${part}.dbx`));

const found = ({ items }) => ({
  items,
  codes: items.filter(({ severity }) => severity !== 'note').map(({ code }) => code),
  messages: items.map(formatDiagnostic),
});

/** Reads text, or files. */
export function read(source, { validating = false } = {}) {
  const diagnostics = new Diagnostics({ validating });
  const database = format.read(typeof source === 'string' ? [inputFile('test.dbx', source)] : source, diagnostics);
  const parameter = (name) => database.parameters.find((item) => item.name === name);
  return { database, parameter, errors: diagnostics.errorCount, ...found(diagnostics) };
}

/** Reads what should be a faultless database. */
export function load(source) {
  const result = read(source, { validating: true });
  expect(result.messages.filter((message) => !message.includes(' note '))).toEqual([]);
  return result;
}

export function write(database) {
  const diagnostics = new Diagnostics();
  reportLosses(database, format.account, diagnostics);
  const text = textOf(format.write(database, diagnostics)[0]);
  const records = text.split('\n').filter((line) => /^[A-Z]{3}\|/.test(line));
  return { text, records, ...found(diagnostics) };
}

export const differences = (a, b) => diffDatabases(a, b).map(describeDifference);

/** Checks that a database comes back from the writer unchanged, and returns what was written. */
export function expectRoundTrip(source) {
  const first = read(source);
  expect(first.errors).toBe(0);
  const written = write(first.database);
  const second = read(written.text);
  expect(second.errors).toBe(0);
  expect(differences(first.database, second.database)).toEqual([]);
  expect(second.database.name).toBe(first.database.name);
  return written;
}
