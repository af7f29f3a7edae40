import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { convert, createDecoder, Diagnostics, loadDatabase, transcode } from '../../src/index.js';
import { bytes, collect } from '../codec/build.js';
import { readBack, TARGETS, write as writeTo } from '../constructs/targets.js';
import { inputFile } from '../support/files.js';
import { asOthersSee, differences, read, standardPart, write, x, xtce } from '../xtce/support.js';
import { SAMPLE, SAMPLE_PACKETS, SAMPLE_RESULTS } from './sample.js';
import { algorithm, decodeAll, input, mission, onUpdate } from './support.js';

const { database: source, codes } = read(SAMPLE);
const count = (text, element) => text.split(`<xtce:${element}`).length - 1;
const runSample = (database) => decodeAll(database, ...SAMPLE_PACKETS);

test('they are read into the model, and the rest stays carried', () => {
  expect(codes).toEqual([]);
  expect(runSample(source)).toMatchObject(SAMPLE_RESULTS);
  expect(source.annotations).toEqual({
    'xtce.TelemetryMetaData/AlgorithmSet': '<AlgorithmSet><CustomAlgorithm name="Script"/></AlgorithmSet>',
  });
  expect(source.systems[0].annotations).toBeUndefined();
});

describe('native XTCE', () => {
  test.each(['1.2', '1.3'])('%s has them as its own elements, once each, and needs no facts', (version) => {
    const { text, diagnostics } = write(source, version);
    const counts = ['MathAlgorithm', 'CustomAlgorithm', 'AlgorithmSet', 'ValidityCondition', 'ParameterProperties'];
    expect(counts.map((name) => count(text, name))).toEqual([2, 1, 2, 1, 1]);
    expect([diagnostics, standardPart(text)]).toEqual([[], text]);
    expect(differences(source, asOthersSee(source, version))).toEqual([]);
  });

  test('1.1 leaves out a formula whose operator it lacks, names its parameter, and keeps it as a fact', () => {
    const { text, messages } = write(source, '1.1');
    expect(messages).toBe('E: XTCE 1.1 cannot hold the operator abs, so other tools will not derive it');
    expect(count(text, 'MathAlgorithm')).toBe(1);
    expect(differences(source, read(text).database)).toEqual([]);
  });

  test('a formula follows a parameter whose name has to change', () => {
    const algorithms = [algorithm('D.1', [input('C.1')], [onUpdate('C.1')])];
    const { database } = read(xtce(mission({ parameters: { 'C.1': 'U8', 'D.1': 'Real' }, algorithms })));
    const text = standardPart(write(database).text);
    expect(text.match(/arameterRef="[CD].1"/g)).toEqual(['D_1', 'C_1', 'C_1'].map((name) => `arameterRef="${name}"`));
  });

  test.each([
    ['has no parameter', algorithm('Nowhere', [1], [onUpdate('A')]), ['xtce-dangling-reference']],
    ['has a constant that is no number', algorithm('A', [x('ValueOperand', {}, 'pi')], [onUpdate('B')]), []],
  ])('an algorithm that %s is carried as it is', (_title, element, expected) => {
    const { database, codes: found } = read(xtce(mission({ algorithms: [element] })));
    expect(found).toEqual(expected);
    expect(database.parameters.filter(({ derivations }) => derivations)).toEqual([]);
    expect(count(write(database).text, 'MathAlgorithm')).toBe(1);
  });
});

test.each(['per', 'profile and map'])('%s keeps them', async (name) => {
  const back = await readBack(await writeTo(source, TARGETS[name]), TARGETS[name]);
  expect(differences(source, back)).toEqual([]);
  expect(runSample(back)).toMatchObject(SAMPLE_RESULTS);
});

test.each(['itos', 'hosc', 'tmddat', 'profile'])('%s names each parameter that loses one', async (name) => {
  const { findings } = await writeTo(source, TARGETS[name]);
  const losing = (words) => findings.filter(({ message }) => message.includes(words)).map(({ message }) => message[0]);
  expect([losing('its formula'), losing('its validity condition')]).toEqual([['D', 'E'], ['A']]);
});

test.each([
  ['Flag', [input('A')]],
  ['Real', [input('A'), 'asinh']],
  ['Real', [input('A'), 'atanh']],
])('the Yamcs dialect names a formula that Yamcs would get wrong: %s %j', async (type, steps) => {
  const algorithms = [algorithm('D', steps, [onUpdate('A')])];
  const { database } = read(xtce(mission({ parameters: { D: type }, algorithms })));
  const { findings } = await writeTo(database, { options: { to: 'xtce', profile: 'native', dialect: 'yamcs' } });
  expect(findings.map(({ message }) => message)).toContainEqual(expect.stringMatching(/^D: .*not work it out/));
});

test('with the map, DEMs derive what their source does', async () => {
  const framed = { ...source, framing: { kind: 'fixed', sizeInBytes: 3 } };
  const { files, map } = await convert(framed, new Diagnostics(), { to: 'xtce' });
  const { dems } = await loadDatabase(files, new Diagnostics(), { map });
  const decoder = createDecoder(dems);
  const messages = [];
  for (const packet of SAMPLE_PACKETS) {
    const options = { to: 'dem', map, onWarning: () => undefined };
    const [dem] = await collect(transcode([bytes(packet.padEnd(6, '0'))], framed, new Diagnostics(), options));
    messages.push(decoder.decode(dem));
  }
  expect(messages).toMatchObject(SAMPLE_RESULTS);
});

test('diff shows a change to either', () => {
  const edited = SAMPLE.replace('<ValueOperand>2<', '<ValueOperand>3<').replace('"B" value="1"', '"B" value="0"');
  expect(differences(source, read(edited).database)).toEqual([
    'changed parameter A: validWhen.value: 1 -> 0',
    'changed parameter D: derivations[0].formula.steps[1].value: 2 -> 3',
  ]);
});

// Release 0.1.0 wrote these from the sample, when it carried both as text. They are never regenerated.
describe.each([['sample.per'], ['native-1.1.xml'], ['profile.xml', 'profile.map.json']])('%s of 0.1.0', (file, map) => {
  const stored = (name) => name && join(import.meta.dirname, 'stored-0.1.0', name);

  test('opens as its source does today, and writes nothing twice', async () => {
    const diagnostics = new Diagnostics();
    const { database } = await loadDatabase(stored(file), diagnostics, { map: stored(map) });
    expect(diagnostics.items.filter(({ severity }) => severity !== 'note')).toEqual([]);
    expect(differences(source, database)).toEqual([]);
    expect(runSample(database)).toMatchObject(SAMPLE_RESULTS);
    const { text } = write(database);
    expect([count(text, 'MathAlgorithm'), count(text, 'ValidityCondition')]).toEqual([2, 1]);
    expect(differences(source, (await loadDatabase(inputFile('a.xml', text), diagnostics)).database)).toEqual([]);
  });
});
