import { isRecord } from '../../model/index.js';
import type { Catalog } from '../catalog.js';
import { cached } from '../cache.js';
import { resultOrFault, shown } from '../faults.js';
import type { MessagePlan } from '../plan.js';
import type { Scope } from '../values/scope.js';
import { parseDecimal } from '../values/to-eng.js';
import { memberOf } from '../values/to-raw.js';
import { Deriver } from './deriver.js';
import { planDerived, type DerivedSlot } from './plan.js';

interface GivenValues {
  readonly raw?: unknown;
  readonly eng?: unknown;
}

const plans = new WeakMap<MessagePlan, readonly DerivedSlot[]>();

function listDerived(plan: MessagePlan, catalog: Catalog): readonly DerivedSlot[] {
  return cached(plans, plan, () => planDerived(plan, catalog));
}

/** A decoded message holds its derived values too, and they have no bits. */
export function withoutDerived<T extends GivenValues>(values: T, plan: MessagePlan, catalog: Catalog): T {
  const slots = listDerived(plan, catalog);
  if (slots.length === 0) return values;
  const names = new Set(slots.map(({ name }) => name));
  const omit = (record: unknown): unknown =>
    isRecord(record) ? Object.fromEntries(Object.entries(record).filter(([name]) => !names.has(name))) : record;
  return { ...values, raw: omit(values.raw), eng: omit(values.eng) };
}

function warnIfOverruled({ key, name, type }: DerivedSlot, values: GivenValues, deriver: Deriver, scope: Scope): void {
  const isNumber = type.kind === 'integer' || type.kind === 'float';
  const given = memberOf(values.raw, name) ?? (isNumber ? memberOf(values.eng, name) : undefined) ?? undefined;
  const derived = deriver.getValue(key);
  if (given === undefined || derived === undefined) return;
  if ((typeof given === 'string' ? parseDecimal(given) : given) === derived) return;
  const message = `${name}: it is derived and has no bits, so ${shown(given)} is not sent; its inputs give ${derived}`;
  scope.adopt([{ code: 'encode-derived-differs', subject: name, message }]);
}

/**
 * Lets an encoder's conditions read derived values as its decoder will find them. Call it once `scope.ahead` is set,
 * and call what it returns once the message is laid out.
 */
export function followDerived(values: GivenValues, plan: MessagePlan, catalog: Catalog, scope: Scope): () => void {
  const slots = listDerived(plan, catalog);
  if (slots.length === 0) return () => {};
  const deriver = new Deriver(slots, plan.message, scope);
  const { ahead } = scope;
  scope.ahead = (key) => ahead?.(key) ?? deriver.ahead(key);
  return () => {
    // A value that cannot be derived spoils no bits, and whatever needs it later will say so.
    scope.quietly(() => resultOrFault(() => deriver.finish()));
    for (const slot of slots) warnIfOverruled(slot, values, deriver, scope);
  };
}
