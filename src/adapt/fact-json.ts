import { fromModelJson, isRecord, toModelJson } from '../model/index.js';

/** A test that stored data has the shape which its reader relies on. */
export type ShapeCheck = (value: unknown) => boolean;

export const isText = (value: unknown): value is string => typeof value === 'string';
export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

/** A list whose every member passes the check. */
export function isListOf(check: ShapeCheck): ShapeCheck {
  return (value) => Array.isArray(value) && value.every(check);
}

/** An object with no properties but these, of which it has at least the required. */
export function hasOnly(checks: Readonly<Record<string, ShapeCheck>>, required: readonly string[] = []): ShapeCheck {
  return (value) =>
    isRecord(value) &&
    required.every((key) => value[key] !== undefined) &&
    Object.keys(value).every((key) => Object.hasOwn(checks, key) && checks[key]?.(value[key]));
}

/** JSON on one line, with an escape for each character that the file around it cannot hold. */
export function formatFactJson(data: unknown, unsafe: RegExp): string {
  return toModelJson(data).replace(unsafe, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Undefined when the text is damaged. Bad JSON and data of the wrong shape are one fault to the user. */
export function parseFactJson<T>(text: string, check: ShapeCheck): T | undefined {
  try {
    const data = fromModelJson(text);
    return check(data) ? (data as T) : undefined;
  } catch {
    return undefined;
  }
}
