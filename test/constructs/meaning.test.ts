import { describe, expect, test } from 'vitest';
import { createDecoder } from '../../src/index.js';
import { COMMANDS } from './commands.js';
import { differences, observeCommands, observeTelemetry } from './observe.js';
import { messagesFor, readBack, TARGETS, write } from './targets.js';
import { alarmConstructs, CALIBRATORS, ENCODINGS, LAYOUTS } from './telemetry.js';

const ITEMS = ['SEL', 'PROBE', 'TAIL', 'START', 'GO', 'CHAIN', 'PKT'];
/** These come with every conversion to their target, or change no value, so they excuse no change of one. */
const ROUTINE = /-renamed$|-defaults$|-identity-lost$|-structure-only$|-facts-in-map$/;

/** The findings that name an item, or that name the message which holds it and no other item. */
function findingsOn(item, findings) {
  if (item === 'PKT') return findings.filter(({ message }) => message.includes(item));
  if (item === 'GO') return findings.filter(({ code, message }) => !ROUTINE.test(code) && /\bGO\b/.test(message));
  return findings.filter(({ code, message }) => {
    if (ROUTINE.test(code)) return false;
    return message.includes(item) || (/\b(PKT\d|INNER|GO|CHAIN)\b/.test(message) && !/PROBE|TAIL/.test(message));
  });
}

/** Runs a construct as its source defines it, and again as the target gives it back. */
async function findChanges({ database, packets, requests }, written, target) {
  if (!written.files) return new Map([['PROBE', 'the database is refused']]);
  const back = await readBack(written, target);
  const root = target.needsRoot ? back.containers.findLast(({ name }) => name.startsWith('PKT'))?.name : undefined;
  const decoder = createDecoder(database);
  const strays = packets.filter((packet) => 'error' in decoder.decode(packet));
  const known = packets.filter((packet) => !strays.includes(packet));
  const observeBack = async (sent) => observeTelemetry(back, await messagesFor(sent, database, written, target), root);
  const before = { ...observeTelemetry(database, known), ...observeCommands(database, requests, target.dems) };
  const after = { ...(await observeBack(known)), ...observeCommands(back, requests, target.dems) };
  if (strays.length > 0) after['PKT strays'] = (await observeBack(strays)).SEL;
  return differences(before, after, ITEMS);
}

describe.each(Object.entries(TARGETS))('through %s and back', (name, target) => {
  const alarms = alarmConstructs(target.persistence ?? { triggerCount: 1 });
  const constructs = Object.entries({ ...ENCODINGS, ...CALIBRATORS, ...alarms, ...LAYOUTS, ...COMMANDS });
  const outcomes = [];

  test.each(constructs)('%s means the same, or a diagnostic names the item', async (title, construct) => {
    const written = await write(construct.database, target);
    const changes = await findChanges(construct, written, target);
    const codes = [...changes.keys()].flatMap((item) => findingsOn(item, written.findings)).map(({ code }) => code);
    if (changes.size > 0) outcomes.push(`${title}: ${[...new Set(codes)].sort().join(' ')}\n`);
    const silent = [...changes]
      .filter(([item]) => findingsOn(item, written.findings).length === 0)
      .map(([, change]) => change.slice(0, 300))
      .join('; ');
    expect(silent, silent).toBe('');
  });

  test('what changes is what is listed', async () => {
    await expect(outcomes.join('')).toMatchFileSnapshot(`changes/${name.replaceAll(' ', '-')}.txt`);
  });
});
