import type { Value } from '../../model/index.js';
import type { Deriver } from '../derive/deriver.js';
import type { DerivedSlot } from '../derive/plan.js';
import { createValidityCheck } from '../derive/validity.js';
import type { MessagePlan, ValueSlot } from '../plan.js';
import type { ReaderGenerator } from './generate.js';
import type { DecodingSession } from './session.js';

/** Writes the code that gives each derived slot its raw value. */
export function generateDerived(generator: ReaderGenerator, slots: readonly DerivedSlot[], deriver: Deriver): void {
  const { code } = generator;
  const target = code.constant(deriver);
  code.line(`${target}.finish();`);
  for (const slot of slots) {
    generator.declare(slot);
    code.line(`${generator.holder('r', slot)} = ${target}.getValue(${code.constant(slot.key)});`);
  }
}

/** Writes the code that finds the invalid samples: those received first, since derived ones follow their inputs. */
export function generateValidity(
  generator: ReaderGenerator,
  plan: MessagePlan,
  derived: readonly DerivedSlot[],
  deriver: Deriver | undefined,
  session: DecodingSession,
): void {
  const { scope, catalog } = session;
  if (!catalog.hasValidityConditions) return;
  const { code } = generator;
  code.line(`${code.constant(session)}.invalid = undefined;`);
  if (plan.message.command) return;
  const check = (slot: ValueSlot, source: Deriver | undefined): void => {
    const condition = catalog.layout.parameters.get(slot.key)?.validWhen;
    const isWanted = session.wants(slot);
    if (!(condition ?? source) || !(isWanted || scope.isWatched(slot))) return;
    const findInvalid = createValidityCheck(slot, condition, source, scope);
    const stage = (raw: Value): void => {
      const flags = findInvalid(raw);
      if (flags && isWanted) session.noteInvalid(slot.name, flags);
    };
    const raw = generator.holder('r', slot);
    code.line(`if (${raw} !== undefined) ${code.constant(stage)}(${raw});`);
  };
  for (const slot of plan.slots) check(slot, undefined);
  for (const slot of derived) check(slot, deriver);
}
