import type { Asn1Location } from './types.js';

export interface NotationProblem extends Asn1Location {
  readonly code: string;
  readonly message: string;
}

/** Faults in ASN.1 or JSON text. */
export class Asn1NotationError extends Error {
  override readonly name = 'Asn1NotationError';

  constructor(readonly problems: readonly NotationProblem[]) {
    super(problems.map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`).join('\n'));
  }
}

export function notationError(code: string, message: string, { file, line, column }: Asn1Location): Asn1NotationError {
  return new Asn1NotationError([{ code, message, file, line, column }]);
}

export function notSupported(what: string, at: Asn1Location): Asn1NotationError {
  return notationError('asn1-not-supported', `${what} is not supported`, at);
}

/** Runs one independent piece of work, so that its faults do not hide those of the next. */
export function collecting<T>(problems: NotationProblem[], work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Asn1NotationError)) throw error;
    for (const problem of error.problems) problems.push(problem);
    return undefined;
  }
}

/** A value that its type does not permit, or bytes that are not an encoding of one. */
export class Asn1ValueError extends Error {
  override readonly name = 'Asn1ValueError';
  readonly reason: string;
  /** Such as `samples[2].level`; empty for the outermost value. */
  path = '';
  /** Where the faulty item starts, when decoding. */
  readonly bitOffset: number | undefined;

  constructor(reason: string, bitOffset?: number) {
    super();
    this.reason = reason;
    this.bitOffset = bitOffset;
    this.message = describeFault(this);
  }
}

function describeFault({ path, bitOffset, reason }: Asn1ValueError): string {
  const place = [path, bitOffset === undefined ? '' : `at bit ${bitOffset}`].filter(Boolean).join(' ');
  return place ? `${place}: ${reason}` : reason;
}

/** Adds a step to the front of an error's path as the error unwinds, so that success pays nothing for paths. */
export function within(error: unknown, step: string | number | undefined): unknown {
  if (error instanceof Asn1ValueError && step !== undefined) {
    const rest = error.path === '' || error.path.startsWith('[') ? error.path : `.${error.path}`;
    error.path = (typeof step === 'number' ? `[${step}]` : step) + rest;
    error.message = describeFault(error);
  }
  return error;
}

export function abbreviated(text: string): string {
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(abbreviated(value));
  if (Array.isArray(value)) return 'a list';
  if (value instanceof Uint8Array) return 'a string of octets';
  return typeof value === 'object' && value !== null ? 'an object' : abbreviated(String(value));
}

export function mismatch(expected: string, value: unknown): Asn1ValueError {
  return new Asn1ValueError(
    value === undefined ? `${expected} is required here` : `expected ${expected}, found ${describeValue(value)}`,
  );
}
