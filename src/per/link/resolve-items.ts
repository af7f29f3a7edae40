import { notationError } from '../errors.js';
import { MAX_NAMED_BIT } from '../limits.js';
import type { ItemSyntax } from '../notation/syntax.js';
import type { EnumeratedItem, NamedNumber } from '../types.js';
import { resolveInteger } from './resolve-value.js';
import { report, reportDuplicates, type ModuleScope } from './scope.js';

/** Numbers the items that have no number, by X.680's rules. */
export function resolveItems(scope: ModuleScope, syntax: readonly ItemSyntax[]): EnumeratedItem[] {
  const given = syntax.map((item) => item.value && resolveInteger(scope, item.value));
  const used = new Set(given.filter((_, index) => !syntax[index]?.extension));
  let nextInRoot = 0n;
  let lastAddition: bigint | undefined;
  const items = syntax.map(({ name, extension, comments, at }, index) => {
    let value = given[index];
    if (value === undefined) {
      value = !extension ? nextInRoot : lastAddition === undefined || lastAddition < 0n ? 0n : lastAddition + 1n;
      while (used.has(value)) value++;
      used.add(value);
      if (!extension) nextInRoot = value;
    }
    if (extension && lastAddition !== undefined && value < lastAddition) {
      report(scope.linker, 'asn1-bad-value', 'the items after an extension marker must ascend', at);
    }
    if (extension) lastAddition = value;
    return { name, value, extension, comments, at };
  });
  reportDuplicates(scope.linker, items, (item) => `the name ${item.name}`);
  reportDuplicates(scope.linker, items, (item) => `the number ${item.value}`);
  return items;
}

export function resolveNamedBits(scope: ModuleScope, syntax: readonly ItemSyntax[]): NamedNumber[] {
  const bits = resolveItems(scope, syntax);
  const stray = bits.find(({ value }) => value < 0 || value > MAX_NAMED_BIT);
  if (stray) throw notationError('asn1-bad-value', `a named bit is numbered from 0 to ${MAX_NAMED_BIT}`, stray.at);
  return bits;
}
