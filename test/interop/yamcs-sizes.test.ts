import { afterAll, beforeAll, expect, test } from 'vitest';
import { resultOrFault } from '../../src/codec/faults.js';
import { bits, command, fixed, read, x, xtce } from '../xtce/support.js';
import { Yamcs } from './peers/yamcs.js';

const byN = (slope, intercept = 0) =>
  x('DynamicValue', {}, x('ArgumentInstanceRef', { argumentRef: 'N' }), x('LinearAdjustment', { slope, intercept }));
const UNSIZED = x('DynamicValue', {}, x('ParameterInstanceRef', { parameterRef: '_yamcs_ignore' }));
const NUL = x('TerminationChar', {}, '00');
const PREFIX = x('LeadingSize', { sizeInBitsOfSizeTag: 8 });
const atMost32 = (...children) => x('Variable', { maxSizeInBits: 32 }, ...children);
const always32 = (...children) => x('SizeInBits', {}, fixed('Fixed', 32), ...children);
const text = (name, size, ...more) => x('StringArgumentType', { name }, x('StringDataEncoding', {}, size), ...more);
const dimension = x('Dimension', {}, fixed('StartingIndex', 0), x('EndingIndex', {}, byN(1, -1)));
const lengths = ['minLength=1', 'maxLength=2'].map((pair) => x('AncillaryData', { name: 'Yamcs' }, pair));

const TYPES = [
  text('Plain', always32()),
  text('Padded', always32(NUL)),
  text('Counted', always32(PREFIX)),
  text('Ended', atMost32(UNSIZED, NUL)),
  text('Prefixed', atMost32(UNSIZED, PREFIX)),
  text('Ranged', always32(), x('SizeRangeInCharacters', { minInclusive: 1, maxInclusive: 3 })),
  text('Sized', atMost32(byN(8), NUL)),
  x('ArrayArgumentType', { name: 'List', arrayTypeRef: 'Byte' }, x('DimensionList', {}, dimension)),
  x(
    'BinaryArgumentType',
    { name: 'Blob' },
    x('AncillaryDataSet', {}, ...lengths),
    x('BinaryDataEncoding', {}, x('SizeInBits', {}, byN(8))),
  ),
];

/** Each type has a command of its name, which sends N and then X. */
function defineCommand([, { name }]) {
  const all = [
    x('Argument', { name: 'N', argumentTypeRef: 'Byte' }),
    x('Argument', { name: 'X', argumentTypeRef: name }),
  ];
  const entries = ['N', 'X'].map((argumentRef) => x('ArgumentRefEntry', { argumentRef }));
  const layout = x('CommandContainer', { name: `${name}Bits` }, x('EntryList', {}, ...entries));
  return x('MetaCommand', { name }, x('ArgumentList', {}, ...all), layout);
}

const BYTE = x('IntegerArgumentType', { name: 'Byte', signed: false, sizeInBits: 8 }, bits(8));
const content = xtce({ argumentTypes: [BYTE, ...TYPES], commands: TYPES.map(defineCommand) });
const { database } = read(content);
const yamcs = new Yamcs();

beforeAll(async () => expect((await yamcs.load([{ name: 'sizes.xml', content }])).error).toBeUndefined(), 240_000);
afterAll(() => yamcs.stop());

const TEXTS = ['', 'a', 'abc', 'abcd', 'abcde', 'aé', 'abcé'];
const withTexts = (N) => TEXTS.map((X) => ({ N, X }));

test.each([
  ...['Plain', 'Padded', 'Counted', 'Ended', 'Prefixed', 'Ranged'].map((name) => [name, withTexts(9)]),
  ['Sized', [1, 3, 4, 5].flatMap(withTexts)],
  ['List', [{ X: [1] }, { X: [1, 2, 3] }, { N: 2, X: [1, 2] }, { N: 3, X: [1, 2] }]],
  ['Blob', ['', 'aa', 'aabb', 'aabbcc'].map((X) => ({ N: X.length / 2, X }))],
])('%s arguments are built and refused as Yamcs does', async (name, requests) => {
  const ours = [];
  const theirs = [];
  for (const values of requests) {
    const built = resultOrFault(() => command(database, name, values));
    ours.push([values, typeof built === 'string' ? built : 'refused']);
    theirs.push([values, (await yamcs.encodeCommand(name, values)).bytes ?? 'refused']);
  }
  expect(ours).toEqual(theirs);
  expect(new Set(theirs.map(([, outcome]) => outcome === 'refused')).size).toBe(2);
});
