import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diffDatabases } from '../../src/compare/diff.js';
import { Diagnostics, XtcekitError } from '../../src/model/index.js';
import { formatByName } from '../../src/operations/read/detect.js';
import { readDatabase } from '../../src/operations/read/database.js';
import { inputFile } from '../support/files.js';
import { EXAMPLE, filesIn, oneChannel, read, records, write } from './support.js';

const CHOSEN = { radarMode: 'mapping', decomMap: '0' };
const example = (folder = '') => filesIn(join(EXAMPLE, folder));
const { database: clean } = await read(example(), CHOSEN);
const edited = (folder, edit, only = /./) =>
  example(folder).map((file) => (only.test(file.path) ? inputFile(file.path, edit(String(file.bytes))) : file));

describe('forms', () => {
  test.each(['', 'sfdu', 'dbase'])('the folder "%s" is detected, is valid, and means the same', async (folder) => {
    const diagnostics = new Diagnostics({ validating: true });
    const { database, format } = await readDatabase([join(EXAMPLE, folder)], diagnostics);
    expect(format).toBe('tmddat');
    expect(diagnostics.items.filter(({ severity }) => severity !== 'note')).toEqual([]);
    expect(diffDatabases(clean, database)).toEqual([]);
    expect(database.annotations).toMatchObject({
      'tmddat.mapName': 'ORBIT',
      'tmddat.decom.version': '1.2',
      'tmddat.decal.version': '2.A',
      'tmddat.status.sclkStart': '00650000:00:0:0',
      'tmddat.status.sclkStop': '00999999:90:9:7',
    });
  });

  const saved = {
    'line feeds': (text) => text.replaceAll('\r\n', '\n'),
    'carriage returns': (text) => text.replaceAll('\r\n', '\r'),
    'no Control-Z': (text) => text.replace('\x1a', ''),
    'a byte-order mark': (text) => `\ufeff${text}`,
    'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  };
  test.each(Object.keys(saved))('text and SFDUs with %s', async (form) => {
    for (const folder of ['', 'sfdu']) {
      const { database, said } = await read(edited(folder, saved[form]), CHOSEN);
      expect([said, diffDatabases(clean, database)]).toEqual(['', []]);
    }
  });

  const tables = {
    'no line ends': (text) => text.replaceAll('\r\n', ''),
    'trimmed lines': (text) => text.replace(/ +\r/g, '\r'),
    'blank rows': (text) => text.replaceAll('\r\n', '\r\n  \r\n'),
    'a header row': (text) => `BLOCK_ID TITLE\r\n${text}`,
    'another sort order': (text) => text.slice(0, -3).split('\r\n').reverse().join('\r\n'),
  };
  test.each(Object.keys(tables))('tables with %s', async (form) => {
    const { database, said } = await read(edited('', tables[form], /TXT$/), CHOSEN);
    expect([said, diffDatabases(clean, database)]).toEqual(['', []]);
  });

  test('codes, references and file names match in any letter case', async () => {
    const { parameter, said } = await read({
      'decom010.txt': records('decom', ['Frame|||||0|0|8', 'E-0001||FRAME|||91|0|8']),
      'decalm10.txt': records('decal', ['e-0001||st|ui']),
      'stat1-0.txt': records('status', ['e-0001|1|Idle']),
    });
    expect([said, parameter('E-0001').type.states]).toEqual(['', [{ label: 'Idle', value: 0 }]]);
  });

  test('a file of another name is known by its records, or else is passed over with a note', async () => {
    const { decom, decal } = oneChannel('|SI');
    const { parameter, items } = await read({
      a: records('decom', decom),
      b: records('decal', decal),
      'README.md': 'Hi',
    });
    expect(parameter('E-0001').type.encoding.form).toBe('twosComplement');
    expect(items).toMatchObject([{ severity: 'note', code: 'tmddat-file-ignored', file: 'README.md' }]);
  });

  test('the names of section 1.4.5 are detected, and lookalikes are not', () => {
    const names = 'DECOM037.DBF DECALM33.TXT DECALS33.dbf STAT3-1.TXT COEF3-1.DBF INT3-0.TXT DMDCCL.3-1 DECOM0.3.7.DCM';
    for (const name of `${names} DECAL-SBY.3.3.CPT DECAL-IT.3.0.DIT dmdcc1.3.1.src`.split(' ')) {
      expect(formatByName(name)?.name, name).toBe('tmddat');
    }
    for (const name of ['decalibration.txt', 'decom.dbx', 'intro.txt'])
      expect(formatByName(name)?.name).not.toBe('tmddat');
  });

  test.each([
    ['a record that is too long', (text) => text.replace('HDR \r', 'HDR  X\r'), /has 84 characters, and this has 86/],
    ['tabs', (text) => text.replace('RECORD  ', 'RECORD\t'), /tabs or separators/],
    ['a cut in unbroken records', (text) => text.replaceAll('\r\n', '').slice(0, 200), /no whole number of records/],
  ])('%s is an error at its line', async (_, edit, message) => {
    const { items } = await read(edited('', edit, /DECOM0/), CHOSEN);
    expect(items[0]).toMatchObject({ severity: 'error', line: 1, message: expect.stringMatching(message) });
  });
});

describe('SFDUs', () => {
  test.each([
    ['00000409', 'outer', 409, 1],
    ['00000296', 'keyword', 296, 1],
    ['00000073', 'start marker', 73, 13],
    ['00000039', 'end marker', 39, 63],
  ])('a wrong label in place of %s is only a warning, even when validating', async (label, what, length, line) => {
    const files = edited('sfdu', (text) => text.replace(label, '00000001'), /DECOM0/);
    const { database, said, items } = await read(files, { validating: true });
    expect(said).toBe(
      `warning tmddat-sfdu-length: the ${what} label gives a length of 00000001, and holds ${length} bytes; the markers are followed`,
    );
    expect(items.find(({ code }) => code === 'tmddat-sfdu-length').line).toBe(line);
    expect(diffDatabases(clean, database)).toEqual([]);
  });

  test('a whole set may be joined in one file', async () => {
    const [ccl, wrapped] = [true, false].map((is) => example('sfdu').filter(({ path }) => path.endsWith('src') === is));
    const joined = inputFile('archive', Buffer.concat(wrapped.map(({ bytes }) => bytes)));
    const { database, said } = await read([joined, ...ccl], CHOSEN);
    expect([said, diffDatabases(clean, database)]).toEqual(['', []]);
  });

  test('a header with no records never displaces a table', async () => {
    const headers = readFileSync(join(EXAMPLE, 'HEADERS.SFD'));
    expect(diffDatabases(clean, (await read([...example('sfdu'), inputFile('last', headers)])).database)).toEqual([]);
    const { parameter } = await read({ ...oneChannel('|SI'), 'HEADERS.SFD': headers });
    expect(parameter('E-0001').type.encoding.form).toBe('twosComplement');
  });

  test('one that is cut short is an error', async () => {
    const { said } = await read(edited('sfdu', (text) => text.slice(0, 2000), /DECOM0/));
    expect(said).toMatch(/error tmddat-sfdu-marker: the SFDU has no end marker/);
  });

  test('a title may quote a label', async () => {
    const { database } = await read({ decom: ['E-0001|CCSD1Z000001 label||||0|0|8'] });
    const back = await read(write(database, { sfdu: true }).files);
    expect([back.said, back.parameter('E-0001').shortDescription]).toEqual(['', 'CCSD1Z000001 label']);
  });
});

describe('dBASE', () => {
  const table = readFileSync(join(EXAMPLE, 'dbase/DECOM012.DBF'), 'latin1');
  const readTable = (text, name = 'DECOM012.DBF') => read({ [name]: Buffer.from(text, 'latin1') });

  test('a table is known by its fields, and deleted records are left out', async () => {
    const { parameter, items } = await readTable(table.replace(' E-0110', '*E-0110'), 'backup.dbf');
    expect([parameter('E-0110'), parameter('E-0111').type.encoding.sizeInBits]).toEqual([undefined, 16]);
    expect(items.map(({ code }) => code)).toContain('tmddat-dbase-deleted');
  });

  test('a damaged table, or a damaged number, is an error', async () => {
    expect((await readTable(table.slice(0, 1000))).said).toMatch(/error tmddat-dbase: .* cut short/);
    expect((await readTable(table.replace('  288', '  2,8'))).said).toMatch(
      /error tmddat-bad-number: RECORD: SIZE is "2,8"/,
    );
    expect((await readTable('text')).said).toMatch(/is not a dBASE III table/);
  });
});

describe('choices', () => {
  test('without a choice, the lowest map and the mapping limits are read, and the rest are named', async () => {
    const { database, said } = await read(example());
    expect(diffDatabases(clean, database)).toEqual([]);
    expect(said).toMatch(/warning tmddat-map-not-chosen: map 1 \(SAFING\) is left out/);
    expect(said).toMatch(/warning tmddat-mode-not-chosen: .* standby limits of E-0301 and 1 more differ/);
  });

  test.each(['1', 'safing'])('a map is chosen by "%s"', async (decomMap) => {
    const { database } = await read(example(), { decomMap });
    const deck = database.containers.find(({ name }) => name === 'DECK_13');
    expect(deck.entries.map(({ parameter }) => parameter)).toEqual(['E-0301', 'E-0202', 'E-0302']);
    expect(database.annotations['tmddat.mapSequence']).toBe('1');
  });

  test('the mode that was not chosen survives a translation', async () => {
    const standby = await read(example(), { radarMode: 'standby' });
    expect(standby.parameter('E-0301').type.alarm.ranges[0].max.value).toBe(40);
    const { database } = await read(write(clean).files, { radarMode: 'standby' });
    expect(diffDatabases(standby.database, database)).toEqual([]);
  });

  test('a choice that the set lacks is refused', async () => {
    await expect(read(example(), { decomMap: '5' })).rejects.toThrow('the set has map 0 (ORBIT), map 1 (SAFING)');
    await expect(read(oneChannel('|UI'), { radarMode: 'standby' })).rejects.toThrow('no DECAL file for standby');
  });

  test('the highest version is read, and the others are named', async () => {
    const newer = { 'DECALM1A.TXT': records('decal', ['E-0001|||SI']) };
    const { parameter, said } = await read({ ...newer, ...oneChannel('|UI') });
    expect(parameter('E-0001').type.encoding.form).toBe('twosComplement');
    expect(said).toMatch(/tmddat-version-ignored: version 1.0 is not read, since version 1.A/);
  });

  test('validation covers the maps that were not chosen', async () => {
    const files = edited('', (text) => text.replace('PB_TIME ', 'NULL    '), /DECOM1/);
    expect((await read(files, { validating: true })).codes).toEqual(['tmddat-reserved-name']);
  });
});

// FUZZ_RUNS asks for a longer run, which the time limit allows for.
test('damaged files end in a diagnostic, or in a database that can be written and read again', async () => {
  const sets = ['', 'sfdu', 'dbase'].map(example);
  const damage = fc.record({
    file: fc.nat(),
    at: fc.nat(),
    cut: fc.nat(2),
    put: fc.stringMatching(/^[0-9A-Z .\n-]{0,2}$/),
  });
  const property = fc.asyncProperty(fc.constantFrom(...sets), damage, async (set, { file, at, cut, put }) => {
    const files = set.map(({ path, bytes }, index) => {
      const place = at % bytes.length;
      const pieces = [bytes.subarray(0, place), Buffer.from(put), bytes.subarray(place + (cut || put.length))];
      return { path, bytes: index === file % set.length ? Buffer.concat(pieces) : bytes };
    });
    const result = await read(files).catch((error) => expect(error).toBeInstanceOf(XtcekitError) && undefined);
    if (!result || result.said.match(/^error/m)) return;
    const written = write(result.database);
    const back = await read(written.files);
    expect(back.said).not.toMatch(/^error/m);
    if (written.said === '') expect(diffDatabases(result.database, back.database)).toEqual([]);
  });
  await fc.assert(property, { numRuns: Number(process.env.FUZZ_RUNS ?? 60) });
}, 3_600_000);
