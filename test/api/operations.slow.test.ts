import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { runProgram } from '../../src/cli/program.js';
import * as kit from '../../src/index.js';
import { topic } from '../asn1/support.js';
import { inputFile, ROOT, scratch } from '../support/files.js';

const example = (name) => join(ROOT, 'examples', name);
const ITOS = example('itos');
const PACKETS = example('kestrel.packets.bin');
const fresh = () => new kit.Diagnostics();

vi.stubEnv('SOURCE_DATE_EPOCH', '0');
afterEach(() => vi.restoreAllMocks());

/** Runs the command in this process, and gives its status and its JSON. */
async function command(args) {
  let printed = '';
  vi.spyOn(process, 'once').mockReturnValue(process);
  vi.spyOn(process.stdout, 'write').mockImplementation((text, done) => {
    printed += text;
    done();
    return true;
  });
  const status = await runProgram([...args, '--json']);
  process.exitCode = undefined;
  vi.restoreAllMocks();
  return { status, ...JSON.parse(printed) };
}

function filesBelow(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.map(({ name, parentPath }) => [name, readFileSync(join(parentPath, name), 'hex')]);
}

describe('the library saves the files and gives the diagnostics that the command does', async () => {
  const given = scratch();
  const [xml, map, values] = ['k.xml', 'k.map.json', 'values.jsonl'].map((name) => join(given, name));
  await kit.convertFiles(ITOS, fresh(), { to: 'xtce', output: xml });
  await kit.decodeFile(PACKETS, ITOS, fresh(), { output: values });

  test.each([
    [
      ['convert', ITOS, '--to', 'xtce', '--system-code', '9', '--keep-names'],
      (d, output) => kit.convertFiles(ITOS, d, { to: 'xtce', mission: { systemCode: 9 }, keepNames: true, output }),
    ],
    [
      ['convert', xml, '--map', map, '--to', 'tmddat', '--sfdu'],
      (d, output) => kit.convertFiles(xml, d, { to: 'tmddat', map, sfdu: true, output }),
    ],
    [
      ['convert', ITOS, '--to', 'asn1', '--encoding', 'per'],
      async (d, output) =>
        kit.convert((await kit.loadDatabase(ITOS, d)).database, d, { to: 'asn1', encoding: 'per', output }),
    ],
    [
      ['decode', PACKETS, '--db', ITOS, '--format', 'csv', '--split'],
      (d, output) => kit.decodeFile(PACKETS, ITOS, d, { format: 'csv', split: true, output }),
    ],
    [['encode', values, '--db', ITOS], (d, output) => kit.encodeFile(values, ITOS, d, { output })],
    [
      ['command', 'SET_HEATER', 'BATTERY', 'SETPOINT=280', '--db', ITOS],
      (d, output) => kit.writeCommand(['SET_HEATER', 'BATTERY', 'SETPOINT=280'], ITOS, d, { output }),
    ],
    [
      ['transcode', PACKETS, '--db', xml, '--map', map, '--to', 'per'],
      (d, output) => kit.transcodeFile(PACKETS, xml, d, { map, to: 'per', output }),
    ],
    [['vectors', '--db', ITOS], (d, output) => kit.writeVectors(ITOS, d, { output })],
    [['dictionary', ITOS], (d, output) => kit.writeDictionaryFiles(ITOS, d, { output })],
  ])('%#', async (args, call) => {
    const [byCommand, byLibrary, diagnostics] = [scratch(), scratch(), fresh()];
    const printed = await command([...args, '-o', join(byCommand, 'out')]);
    await call(diagnostics, join(byLibrary, 'out'));
    expect(printed).toMatchObject({ status: 0, diagnostics: diagnostics.items });
    expect(filesBelow(byLibrary)).toEqual(filesBelow(byCommand));
    expect(filesBelow(byLibrary)).not.toEqual([]);
  });
});

describe('lowering profile XTCE again keeps all that its map holds', () => {
  const load = async (path, options = {}) => (await kit.loadDatabase(path, fresh(), options)).database;
  test.each([
    ['by its files', (xml, options) => kit.convertFiles(xml, fresh(), options)],
    ['as a database', async (xml, options) => kit.convert(await load(xml), fresh(), options)],
    ['as a copy', async (xml, options) => kit.convert({ ...(await load(xml)) }, fresh(), options)],
    ['once restored', async (xml, options) => kit.convert(await load(xml, { map: options.map }), fresh(), options)],
    [
      'with a map in memory',
      async (xml, options) =>
        kit.convert(await load(xml), fresh(), { ...options, map: kit.readInputFile(options.map) }),
    ],
    [
      'when the map only lies beside both',
      (xml, options) => kit.convertFiles(xml, fresh(), { ...options, map: undefined }),
    ],
  ])('%s', async (_, lowerAgain) => {
    const folder = scratch();
    const [first, second, map] = ['a.xml', 'a.xtce', 'a.map.json'].map((name) => join(folder, name));
    await kit.convertFiles(ITOS, fresh(), { to: 'xtce', output: first });
    await lowerAgain(first, { to: 'xtce', map, output: second });
    for (const xml of [first, second]) expect(await kit.diffFiles(ITOS, xml, fresh(), { map })).toEqual([]);
  });

  test("and another database's map is refused", async () => {
    const folder = scratch();
    const map = join(folder, 'a.map.json');
    await kit.convertFiles(ITOS, fresh(), { to: 'xtce', output: join(folder, 'a.xml') });
    const before = readFileSync(map, 'utf8');
    const other = await kit.convert(await load(inputFile('b.dbx', 'TLM|B|+|||U1\nPKT|1|B||+||U1|6\n')), fresh(), {
      to: 'xtce',
      keepNames: true,
    });
    const converting = kit.convert(await load(other.files), fresh(), {
      to: 'xtce',
      map,
      output: join(folder, 'b.xml'),
    });
    await expect(converting).rejects.toMatchObject({ code: 'map-mismatch' });
    expect(readFileSync(map, 'utf8')).toBe(before);
  });

  test.each([
    ['a module', { to: 'asn1' }, {}],
    ['a module of natural types', { to: 'asn1', encoding: 'per' }, {}],
    ["a module with the source's names", { to: 'asn1' }, { keepNames: true }],
    ["a module of natural types with the source's names", { to: 'asn1', encoding: 'per' }, { keepNames: true }],
    ['ITOS', { to: 'itos' }, {}],
    ['HOSC', { to: 'hosc' }, {}],
  ])('and %s made from the XTCE may not take the place of its source', async (_, target, naming) => {
    const first = await kit.convert(await load(ITOS), fresh(), { to: 'xtce', ...naming });
    const made = await load((await kit.convert(await load(first.files), fresh(), target)).files);
    const converting = kit.convert(made, fresh(), { to: 'xtce', ...naming, map: first.map });
    await expect(converting).rejects.toMatchObject({ code: 'map-source-lost' });

    const own = await kit.convert(made, fresh(), { to: 'xtce', ...naming });
    const again = await kit.convert(made, fresh(), { to: 'xtce', ...naming, map: own.map });
    expect(again.files[0].text()).toBe(own.files[0].text());
  });

  test('but a revision may adopt one of its identifiers', async () => {
    const revision = (name) => load(inputFile('b.dbx', `TLM|A|+|||U1\nTLM|${name}|+|||U1\nPKT|1|A||+||U1|6\n`));
    const first = await kit.convert(await revision('B'), fresh(), { to: 'xtce' });
    const adopted = JSON.parse(first.map.text()).identifiers['parameter B'];
    const second = await kit.convert(await revision(adopted), fresh(), { to: 'xtce', map: first.map });
    expect(JSON.parse(second.map.text()).source.parameters.map(({ rest }) => rest.name)).toEqual(['A', adopted]);
  });

  test('but DEMs that are the source of the map are simply converted again', async () => {
    const source = await load(inputFile('b.dbx', 'TLM|B|+|||U1\n'));
    const containers = [{ name: 'M', topic: topic(), entries: [{ kind: 'parameter', parameter: 'B' }] }];
    const dems = { ...source, containers, framing: { kind: 'dem' } };
    const first = await kit.convert(dems, fresh(), { to: 'xtce' });
    const second = await kit.convert(dems, fresh(), { to: 'xtce', map: first.map });
    expect(second.files[0].text()).toBe(first.files[0].text());
  });
});

test("a configuration gives a reader's option, and the option itself comes first", async () => {
  const config = inputFile('c.json', '{"crcPolynomial": "nonsense"}');
  const converting = (options) =>
    kit.convertFiles(example('hosc'), fresh(), { to: 'per', config, output: () => {}, ...options });
  await expect(converting({})).rejects.toThrow('nonsense');
  expect(await converting({ crcPolynomial: '0x07' })).toEqual([]);
});

test('strict refuses a warning, and saves nothing', async () => {
  const folder = scratch();
  const converting = kit.convertFiles(ITOS, fresh(), { to: 'xtce', output: join(folder, 'a.xml'), strict: true });
  await expect(converting).rejects.toThrow(kit.ReportedError);
  expect(readdirSync(folder)).toEqual([]);
  cpSync(ITOS, folder, { recursive: true });
  writeFileSync(join(folder, 'more.txt'), 'TLM|MORE|+|||U1\n');
  await expect(kit.loadDatabase(folder, fresh(), { strict: true })).rejects.toMatchObject({ code: 'input-skipped' });
  expect([(await kit.validate(folder)).valid, (await kit.validate(folder, { strict: true })).valid]).toEqual([
    true,
    false,
  ]);
});

test('a bad message rejects with the counts, and the output is kept', async () => {
  const output = join(scratch(), 'values.jsonl');
  const cut = inputFile('cut.bin', readFileSync(PACKETS).subarray(0, 100));
  await expect(kit.decodeFile(cut, ITOS, fresh(), { output })).rejects.toMatchObject({ result: { badMessages: 1 } });
  expect(existsSync(output)).toBe(true);
});

describe('certify', () => {
  const tags = '@C3I-432';

  test('merges shards into the whole run', async () => {
    const merge = [];
    const ids = [];
    for (const index of [1, 2]) {
      const output = scratch();
      const { cases } = await kit.certify({ tags, shard: { index, count: 2 }, output });
      merge.push(join(output, 'results.json'));
      ids.push(...cases.map(({ id }) => id));
    }
    const merged = await kit.certify({ merge });
    expect([merged.verdict, merged.cases.map(({ id }) => id).sort()]).toEqual(['passed', ids.sort()]);
  });

  test("judges a lab's replies for one's own database, and knows a stale failure", async () => {
    const folder = scratch();
    const [db, requests, replies, knownFailures] = ['a.dbx', 'q', 'r', 'k'].map((name) => join(folder, name));
    writeFileSync(db, 'TLM|A|+|||U1\nPKT|1|A||+||U1|6\n');
    const options = { db: [db], tags: '@own' };
    const count = await kit.exportRequests(requests, options);
    const answer = await kit.startAdapter();
    const lines = [];
    for (const line of readFileSync(requests, 'utf8').trim().split('\n')) lines.push(await answer(line));
    writeFileSync(replies, lines.join('\n'));
    writeFileSync(knownFailures, 'no/such/case\n');
    const results = await kit.certify({ ...options, replies, knownFailures });
    expect(results).toMatchObject({ totals: { cases: { passed: count } }, staleKnownFailures: ['no/such/case'] });
    expect(kit.isAsExpected(results)).toBe(false);
  });

  test.each([{ adapter: 'a', replies: 'r' }, { merge: ['m'], tags }, { shard: { index: 3, count: 2 } }])(
    'refuses %j',
    (options) => expect(kit.certify(options)).rejects.toMatchObject({ code: 'usage' }),
  );
});
