import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildCommand, createDecoder, createEncoder } from '../../dist/codec/index.js';
import { diffDatabases } from '../../dist/compare/diff.js';
import { piecesOf } from '../../dist/io/output.js';
import { packagePath } from '../../dist/io/package-files.js';
import { Diagnostics, qualifiedName, XtcekitError } from '../../dist/model/index.js';
import { Asn1NotationError, Asn1ValueError } from '../../dist/per/index.js';
import { renderDictionary } from '../../dist/report/dictionary/index.js';
import { translate } from '../../dist/operations/translate.js';
import { findFormat } from '../../dist/registry/index.js';

export const file = (path, content) => ({ path, bytes: Buffer.from(content) });
export const sample = (path) => file(basename(path), readFileSync(packagePath(path)));

export function samplesIn(folder) {
  const entries = readdirSync(packagePath(folder), { withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.map(({ name }) => sample(join(folder, name))).sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** The result, or undefined after a refusal that a user would see as a diagnostic. Anything else is a fault. */
export async function unlessRefused(work) {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Asn1NotationError && !(error.problems[0].line > 0)) throw error;
    if ([XtcekitError, Asn1NotationError, Asn1ValueError].some((kind) => error instanceof kind)) return undefined;
    throw error;
  }
}

/** The result, unless the work reports an error or is refused. */
export async function unlessFaulty(work) {
  const diagnostics = new Diagnostics();
  const result = await unlessRefused(() => work(diagnostics));
  return diagnostics.hasErrors ? undefined : result;
}

export const read = async (format, files) => {
  const reader = await findFormat(format).load();
  return unlessFaulty((diagnostics) => reader.read(files, diagnostics));
};

const asInput = ({ name = 'database', content }) =>
  file(name, Buffer.concat(Array.from(piecesOf(content), (piece) => Buffer.from(piece))));

export function write(database, options) {
  return unlessFaulty(async (diagnostics) => {
    const { files, map } = await translate(database, diagnostics, { ...options, date: new Date(0) });
    return diagnostics.hasErrors ? undefined : { files: files.map(asInput), map: map && asInput(map) };
  });
}

export const EXAMPLES = {
  itos: samplesIn('examples/itos'),
  hosc: samplesIn('examples/hosc'),
  tmddat: samplesIn('examples/tmddat'),
  xtce: samplesIn('examples/xtce'),
};

const stringsIn = (data) =>
  typeof data === 'string' ? [data] : typeof data === 'object' && data ? Object.values(data).flatMap(stringsIn) : [];

/** One item of a database and all that it names. */
function sliceOf(database, item) {
  const lists = ['parameters', 'containers', 'commands', 'sequences'];
  const all = lists.flatMap((list) => database[list]);
  const kept = new Map([[qualifiedName(item), item]]);
  for (const one of kept.values()) {
    const names = new Set(stringsIn(one));
    for (const other of all) {
      const name = qualifiedName(other);
      if (!kept.has(name) && (names.has(name) || names.has(other.container?.name))) kept.set(name, other);
    }
  }
  const only = (list) => [list, database[list].flatMap((one) => kept.get(qualifiedName(one)) ?? [])];
  const majorFrames = database.framing?.majorFrames?.filter(({ container }) => kept.has(container));
  const framing = database.framing && { ...database.framing, majorFrames };
  return { ...database, ...Object.fromEntries(lists.map(only)), spareTypes: undefined, framing };
}

const ENTRIES_IN_A_SLICE = 2;

/** The example missions cut into small databases, so that cases are quick and between them have every feature. */
export async function slices() {
  const all = [];
  for (const [format, files] of Object.entries(EXAMPLES)) {
    const database = await read(format, files);
    const pieces = database.containers.flatMap(({ entries, ...container }) =>
      Array.from({ length: Math.ceil(entries.length / ENTRIES_IN_A_SLICE) }, (_, at) => ({
        ...container,
        entries: entries.slice(at * ENTRIES_IN_A_SLICE, (at + 1) * ENTRIES_IN_A_SLICE),
      })),
    );
    for (const item of [...pieces, ...database.commands, ...database.sequences])
      all.push(() => sliceOf(database, item));
  }
  return all;
}

const converting = (options) => async (database) => {
  const written = await write(database, options);
  if (written) await read(options.to, written.files);
};

async function code(database, random) {
  const { name: root } = random.pick(database.containers) ?? {};
  const decoder = createDecoder(database, { root });
  for (const bytes of [Buffer.alloc(64), Buffer.alloc(64, 0xff), random.bytes(random.below(64))]) {
    const message = decoder.decode(bytes);
    if (!('error' in message))
      await unlessRefused(() => createEncoder(database).encode({ ...message, raw: undefined }));
  }
}

const USES = [
  ...['xtce', 'itos', 'hosc', 'tmddat', 'asn1', 'per'].map((to) => converting({ to })),
  ...['1.1', '1.2'].map((xtceVersion) => converting({ to: 'xtce', profile: 'native', xtceVersion })),
  converting({ to: 'asn1', encoding: 'per' }),
  code,
  code,
  (database) => database.commands.map(({ name, arguments: all }) => buildCommand(database, name, zeros(all))),
  (database) => diffDatabases(database, database),
  async (database) => Array.from(await renderDictionary(database, new Diagnostics())),
];

const zeros = (items) => Object.fromEntries(items.map(({ name }) => [name, 0]));

/** Does one of the things that users do with a database that has loaded. */
export const use = (database, random) => unlessRefused(() => random.pick(USES)(database, random));
