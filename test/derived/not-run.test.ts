import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  convert,
  convertFiles,
  decodeFile,
  Diagnostics,
  encodeFile,
  loadDatabase,
  reportNotRun,
  writeCommand,
} from '../../src/index.js';
import { bytes, int, oneCommand, oneMessage } from '../codec/build.js';
import { inputFile, scratch } from '../support/files.js';
import {
  bits,
  comparison,
  container,
  fixed,
  inherits,
  integerType,
  parameter,
  read,
  x,
  xtce,
} from '../xtce/support.js';
import { algorithm, everySecond, input, mission, onUpdate } from './support.js';

const output = () => undefined;
const fileOf = (parts) => inputFile('sat.xml', xtce(mission(parts)));

/** Each finding as its severity, its code and the names that end it. */
function summarise({ items }) {
  return items.map(
    ({ severity, code, message }) => `${severity} ${code} ${message.slice(message.lastIndexOf(': ') + 2)}`,
  );
}

async function decode(file, packets, options = {}) {
  const diagnostics = new Diagnostics();
  const framing = { kind: 'fixed', sizeInBytes: packets[0].length / 2 };
  await decodeFile(inputFile('data.bin', bytes(packets.join(''))), file, diagnostics, { framing, output, ...options });
  return diagnostics;
}

/** The same database in PER, whose reader says nothing of what it carries. */
async function asPer(file) {
  const { database } = await loadDatabase(file, new Diagnostics());
  const { files } = await convert(database, new Diagnostics(), { to: 'per' });
  return inputFile('sat.per', files[0].bytes);
}

const listCodes = ({ items }) => items.map(({ code }) => code).filter((code) => code !== 'xtce-dialect-note');

const ONE = ['010000', '010000'];
const TWO = ['0200'];
const script = (name, ...triggers) =>
  x('CustomAlgorithm', { name }, triggers.length > 0 && x('TriggerSet', {}, ...triggers));
const customAlarm = (more = {}) =>
  x('DefaultAlarm', more, x('CustomAlarm', {}, x('InputAlgorithm', { name: 'Judge' })));
const typed = (type) => ({ types: [type], parameters: { A: 'T', B: 'T' } });
const transformed = (name) => x('BinaryDataEncoding', {}, fixed('SizeInBits', 8), x(name, { name: 'Gray' }));

describe('decode', () => {
  const stringAlarm = x(
    'DefaultAlarm',
    {},
    x('StringAlarmList', {}, x('StringAlarm', { alarmLevel: 'warning', matchPattern: 'E.*' })),
  );
  const text = x('StringDataEncoding', {}, x('SizeInBits', {}, fixed('Fixed', 8)));
  const associated = x('ParameterProperties', {}, x('TimeAssociation', { parameterRef: 'B' }));
  const LOCAL = {
    'a custom alarm': [typed(integerType('T', bits(8), customAlarm())), 'warning decode-not-run A, B'],
    'a string alarm': [
      typed(x('StringParameterType', { name: 'T' }, text, stringAlarm)),
      'warning decode-not-run A, B',
    ],
    'a transform': [
      typed(integerType('T', transformed('FromBinaryTransformAlgorithm'))),
      'warning decode-not-run A, B',
    ],
    'a display format': [
      typed(integerType('T', bits(8), x('ToString', {}, x('NumberFormat')))),
      'note decode-not-run A, B',
    ],
    'a time association': [{ parameters: { A: parameter('A', 'U8', associated) } }, 'note decode-not-run A'],
    'a script on an update': [
      { algorithms: [script('S', onUpdate('A')), script('T', onUpdate('/Sat/B'))] },
      'note decode-not-run S, T',
    ],
    'a formula for a value that is sent': [
      { algorithms: [algorithm('B', [1], [onUpdate('A')])] },
      'note decode-not-run B',
    ],
  };

  test.each(Object.entries(LOCAL))('says %s once, and only if it meets it', async (_title, [parts, expected]) => {
    const file = await asPer(fileOf(parts));
    expect(summarise(await decode(file, ONE))).toEqual([expected]);
    expect(summarise(await decode(file, TWO))).toEqual([]);
    expect(summarise(await decode(file, ONE, { select: ['ID'] }))).toEqual([]);
  });

  test.each(Object.entries(LOCAL))('keeps to the released code for %s in XTCE', async (_title, [parts, expected]) => {
    const isSaidByReader = expected.startsWith('warning');
    expect(listCodes(await decode(fileOf(parts), ONE))).toEqual([isSaidByReader ? 'xtce-not-run' : 'decode-not-run']);
    const diagnostics = new Diagnostics();
    await convertFiles(fileOf(parts), diagnostics, { to: 'xtce', profile: 'native', output: join(scratch(), 'a.xml') });
    expect(listCodes(diagnostics)).toEqual(isSaidByReader ? ['xtce-not-run'] : []);
  });

  const derived = (...algorithms) => ({ parameters: { D: 'Real', E: 'Real' }, algorithms });
  const stream = x(
    'VariableFrameStream',
    { name: 'Link' },
    x('ContainerRef', { containerRef: 'HEAD' }),
    x('SyncStrategy', {}, x('Flag')),
  );
  const circle = [algorithm('D', [input('E')], [onUpdate('C')]), algorithm('E', [input('D')], [onUpdate('C')])];
  test.each([
    ['a script with no trigger', { algorithms: [script('S')] }, 'note decode-not-run S'],
    ['a periodic trigger', derived(algorithm('D', [1], [everySecond()])), 'note decode-not-run D'],
    ['a circle', derived(...circle), 'warning decode-not-run D, E'],
    ['a stream', { telemetry: [x('StreamSet', {}, stream)] }, 'note decode-not-run Link'],
  ])('says %s whatever the packets, in any output', async (_title, parts, expected) => {
    expect(summarise(await decode(fileOf(parts), TWO))).toEqual([expected]);
    expect(summarise(await decode(fileOf(parts), TWO, { format: 'csv' }))).toEqual([expected]);
  });

  test('says nothing of a stream whose container did not come', async () => {
    const other = x('VariableFrameStream', { name: 'Link' }, x('ContainerRef', { containerRef: 'ONE' }), stream.at(-1));
    expect(summarise(await decode(fileOf({ telemetry: [x('StreamSet', {}, other)] }), TWO))).toEqual([]);
  });

  test('says that NextContainer is passed over', async () => {
    const containers = [
      container('THREE', [], inherits('TWO', comparison('C', 0), x('NextContainer', { containerRef: 'ONE' }))),
    ];
    expect(summarise(await decode(await asPer(fileOf({ containers })), TWO))).toEqual(['warning decode-not-run THREE']);
  });

  test('says nothing of a disabled alarm, or of a transform for sending', async () => {
    const parts = typed(integerType('T', transformed('ToBinaryTransformAlgorithm'), customAlarm({ disabled: true })));
    const file = inputFile('sat.xml', xtce(mission(parts), '1.3'));
    expect(summarise(await decode(await asPer(file), ONE))).toEqual([]);
  });

  test('counts those that it does not name', async () => {
    const algorithms = Array.from({ length: 40 }, (_, at) => script(`S${at}`));
    expect(summarise(await decode(fileOf({ algorithms }), TWO))).toEqual([expect.stringMatching(/ S11 and 28 more$/)]);
  });
});

describe('building commands', () => {
  const layout = (name) =>
    x('CommandContainer', { name }, x('EntryList', {}, x('FixedValueEntry', { binaryValue: '01', sizeInBits: 8 })));
  const command = (name, ...more) => x('MetaCommand', { name }, layout(`${name}_Bits`), ...more);
  const constraints = x('TransmissionConstraintList', {}, x('TransmissionConstraint', {}, comparison('A', 1)));
  const significance = x(
    'ContextSignificance',
    {},
    x('ContextMatch', {}, comparison('A', 1)),
    x('Significance', { consequenceLevel: 'critical' }),
  );
  const verifier = x(
    'CompleteVerifier',
    {},
    x('ContainerRef', { containerRef: 'TWO' }),
    x('CheckWindow', { timeToStopChecking: 'PT1S' }),
  );
  const steps = ['PLAIN', 'GUARDED', 'GUARDED'].map((metaCommandRef) => x('MetaCommandStep', { metaCommandRef }));
  const file = fileOf({
    algorithms: [script('S')],
    commands: [
      command('PLAIN'),
      command('GUARDED', constraints),
      x('MetaCommand', { name: 'HEIR' }, x('BaseMetaCommand', { metaCommandRef: 'GUARDED' }), constraints),
      command('LOCKED', x('Interlock')),
      command('RISKY', x('ContextSignificanceList', {}, significance)),
      command('SETTER', x('ParameterToSetList', {}, x('ParameterToSet', { parameterRef: 'A' }, x('NewValue', {}, 1)))),
      command('WATCHED', x('VerifierSet', {}, verifier)),
      x('BlockMetaCommand', { name: 'BLOCK' }, x('MetaCommandStepList', {}, ...steps)),
    ],
  });

  test.each([
    ['PLAIN', []],
    ['GUARDED', ['warning command-not-run GUARDED']],
    ['HEIR', ['warning command-not-run GUARDED, HEIR']],
    ['LOCKED', ['warning command-not-run LOCKED']],
    ['RISKY', ['warning command-not-run RISKY']],
    ['SETTER', ['note command-not-run SETTER']],
    ['WATCHED', ['note command-not-run WATCHED']],
    ['BLOCK', ['warning command-not-run GUARDED']],
  ])('%s says what it and its bases declare', async (name, expected) => {
    const diagnostics = new Diagnostics();
    await writeCommand([name], file, diagnostics);
    expect(summarise(diagnostics)).toEqual(expected);
  });

  test('under strict, a command with an unchecked constraint is not written', async () => {
    const written = [];
    const options = { strict: true, output: (piece) => written.push(piece) };
    await expect(writeCommand(['GUARDED'], file, new Diagnostics(), options)).rejects.toThrow(
      /transmission constraints/,
    );
    expect(written).toEqual([]);
  });

  test('encode says it once for all its lines', async () => {
    const diagnostics = new Diagnostics();
    const lines = inputFile(
      'a.jsonl',
      '{"container":"GUARDED"}\n{"container":"GUARDED"}\n{"container":"TWO","raw":{"C":1}}',
    );
    await encodeFile(lines, file, diagnostics, { output });
    expect(summarise(diagnostics)).toEqual(['warning encode-not-run GUARDED']);
  });

  test('encode says that it cannot check criteria that are a script', async () => {
    const diagnostics = new Diagnostics();
    const scripted = fileOf({ containers: [container('THREE', [], inherits('TWO', script('IsThree')))] });
    await encodeFile(inputFile('a.jsonl', '{"container":"THREE","raw":{"C":1}}'), scripted, diagnostics, { output });
    expect(summarise(diagnostics)).toEqual(['warning encode-not-run THREE']);
  });

  test('decode says nothing of them', async () => {
    expect(summarise(await decode(file, ['01'], { root: 'GUARDED' }))).toEqual([]);
  });
});

describe("other formats' declarations", () => {
  async function report(database, run) {
    const diagnostics = new Diagnostics();
    await reportNotRun(database, diagnostics, run);
    return summarise(diagnostics);
  }

  test('CCL is said, in whichever format it has arrived', async () => {
    const source = oneMessage({ X: int(8), 'E-0002': int(8) }, [{ kind: 'parameter', parameter: 'X' }]);
    source.parameters[1].annotations = { 'tmddat.ccl': 'FUNCT CHAN=E-0002 ENDFUNCT' };
    const { files } = await convert(source, new Diagnostics(), { to: 'xtce', profile: 'native' });
    const { database } = await loadDatabase(files, new Diagnostics());
    expect(await report(database, { job: 'decode', names: ['M'] })).toEqual(['note decode-not-run E-0002']);
  });

  test('an ITOS record that is kept as text is said by its reader, or else by the job', async () => {
    const records = 'TLM|X|+||U1\nPKT|1|X||+||U1|6\nSEL|S|+|X\n';
    const diagnostics = new Diagnostics();
    const { database } = await loadDatabase(inputFile('a.dbx', records), diagnostics);
    const run = { job: 'decode', names: [database.containers[0].name] };
    await reportNotRun(database, diagnostics, run);
    expect(diagnostics.items.map(({ code }) => code)).toEqual(['itos-unknown-record']);
    expect(await report(database, run)).toEqual(['note decode-not-run SEL']);
  });

  test("a HOSC command's initial state and time constraint are said", async () => {
    const database = oneCommand({ X: int(8) });
    database.commands[0].annotations = { 'hosc.initialState': 'D', 'hosc.timeConstraint': '2.5' };
    expect(await report(database, { job: 'command', names: ['C'] })).toEqual(
      Array(2).fill('warning command-not-run C'),
    );
  });
});

test('a validation still lists what is carried and not run', () => {
  const { codes } = read(xtce(mission(typed(integerType('T', bits(8), customAlarm())))), { validating: true });
  expect(codes).toEqual(['xtce-not-run']);
});
