import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ROOT, scratch, shared } from '../support/files.js';
import { jsonLines, run } from '../support/run.js';
import { Spp } from './peers/spp.js';

const spp = new Spp();
afterAll(() => spp.stop());

const document = (types, entries) => ({
  name: 'made.xml',
  content: `<SpaceSystem xmlns="http://www.omg.org/spec/XTCE/20180204" name="S"><TelemetryMetaData>
    <ParameterTypeSet>${types}</ParameterTypeSet>
    <ParameterSet>${entries.map(([name, type, more = '']) => `<Parameter name="${name}" parameterTypeRef="${type}">${more}</Parameter>`).join('')}</ParameterSet>
    <ContainerSet><SequenceContainer name="Only"><EntryList>
      ${entries.map(([name]) => `<ParameterRefEntry parameterRef="${name}"/>`).join('')}
    </EntryList></SequenceContainer></ContainerSet></TelemetryMetaData></SpaceSystem>`,
});
const integer = (name, bits) =>
  `<IntegerParameterType name="${name}"><IntegerDataEncoding sizeInBits="${bits}"/></IntegerParameterType>`;
const alias = (path) => `<AliasSet><Alias nameSpace="xtcekit" alias='${JSON.stringify(path)}'/></AliasSet>`;

test('it is the pinned version, and asks for its dialect', async () => {
  expect(await spp.ask({ op: 'hello', protocol: 1 })).toMatchObject({ version: '6.1.2', dialect: 'spp' });
});

test.each(readdirSync(shared('corpus/packets')))(
  'it gives the published results for the first packet of %s',
  async (name) => {
    const path = (file) => shared('corpus/packets', name, file);
    const packets = readFileSync(path('packets.bin')).subarray(
      JSON.parse(readFileSync(path('meta.json'), 'utf8')).skipBytesPerPacket,
    );
    const [{ container, raw, eng }] = jsonLines(readFileSync(path('expected.jsonl'), 'utf8'));
    expect(await spp.load([path('definition.xml')])).toEqual({});
    expect(await spp.decode(packets.subarray(0, packets.readUInt16BE(4) + 7))).toMatchObject({ container, raw, eng });
  },
);

test('values take the forms of the protocol, and aliases put samples and members back together', async () => {
  const float = '<FloatParameterType name="F"><FloatDataEncoding sizeInBits="32"/></FloatParameterType>';
  const entries = [
    ['LONG', 'U64'],
    ['ENDLESS', 'F'],
    ['P_1_A', 'U8', alias(['P', 1, 'A'])],
    ['P_0_A', 'U8', alias(['P', 0, 'A'])],
  ];
  await spp.load([document(integer('U64', 64) + integer('U8', 8) + float, entries)], { root: 'Only' });
  const values = { LONG: '18446744073709551615', ENDLESS: '-Infinity', P: [{ A: 2 }, { A: 1 }] };
  expect(await spp.decode('ffffffffffffffff' + 'ff800000' + '0102')).toEqual({
    container: 'Only',
    raw: values,
    eng: values,
  });
});

test("the parser's refusals are errors, its warnings are passed on, and a refused file leaves no database", async () => {
  await spp.load([document(integer('U16', 16), [['V', 'U16']])], { root: 'Only' });
  expect((await spp.decode('01')).error).toMatch(/beyond the end of the packet/);
  expect(await spp.decode('010203')).toMatchObject({
    raw: { V: 258 },
    warnings: [expect.stringMatching(/did not match/)],
  });
  expect(await spp.ask({ op: 'encodeCommand', name: 'GO', arguments: {} })).toHaveProperty('unsupported');
  expect((await spp.load([document('<ArrayParameterType name="A"/>', [])])).error).toMatch(/NotImplementedError/);
  expect((await spp.decode('0102')).error).toBe('no database is loaded');
});

test('before its setup, it says what to run', () => {
  const folder = scratch();
  for (const file of ['run', 'requirements.txt']) cpSync(join(ROOT, 'adapters/spp', file), join(folder, file));
  expect(run(join(folder, 'run'), [])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`Run ${folder}/setup`),
  });
});
