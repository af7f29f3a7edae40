import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { listVolume, readDelivery } from '../../../src/formats/hosc/delivery/index.js';
import { checkDelivery } from '../../../src/formats/hosc/rules/check-delivery.js';
import { TABLES } from '../../../src/formats/hosc/tables/index.js';
import { Diagnostics } from '../../../src/model/diagnostics.js';
import { ROOT, inputFile } from '../../support/files.js';

const FOLDER = join(ROOT, 'examples/hosc');

export const EXAMPLE_FILES = readdirSync(FOLDER)
  .filter((name) => /\.txt$/i.test(name))
  .map((name) => inputFile(name, readFileSync(join(FOLDER, name))));

export const EXAMPLE = readDelivery(EXAMPLE_FILES, new Diagnostics());

/** Stands in for the command builder: a command's header, operations code and field data. */
function commandBitsIn({ commandField = [] }) {
  return (command) => {
    const fields = commandField.filter((field) => field.CMD_MNEMONIC === command.CMD_MNEMONIC);
    return [command.HEADER_ID, command.OP_CODE, ...fields.map((field) => field.INIT_DATA)].join();
  };
}

export function findingsIn(files, { validating = true } = {}) {
  const diagnostics = new Diagnostics({ validating });
  // Only changed files are read again, which keeps a thousand mutations quick.
  const changed = files.filter((file) => !EXAMPLE_FILES.includes(file));
  const isEdit =
    files.length === EXAMPLE_FILES.length && changed.length > 0 && !changed.some(({ path }) => listVolume(path));
  const delivery = isEdit ? { ...EXAMPLE, ...readDelivery(changed, diagnostics) } : readDelivery(files, diagnostics);
  checkDelivery(delivery, diagnostics, { commandBits: commandBitsIn(delivery) });
  return diagnostics.items;
}

function fileOf(table, rows) {
  const cell = (value) => `"${String(value ?? '').replaceAll('"', '""')}"`;
  const line = (row) => `${Object.keys(TABLES[table].columns).map((column) => cell(row[column]))};\n`;
  return inputFile(TABLES[table].file, rows.map(line).join(''));
}

/**
 * The example's files after some edits, separated by `;`. An edit is `table KEY COLUMN=value...`, where KEY is the
 * start of a primary key, joined by `/`, or `*` for the first row. `+table` adds a changed copy of the row, and `-table`
 * removes every row that matches. `~` in a value is a blank.
 */
export function edited(edits) {
  const tables = new Map();
  for (const edit of edits.split(';')) {
    const [target, key, ...assignments] = edit.trim().split(/\s+/);
    const table = target.replace(/^[+-]/, '');
    const rows = tables.get(table) ?? [...EXAMPLE[table]];
    const matches = (row) =>
      key === '*' || `${TABLES[table].key.map((name) => row[name]).join('/')}/`.startsWith(`${key}/`);
    const at = rows.findIndex(matches);
    const changes = assignments.map((assignment) => assignment.replaceAll('~', ' ').split('='));
    if (at < 0 || changes.some(([column]) => !(column in TABLES[table].columns))) throw new Error(`Bad edit: ${edit}`);
    rows[target.startsWith('+') ? rows.length : at] = { ...rows[at], ...Object.fromEntries(changes) };
    tables.set(table, target.startsWith('-') ? rows.filter((row) => !matches(row)) : rows);
  }
  const changed = new Map([...tables].map(([table, rows]) => [TABLES[table].file, fileOf(table, rows)]));
  return EXAMPLE_FILES.map((file) => changed.get(file.path) ?? file);
}

/** Lines of `RULES edits`, where RULES are numbers joined by commas, as `{volume, section, number, edits}`. */
export function mutations(volume, sections) {
  return Object.entries(sections).flatMap(([section, lines]) =>
    lines
      .trim()
      .split('\n')
      .flatMap((line) => {
        const [, numbers, edits] = /^\s*([\d,]+) (.*)$/.exec(line);
        return numbers.split(',').map((number) => ({ volume, section, number: Number(number), edits }));
      }),
  );
}
