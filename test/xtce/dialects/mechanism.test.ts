import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeDialect } from '../../../src/formats/xtce/write/dialect.js';
import { convert, Diagnostics } from '../../../src/index.js';
import { at, closed, database, field, int } from '../../codec/build.js';
import { textOf } from '../../support/files.js';
import { randomDatabase } from '../random-database.js';
import { decode, differences, read, standardPart } from '../support.js';

const alarm = { triggerCount: 1, ranges: [{ level: 'caution', when: 'outside', max: closed(77) }] };
const source = database({ WORD: int(16), LEVEL: { ...int(8), alarm }, GONE: int(8) }, [
  { name: 'M', entries: [field('WORD'), field('LEVEL')] },
  { name: 'N', abstract: true, entries: [field('GONE', at(8))] },
]);

/** Splits WORD, retypes LEVEL, takes GONE and N away, renames M and reverses the parameters. */
function rewrite(given) {
  const [word, level] = given.parameters;
  const parameters = [
    { ...level, type: { ...level.type, kind: 'float' } },
    { ...word, type: int(8) },
    { name: 'WORD_HIGH', type: int(8) },
  ];
  const containers = [{ name: 'Root', entries: [field('WORD_HIGH'), field('WORD'), field('LEVEL')] }];
  return { ...given, parameters, containers };
}

const write = (given, writer) => textOf(writeDialect(given, 'yamcs', writer, new Diagnostics())[0]);

describe('a dialect', () => {
  const text = write(source, { rewrite });
  const findKind = (back, name) => back.parameters.find((parameter) => parameter.name === name).type.kind;

  test('is what other tools see, and the file records it', () => {
    expect(decode(read(standardPart(text)).database, '01 02 03').raw).toEqual({ WORD_HIGH: 1, WORD: 2, LEVEL: 3 });
    expect(text).toContain('<xtce:AncillaryData name="xtcekit.1.dialect">yamcs<');
  });

  test('returns to its source, in its order', () => {
    const { database: back, codes } = read(text);
    expect(codes).toEqual([]);
    expect(differences(source, back)).toEqual([]);
    expect(back.parameters.map(({ name }) => name)).toEqual(['WORD', 'LEVEL', 'GONE']);
    expect(decode(back, '01 02 03').raw).toEqual({ WORD: 0x0102, LEVEL: 3 });
  });

  test('an edited limit goes with the restored type', () => {
    const { database: back, codes } = read(text.replace('maxInclusive="77"', 'maxInclusive="2"'));
    expect(codes).toEqual([]);
    expect(findKind(back, 'LEVEL')).toBe('integer');
    expect(decode(back, '01 02 03').alarms).toEqual({ LEVEL: 'caution' });
  });

  test('an edited layout keeps the items that it rests on, and the rest are restored', () => {
    const entry = '<xtce:ParameterRefEntry parameterRef="LEVEL"/>';
    const { database: back, diagnostics } = read(text.replace(entry, ''));
    expect(diagnostics.map(({ code, message }) => `${code} ${message.split(':')[0]}`)).toEqual([
      'xtce-stale-fact Root',
    ]);
    expect(decode(back, '01 02').raw).toEqual({ WORD_HIGH: 1, WORD: 2 });
    expect(findKind(back, 'LEVEL')).toBe('integer');
  });

  test('a new user of a split parameter keeps it split', () => {
    const added = `<xtce:SequenceContainer name="New" abstract="true"><xtce:EntryList>
      <xtce:ParameterRefEntry parameterRef="WORD"/></xtce:EntryList></xtce:SequenceContainer></xtce:ContainerSet>`;
    const { typeOf, codes } = read(text.replace('</xtce:ContainerSet>', added));
    expect(codes).toEqual(['xtce-stale-fact']);
    expect(typeOf('WORD').encoding.sizeInBits).toBe(8);
  });

  test('an altered record is not applied', () => {
    const { typeOf, codes } = read(text.replace('"kind":"integer"}', '"kind":"string"}'));
    expect(codes).toEqual(['xtce-stale-fact']);
    expect(typeOf('LEVEL').kind).toBe('float');
  });

  test('any database returns, whatever other one it was rewritten as', () => {
    const returns = (given, other) => {
      const { database: back, codes } = read(write(given, { rewrite: () => other }));
      expect(codes).not.toContain('xtce-stale-fact');
      expect(differences(given, back)).toEqual([]);
    };
    fc.assert(fc.property(randomDatabase, randomDatabase, returns), { numRuns: 25 });
  });
});

describe('the option', () => {
  const run = (options) => convert(source, new Diagnostics(), { to: 'xtce', ...options });

  test('implies the native profile', async () => {
    const implied = await run({ dialect: 'yamcs' });
    const stated = await run({ dialect: 'yamcs', profile: 'native' });
    expect(implied.map).toBeUndefined();
    expect(implied.files[0].text()).toBe(stated.files[0].text());
  });

  test.each([
    [{ dialect: 'cosmos' }, 'give yamcs or spp'],
    [{ dialect: 'yamcs', profile: 'constellation' }, 'cannot go with --profile constellation'],
    [{ dialect: 'spp', xtceVersion: '1.1' }, 'leave out --xtce-version 1.1'],
  ])('%j is refused', (options, message) => expect(run(options)).rejects.toThrow(message));
});
