import { expect, test } from 'vitest';
import { verifyCommand } from '../../src/index.js';
import { codes, eng, is } from '../codec/build.js';
import { comparison, field, fixed, parameter, read, VERSIONS, x, xtce } from '../xtce/support.js';
import { algorithm, decodeAll, input, mission, onUpdate, validWhen } from './support.js';

const load = (parts, version = '1.2') => read(xtce(mission(parts), version)).database;
const guarded = (type, ...test) => parameter('A', type, validWhen(comparison(...test)));

test.each(VERSIONS)('an invalid sample keeps its values and raises no alarm, in XTCE %s', (version) => {
  const database = load({ parameters: { A: guarded('Watched', 'B', 1) } }, version);
  const [valid, invalid] = decodeAll(database, '01 c8 01', '01 c8 00');
  const values = (B) => ({ container: 'ONE', raw: { ID: 1, A: 200, B }, eng: { ID: 1, A: 200, B } });
  expect(valid).toEqual({ ...values(1), alarms: { A: 'caution' } });
  expect(invalid).toEqual({ ...values(0), alarms: {}, invalid: ['A'] });
});

test('an invalid sample neither counts towards an alarm nor clears one', () => {
  const database = load({ parameters: { A: guarded('Patient', 'B', 1) } });
  const messages = decodeAll(database, '01 c8 00', '01 c8 01', '01 00 00', '01 c8 01');
  expect(messages.map(({ alarms }) => alarms.A)).toEqual([undefined, undefined, undefined, 'caution']);
});

test('a condition on a value that has not come is false, and says so', () => {
  const messages = decodeAll(load({ parameters: { A: guarded('U8', 'C', 1) } }), '01 00 00', '02 01', '01 00 00');
  expect(messages.map(({ invalid }) => invalid)).toEqual([['A'], undefined, undefined]);
  expect(codes(messages[0])).toEqual(['codec-no-operand']);
});

test('each sample is judged by itself', () => {
  const one = [field('A', x('RepeatEntry', {}, fixed('Count', 3)))];
  const database = load({ parameters: { A: guarded('Watched', 'A', 255, { comparisonOperator: '!=' }) }, one });
  const [some, all, mixed] = decodeAll(database, '01 ff 01 ff', '01 ff ff ff', '01 ff c8 c8');
  expect(some).toMatchObject({ alarms: {}, invalid: ['A'], invalidSamples: { A: [0, 2] } });
  expect([some.alarms, all.invalid, all.invalidSamples]).toEqual([{}, ['A'], undefined]);
  expect(mixed.alarms).toEqual({ A: 'caution' });
});

test('what is derived from an invalid sample is invalid, in later messages too', () => {
  const algorithms = [algorithm('D', [input('A')], [onUpdate('A')]), algorithm('E', [input('D')], [onUpdate('C')])];
  const database = load({ parameters: { A: guarded('U8', 'B', 1), D: 'Real', E: 'WatchedReal' }, algorithms });
  const messages = decodeAll(database, '01 c8 00', '02 00', '01 c8 01', '02 00');
  expect(messages.map(({ invalid }) => invalid)).toEqual([['A', 'D'], ['E'], undefined, undefined]);
  expect([messages[1].eng.E, messages[1].alarms, messages[3].alarms]).toEqual([200, {}, { E: 'caution' }]);
});

test('a derived value may have a condition, and may be read by one', () => {
  const D = parameter('D', 'Real', validWhen(comparison('B', 1)));
  const algorithms = [algorithm('D', [input('B'), 2, '*'], [onUpdate('B')])];
  const messages = decodeAll(load({ parameters: { A: guarded('U8', 'D', 4), D }, algorithms }), '01 00 01', '01 00 02');
  expect(messages.map(({ invalid }) => invalid)).toEqual([['A'], ['D']]);
});

test('a layout follows the bits of an invalid sample', () => {
  const one = [field('A'), field('B', x('IncludeCondition', {}, comparison('A', 1)))];
  const [message] = decodeAll(load({ parameters: { A: guarded('U8', 'ID', 9) }, one }), '01 01 07');
  expect(message).toMatchObject({ raw: { B: 7 }, invalid: ['A'] });
});

test('a condition that is a script leaves the sample valid, and its alarm raised', () => {
  const A = parameter('A', 'Watched', validWhen(x('CustomAlgorithm', { name: 'IsOn' })));
  const [message] = decodeAll(load({ parameters: { A } }), '01 c8 00');
  expect([message.invalid, message.alarms, codes(message)]).toEqual([
    undefined,
    { A: 'caution' },
    ['decode-validity-unchecked'],
  ]);
});

test('an invalid sample verifies no command', () => {
  const verifiers = [{ stage: 'complete', condition: is(eng('A'), '==', 5) }];
  const database = {
    ...load({ parameters: { A: guarded('U8', 'B', 1) } }),
    commands: [{ name: 'GO', arguments: [], verifiers }],
  };
  const verdicts = decodeAll(database, '01 05 00', '01 05 01').map(
    (message) => verifyCommand(database, 'GO', [{ seconds: 1, message }]).verdict,
  );
  expect(verdicts).toEqual(['failed', 'verified']);
});
