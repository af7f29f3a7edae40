import { hash } from 'node:crypto';
import { isText } from '../../adapt/fact-json.js';
import { isCxCui } from '../../c3i/cxcui.js';
import type { InputFile } from '../../io/files.js';
import { lineAt, parseJsonFile } from '../../io/json.js';
import {
  fromModelJson,
  isRecord,
  toModelJson,
  UsageError,
  isSoundTopic,
  type State,
  type Diagnostics,
  type Topic,
} from '../../model/index.js';
import { COMMAND_TYPE, TELEMETRY_TYPE } from '../dem-header.js';
import type { Remainder } from './facets.js';
import { hasShape } from './shape.js';

const FORMAT = 'xtcekit-map';
const VERSION = 1;

export interface MappedItem extends Remainder {
  /** Its name in the XTCE; absent when the XTCE does not have it. */
  readonly id?: string;
  /** Where the source defined it, as `file:line`. */
  readonly at?: string;
}

/** A parameter that is an array or an aggregate. Its scalar leaves are parameters of their own. */
export interface MappedComposite extends MappedItem {
  readonly leaves: readonly string[];
}

export interface MappedContainer extends MappedItem {
  /** The containers of the XTCE that carry its fields, the first being `id`, with fingerprints of each. */
  readonly parts?: readonly { readonly id: string; readonly layout: string; readonly described: string }[];
  /** Its fields that no DEM carries. */
  readonly omitted?: readonly string[];
}

/** What a field of a command in the XTCE was made from. */
export interface FieldOrigin {
  readonly sizeInBits: number;
  readonly id?: string;
  /** A fingerprint of a fixed field's value, or of an argument that is inherited or is part of a larger one. */
  readonly value?: string;
  /** The index of a fixed entry in the command's own container. */
  readonly entry?: number;
  /** A hidden argument, whose value it is. */
  readonly argument?: string;
}

export interface MappedCommand extends MappedItem {
  /** Each argument of the XTCE. `rest.name` is the source's argument, or one element or member of it. */
  readonly arguments?: readonly MappedItem[];
  readonly fields?: readonly FieldOrigin[];
}

/** What the XTCE cannot say of the source. */
export interface MappedSource {
  readonly database: MappedItem;
  readonly parameters: readonly MappedItem[];
  readonly composites: readonly MappedComposite[];
  readonly containers: readonly MappedContainer[];
  readonly commands: readonly MappedCommand[];
  readonly sequences: readonly MappedItem[];
  /** A parameter's `rest.type.states` is an index into these, since hundreds may share one long list. */
  readonly stateLists: readonly (readonly State[])[];
}

/** The map file. `identifiers` and `topics` only grow, so that a retired identifier is never given to another item. */
export interface ProfileMap {
  /** CxCUIs, by kind and source name, such as `parameter BUS_VOLTS`. */
  readonly identifiers: Readonly<Record<string, string>>;
  readonly topics: Readonly<Record<string, Topic>>;
  /** Absent when that part of the file fails its checksum, or has the wrong shape. The identifiers can still be reused. */
  readonly source?: MappedSource;
  /** Where it was read from. */
  readonly file?: string;
}

const LISTS = ['parameters', 'composites', 'containers', 'commands', 'sequences', 'stateLists'] as const;

/** One item to a line, so that version control shows what changed. */
function sourceText(source: MappedSource): string {
  const lists = LISTS.map((list) => `"${list}": [${source[list].map((item) => `\n${toModelJson(item)}`).join(',')}\n]`);
  return `{\n"database": ${toModelJson(source.database)},\n${lists.join(',\n')}\n}`;
}

export function serialiseMap({ identifiers, topics, source }: ProfileMap & { readonly source: MappedSource }): string {
  const table = (entries: object): string =>
    `{${Object.entries(entries)
      .map(([key, value]) => `\n${JSON.stringify(key)}: ${JSON.stringify(value)}`)
      .join(',')}\n}`;
  const text = sourceText(source);
  const head = `"format": "${FORMAT}",\n"version": ${VERSION},\n"identifiers": ${table(identifiers)},\n"topics": ${table(topics)}`;
  return `{\n${head},\n"checksum": "${hash('sha256', text)}",\n"source": ${text}\n}\n`;
}

function isTopic(topic: unknown): boolean {
  const isDem = isRecord(topic) && (topic.type === TELEMETRY_TYPE || topic.type === COMMAND_TYPE);
  return isDem && isText(topic.contentMapId) && isSoundTopic(topic as unknown as Topic);
}

function intactSource(source: unknown, checksum: unknown): MappedSource | undefined {
  if (!hasShape(source, 'source')) return undefined;
  const candidate = source as MappedSource;
  return hash('sha256', sourceText(candidate)) === checksum ? candidate : undefined;
}

export function parseMap(file: InputFile, diagnostics?: Diagnostics): ProfileMap {
  const { text, data } = parseJsonFile(file, 'map-invalid', { diagnostics, parse: fromModelJson });
  const refuse = (message: string, near = ''): never => {
    const line = lineAt(text, text.indexOf(JSON.stringify(near)));
    throw new UsageError('map-invalid', message, { file: file.path, line });
  };
  if (!isRecord(data) || data.format !== FORMAT) return refuse('is not an xtcekit map file');
  if (data.version !== VERSION)
    refuse(`has format version ${toModelJson(data.version)}, and this xtcekit reads version ${VERSION}`, 'version');
  const { identifiers, topics } = data;
  if (!isRecord(identifiers) || !isRecord(topics)) return refuse('lacks its identifiers or its topics');
  for (const [key, id] of Object.entries(identifiers)) {
    if (typeof id !== 'string' || !isCxCui(id)) refuse(`the identifier of ${key} is not a CxCUI`, key);
  }
  for (const [key, topic] of Object.entries(topics))
    if (!isTopic(topic)) refuse(`the topic of ${key} is out of range`, key);
  let source: { value: MappedSource | undefined } | undefined;
  return {
    identifiers: identifiers as ProfileMap['identifiers'],
    topics: topics as ProfileMap['topics'],
    file: file.path,
    // Checked on first use, since a conversion that only reuses the identifiers has no need of it.
    get source() {
      return (source ??= { value: intactSource(data.source, data.checksum) }).value;
    },
  };
}
