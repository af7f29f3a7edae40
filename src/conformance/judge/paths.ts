import { isRecord } from '../../model/index.js';
import type { Json, JsonObject } from '../results.js';
import type { Answer } from '../shapes/vectors.js';

/** The longest ending of a full path that is an expected name. Any other name stays as it is. */
export function shortenPath(name: string, expected: { has(name: string): boolean }): string {
  if (!name.startsWith('/') || expected.has(name)) return name;
  const steps = name.split('/');
  const endings = steps.map((_, start) => steps.slice(start).join('/'));
  return endings.find((ending) => expected.has(ending)) ?? name;
}

/** Where several paths end in one expected name, the one nearest the root has it, and the rest keep their paths. */
function shortenKeys(values: JsonObject, expected: ReadonlySet<unknown>): JsonObject {
  const renamed = new Map<string, Json>();
  const countSteps = (name: string): number => name.split('/').length;
  for (const [path, value] of Object.entries(values).sort(([a], [b]) => countSteps(a) - countSteps(b))) {
    const name = shortenPath(path, expected);
    renamed.set(renamed.has(name) ? path : name, value);
  }
  return Object.fromEntries(renamed);
}

/** A reply in the names that its answer uses, since a system may name an item by its full path. */
export function shortenPaths(reply: JsonObject, answer: Answer): JsonObject {
  const shortened = { ...reply };
  if (typeof reply.container === 'string') {
    shortened.container = shortenPath(reply.container, new Set([answer.container]));
  }
  const changeAlarms = Array.isArray(answer.changeAlarms) ? answer.changeAlarms : [];
  const valueNames = [answer.raw, answer.eng, answer.alarms].flatMap((values) => Object.keys(values ?? {}));
  const names = new Set([...valueNames, ...changeAlarms]);
  for (const key of ['raw', 'eng', 'alarms']) {
    if (isRecord(reply[key])) shortened[key] = shortenKeys(reply[key] as JsonObject, names);
  }
  for (const key of ['changeAlarms', 'invalid']) {
    const listed = reply[key];
    if (Array.isArray(listed)) shortened[key] = listed.map((name) => shortenPath(String(name), names));
  }
  return shortened;
}
