import { basename } from 'node:path';
import { toJson } from '../../codec/output/json.js';
import { asFile, type InputFile } from '../../io/files.js';
import { decodeText } from '../../io/text.js';
import { extentOf, flatCommands, flatMessages, type FlatMessage } from '../../layout/index.js';
import {
  compact,
  displayNames,
  isRecord,
  qualifiedName,
  XtcekitError,
  type Diagnostics,
  type Item,
} from '../../model/index.js';
import { isInProfile, type LoadedDatabase, type LoadOptions } from '../../operations/read/database.js';
import { requiredPractices } from '../../practices/descriptor.js';
import { pickReadOptions } from '../../registry/index.js';
import { fromModel } from '../database/from-model.js';
import { layoutOf } from '../database/layout.js';
import type { FieldRun } from '../results.js';
import type { Definition } from '../shapes/protocol.js';
import { VECTORS_VERSION, type VectorFile, type VectorGroup } from '../shapes/vectors.js';
import { CALIBRATION_TOLERANCE } from '../suite/case.js';
import { createPatterns } from './boundaries.js';
import { commandTrials } from './commands.js';
import { createTelemetryTrials, type Trial } from './telemetry.js';

const DEFINITION = 'database';

/** Every vector holds a whole message, in hex and as values. */
export const MAX_VECTOR_MESSAGE_BYTES = 1 << 20;

function checkSize({ fields, container }: FlatMessage): void {
  const stated = typeof container.sizeInBits === 'number' ? container.sizeInBits : 0;
  const held = fields.reduce((total, { count = 1, sizeInBits = 1 }) => total + count * Math.max(sizeInBits, 1), 0);
  const reach = fields.reduce((most, field) => Math.max(most, extentOf([field]) ?? 0), 0);
  if (Math.max(stated, held, reach) > 8 * MAX_VECTOR_MESSAGE_BYTES)
    throw new XtcekitError('layout-too-large', `it is over ${MAX_VECTOR_MESSAGE_BYTES} bytes`);
}

const KINDS = {
  send: { requirements: ['C3I-1510', 'C3I-1523'], targets: 'A packet built otherwise than its definition says.' },
  receive: { requirements: ['C3I-1511', 'C3I-1524'], targets: 'A value or an alarm that differs at a boundary.' },
  command: { requirements: ['C3I-1516', 'C3I-1517'], targets: 'A command packed wrongly, or sent outside its limits.' },
};

function greatestSize(value: unknown): number {
  if (typeof value === 'number') return Math.abs(value);
  const parts: unknown[] = Array.isArray(value) ? value : isRecord(value) ? Object.values(value) : [];
  return parts.reduce<number>((most, part) => Math.max(most, greatestSize(part)), 0);
}

/** The greatest value of each parameter that stays under 1, lest any answer for picoamperes be within tolerance. */
function scalesOf(vectors: VectorGroup['vectors']): Pick<VectorGroup, 'scales'> {
  const sizes = new Map<string, number>();
  for (const { expect } of vectors.flatMap(({ exchanges }) => exchanges)) {
    for (const [name, value] of Object.entries(expect.eng ?? {})) {
      sizes.set(name, Math.max(sizes.get(name) ?? 0, greatestSize(value)));
    }
  }
  const small = [...sizes].filter(([, size]) => size > 0 && size < 1);
  return small.length > 0 ? { scales: Object.fromEntries(small) } : {};
}

function definitionOf(loaded: LoadedDatabase, options: LoadOptions): Definition {
  const map = options.map === undefined ? undefined : asFile(options.map);
  const files = loaded.files.filter(({ path }) => path !== map?.path);
  const carried = ({ path, bytes }: InputFile): { name: string; base64: string } => ({
    name: basename(path),
    base64: Buffer.from(bytes).toString('base64'),
  });
  const [only] =
    files.length === 1 && !map && loaded.format === requiredPractices.variantOf && isInProfile(loaded) ? files : [];
  return compact({
    database: fromModel(loaded.dems ?? loaded.database),
    // The text is no longer in whatever encoding its declaration names.
    xtce: only && decodeText(only).replace(/^(<\?xml[^>]*encoding=["'])[^"']*/, '$1UTF-8'),
    source: compact({
      format: loaded.format,
      files: files.map(carried),
      map: map && carried(map),
      ...pickReadOptions(options),
    }),
  });
}

/** Boundary vectors for a database. Their expected values are what xtcekit's codec gives, and the file says so. */
function vectorsOf(loaded: LoadedDatabase, options: LoadOptions, diagnostics: Diagnostics): VectorFile {
  const database = loaded.dems ?? loaded.database;
  const groups: VectorGroup[] = [];
  const layouts = new Map<string, FieldRun[]>();
  const add = (
    item: Item,
    message: FlatMessage | undefined,
    isCommand: boolean,
    make: () => { name: string; trials: Trial[]; fault?: string },
  ): void => {
    try {
      if (message) checkSize(message);
      const { name, trials, fault } = make();
      if (fault !== undefined) {
        const what = trials.length > 0 ? `${name} lacks some vectors` : `${name} has no vectors`;
        diagnostics.warning('vectors-incomplete', `${what}: ${fault}`, item.source);
      }
      if (message && !layouts.has(name)) layouts.set(name, layoutOf(message));
      for (const role of ['send', 'receive'] as const) {
        const kind = isCommand ? 'command' : role;
        const vectors = trials
          .filter((trial) => trial.role === role)
          .map(({ exchanges, isInvalid }, at) => {
            const verdict = isInvalid ? ('invalid' as const) : ('valid' as const);
            return { id: `db/${name}/${kind}/${at + 1}`, verdict, definition: DEFINITION, exchanges };
          });
        const origin = "Generated by xtcekit's codec from the user's database.";
        if (vectors.length > 0)
          groups.push({
            name: `db/${name}/${kind}`,
            ...KINDS[kind],
            origin,
            tolerance: CALIBRATION_TOLERANCE,
            ...scalesOf(vectors),
            vectors,
          });
      }
    } catch (error) {
      if (!(error instanceof XtcekitError)) throw error;
      diagnostics.warning('vectors-incomplete', `${item.name} has no vectors: ${error.message}`, item.source);
    }
  };
  const telemetryTrials = createTelemetryTrials(database, createPatterns());
  for (const message of flatMessages(database)) add(message.container, message, false, () => telemetryTrials(message));
  const names = displayNames(database.commands);
  for (const { command, message } of flatCommands(database)) {
    const name = names.get(qualifiedName(command)) ?? command.name;
    add(command, message, true, () => ({ name, ...commandTrials(database, name) }));
  }
  if (groups.length === 0)
    diagnostics.error('vectors-none', 'the database has no message for which vectors can be made');
  const definitions = { [DEFINITION]: definitionOf(loaded, options) };
  return {
    format: 'xtcekit-vectors',
    version: VECTORS_VERSION,
    generated: true,
    definitions,
    layouts: Object.fromEntries(layouts),
    groups,
  };
}

/** A vector to a line. */
function textOf({ groups, ...head }: VectorFile): string {
  const lines = groups.map(
    ({ vectors, ...group }) => `${toJson(group).slice(0, -1)},"vectors":[\n${vectors.map(toJson).join(',\n')}\n]}`,
  );
  return `${toJson(head).slice(0, -1)},"groups":[\n${lines.join(',\n')}\n]}\n`;
}

/** The text of a vector file for a user's database, usable only if `diagnostics` has no errors. */
export function generateVectors(
  loaded: LoadedDatabase,
  diagnostics: Diagnostics,
  options: LoadOptions = {},
): { text: string; count: number } {
  const file = vectorsOf(loaded, options, diagnostics);
  return { text: textOf(file), count: file.groups.reduce((sum, { vectors }) => sum + vectors.length, 0) };
}
