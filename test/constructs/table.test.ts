import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ACCOUNT } from '../../src/formats/per/capabilities.js';
import { ROOT } from '../support/files.js';
import { COMMANDS } from './commands.js';
import { createParts, DETAILS } from './details.js';
import { observeCommands, observeTelemetry } from './observe.js';
import { alarmConstructs, CALIBRATORS, ENCODINGS, LAYOUTS } from './telemetry.js';

const ALARMS = alarmConstructs({ triggerCount: 1 });
const TELEMETRY = { ...ENCODINGS, ...CALIBRATORS, ...ALARMS, ...LAYOUTS };

/** Every key and every text in some data. */
function collectWords(data, words = new Set()) {
  if (typeof data === 'string') words.add(data);
  if (typeof data !== 'object' || data === null) return words;
  for (const [key, value] of Object.entries(data)) collectWords(value, words.add(key));
  return words;
}

const databases = Object.values({ ...TELEMETRY, ...COMMANDS }).map(({ database }) => database);
const used = collectWords([databases, createParts().database, DETAILS.map(([, detail]) => detail)]);

test('the tables use every field of the model', () => {
  // The compiler holds an account to the model, and this one leaves nothing out.
  const fields = Object.values(ACCOUNT.handled).flatMap((list) => list.split(' '));
  expect(fields.length).toBeGreaterThan(200);
  expect(fields.filter((field) => field !== 'descriptions' && !used.has(field))).toEqual([]);
});

test('the tables use every kind, form and level of the model', () => {
  const folder = join(ROOT, 'src/model');
  const files = readdirSync(folder).filter((name) => !/^(diagnostics|math)/.test(name));
  const source = files.map((name) => readFileSync(join(folder, name), 'utf8')).join('\n');
  const declarations = source.match(/(readonly \w+\??:|export type \w+ =)[\s|]*'[^;]*;/g).join();
  const choices = new Set(Array.from(declarations.matchAll(/'([^'\s]+)'/g), ([, choice]) => choice));
  expect(choices.size).toBeGreaterThan(80);
  expect([...choices].filter((choice) => !used.has(choice))).toEqual([]);
});

test.each(Object.entries(TELEMETRY))('the packets of %s exercise it', (title, { database, packets }) => {
  const keys = Object.keys(observeTelemetry(database, packets));
  // With no clock, and with a script, the codec cannot tell which limits apply.
  const raisesAlarm = title in ALARMS && !/by a (date|time|script)/.test(title);
  expect(keys).toContainEqual(expect.stringMatching(raisesAlarm ? /^PROBE (alarm|change)/ : /^PROBE/));
});

test.each(Object.entries(COMMANDS))('a request for %s is built', (_title, { database, requests }) => {
  expect(Object.keys(observeCommands(database, requests))).toContainEqual(expect.stringMatching(/ bytes$/));
});
