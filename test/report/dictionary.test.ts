import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Diagnostics, apidSignature, emptyDatabase } from '../../src/model/index.js';
import { MAX_OWN_FILES, addressesOf } from '../../src/report/dictionary/file-names.js';
import { readDatabase } from '../../src/operations/read/database.js';
import { ROOT, inputFile } from '../support/files.js';
import { databaseOf, entry, integer } from '../support/model.js';
import { deadLinks, dictionaryOf, wordsOf } from './pages.js';
import { AWKWARD } from './results.js';

const load = async (input) => (await readDatabase([input], new Diagnostics())).database;
const example = async (name) => dictionaryOf(await load(join(ROOT, 'examples', name)));

async function described(longDescription) {
  const database = databaseOf(
    {},
    {
      parameters: [
        { name: 'A', type: integer(8), longDescription, annotations: { 'itos.subsystems': 'ACS' } },
        { name: 'b', type: integer(8) },
      ],
      containers: [{ name: 'HK', entries: [], signature: [apidSignature(1)] }],
      commands: [{ name: 'SNOOP', arguments: [] }],
    },
  );
  const { pages, diagnostics } = await dictionaryOf(database);
  const markup = /<div class="prose[^>]*>(.*)<\/div><dl class="facts">/s.exec(pages.get('parameters/A.html'))[1];
  return { markup, codes: diagnostics.map(({ code }) => code) };
}

describe('the dictionary', () => {
  it.each(['itos', 'xtce', 'hosc', 'tmddat'])('links up every page of the %s example', async (name) => {
    const { files, pages, diagnostics } = await example(name);
    expect(files.length).toBeGreaterThan(20);
    expect(deadLinks(pages)).toEqual([]);
    expect(diagnostics).toEqual([]);
    for (const [path, text] of pages) if (path.endsWith('.html')) expect(text).not.toMatch(/undefined<|NaN|\[object/);
  });

  it.each([
    ['itos', 'POWER', /Battery and solar array .*Packets .*APID_100 .*BATT_I .*Commands .*DEPLOY_PANELS/],
    ['hosc', 'FURNACE', /Owner FURNACE Crystal growth furnace .*CORE_TEMP/],
    ['tmddat', 'THRM', /Subsystem THRM Thermal .*Parameters/],
  ])("gathers the %s example's subsystem %s", async (name, subsystem, expected) => {
    expect((await example(name)).words(`subsystems/${subsystem}.html`)).toMatch(expected);
  });

  it('reads the descriptions of SSI records, whatever they hold', async () => {
    const text = 'SSI|"del"|+|"A \\"quoted\\" | bar<html>Two\n<i>lines</i>"\nTLM|X|+||DEL|U1|8\n';
    const { words } = await dictionaryOf(await load(inputFile('a.dbx', text)));
    expect(words('subsystems/del.html')).toMatch(/A "quoted" \| bar Two lines .* X integer/);
  });

  it('nests systems, and qualifies only the names that clash', async () => {
    const parameters = [
      ['T', 'Bus'],
      ['T', 'Bus/Heater'],
      ['V', 'Bus'],
    ].map(([name, system]) => ({ name, system, type: integer(8) }));
    const systems = [{ name: 'Bus' }, { name: 'Heater', system: 'Bus' }];
    const { words } = await dictionaryOf(databaseOf({}, { systems, parameters }));
    expect(words('subsystems/Bus.html')).toMatch(/Bus\/T integer Bus V integer Bus Subsystems .*Heater/);
    expect(words('subsystems/Heater.html')).toMatch(/Within Bus .*Bus\/Heater\/T/);
  });

  it("shows a command's danger, fixed values and verifiers, and the sequences that send it", async () => {
    const [itos, xtce] = [await example('itos'), await example('xtce')];
    expect(itos.words('commands/DEPLOY_PANELS.html')).toContain('Significance hazardous');
    expect(itos.words('commands/TAKE_IMAGE.html')).toContain('PH_APPID 0:5 11 0x030');
    expect(xtce.words('commands/SET_MODE.html')).toMatch(/OPCODE = 1 .*Used by .*START_SOUNDING/);
    expect(xtce.words('commands/HEAT_MIRROR.html')).toContain('complete MIRROR_T > -20 0 s to 120 s after release');
  });

  it('shares files among many parameters, and splits long tables, losing none', async () => {
    const names = Array.from({ length: MAX_OWN_FILES + 1 }, (_, at) => `P${at}`);
    const types = Object.fromEntries(names.map((name) => [name, integer(8)]));
    const { files, pages, words } = await dictionaryOf(
      databaseOf(types, { containers: [{ name: 'ALL', entries: names.map((name) => entry(name)) }] }),
    );
    expect(files.length).toBeLessThan(270);
    expect(deadLinks(pages)).toEqual([]);
    expect(files.flatMap(({ text }) => text.match(/<article id="P\d+"/g) ?? [])).toHaveLength(names.length);
    expect(words('lists/parameters.2.html')).toMatch(/1,001 to 1,001 of 1,001.* P1000 /);
    expect(words('lists/packets.ALL.fields.2.html')).toContain('P1000 1000:0 8');
  });

  it('goes on past a container that includes itself, and says so', async () => {
    const containers = [{ name: 'LOOP', entries: [{ kind: 'container', container: 'LOOP' }] }];
    const { words, diagnostics } = await dictionaryOf(databaseOf({}, { containers }));
    expect(words('packets/LOOP.html')).toContain('cannot be shown');
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'dictionary-no-layout' }]);
  });

  it('says that an empty database is empty', async () => {
    expect((await dictionaryOf(emptyDatabase('Void'))).words('index.html')).toContain('defines nothing');
  });
});

describe('file names', () => {
  it('are safe and distinct on any file system', () => {
    const names = [
      'Temp',
      'TEMP',
      '../../x',
      '..\\..\\x',
      'a/b',
      'a_b',
      'CON',
      'nul',
      '',
      '.',
      '温度',
      '湿度',
      '__proto__',
      'x'.repeat(999),
      'twin',
      'twin',
      AWKWARD,
    ];
    const files = addressesOf('parameters', names).map(({ file }) => file);
    expect(new Set(files.map((file) => file.toLowerCase())).size).toBe(names.length);
    for (const file of files) expect(file).toMatch(/^parameters\/(?!(con|nul)\.)\w[\w-]{0,80}\.html$/i);
  });

  it('stay the same when other items come and go', () => {
    expect(addressesOf('packets', ['new', 'a b', 'HK']).slice(1)).toEqual(addressesOf('packets', ['a b', 'HK']));
  });
});

describe('descriptions', () => {
  it.each([
    ['B.html', '../parameters/b.html'],
    ['../mnemonics/B.html#limits', '../parameters/b.html'],
    ['../packets/app0001.html', '../packets/HK.html'],
    ['../commands/SNOOP.html', '../commands/SNOOP.html'],
    ['../subsystems/ACS.html', '../subsystems/ACS.html'],
    ['../dir.html', '../index.html'],
    ['../documents/icd.pdf', '../documents/icd.pdf'],
    ['https://example.org/a?b', 'https://example.org/a?b'],
  ])("follow ITOS's link %s", async (href, expected) => {
    expect(await described(`<a href="${href}">x</a>`)).toEqual({
      markup: `<a href="${expected}" rel="noreferrer">x</a>`,
      codes: [],
    });
  });

  it.each([
    'GONE.html',
    'javascript:alert(1)',
    'java&#9;script:alert(1)',
    'data:text/html,x',
    '//example.org/x',
    '\\\\example.org\\x',
  ])('show a link to %s as text, with a warning', async (href) => {
    expect(await described(`<a href="${href}">x</a>`)).toEqual({
      markup: '<span>x</span>',
      codes: ['dictionary-link-dropped'],
    });
  });

  it('keep formatting, and turn a picture into a link', async () => {
    const { markup } = await described(
      '<font size=-1>STOL</font><p onclick=x style="color:red"><tt>a</tt><img src=pics/a.gif alt=Wiring> <b>b',
    );
    expect(markup).toBe(
      '<span>STOL</span><p><code>a</code><a href="pics/a.gif" rel="noreferrer">[Picture: Wiring]</a> <b>b</b></p>',
    );
  });

  it('show what is not formatting as text', async () => {
    const { markup } = await described('<b>x</b><script>alert("<i>")</script><iframe src=x></iframe></div></article>');
    expect(markup.match(/<[^>]*>/g)).toEqual(['<b>', '</b>']);
    expect(wordsOf(markup)).toContain('<script>alert("<i>")</script>');
    expect(wordsOf((await described('Set <NAME> if x<y & y>z')).markup)).toBe('Set <NAME> if x<y & y>z');
  });
});
