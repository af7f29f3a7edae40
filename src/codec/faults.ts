import { XtcekitError, type Opaque } from '../model/index.js';
import { abbreviated } from '../per/errors.js';

export const MAX_MESSAGE_BYTES = 1 << 24;
/** Samples and array elements in one message. */
export const MAX_SAMPLES = 1 << 24;
/** How many samples back a condition or a change alarm may look. */
export const MAX_HISTORY = 10_000;

/** The code for a condition, size or calibration that reads a value which is not there. */
export const NO_OPERAND = 'codec-no-operand';

/** The code for a CRC, a checksum or a parity that is wrong. The message keeps its values, but counts as bad. */
export const CHECK_FAILED = 'decode-check-failed';

/** Something worth knowing about one message, which still decodes. */
export interface MessageWarning {
  readonly code: string;
  /** The parameter or container concerned. Repeats are counted by code and subject. */
  readonly subject: string;
  readonly message: string;
}

export function badValue(message: string): XtcekitError {
  return new XtcekitError('encode-bad-value', message);
}

export function outOfRange(message: string): XtcekitError {
  return new XtcekitError('encode-out-of-range', message);
}

export function unsupported(message: string): XtcekitError {
  return new XtcekitError('codec-unsupported', message);
}

export function badLayout(message: string): XtcekitError {
  return new XtcekitError('codec-bad-layout', message);
}

export function notRun({ what }: Opaque): XtcekitError {
  return new XtcekitError('codec-not-run', `${what} is carried but never run`);
}

/** The same fault, led by the name of the thing that has it. */
export function about(name: string, error: unknown): unknown {
  return error instanceof XtcekitError ? new XtcekitError(error.code, `${name}: ${error.message}`, error.at) : error;
}

/** The result of an action, or the fault that stopped it. A defect in the program is still thrown. */
export function resultOrFault<T>(action: () => T): T | XtcekitError {
  try {
    return action();
  } catch (error) {
    if (error instanceof XtcekitError) return error;
    throw error;
  }
}

export function naming<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw about(name, error);
  }
}

/** A value as a message quotes it. */
export function shown(value: unknown): string {
  const text =
    typeof value === 'string' || typeof value === 'object'
      ? JSON.stringify(value, (_key, part: unknown) => (typeof part === 'bigint' ? String(part) : part))
      : String(value);
  return abbreviated(text);
}

/** The first few names of a list that may be long. */
export function someOf(names: readonly string[], separator = ', '): string {
  return names.slice(0, 12).join(separator) + (names.length > 12 ? ` and ${names.length - 12} more` : '');
}
