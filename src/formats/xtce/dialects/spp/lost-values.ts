import type { BoundStep } from '../../../../codec/plan.js';
import type { ValueShape } from '../../../../layout/index.js';
import { DIFFERS } from './findings.js';
import type { SampleAddress, SampleStore } from './samples.js';

/** Why a part of a message is left out, and what the parser gives in its place. */
export interface LossReason {
  readonly cause: string;
  /** The name under which it gives the part's bytes. */
  readonly bytesName?: string | undefined;
}

export const NO_PLACE: LossReason = { cause: 'its place rests on something that spp cannot work out' };

function describeLoss({ cause, bytesName }: LossReason, { plan }: SampleStore): string {
  const effect = bytesName ? `give only the bytes of them all, as ${bytesName}` : 'not give it there';
  return `in ${plan.message.name}, ${cause}, so spp will ${effect}`;
}

/** Warns of each scalar in a shape. It gives undefined, since the place after the shape is not known either. */
export function reportLostShape(
  shape: ValueShape,
  address: SampleAddress,
  reason: LossReason,
  store: SampleStore,
): undefined {
  if (shape.kind === 'scalar') return store.describe(address).report.warn(DIFFERS, describeLoss(reason, store));
  if (shape.kind === 'array') return reportLostShape(shape.element, address, reason, store);
  for (const member of shape.members) {
    reportLostShape(member.shape, { ...address, steps: [...address.steps, member.name] }, reason, store);
  }
}

/** Warns of each scalar that an entry holds. */
export function reportLostStep({ part, name }: BoundStep, reason: LossReason, store: SampleStore): undefined {
  if (part.kind === 'group') for (const inner of part.steps) reportLostStep(inner, reason, store);
  if (part.kind === 'value') reportLostShape(part.shape, { slot: part.slot, sample: 0, steps: [] }, reason, store);
  if (part.kind !== 'refusal') return;
  const item = store.catalog.layout.parameters.get(name) ?? { name, source: store.plan.message.container.source };
  store.findings.about(item).warn(DIFFERS, describeLoss(reason, store));
}
