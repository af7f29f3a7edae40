import { reportUnwritten } from '../../adapt/facts.js';
import { Diagnostics, compact, type Diagnostic } from '../../model/index.js';
import type { Format } from '../format.js';
import { ACCOUNT, HOSC_FACTS } from './capabilities.js';
import { commandBits } from './command/command-bits.js';
import { readCommands } from './command/read/index.js';
import { writeCommands } from './command/write/index.js';
import type { HoscReadOptions } from './options.js';
import {
  listVolume,
  readDelivery,
  readList,
  ruleIdentity,
  tableOfFile,
  writeDelivery,
  type Delivery,
  type TextFile,
} from './delivery/index.js';
import { checkDelivery } from './rules/check-delivery.js';
import { mergeSources, sourceFacts, sourcesFor, sourcesOf } from './sources/index.js';
import { readTelemetry } from './telemetry/read/index.js';
import { writeTelemetry } from './telemetry/write/index.js';

/** The breaches that are shown outside `validate`: a hazard, and what explains why something is missing. */
const ALWAYS_SHOWN = new Set([
  ruleIdentity(2, '4.1', 60).code,
  'hosc-hazard-unchecked',
  'hosc-missing-table',
  'hosc-foreign-key',
]);

/** Real deliveries break the rules thousands of times, so only `validate` lists each breach. */
function check(delivery: Delivery, diagnostics: Diagnostics, subject: string, options?: HoscReadOptions): void {
  const found = diagnostics.validating ? diagnostics : new Diagnostics();
  checkDelivery(delivery, found, { commandBits: commandBits(delivery, options) });
  if (found === diagnostics) return;
  const others: Diagnostic[] = [];
  for (const item of found.items) {
    if (item.severity === 'error' || ALWAYS_SHOWN.has(item.code)) diagnostics.add(item);
    else others.push(item);
  }
  const [first] = others;
  if (!first) return;
  const rules = new Set(others.map(({ code }) => code)).size;
  const count = others.length > 1 ? `${rules} rule${rules > 1 ? 's' : ''} in ${others.length} places` : 'a rule';
  const message = `${subject} breaks ${count}, which \`validate\` lists. The first: ${first.message}`;
  diagnostics.add({ ...first, severity: 'warning', code: 'hosc-rules-broken', message });
}

/** Judges the text, since prose is cut and numbers are rounded on the way there. */
function checkWritten(files: readonly TextFile[], diagnostics: Diagnostics): void {
  const inputs = files.map(({ name, content }) => ({ path: name, bytes: Buffer.from(content) }));
  check(readDelivery(inputs, new Diagnostics()), diagnostics, 'the written delivery');
}

export const format: Format<HoscReadOptions> = {
  account: ACCOUNT,

  read(files, diagnostics, options) {
    const sources = sourcesOf(readDelivery(files, diagnostics, options));
    for (const source of sources) check(source, diagnostics, 'the delivery', options);
    const delivery = mergeSources(sources, diagnostics);
    const telemetry = readTelemetry(delivery, diagnostics);
    const commands = readCommands(delivery, telemetry, diagnostics, options);
    const facts = { ...telemetry.annotations, ...commands.annotations, ...sourceFacts(sources, delivery) };
    const annotations = Object.keys(facts).length > 0 ? facts : undefined;
    return compact({ ...telemetry, ...commands, annotations });
  },

  write(database, diagnostics) {
    const telemetry = writeTelemetry(database, diagnostics);
    const commands = writeCommands(database, diagnostics, telemetry);
    reportUnwritten(HOSC_FACTS, database, diagnostics);
    const files = sourcesFor(database, telemetry.delivery, diagnostics).flatMap((source, at, { length }) => {
      const delivery = at === 0 ? { ...source, ...commands } : source;
      const written = writeDelivery(delivery, diagnostics);
      if (!diagnostics.hasErrors) checkWritten(written, diagnostics);
      return length > 1 ? written.map((file) => ({ ...file, name: `source-${at + 1}/${file.name}` })) : written;
    });
    if (files.length === 0)
      diagnostics.error('hosc-nothing-to-write', 'the database has no measurement and no command');
    return files;
  },

  isTable: (head) => tableOfFile(head) !== undefined,

  listTables(list) {
    // An entry that is faulty, or that leads outside the folder, is left out.
    const entries = readList(list, listVolume(list.path) ?? 1, new Diagnostics());
    return entries.map(({ fileName }) => fileName);
  },
};
