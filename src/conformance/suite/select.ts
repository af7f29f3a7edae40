import { parse } from '@cucumber/tag-expressions';
import { UsageError } from '../../model/index.js';
import { applies, REQUIREMENTS } from '../catalogue.js';
import type { Filters } from '../settings.js';
import { roleOf, type Case } from './case.js';

function tagFilter(expression: string | undefined): (one: Case) => boolean {
  if (expression === undefined) return () => true;
  try {
    const parsed = parse(expression);
    return (one) => parsed.evaluate([...one.tags, `@${roleOf(one)}`, `@${one.verdict}`, ...(one.own ? ['@own'] : [])]);
  } catch (error) {
    throw new UsageError('certify-bad-tags', (error as Error).message);
  }
}

function hasId(pattern: string, { id }: Case): boolean {
  return pattern.endsWith('*') ? id.startsWith(pattern.slice(0, -1)) : id === pattern;
}

/** The cases that apply to the system, and those of them that the other filters leave. */
export function select(all: readonly Case[], filters: Filters): { applicable: Case[]; selected: Case[] } {
  const { cases: patterns, shard } = filters;
  const unknown = patterns?.find((pattern) => !all.some((one) => hasId(pattern, one)));
  if (unknown !== undefined) throw new UsageError('certify-unknown-case', `no case has the id ${unknown}`);
  const binding = new Set([...REQUIREMENTS.values()].filter((one) => applies(one, filters)).map(({ id }) => id));
  const applicable = all.filter(
    ({ requirements }) => requirements.length === 0 || requirements.some((id) => binding.has(id)),
  );
  const selected = applicable
    .filter(tagFilter(filters.tags))
    .filter((one) => patterns?.some((pattern) => hasId(pattern, one)) ?? true)
    .filter((_, at) => !shard || at % shard.count === shard.index - 1);
  if (selected.length === 0) throw new UsageError('certify-nothing-selected', 'the options leave no case to run');
  return { applicable, selected };
}
