import { isCount, isText } from '../../../adapt/fact-json.js';
import { hexOf } from '../../../codec/values/bits.js';
import { catalogOf } from '../../../codec/catalog.js';
import { demMessages } from '../../../codec/per/fields.js';
import { PerForm } from '../../../codec/per/form.js';
import { octets, wireShape } from '../../../codec/per/natural-type.js';
import type { InputFile } from '../../../io/files.js';
import { decodeText } from '../../../io/text.js';
import {
  compact,
  emptyDatabase,
  sameData,
  UsageError,
  type Argument,
  type Command,
  type Container,
  type Database,
  type Described,
  type Diagnostics,
  type Parameter,
  type Topic,
} from '../../../model/index.js';
import {
  Asn1NotationError,
  findType,
  parseModules,
  type Asn1Module,
  type Asn1Record,
  type Asn1Type,
  type Commented,
  type StructureType,
  type TypeAssignment,
} from '../../../per/index.js';
import { schemaText } from '../../../io/package-files.js';
import { badModule, factOf, MODULE_VERSION } from './facts.js';
import { layoutFields, naturalFields, type ReadComponent } from './read-content.js';
import { sampleReader } from './read-types.js';
import { withoutParts } from './sequences.js';
import { resultOrFault } from '../../../codec/faults.js';
import { cached } from '../../../codec/cache.js';

const isForm = (value: unknown): value is 'dem' | 'per' => value === 'dem' || value === 'per';
const isMapId = (value: unknown): value is string => isText(value) && /^([0-9a-f]{2}){1,15}$/.test(value);

function describedOf(item: Commented): Described {
  const [shortDescription, longDescription] = [factOf(item, 'description', isText), factOf(item, 'details', isText)];
  return compact({ shortDescription, longDescription, source: item.at });
}

function valuedOf(name: string, { component, type }: ReadComponent, isCommanded: boolean): Argument {
  const text = factOf(component, 'units', isText);
  const sample = component.type.kind === 'sequenceOf' ? component.type.element : component.type;
  const hasOthers = sample.kind === 'choice' && sample.fields[0]?.type.kind === 'enumerated';
  const isOpen = isCommanded && type.kind === 'enumerated' && hasOthers;
  const own = { ...(text !== undefined && { units: [{ text }] }), ...(isOpen && { open: true as const }) };
  return { name, type: text !== undefined || isOpen ? { ...type, ...own } : type, ...describedOf(component) };
}

/** Gathers a module's messages. */
class ModuleReader {
  readonly parameters = new Map<string, Parameter>();
  readonly containers = new Map<string, Container>();
  readonly commands = new Map<string, Command>();
  /** What each message's type and topic must be, if its comments are true. */
  readonly stated = new Map<Container, { content: Asn1Type; topic: Topic; at: Commented }>();
  readonly #readSample: ReturnType<typeof sampleReader>;
  readonly #dem = parseModules([{ file: 'Dem.asn', text: schemaText('Dem') }]);

  constructor(
    readonly module: Asn1Module,
    readonly isNatural: boolean,
  ) {
    this.#readSample = sampleReader(module, isNatural);
  }

  read(assignment: TypeAssignment): void {
    const command = factOf(assignment, 'command', isText);
    const isMessage = this.module.values.has(`topic-${assignment.name}`);
    const name = command ?? factOf(assignment, 'container', isText) ?? (isMessage ? assignment.name : undefined);
    if (name === undefined) return;
    if ((command === undefined ? this.containers : this.commands).has(name))
      throw badModule(`${name} is defined twice`, assignment);
    const stated = this.#topicOf(assignment);
    const content = this.#contentOf(assignment, stated);
    const contentMapId = this.isNatural ? factOf(assignment, 'DEM content map ID', isMapId) : stated.contentMapId;
    if (!contentMapId) throw badModule(`${assignment.name} has no "DEM content map ID" comment`, assignment);

    const own = new Map<string, Argument>();
    const entries = (this.isNatural ? naturalFields : layoutFields)(content.fields, this.#readSample).map((field) => {
      const { entry, type } = field;
      if (entry.kind !== 'parameter' && entry.kind !== 'argument') return entry;
      if (entry.kind === 'argument' && command === undefined)
        throw badModule('only a command has arguments', field.component);
      const [items, key] = entry.kind === 'argument' ? [own, entry.argument] : [this.parameters, entry.parameter];
      const role = command !== undefined && entry.kind === 'parameter' ? { role: 'command' as const } : undefined;
      const item = cached(items, key, () => ({ ...valuedOf(key, field, command !== undefined), ...role }));
      return 'encoding' in item.type && sameData(item.type.encoding, type.encoding)
        ? entry
        : { ...entry, encoding: type.encoding };
    });
    const layout = { topic: { ...stated, contentMapId }, entries, source: assignment.at };
    const container =
      command === undefined ? { name, ...describedOf(assignment), ...layout } : { name: `${name}Packet`, ...layout };
    if (command === undefined) this.containers.set(name, container);
    else this.commands.set(name, { name, ...describedOf(assignment), arguments: [...own.values()], container });
    this.stated.set(container, { content, topic: stated, at: assignment });
  }

  #isAsInSchema(type: Asn1Type | undefined, name: string): boolean {
    const expected = findType(this.#dem, name);
    return !!type && !!expected && wireShape(type) === wireShape(expected);
  }

  #topicOf(assignment: TypeAssignment): Topic {
    const found = this.module.values.get(`topic-${assignment.name}`);
    const { system, type, contentId, contentMapId } = (found?.value ?? {}) as Asn1Record;
    const isSound = isCount(system) && isCount(type) && isCount(contentId) && contentMapId instanceof Uint8Array;
    if (!isSound || !this.#isAsInSchema(found?.type, 'DemTopic'))
      throw badModule(`${assignment.name} needs its topic, as the DemTopic topic-${assignment.name}`, assignment);
    return { system, type, contentId, contentMapId: hexOf(contentMapId) };
  }

  #contentOf(assignment: TypeAssignment, { contentMapId }: Topic): StructureType {
    const { type, name } = assignment;
    const parts =
      type.kind === 'sequence' && !type.extensible && type.fields.every((one) => !one.optional) ? type.fields : [];
    const [header, mapId, content] = parts.map((part) => part.type);
    const hasMapId = mapId && wireShape(mapId) === wireShape(octets(contentMapId.length / 2));
    const isFramed = parts.length === 3 && this.#isAsInSchema(header, 'DemHeader') && hasMapId;
    if (!isFramed || content?.kind !== 'sequence' || content.extensible)
      throw badModule(`${name} must be the DEM header, its content map ID, and a SEQUENCE of content`, assignment);
    return { ...content, fields: withoutParts(content.fields) };
  }
}

function parse(file: InputFile, diagnostics: Diagnostics): Asn1Module | undefined {
  try {
    const [module, other] = parseModules([{ file: file.path, text: decodeText(file, diagnostics) }]);
    const version = module && factOf(module, 'xtcekit module', isCount);
    if (!module || version === undefined || other) {
      const message =
        'is not one module that xtcekit generated, so it gives no topics; "xtcekit asn1" codes the values of any module';
      throw new UsageError('asn1-foreign-module', message, module?.at ?? { file: file.path });
    }
    if (version === MODULE_VERSION) return module;
    throw new UsageError(
      'asn1-version',
      `has format version ${version}, and this xtcekit reads version ${MODULE_VERSION}`,
      module.at,
    );
  } catch (error) {
    if (!(error instanceof Asn1NotationError)) throw error;
    for (const problem of error.problems) diagnostics.add({ severity: 'error', ...problem });
    return undefined;
  }
}

/** Reads a generated module back as its messages' structure. */
export function readModule([file, other]: readonly InputFile[], diagnostics: Diagnostics): Database {
  if (other)
    throw new UsageError('asn1-several', 'a database is one module; give each on its own', { file: other.path });
  const module = file && parse(file, diagnostics);
  if (!module) return emptyDatabase('');
  const reporting = (work: () => void): void => {
    const fault = resultOrFault(work);
    if (fault) diagnostics.add(fault.toDiagnostic());
  };
  const form = factOf(module, 'form', isForm);
  if (!form) throw badModule('it has no "form" comment', module);
  const reader = new ModuleReader(module, form === 'per');
  for (const assignment of module.types.values()) reporting(() => reader.read(assignment));
  const database: Database = {
    ...emptyDatabase(factOf(module, 'database', isText) ?? module.name),
    ...describedOf(module),
    parameters: [...reader.parameters.values()],
    containers: [...reader.containers.values()],
    commands: [...reader.commands.values()],
    framing: { kind: form },
  };
  const catalog = catalogOf(database);
  for (const message of form === 'per' ? demMessages(catalog) : []) {
    reporting(() => {
      const [stated, { content, topic }] = [reader.stated.get(message.container), new PerForm(message, catalog)];
      if (stated && (wireShape(content) !== wireShape(stated.content) || !sameData(topic, stated.topic)))
        throw badModule(
          `the types of ${message.name} no longer match its content map ID; generate the module again`,
          stated.at,
        );
    });
  }
  diagnostics.note(
    'asn1-structure-only',
    'a module has no calibration or limits, so values stay raw and none is in alarm',
    { file: file.path },
  );
  return database;
}
