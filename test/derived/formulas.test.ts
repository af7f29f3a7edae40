import { describe, expect, test } from 'vitest';
import { createEncoder } from '../../src/index.js';
import { codes, hex } from '../codec/build.js';
import {
  bits,
  comparison,
  container,
  field,
  fixed,
  inherits,
  read,
  terms,
  VERSIONS,
  x,
  xtce,
} from '../xtce/support.js';
import { algorithm, decodeAll, everySecond, input, mission, onArrival, onUpdate } from './support.js';

const load = (parts, version = '1.2') => read(xtce(mission(parts), version)).database;
const valuesOf = (name, messages) => messages.map(({ eng }) => eng[name]);

/** The values that a formula gives D, of the type `Real` unless the parts say otherwise. */
function derive(steps, triggers, packets, { parameters = {}, ...parts } = {}) {
  const algorithms = [algorithm('D', steps, triggers)];
  return valuesOf('D', decodeAll(load({ parameters: { D: 'Real', ...parameters }, algorithms, ...parts }), ...packets));
}

const includes = (containerRef, ...more) => x('ContainerRefEntry', { containerRef }, ...more);
const onlyIf = (...test) => x('IncludeCondition', {}, comparison(...test));

describe('triggers', () => {
  test.each(VERSIONS)('an update gives a value in the message that holds it, in XTCE %s', (version) => {
    const algorithms = [algorithm('D', [input('A'), input('B'), '-', 4, '/'], [onUpdate('A')])];
    const [one, two] = decodeAll(load({ parameters: { D: 'Real' }, algorithms }, version), '01 0a 04', '02 07');
    const values = { ID: 1, A: 10, B: 4, D: 1.5 };
    expect(one).toEqual({ container: 'ONE', raw: values, eng: values, alarms: {} });
    expect(two.eng).toEqual({ ID: 2, C: 7 });
  });

  test('an update fires when the value is the same as before', () => {
    expect(derive([input('A')], [onUpdate('A')], ['01 05 00', '01 05 00'])).toEqual([5, 5]);
  });

  test('a parameter that a condition leaves out is not updated', () => {
    const one = [field('A'), field('B', onlyIf('A', 1))];
    expect(derive([input('A')], [onUpdate('B')], ['01 01 09', '01 02'], { one })).toEqual([1, undefined]);
  });

  test.each([
    ['TWO', [undefined, 2]],
    ['HEAD', [1, 2]],
  ])('the arrival of %s', (name, expected) => {
    expect(derive([input('ID')], [onArrival(name)], ['01 00 00', '02 00'])).toEqual(expected);
  });

  test('an included container arrives only where it is present', () => {
    const parts = {
      one: [field('A'), includes('PART', onlyIf('A', 1))],
      containers: [container('PART', [field('B')])],
    };
    expect(derive([input('A')], [onArrival('PART')], ['01 01 09', '01 02', '02 00'], parts)).toEqual([
      1,
      undefined,
      undefined,
    ]);
  });

  test("a payload's descendant arrives only when it is the one chosen", () => {
    const kind = (name, value) => container(name, [field('C')], inherits('LOAD', comparison('B', value)));
    const containers = [container('LOAD', [field('B')]), kind('LEFT', 1), kind('RIGHT', 2)];
    const parts = { one: [field('A'), includes('LOAD')], containers };
    expect(derive([input('C')], [onArrival('RIGHT')], ['01 00 01 07', '01 00 02 08'], parts)).toEqual([undefined, 8]);
  });

  test('a periodic trigger never fires, and the others beside it do', () => {
    expect(derive([7], [everySecond(), onUpdate('C')], ['01 00 00', '02 00'])).toEqual([undefined, 7]);
  });

  test('of two algorithms for one parameter, the later that fires gives the value', () => {
    const algorithms = [algorithm('D', [1], [onUpdate('ID')], 'Any'), algorithm('D', [2], [onUpdate('C')], 'Second')];
    const messages = decodeAll(load({ parameters: { D: 'Real' }, algorithms }), '01 00 00', '02 00');
    expect(valuesOf('D', messages)).toEqual([1, 2]);
  });

  test('a message that holds the parameter itself keeps what was sent', () => {
    const algorithms = [algorithm('C', [99], [onUpdate('ID')])];
    expect(valuesOf('C', decodeAll(load({ algorithms }), '01 00 00', '02 07'))).toEqual([99, 7]);
  });
});

describe('inputs', () => {
  test('come from earlier packets, and there is no value until all have come', () => {
    const algorithms = [algorithm('D', [input('A'), input('C'), '*'], [onUpdate('C')])];
    const messages = decodeAll(
      load({ parameters: { D: 'Real' }, algorithms }),
      '02 03',
      '01 05 00',
      '01 06 00',
      '02 03',
    );
    expect(valuesOf('D', messages)).toEqual([undefined, undefined, undefined, 18]);
    expect(messages.map(codes)).toEqual([['codec-no-operand'], [], [], []]);
  });

  test('a bad message gives none', () => {
    const algorithms = [algorithm('D', [input('A')], [onUpdate('C')])];
    const messages = decodeAll(load({ parameters: { D: 'Real' }, algorithms }), '01 05 00', '01 06', '02 00');
    expect(messages[2].eng.D).toBe(5);
  });

  test('are calibrated unless they say otherwise', () => {
    const steps = [input('A'), input('A', { useCalibratedValue: false }), '+'];
    expect(derive(steps, [onUpdate('A')], ['01 0a 00'], { parameters: { A: 'Halves' } })).toEqual([15]);
  });

  test('a negative instance is an earlier sample', () => {
    const steps = [input('A'), input('A', { instance: -2 }), '-'];
    const packets = ['01 01 00', '01 04 00', '02 00', '01 09 00', '01 10 00'];
    expect(derive(steps, [onUpdate('A')], packets)).toEqual([undefined, undefined, undefined, 8, 12]);
  });

  test('of several samples in a message, instance 0 is the first, and the formula runs once', () => {
    const one = [field('A', x('RepeatEntry', {}, fixed('Count', 3)))];
    const [first, third, before] = [0, 2, -1].map((instance) =>
      derive([input('A', { instance })], [onUpdate('A')], ['01 01 02 03', '01 04 05 06'], { one }),
    );
    expect([first, third, before]).toEqual([
      [1, 4],
      [3, 6],
      [undefined, 3],
    ]);
  });

  test.each([[input('D')], [x('ThisParameterOperand')]])('its own earlier value makes a running total', (own) => {
    const D = x('Parameter', { name: 'D', parameterTypeRef: 'Real', initialValue: 100 });
    const totals = derive([own, input('A'), '+'], [onUpdate('A')], ['01 01 00', '01 02 00'], { parameters: { D } });
    expect(totals).toEqual([101, 103]);
  });

  test('a member of an aggregate', () => {
    const members = ['X', 'Y'].map((name) => x('Member', { name, typeRef: 'U8' }));
    const types = [x('AggregateParameterType', { name: 'Pair' }, x('MemberList', {}, ...members))];
    const parts = { types, parameters: { C: 'Pair' } };
    expect(derive([input('C/Y')], [onUpdate('C/X')], ['02 03 04'], parts)).toEqual([4]);
  });
});

describe('chains', () => {
  test('run in the order of their needs, whatever that of the document', () => {
    const algorithms = [
      algorithm('F', [input('E'), input('D'), '+'], [onUpdate('A')]),
      algorithm('E', [input('D'), 10, '*'], [onUpdate('D')]),
      algorithm('D', [input('A'), 1, '+'], [onUpdate('A')]),
    ];
    const database = load({ parameters: { F: 'Real', E: 'Real', D: 'Real' }, algorithms });
    const [first, second] = decodeAll(database, '01 01 00', '01 02 00');
    expect(first.eng).toMatchObject({ D: 2, E: 20, F: 22 });
    expect(second.eng).toMatchObject({ D: 3, E: 30, F: 33 });
  });

  const circle = [
    algorithm('D', [input('E')], [onUpdate('A')]),
    algorithm('E', [1], [onUpdate('D')]),
    algorithm('F', [1], [onUpdate('A'), onUpdate('F')]),
    algorithm('G', [input('A')], [onUpdate('A')]),
  ];
  const circular = mission({ parameters: { D: 'Real', E: 'Real', F: 'Real', G: 'Real' }, algorithms: circle });

  test('a circle gives no values, and spoils nothing else', () => {
    const { database, codes: found } = read(xtce(circular));
    expect(found).toEqual([]);
    expect(decodeAll(database, '01 05 00')[0].eng).toEqual({ ID: 1, A: 5, B: 0, G: 5 });
  });

  test('a validation refuses each parameter of a circle', () => {
    const { diagnostics } = read(xtce(circular), { validating: true });
    expect(diagnostics.map(({ severity, code, message }) => `${severity} ${code} ${message[0]}`)).toEqual(
      ['D', 'E', 'F'].map((name) => `error xtce-reference-cycle ${name}`),
    );
  });
});

describe('the result', () => {
  test.each([
    ['Whole', [-7, 2, '/'], -3],
    ['Whole', [2, 60, '^'], 2n ** 60n],
    ['Flag', [0.5], true],
    ['Flag', [0], false],
    ['Mode', [1], 'BUSY'],
    ['Halves', [10], 10],
    ['U8', [300], 300],
  ])('is the engineering value of a %s: %j', (type, steps, expected) => {
    expect(derive(steps, [onUpdate('A')], ['01 00 00'], { parameters: { D: type } })).toEqual([expected]);
  });

  test('of a time is seconds from its epoch', () => {
    const reference = x('ReferenceTime', {}, x('Epoch', {}, 'UNIX'));
    const types = [
      x('AbsoluteTimeParameterType', { name: 'Time' }, x('Encoding', { scale: 0.001 }, bits(32)), reference),
    ];
    const [time] = derive([86_400.5], [onUpdate('A')], ['01 00 00'], { types, parameters: { D: 'Time' } });
    expect(Date.parse(time)).toBe(86_400_500);
  });

  test.each([
    ['Real', [1, input('A'), '/']],
    ['Whole', [2, 63, '^']],
    ['Real', [1, 2]],
  ])('is null, with a warning, where there is none, and so is what follows from it: %s %j', (type, steps) => {
    const algorithms = [algorithm('D', steps, [onUpdate('A')]), algorithm('E', [input('D')], [onUpdate('C')])];
    const [one, two] = decodeAll(load({ parameters: { D: type, E: 'Real' }, algorithms }), '01 00 00', '02 00');
    expect([one.raw.D, one.eng.D, two.eng.E]).toEqual([null, null, null]);
    expect(codes(one)).toEqual(['decode-underived']);
  });

  test('raises its alarms, by its own trigger count', () => {
    const algorithms = [algorithm('D', [input('A'), 2, '*'], [onUpdate('A')])];
    const messages = decodeAll(
      load({ parameters: { D: 'Patient' }, algorithms }),
      '01 33 00',
      '02 00',
      '01 33 00',
      '01 32 00',
    );
    expect(messages.map(({ alarms }) => alarms)).toEqual([{}, {}, { D: 'caution' }, {}]);
  });
});

describe('a derived value in a condition', () => {
  const algorithms = [algorithm('D', [input('A'), 2, '%'], [onUpdate('A')])];
  const context = x(
    'ContextCalibrator',
    {},
    x('ContextMatch', {}, comparison('D', 1)),
    x('Calibrator', {}, terms([1, 10])),
  );
  const types = [x('FloatParameterType', { name: 'Switched' }, bits(8, {}, x('ContextCalibratorList', {}, context)))];
  const switched = load({ types, parameters: { D: 'Whole', B: 'Switched' }, algorithms });
  const optional = load({
    parameters: { D: 'Whole' },
    algorithms,
    one: [field('A'), field('B', onlyIf('D', 1))],
    two: [field('C', onlyIf('D', 1))],
  });
  const PACKETS = ['010307', '0208', '0104', '02'];

  test('switches a calibration in the same message', () => {
    const messages = decodeAll(switched, '01 03 07', '01 04 07');
    expect(valuesOf('B', messages)).toEqual([70, 7]);
    expect(messages.flatMap(codes)).toEqual([]);
  });

  test('shapes the same message and later ones', () => {
    const messages = decodeAll(optional, ...PACKETS);
    expect(messages.map(({ eng }) => eng)).toEqual([
      { ID: 1, A: 3, B: 7, D: 1 },
      { ID: 2, C: 8 },
      { ID: 1, A: 4, D: 0 },
      { ID: 2 },
    ]);
    expect(messages.flatMap(codes)).toEqual([]);
  });

  test('is worked out by the encoder too, which takes decoded messages as they are', () => {
    const encoder = createEncoder(optional);
    const warnings = [];
    const sent = decodeAll(optional, ...PACKETS).map((message) =>
      hex(encoder.encode(message, (one) => warnings.push(one))),
    );
    expect(sent).toEqual(PACKETS);
    expect(warnings).toEqual([]);
    expect(hex(createEncoder(switched).encode({ container: 'ONE', eng: { A: 3, B: 70 } }))).toBe('010307');
  });

  test('is taken from the first of several samples by the encoder too', () => {
    const one = [field('A', x('RepeatEntry', {}, fixed('Count', 2))), field('B')];
    const database = load({ types, parameters: { D: 'Whole', B: 'Switched' }, algorithms, one });
    expect(hex(createEncoder(database).encode({ container: 'ONE', eng: { A: [3, 4], B: 70 } }))).toBe('01030407');
  });

  test('the encoder warns of an edit to one, which reaches no bits', () => {
    const warnings = [];
    const sent = createEncoder(switched).encode({ container: 'ONE', raw: { A: 4, B: 7, D: 1 } }, (one) =>
      warnings.push(one),
    );
    expect(hex(sent)).toBe('010407');
    expect(warnings).toMatchObject([{ code: 'encode-derived-differs', subject: 'D' }]);
  });
});

test('names that are code stay text', () => {
  const name = "'+process.exit(1)+'`${0}`";
  const algorithms = [name, '__proto__'].map((output) => algorithm(output, [input('A')], [onUpdate('A')]));
  const database = load({
    parameters: Object.fromEntries([
      [name, 'Real'],
      ['__proto__', 'Real'],
    ]),
    algorithms,
  });
  expect(Object.entries(decodeAll(database, '01 05 00')[0].eng).slice(3)).toEqual([
    [name, 5],
    ['__proto__', 5],
  ]);
});
