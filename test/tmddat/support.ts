import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { reportLosses } from '../../src/adapt/losses.js';
import { createDecoder } from '../../src/codec/index.js';
import { format } from '../../src/formats/tmddat/index.js';
import { readInputFile } from '../../src/io/files.js';
import { Diagnostics } from '../../src/model/index.js';
import { inputFile, ROOT, textOf } from '../support/files.js';

export const EXAMPLE = join(ROOT, 'examples/tmddat');

/** Column widths as section 4.2.1 gives them, negative for NUMERIC. */
const WIDTHS = {
  decom: [8, 40, 8, 4, 8, -2, -5, -5, 4],
  decal: [8, 12, 2, 2, 1, 5, 14, 1, 2, 11, 11, 1, 1, 4, 1],
  status: [8, -2, 12, 12, 12, 12],
  coef: [8, -2, -12, -12, -12, -12, -12, -12],
  int: [8, -2, ...Array(16).fill([5, 7]).flat()],
};
const NAMES = {
  decom: 'DECOM010.TXT',
  decal: 'DECALM10.TXT',
  status: 'STAT1-0.TXT',
  coef: 'COEF1-0.TXT',
  int: 'INT1-0.TXT',
};

/** Fixed-width records from lines of cells between bars. */
export function records(table, lines, end = '\r\n') {
  const pad = (cell = '', width) => (width < 0 ? cell.padStart(-width) : cell.padEnd(width)).slice(0, Math.abs(width));
  return lines.map((line) => WIDTHS[table].map((width, at) => pad(line.split('|')[at], width)).join('') + end).join('');
}

export function filesOf(tables) {
  return Object.entries(tables).map(([name, content]) =>
    NAMES[name] ? inputFile(NAMES[name], records(name, content)) : inputFile(name, content),
  );
}

export function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => readInputFile(join(folder, name)));
}

function findings(diagnostics) {
  const serious = diagnostics.items.filter(({ severity }) => severity !== 'note');
  return {
    items: diagnostics.items,
    codes: serious.map(({ code }) => code),
    said: serious.map(({ severity, code, message }) => `${severity} ${code}: ${message}`).join('\n'),
  };
}

export async function read(files, { validating = false, ...options } = {}) {
  const diagnostics = new Diagnostics({ validating });
  const database = await format.read(Array.isArray(files) ? files : filesOf(files), diagnostics, options);
  const parameter = (name) => database.parameters.find((one) => one.name === name);
  return { database, parameter, ...findings(diagnostics) };
}

export function write(database, options = {}) {
  const diagnostics = new Diagnostics();
  reportLosses(database, format.account, diagnostics);
  const files = format.write(database, diagnostics, options).map((file) => inputFile(file.name, textOf(file)));
  const text = (name) => String(files.find(({ path }) => path === name).bytes);
  return { files, text, ...findings(diagnostics) };
}

/** Decodes messages, given as lists of bytes, in order. */
export function decode(database, root, messages) {
  const decoder = createDecoder(database, { root });
  return messages.map((bytes) => decoder.decode(Uint8Array.from(bytes)));
}

/** A frame of one channel, E-0001, with the given DECAL cells from CONV_TYPE on. */
export function oneChannel(decal, size = 8, more = {}) {
  return { decom: [`F|||||0|0|${size}`, `E-0001||F|||91|0|${size}`], decal: [`E-0001||${decal}`], ...more };
}
