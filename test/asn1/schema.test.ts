import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import {
  DICTIONARIES,
  isKind,
  ITEM_SPELLINGS,
  propertiesOf,
  rowTypeOf,
  SCHEMA_MODULES,
  schemaType,
  sortOfType,
} from '../../src/metadata/schema.js';
import { schemaText } from '../../src/io/package-files.js';
import { parseModules } from '../../src/per/index.js';
import { ROOT } from '../support/files.js';

const MODEL = join(ROOT, 'src/model/database.ts');

/** What the model's `Database` may hold and the schema may not. `edit` changes the text of the model's files. */
function gaps(edit = (text) => text) {
  const options = { strict: true, lib: ['lib.es5.d.ts'], types: [], module: ts.ModuleKind.NodeNext };
  const host = { ...ts.createCompilerHost(options) };
  host.getSourceFile = (file, version) => ts.createSourceFile(file, edit(readFileSync(file, 'utf8')), version);
  const program = ts.createProgram([MODEL], options, host);
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(MODEL)));

  const membersOf = (type) =>
    (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & ts.TypeFlags.Undefined));
  const sortOf = (type) =>
    Object.entries({
      null: 'Null',
      boolean: 'BooleanLike',
      number: 'NumberLike',
      bigint: 'BigIntLike',
      string: 'StringLike',
    }).find(([, flag]) => type.flags & ts.TypeFlags[flag])?.[0] ?? (checker.isArrayType(type) ? 'array' : 'object');
  const found = [];
  const seen = new Map();

  const checkRecord = (model, asn, path, isChosenByKind) => {
    const fields = new Map(propertiesOf(asn).map((field) => [field.name, field]));
    for (const property of checker.getPropertiesOfType(model)) {
      const [{ name }, type] = [property, checker.getTypeOfSymbol(property)];
      const field = fields.get(name);
      fields.delete(name);
      if (
        name === 'source'
          ? type.getNonNullableType().symbol?.name === 'SourceLocation'
          : name === 'kind' && isChosenByKind
      )
        continue;
      if (!field || (property.flags & ts.SymbolFlags.Optional && !field.optional)) found.push(`${path}.${name}`);
      else check(type, field.type, `${path}.${name}`);
    }
    for (const { name, optional } of fields.values()) if (!optional) found.push(`${path}.${name}`);
  };

  const checkMember = (model, asn, path) => {
    const sort = sortOf(model);
    const isSort = (type) => sortOfType(type) === (sort === 'bigint' ? 'number' : sort);
    const kind = sort === 'object' && model.getProperty('kind');
    if (asn.name === 'Numeric' && isSort(asn)) return;
    if (asn.name === 'Flag') return void (checker.typeToString(model) === 'true' || found.push(path));
    if (asn.kind === 'choice' && asn.name !== 'Real') {
      for (const { value } of kind ? membersOf(checker.getTypeOfSymbol(kind)) : []) {
        const field = asn.fields.find((one) => isKind(one) && one.name === value);
        if (field) checkRecord(model, field.type, `${path}(${value})`, true);
        else found.push(`${path}(${value})`);
      }
      const field = asn.fields.find((one) => !isKind(one) && isSort(one.type));
      if (!kind) return field ? check(model, field.type, path) : found.push(`${path}(${sort})`);
    } else if (!isSort(asn) || sort === 'bigint') found.push(`${path}(${sort})`);
    else if (asn.kind === 'enumerated') {
      if (!asn.items.some(({ name }) => (ITEM_SPELLINGS.get(name) ?? name) === model.value))
        found.push(`${path}(${model.value})`);
    } else if (DICTIONARIES.has(asn.name)) check(model.getStringIndexType(), asn.element.fields[1].type, path);
    else if (sort === 'array') check(checker.getTypeArguments(model)[0], asn.element, path);
    else if (sort === 'object') checkRecord(model, asn, path, false);
  };

  function check(model, reference, path) {
    const asn = rowTypeOf(reference) ?? reference;
    for (const member of membersOf(model)) {
      const done = seen.get(asn) ?? new Set();
      if (done.has(member)) continue;
      seen.set(asn, done.add(member));
      checkMember(member, asn, path);
    }
  }

  check(checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === 'Database')), schemaType('Database'), '');
  return found;
}

test('the schema holds every property, kind and value of the model', () => {
  // To mend a failure, add to schemas/Metadata*.asn after the extension marker.
  expect(gaps()).toEqual([]);
});

test('that check sees a new property, kind, value or sort of value', () => {
  const grown = (text) =>
    text
      .replace('readonly clearCount?: number;', '$& readonly novelty?: true;')
      .replace("readonly kind: 'all' | 'any'", "$& | 'none'")
      .replace("'ibm' | 'vax'", "$& | 'cray'")
      .replace('readonly nominalRate?: number', '$& | string');
  const ends = new Set(gaps(grown).map((path) => /(\.\w+|\(\w+\))$/.exec(path)[0]));
  expect(ends).toEqual(new Set(['.novelty', '(none)', '(cray)', '(string)']));
});

test('every type that the model may add to has an extension marker', () => {
  const closed = new Set();
  const seen = new Set();
  const walk = (type, owner) => {
    if (seen.has(type)) return;
    seen.add(type);
    if (type.extensible === false) closed.add(type.name ?? owner);
    for (const inner of [type.element, ...(type.fields ?? []).map((field) => field.type)])
      if (inner) walk(inner, type.name ?? owner);
  };
  const modules = parseModules(SCHEMA_MODULES.map((file) => ({ file, text: schemaText(file) })));
  for (const { types } of modules) for (const { type, name } of types.values()) walk(type, name);
  expect([...closed].sort()).toEqual(['Annotations', 'DatabaseFile', 'MemberValues', 'Numeric', 'Preamble', 'Real']);
});

test('nothing before an extension marker has changed since version 1', () => {
  const numbers = new Map();
  const rootOf = (type) => {
    if (numbers.has(type)) return numbers.get(type);
    numbers.set(type, numbers.size);
    const fields = type.fields?.filter(({ addition }) => addition === undefined);
    const items = type.items?.filter(({ extension }) => !extension).map(({ name, value }) => [name, value]);
    const parts = fields?.map((field) => [field.name, field.optional, rootOf(field.type)]);
    const bounds = [type.range, type.size].map((one) => one && [one.min, one.max, one.extensible]);
    return `(${[type.kind, type.extensible, bounds, items, parts, type.element && rootOf(type.element)].join(' ')})`;
  };
  // Files that users hold depend on this. Add after the marker; never update the digest.
  expect(
    createHash('sha256')
      .update(rootOf(schemaType('DatabaseFile')))
      .digest('hex')
      .slice(0, 16),
  ).toBe('bf36d6b81914137b');
});
