import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NameTable } from '../../src/adapt/names.js';

const upperCase = (text) => text.toUpperCase().replace(/\W/g, '_') || 'X';

test.each([
  ['a taken name is numbered', {}, ['A', 'A', 'A'], ['A', 'A_2', 'A_3']],
  ['a legal name is never displaced', { legalise: upperCase }, ['a b', 'A_B'], ['A_B_2', 'A_B']],
  ['the number fits in the length', { maxLength: 4 }, ['ABCDE', 'ABCDF'], ['ABCD', 'AB_2']],
  ['letter case may be no difference', { ignoresCase: true }, ['ab', 'AB'], ['ab', 'AB_2']],
  ['a keyword is avoided', { keywords: new Set(['END']), separator: '-' }, ['END', 'End'], ['END-2', 'End']],
  ['a companion is taken too', { companions: (name) => [`${name}T`] }, ['A', 'AT'], ['A', 'AT_2']],
  ['only a changed name is cut', { legalise: upperCase, preferredLength: 3 }, ['LONG', 'wide'], ['LONG', 'WID']],
])('%s', (_title, rules, wanted, given) => {
  expect(new NameTable(rules).claimAll(wanted)).toEqual(given);
});

test('a reserved name waits for its owner, and an alias is given once', () => {
  const names = new NameTable({ legalise: upperCase });
  names.reserve('A_B');
  expect([names.alias('a b'), names.alias('a b'), names.claim('A_B')]).toEqual(['A_B_2', 'A_B_2', 'A_B']);
});

test('any names come out legal and distinct', () => {
  const wanted = fc.array(fc.string({ unit: fc.constantFrom(...'aA_2 '), maxLength: 8 }), { maxLength: 60 });
  fc.assert(
    fc.property(wanted, (texts) => {
      const names = new NameTable({ legalise: upperCase, maxLength: 5 }).claimAll(texts);
      expect(new Set(names).size).toBe(texts.length);
      expect(names.filter((name) => !/^[A-Z\d_]{1,5}$/.test(name))).toEqual([]);
    }),
  );
});
