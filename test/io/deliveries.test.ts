import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { convertFiles, Diagnostics, loadDatabase } from '../../src/index.js';
import { OutputSet } from '../../src/io/output.js';
import { inputFile, ROOT, scratch } from '../support/files.js';

const TELEMETRY = 'TLM|BUS_V|+|||U12|16\nPKT|77|BUS_V||+||U12|6\n';
const COMMANDS = 'CMD|FIRE|+|21|CCSDS\nFLD|FIRE|KEY|+|U12||6|0|16\n';
const FIRST = inputFile('first.dbx', TELEMETRY + COMMANDS);
const SECOND = inputFile('second.dbx', TELEMETRY);
/** HOSC numbers 99 streams in one source. */
const packets = (count) =>
  inputFile(
    'many.dbx',
    Array.from({ length: count }, (_, at) => `TLM|P${at}|+|||U1\nPKT|${at + 1}|P${at}||+||U1|6\n`).join(''),
  );

async function write(input, output, to = 'hosc', options = {}) {
  const diagnostics = new Diagnostics();
  await convertFiles(input, diagnostics, { to, output, date: new Date(0), ...options });
  return diagnostics.items;
}

/** Every name below a folder, hidden ones too, with each file's text. */
function contentsOf(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return Object.fromEntries(
    entries.map((entry) => {
      const path = join(entry.parentPath, entry.name);
      return [relative(folder, path), entry.isFile() ? readFileSync(path, 'latin1') : null];
    }),
  );
}

async function written(input, to = 'hosc', options = {}) {
  const folder = join(scratch(), 'delivery');
  await write(input, folder, to, options);
  return folder;
}

function copied(source) {
  const folder = join(scratch(), 'delivery');
  cpSync(join(ROOT, source), folder, { recursive: true });
  return folder;
}

const edit = (path, change) => writeFileSync(path, change(readFileSync(path, 'utf8')));

describe('a rewritten folder is the same as a fresh one', () => {
  test.each([
    ['when a volume has gone', () => written(FIRST), SECOND, 'hosc'],
    ['after release 0.1.0 wrote it', () => copied('test/release/0.1.0/hosc.returned'), SECOND, 'hosc'],
    ['when several sources become one', () => written(packets(100)), SECOND, 'hosc'],
    ['when one source becomes several', () => written(FIRST), packets(100), 'hosc'],
    ['when three sources become two', () => written(packets(199)), packets(100), 'hosc'],
    ['for TMDDAT over HOSC', () => written(FIRST), SECOND, 'tmddat'],
    ['for TMDDAT over TMDDAT with the same names', () => written(packets(2), 'tmddat'), SECOND, 'tmddat'],
  ])('%s', async (_, earlier, input, to) => {
    const folder = await earlier();
    await write(input, folder, to);
    expect(contentsOf(folder)).toEqual(contentsOf(await written(input, to)));
  });

  test("in spite of other letter case and other names, but for the user's own files", async () => {
    const folder = await written(FIRST);
    renameSync(join(folder, 'measurement.txt'), join(folder, 'MEASUREMENT.TXT'));
    renameSync(join(folder, 'TDBLIST.TXT'), join(folder, 'tdblist.txt'));
    renameSync(join(folder, 'command.txt'), join(folder, 'ours.csv'));
    edit(join(folder, 'CDBLIST.TXT'), (text) => text.replace('command.txt', 'OURS.CSV'));
    writeFileSync(join(folder, 'notes.txt'), 'mine');
    const said = await write(SECOND, folder);
    expect(contentsOf(folder)).toEqual({ ...contentsOf(await written(SECOND)), 'notes.txt': 'mine' });
    expect(said).toContainEqual(
      expect.objectContaining({ code: 'output-table-removed', file: join(folder, 'ours.csv') }),
    );
    expect(said.filter(({ code }) => code === 'output-volume-removed')).toMatchObject([
      { severity: 'warning', file: join(folder, 'CDBLIST.TXT') },
    ]);
  });
});

describe('a folder is refused, and left as it was', () => {
  async function expectRefusal(folder, writing, code, words = '') {
    const before = contentsOf(join(folder, '..'));
    await expect(writing()).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
    expect(contentsOf(join(folder, '..'))).toEqual(before);
  }

  test.each([
    ['SFDUs over text', () => written(SECOND, 'tmddat'), 'tmddat', { sfdu: true }, 'DECOM010.TXT'],
    ['text over SFDUs', () => written(SECOND, 'tmddat', { sfdu: true }), 'tmddat', {}, 'DECOM0.1.0.DCM'],
    ['text over dBASE', () => copied('examples/tmddat/dbase'), 'tmddat', {}, 'DECOM012.DBF'],
    [
      "another version than release 0.1.0's",
      () => copied('test/release/0.1.0/tmddat.returned'),
      'tmddat',
      {},
      'HEADERS.SFD',
    ],
    ['HOSC over TMDDAT', () => written(SECOND, 'tmddat'), 'hosc', {}, 'DECOM010.TXT'],
  ])('for %s', async (_, earlier, to, options, name) => {
    const folder = await earlier();
    await expectRefusal(folder, () => write(SECOND, folder, to, options), 'output-stale-tables', name);
  });

  test.each([
    ['hosc', 'measurement.txt', 'limit.txt'],
    ['tmddat', 'DECOM010.TXT', 'decom010.txt'],
    ['tmddat', 'DECOM010.TXT', 'saved.copy'],
  ])('for a table of %s that no list names', async (to, table, name) => {
    const folder = await written(inputFile('a.dbx', TELEMETRY.replaceAll('BUS_V', 'E-0001')), to);
    renameSync(join(folder, table), join(folder, name));
    if (name === 'saved.copy') cpSync(join(ROOT, 'examples/tmddat/DECOM012.TXT'), join(folder, name));
    await expectRefusal(folder, () => write(SECOND, folder, to), 'output-stale-tables', name);
  });

  test('for a copy in a subfolder, which would be read with several sources', async () => {
    const folder = await written(packets(100));
    cpSync(join(folder, 'source-1'), join(folder, 'backup'), { recursive: true });
    await expectRefusal(folder, () => write(packets(100), folder), 'output-stale-tables', 'backup');
  });

  test('for a source that is a link to elsewhere', async () => {
    const folder = await written(FIRST);
    cpSync(folder, join(folder, '../elsewhere'), { recursive: true });
    symlinkSync('../elsewhere', join(folder, 'source-1'));
    await expectRefusal(folder, () => write(SECOND, folder), 'output-stale-tables', 'source-1');
  });

  test('when it is the input', async () => {
    const folder = await written(FIRST);
    await expectRefusal(folder, () => write(folder, folder, 'tmddat'), 'output-is-input');
  });

  test('when its list names an input', async () => {
    const folder = await written(FIRST);
    writeFileSync(join(folder, 'command.txt'), TELEMETRY);
    await expectRefusal(folder, () => write(join(folder, 'command.txt'), folder), 'output-is-input');
  });

  test('when the conversion fails', async () => {
    const folder = await written(FIRST);
    const lossy = inputFile('a.dbx', TELEMETRY.replaceAll('BUS_V', 'A_NAME_THAT_IS_FAR_TOO_LONG_FOR_A_BLOCK'));
    await expectRefusal(folder, () => write(lossy, folder, 'tmddat', { strict: true }), expect.any(String));
  });
});

test.each(['../mine.txt', 'FOLDER/../mine.txt', '..\\mine.txt', 'link.txt', 'drafts', 'drafts/mine.txt', 'mine.dbx'])(
  "a list that names %s removes nothing of the user's",
  async (name) => {
    const folder = await written(FIRST);
    const mine = ['../mine.txt', 'drafts/mine.txt', 'mine.dbx'].map((path) => join(folder, path));
    mkdirSync(join(folder, 'drafts'));
    for (const path of mine) writeFileSync(path, 'mine');
    symlinkSync('../mine.txt', join(folder, 'link.txt'));
    edit(join(folder, 'TDBLIST.TXT'), (text) => text.replace('n/a', name.replace('FOLDER', folder)));
    await write(SECOND, folder);
    expect(mine.map((path) => readFileSync(path, 'utf8'))).toEqual(['mine', 'mine', 'mine']);
    expect(readdirSync(folder)).not.toContain('command.txt');
  },
);

test('a commit that fails puts back what it was to remove', () => {
  const folder = scratch();
  writeFileSync(join(folder, 'old.txt'), 'old');
  const outputs = new OutputSet();
  outputs.add(join(folder, 'new.txt'), 'new');
  outputs.remove(join(folder, 'old.txt'));
  mkdirSync(join(folder, 'new.txt'));
  expect(() => outputs.commit()).toThrow('cannot be written');
  outputs.discard();
  rmSync(join(folder, 'new.txt'), { recursive: true });
  expect(contentsOf(folder)).toEqual({ 'old.txt': 'old' });
});

describe('what an input folder leaves unread is named', () => {
  async function severitiesFor(folder, name, content) {
    mkdirSync(join(folder, name, '..'), { recursive: true });
    writeFileSync(join(folder, name), content);
    const diagnostics = new Diagnostics();
    await loadDatabase(folder, diagnostics);
    const about = diagnostics.items.filter(({ file }) => file !== folder && join(folder, name).startsWith(file));
    return about.map(({ severity }) => severity);
  }
  async function folderOf(to) {
    const folder = join(scratch(), 'delivery');
    const extension = { xtce: '/a.xml', itos: '/a.dbx', asn1: '/a.asn', per: '/a.per' }[to] ?? '';
    await write(FIRST, folder + extension, to);
    return folder;
  }

  test.each(['xtce', 'itos', 'hosc', 'tmddat', 'asn1', 'per'])('for %s', async (to) => {
    const folder = await folderOf(to);
    expect(await severitiesFor(folder, 'minutes.doc', 'We met.')).toEqual(['note']);
    expect(await severitiesFor(folder, 'below/minutes.doc', 'We met.')).toEqual(['note']);
  });

  test.each([
    ['itos', 'commands.dbx.txt', COMMANDS, 'warning'],
    ['itos', 'a.dbx.bak', COMMANDS, 'note'],
    ['itos', 'a.asn', 'M DEFINITIONS ::= BEGIN END', 'note'],
    ['xtce', 'more.txt', '<SpaceSystem/>', 'warning'],
    ['hosc', 'source-2/TDBLIST.TXT', '', 'warning'],
  ])('beside %s, %s', async (to, name, content, severity) => {
    expect(await severitiesFor(await folderOf(to), name, content)).toEqual([severity]);
  });

  test('in a divided delivery', async () => {
    expect(await severitiesFor(await written(packets(100)), 'source-2/limit.txt', '')).toEqual(['warning']);
  });

  test('unless it is named as an input too', async () => {
    const folder = await folderOf('itos');
    writeFileSync(join(folder, 'more.txt'), 'TLM|MORE|+|||U1\n');
    const diagnostics = new Diagnostics();
    const { database } = await loadDatabase([folder, join(folder, 'more.txt')], diagnostics);
    expect([database.parameters.at(-1).name, diagnostics.items]).toEqual(['MORE', []]);
  });
});
