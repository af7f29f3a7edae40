import { flatCommands, flatMessages } from '../../layout/index.js';
import { Diagnostics, type Database } from '../../model/index.js';
import { writeProfileXtce } from '../../practices/write/document.js';
import type { FieldRun } from '../results.js';
import type { PlainDatabase, PlainParameter } from '../shapes/database.js';
import { DATABASE_FORMS, type Definition } from '../shapes/protocol.js';
import { layoutOf } from './layout.js';
import { toModel } from './to-model.js';

/** Computes once for each object, since many cases share one definition. */
export function remembered<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const known = new WeakMap<Key, Result>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Result;
  };
}

/** Which of the optional parts of the standard a database uses. Each is also a capability. */
export const traitsOf = remembered(({ telemetry = [], commands = [] }: PlainDatabase) => {
  const uses = (has: (parameter: PlainParameter) => unknown): boolean =>
    [...telemetry, ...commands].some(({ parameters }) => parameters.some(has));
  return {
    calibration: uses(({ calibrator, calibratorSets }) => calibrator ?? calibratorSets),
    switching: uses(({ calibratorSets, alarmSets }) => calibratorSets ?? alarmSets),
  };
});

export function profileXtceOf(database: Database): string {
  return Buffer.concat(writeProfileXtce(database, new Diagnostics())).toString();
}

const xtceOf = remembered((database: PlainDatabase) => profileXtceOf(toModel(database)));

/** The forms in which a definition can be given. The Required Practices have no way to state switching. */
export function formsOf(definition: Definition): (typeof DATABASE_FORMS)[number][] {
  const { database, source } = definition;
  const canWrite = database && !source && !traitsOf(database).switching;
  return DATABASE_FORMS.filter((form) => definition[form] !== undefined || (form === 'xtce' && canWrite));
}

/** The fields of a `load` request that hold these forms. */
export function inForms(definition: Definition, forms: readonly (typeof DATABASE_FORMS)[number][]): Definition {
  const held = forms.map((form) => [form, definition[form] ?? xtceOf(definition.database as PlainDatabase)]);
  return { ...(Object.fromEntries(held) as Definition), ...(definition.asn1 && { asn1: definition.asn1 }) };
}

/** By the name of the packet or command. */
export const layoutsOf = remembered((plain: PlainDatabase): ReadonlyMap<string, FieldRun[] | undefined> => {
  const database = toModel(plain);
  return new Map([
    ...flatMessages(database).map((message) => [message.container.name, layoutOf(message)] as const),
    ...flatCommands(database).map(({ command, message }) => [command.name, message && layoutOf(message)] as const),
  ]);
});
