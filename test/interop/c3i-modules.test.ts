import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compileType, findType, type Asn1EnumeratedType, type StructureType } from '../../src/per/index.js';
import { MODULE_FILES, modules } from '../c3i/modules.js';
import { erlangCompile } from '../support/erlang.js';
import { shared } from '../support/files.js';

const OPEN_SIZE = 3;
const MAX_DEPTH = 5;

const ends = ({ min = 0, max = OPEN_SIZE }) => [min, max];
const narrow = (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);

/** A type's least and greatest values, and those of each alternative. */
function boundaries(type, depth = 0) {
  const inner = (child) => boundaries(child, depth + 1);
  switch (type.kind) {
    case 'boolean':
      return [false, true];
    case 'integer':
      return [type.range.min ?? -(2n ** 64n), type.range.max ?? 2n ** 64n].map(narrow);
    case 'enumerated':
      return type.items.map(({ name }) => name);
    case 'octetString':
      return [0, 255].map((byte) => new Uint8Array(type.size.min).fill(byte));
    case 'string': {
      const [low, high] = [type.alphabet[0][0], type.alphabet.at(-1)[1]];
      // A UTF8String's size is checked, though PER does not use it.
      const size = type.keyword === 'UTF8String' ? (type.constraint?.inner ?? {}) : type.size;
      return ends(size).map((length, end) => String.fromCodePoint(end ? high : low).repeat(Number(length)));
    }
    case 'sequenceOf': {
      if (depth >= MAX_DEPTH && !type.size.min) return [[]];
      const elements = inner(type.element);
      return ends(type.size).map((length, end) => Array(length).fill(elements.at(-end)));
    }
    case 'choice':
      return type.fields.flatMap(({ name, type }) => inner(type).map((value) => ({ [name]: value })));
    default:
      return [0, 1].map((end) =>
        Object.fromEntries(
          type.fields.filter(({ optional }) => end || !optional).map(({ name, type }) => [name, inner(type).at(-end)]),
        ),
      );
  }
}

it('Erlang compiles the modules, and agrees on the boundary values of every type', () => {
  const erlang = erlangCompile(MODULE_FILES);
  const cases = modules.flatMap((module) =>
    [...module.types.values()].flatMap(({ name, type }) =>
      boundaries(type).map((value) => ({
        type: { ...type, module: module.name, name },
        codec: compileType(type),
        value,
      })),
    ),
  );
  expect(cases.length).toBeGreaterThan(450);
  const encoded = erlang.run(cases.map(({ type, value }) => ({ type, value })));
  const decoded = erlang.run(cases.map(({ type, codec, value }) => ({ type, bytes: codec.encode(value) })));
  cases.forEach(({ type, codec, value }, index) => {
    expect(encoded[index], type.name).toEqual({ bytes: new Uint8Array(codec.encode(value)) });
    expect(decoded[index], type.name).toEqual({ value });
    expect(codec.decode(codec.encode(value)), type.name).toEqual(value);
  });
});

const cellsOf = (text) => text.split('\n').flatMap((line) => line.trim() || []);
const spec = (name) => readFileSync(shared('specs', name), 'utf8');
const itemsOf = (type) => type.items.map(({ name, value }) => `${fold(name)} ${value}`);
const fold = (name) => name.replace(/[\s_-]/g, '').toLowerCase();

it('has every syntax and code of Appendix E', () => {
  const tables = spec('c3i-4-types-units-d-h.txt').match(/^Table E(1-1|2-1)\s[^]*?^(E1\.1|appendix f)/gm);
  const cells = cellsOf(tables.join('\n'));
  const codes = cells.flatMap((cell, at) =>
    /^[A-Z][A-Z0-9]+$/.test(cell) && /^\d+$/.test(cells[at + 1]) ? `${fold(cell)} ${cells[at + 1]}` : [],
  );
  expect(itemsOf(findType(modules, 'TypeCode') as Asn1EnumeratedType)).toEqual(codes);
  const { fields } = findType(modules, 'Scalar') as StructureType;
  expect(fields.map(({ name }, index) => `${fold(name)} ${index}`)).toEqual(codes.slice(0, 35));
});

it('has every literal and tag of Appendix J1', () => {
  const [j1] = spec('c3i-6-structures-names-j-k.txt').split(/^J2\.\s/m);
  const defined = j1
    .split(/^J1\.\d+\.\s/m)
    .map(cellsOf)
    .map((cells) => cells.flatMap((cell, at) => (/^\d+$/.test(cell) ? `${fold(cells[at - 1])} ${cell}` : [])))
    .filter((items) => items.length);
  const { types } = modules.find(({ name }) => name === 'C3iEnumerations');
  expect([...types.values()].map(({ type }) => itemsOf(type))).toEqual(defined);
});
