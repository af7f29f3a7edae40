import type { MathOperation } from './calibration.js';
import type { Operand } from './condition.js';
import type { Described } from './item.js';

/** When a derived value is worked out: a parameter has a new sample, a container arrives, or some seconds pass. */
export type Trigger =
  | { readonly kind: 'update'; readonly operand: Operand }
  | { readonly kind: 'arrival'; readonly container: string }
  | { readonly kind: 'timer'; readonly seconds: number };

/** A formula that gives a parameter its engineering value on the ground. */
export interface Derivation extends Described {
  readonly name: string;
  /** The qualified name of the system that defines it, which need not be its parameter's. */
  readonly system?: string;
  /** It has no `input` step: the parameter's own earlier value is an operand like any other. */
  readonly formula: MathOperation;
  /** Any one of them fires it. */
  readonly triggers: readonly Trigger[];
}

/** The values that a derivation's formula reads. */
export function listInputs({ formula }: Derivation): Operand[] {
  return formula.steps.flatMap((step) => (step.kind === 'operand' ? [step.operand] : []));
}
