import { shiftRuns, type PlannedGroup, type ScalarShape } from '../../layout/index.js';
import type { BitRun, ErrorCheck } from '../../model/index.js';
import { valueRuns } from '../values/bit-order.js';
import type { Window } from '../values/bits.js';
import { findMethod } from './methods.js';

/** Past this, a field is data that a check protects, and cannot be the check's result. */
const MAX_FIELD_BITS = 128;

/** Where one occurrence of a container lies. */
interface ContainerSpan {
  readonly group: Pick<PlannedGroup, 'checks' | 'runs'>;
  readonly start: number;
  end: number;
}

/** One sample that holds a check, as the encoder or the decoder came upon it. */
export interface CheckedField {
  readonly name: string;
  readonly shape: ScalarShape;
  readonly offset: number;
  /** Whether the user or an assignment gave it a value. A default is not one. */
  readonly isGiven: boolean;
  /** The message first. */
  readonly containers: readonly ContainerSpan[];
}

export interface ComputableCheck {
  readonly field: CheckedField;
  readonly check: ErrorCheck;
  /** Where its value's bits lie in the message, most significant first. */
  readonly runs: readonly BitRun[];
  readonly covered: BitRun;
  /** Other bits could be meant: the field is not at an end of its container, or that is not the whole message. */
  readonly isInferred: boolean;
  compute(message: Window): bigint;
}

export interface UncomputableCheck {
  readonly field: CheckedField;
  readonly check: ErrorCheck;
  readonly obstacle: string;
}

/** From the reference, less the bits that are skipped, towards the field. With the field already passed, what is left. */
function findCovered(check: ErrorCheck, { start, end }: ContainerSpan, fieldStart: number, fieldEnd: number): BitRun {
  const between = (from: number, to: number): BitRun => ({ offset: from, sizeInBits: to - from });
  const skipped = check.bitsFromReference ?? 0;
  if (check.reference === 'end') {
    const last = end - skipped;
    return last > fieldEnd ? between(fieldEnd, last) : between(start, Math.min(last, fieldStart));
  }
  const first = start + skipped;
  return first < fieldStart ? between(first, fieldStart) : between(Math.max(first, fieldEnd), end);
}

/** The container that declares a check. For a type's, the innermost that holds more than the field. */
function findContainer({ containers, shape }: CheckedField, check: ErrorCheck): ContainerSpan | undefined {
  const declaring = containers.findLast(({ group }) => group.checks?.includes(check));
  return declaring ?? containers.findLast(({ start, end }) => end - start > (shape.size ?? 0));
}

function resolveCheck(field: CheckedField, check: ErrorCheck): ComputableCheck | string {
  const { shape, offset, containers } = field;
  const { encoding, size } = shape;
  const isBits = encoding?.kind === 'binary' || (encoding?.kind === 'integer' && !/bcd$/i.test(encoding.form));
  const sizeInBits = encoding?.sizeInBits;
  if (!isBits || !size || typeof sizeInBits !== 'number' || sizeInBits > MAX_FIELD_BITS) {
    return `its field is not an integer or binary data, of a fixed size up to ${MAX_FIELD_BITS} bits`;
  }
  if (containers.some(({ group }) => group.runs)) return 'its container is sent in pieces';
  const method = findMethod(check, sizeInBits);
  if (typeof method === 'string') return method;
  const container = findContainer(field, check);
  const covered = container && findCovered(check, container, offset, offset + size);
  if (!container || !covered || covered.sizeInBits <= 0) return 'it covers no bits';
  if (covered.sizeInBits % method.unitInBits !== 0) {
    return `it covers ${covered.sizeInBits} bits, which are not whole units of ${method.unitInBits}`;
  }
  const unexplained = container.end - container.start - size - covered.sizeInBits - (check.bitsFromReference ?? 0);
  const isInner = container !== containers[0] && !container.group.checks?.includes(check);
  return {
    field,
    check,
    runs: shiftRuns(valueRuns(encoding, sizeInBits, shape.runs), offset),
    covered,
    // Less than a byte is only the padding at the end of a message.
    isInferred: unexplained >= 8 || isInner,
    compute: (message) => method.digest(message, covered),
  };
}

/** Notes where the checks of one message lie, since what they cover is known only once all of it is placed. */
export class CheckLedger {
  #fields: CheckedField[] = [];
  #open: ContainerSpan[] = [];

  begin(): void {
    this.#fields = [];
    this.#open = [];
  }

  open(group: ContainerSpan['group'], start: number): void {
    this.#open.push({ group, start, end: start });
  }

  close(end: number): void {
    const span = this.#open.pop();
    if (span) span.end = end;
  }

  add(name: string, shape: ScalarShape, offset: number, isGiven = true): void {
    this.#fields.push({ name, shape, offset, isGiven, containers: [...this.#open] });
  }

  /** `obstacle` is why no check of this message can be computed, if none can. */
  resolve(messageSizeInBits: number, obstacle?: string): (ComputableCheck | UncomputableCheck)[] {
    const message = this.#fields[0]?.containers[0];
    if (message) message.end = messageSizeInBits;
    return this.#fields.flatMap((field) =>
      (field.shape.type.checks ?? []).map((check) => {
        const result = obstacle ?? resolveCheck(field, check);
        return typeof result === 'string' ? { field, check, obstacle: result } : result;
      }),
    );
  }
}

export function describeCovered({ covered: { offset, sizeInBits } }: ComputableCheck): string {
  return `bits ${offset} to ${offset + sizeInBits - 1}`;
}
