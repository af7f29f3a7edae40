import { createHash } from 'node:crypto';
import { formsOf, traitsOf } from '../database/forms.js';
import type { CaseResult, FieldRun, JsonObject } from '../results.js';
import { OPERATIONS, type Definition } from '../shapes/protocol.js';
import type { Exchange } from '../shapes/vectors.js';

/** Decimal coefficients, summed in any order, agree far more closely than this. */
export const CALIBRATION_TOLERANCE = 1e-9;

/** One vector, or one scenario or example row: requests to put in order, and the answers that are right. */
export interface Case extends Pick<
  CaseResult,
  'id' | 'feature' | 'scenario' | 'location' | 'requirements' | 'verdict' | 'origin' | 'targets' | 'note'
> {
  readonly tags: readonly string[];
  readonly definition?: Definition;
  readonly layouts?: Readonly<Record<string, readonly FieldRun[]>>;
  /** The relative error allowed in calibrated and converted values. */
  readonly tolerance?: number;
  /** By parameter, the least size that `tolerance` is taken of, where that is not 1. */
  readonly scales?: Readonly<Record<string, number>>;
  readonly exchanges: readonly Exchange[];
  /** Set on a user's own case, which can fail a requirement but is no part of what passes it. */
  readonly own?: true;
  /** Set when its answers came from xtcekit's codec. */
  readonly generated?: true;
  /** Set when the system was given a translation of its definition. */
  readonly allowances?: TranslationAllowances;
}

/** How the judging of a case allows for the translation of its database. */
export interface TranslationAllowances {
  /** Parameters that the translation warned of are judged last, so that they hide no other fault. */
  isWarnedOf(name: string): boolean;
  /** Whether a reply to `decode` stopped at a header that the translation added, which is as good as a refusal. */
  isHeaderAlone(reply: JsonObject): boolean;
  /** How far an instant may be from the right one. */
  readonly instantMilliseconds: number;
}

export function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

export function roleOf({ exchanges }: Case): CaseResult['role'] {
  return exchanges.map(({ request }) => OPERATIONS[request.op].role).findLast(Boolean);
}

/** The capabilities that a case needs and a system has not declared. */
export function missingFor({ definition, exchanges }: Case, declared: ReadonlySet<string>): string[] {
  const needs = new Set<string>(exchanges.map(({ request }) => request.op).filter((op) => OPERATIONS[op].role));
  if (exchanges.some(({ expect }) => 'alarms' in expect || 'changeAlarms' in expect)) needs.add('alarms');
  const traits = definition?.database ? traitsOf(definition.database) : {};
  for (const [trait, isUsed] of Object.entries(traits)) if (isUsed) needs.add(trait);
  const forms = definition ? formsOf(definition) : [];
  const lacksForm = forms.length > 0 && !forms.some((form) => declared.has(form));
  return [...(lacksForm ? [forms.join(' or ')] : []), ...[...needs].filter((need) => !declared.has(need))];
}
