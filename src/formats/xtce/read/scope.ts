import {
  qualifiedName,
  type Annotations,
  type Comparison,
  type DataType,
  type Diagnostics,
  type Operand,
} from '../../../model/index.js';
import { at, type Node } from '../node.js';
import type { Departures, StatedType } from './yamcs/departures.js';

const MAX_REFERENCE_DEPTH = 100;

export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

const KINDS = ['system', 'parameter type', 'argument type', 'parameter', 'container', 'command', 'sequence'] as const;

export type DeclaredKind = (typeof KINDS)[number];

/** What our own ancillary data says of an item. */
export interface OwnData {
  /** Its name in the source, where XTCE could not hold that. */
  readonly name?: string;
  readonly facts?: string;
  /** Set on an item that the writer made up, with what it is for. */
  readonly synthetic?: string;
  /** On the root system: the dialect that the file was written in, and the way from there back to its source. */
  readonly dialect?: string;
  readonly rewrites?: readonly string[];
}

/** A named element. It is turned into the model when first needed, after which `node` is let go. */
export interface Declaration {
  readonly kind: DeclaredKind;
  /** From the top, as XTCE spells it. */
  readonly path: string;
  name: string;
  readonly own: OwnData;
  readonly scope: XtceScope;
  node: Node | undefined;
  item: object | undefined;
  /** The longest chain of references below it. */
  depth: number;
  /** A command's own container. */
  container?: Declaration;
  /** A command's base command. */
  base?: Declaration;
  /** A command's reference to a base command that is not defined. */
  missingBase?: string;
  /** Whether a command's own container has a `BaseContainer`. */
  statesBase?: boolean;
}

type DeclarationTables = Readonly<Record<DeclaredKind, Map<string, Declaration>>>;

type Unsettled = { readonly node: Node; readonly scope: XtceScope } & (
  { readonly operand: Mutable<Operand> } | { readonly comparison: Mutable<Comparison> }
);

/** Resolves references to containers. */
export interface ContainerFinder {
  find(reference: string | undefined, scope: XtceScope): Declaration | undefined;
  share(container: Declaration): Declaration;
}

/** The state of one read, across its files. */
export class XtceReading {
  readonly diagnostics: Diagnostics;
  readonly rootPath: string;
  readonly declared = Object.fromEntries(KINDS.map((kind) => [kind, new Map()])) as DeclarationTables;
  /** Operands and comparisons as written. A type may read a parameter, so they wait for every declaration. */
  readonly unsettled: Unsettled[] = [];
  /** The first argument and member of each name, for a type that reads one without saying whose. */
  readonly arguments = new Map<string, DataType>();
  readonly members = new Map<string, DataType>();
  readonly typeOfOperand = new Map<Operand, DataType>();
  /** Array types with no dimensions of their own, as in XTCE 1.1. */
  readonly unsized = new Set<DataType>();
  /** The array types that are used with no entry to size them. */
  readonly bare = new Set<DataType>();
  /** Each `MathAlgorithm` of telemetry, until its parameter is known. */
  readonly algorithms: { readonly node: Node; readonly scope: XtceScope }[] = [];
  /** Annotations as release 0.1.0 read them, on which the facts that it wrote rest. */
  readonly earlierForms = new Map<Declaration, Annotations>();
  /** The members of carried sets, by set and path. */
  readonly carriedNames = new Set<string>();
  /** How many items refer to each aggregate. */
  readonly uses = new Map<DataType, number>();
  /** The declarations under way, each needed by the one before. */
  readonly building: Declaration[] = [];
  /** The binary types whose size is written as a negative number. */
  readonly negativeSizes = new Map<Declaration, number>();
  /** For each file that Yamcs may read otherwise than the standard does. */
  readonly departures: Departures[] = [];
  readonly statedTypes = new Map<DataType, StatedType>();
  /** Set once every container is declared. */
  containers?: ContainerFinder;

  constructor(diagnostics: Diagnostics, rootPath: string) {
    this.diagnostics = diagnostics;
    this.rootPath = rootPath;
  }
}

/** Where an element stands. */
export interface XtceScope {
  readonly reading: XtceReading;
  /** Whether the Required Practices' dialect applies. */
  readonly profile: boolean;
  /** Absent when the file's meaning is not in doubt. */
  readonly departures?: Departures;
  /** The system's path as XTCE spells it, and its qualified name in the model. */
  readonly path: string;
  readonly system: string | undefined;
  /** Inside CommandMetaData. */
  readonly commanding: boolean;
  /** Inside a command: its arguments, inherited ones included. */
  readonly arguments?: ReadonlyMap<string, DataType>;
  /** Inside a command: its own container, and those of its bases. */
  readonly layout?: Declaration;
  readonly inherited?: readonly Declaration[];
}

function follow(from: string, reference: string): string {
  if (!reference.includes('/')) return `${from}/${reference}`;
  let path = from;
  for (const step of reference.split('/')) {
    if (step === '..') path = path.slice(0, Math.max(0, path.lastIndexOf('/')));
    else if (step && step !== '.') path += `/${step}`;
  }
  return path;
}

/** The paths that a reference may mean, in the order in which `lookUp` tries them. */
export function listPaths(reference: string, scope: XtceScope): string[] {
  if (reference.startsWith('/')) return [follow('', reference), follow(scope.reading.rootPath, reference)];
  const steps = scope.path.split('/');
  return steps.map((_, above) => follow(steps.slice(0, steps.length - above).join('/'), reference));
}

/** A relative reference is tried from its own system, then from each one above. */
export function lookUp(kind: DeclaredKind, reference: string | undefined, scope: XtceScope): Declaration | undefined {
  if (reference === undefined) return undefined;
  const { declared, rootPath } = scope.reading;
  const table = declared[kind];
  if (reference.startsWith('/')) return table.get(follow('', reference)) ?? table.get(follow(rootPath, reference));
  for (let from = scope.path; ; from = from.slice(0, from.lastIndexOf('/'))) {
    const found = table.get(follow(from, reference));
    if (found || !from) return found;
  }
}

export function modelName({ name, scope }: Declaration): string {
  return qualifiedName({ name, system: scope.system });
}

/** A declaration as a warning names it. */
export function nameSubject(declaration: Declaration): string {
  return `${declaration.kind} ${modelName(declaration)}`;
}

export function reportDangling(
  what: string,
  reference: string | undefined,
  effect: string,
  node: Node,
  scope: XtceScope,
): void {
  const missing = reference === undefined ? `no ${what} is named` : `${what} ${reference} is not defined`;
  scope.reading.diagnostics.breach('xtce-dangling-reference', `${missing}, so ${effect}`, at(node));
}

/** Says that a part of a value or a layout is not run. Scripts look for this code from whichever job read the file. */
export function reportCarried(message: string, node: Node, { reading: { diagnostics } }: XtceScope): void {
  diagnostics.warning('xtce-not-run', message, at(node));
}

/** Builds a declaration once. Undefined, with an error, when it needs itself or too long a chain of others. */
export function build<T extends object>(declaration: Declaration, make: (node: Node) => T): T | undefined {
  const { node, scope, kind, name } = declaration;
  const { building, diagnostics } = scope.reading;
  const user = building.at(-1);
  if (node && building.includes(declaration)) {
    const route = [...building.slice(building.indexOf(declaration)), declaration].map((link) => link.name).join(' -> ');
    return void diagnostics.error('xtce-reference-cycle', `${kind} ${name} is built from itself: ${route}`, at(node));
  }
  if (building.length + declaration.depth > MAX_REFERENCE_DEPTH) {
    const message = `${kind} ${name} is part of a chain of over ${MAX_REFERENCE_DEPTH} references`;
    return void diagnostics.error('xtce-too-deep', message, user?.node && at(user.node));
  }
  if (node) {
    building.push(declaration);
    declaration.item = make(node);
    declaration.node = undefined;
    building.pop();
  }
  if (user) user.depth = Math.max(user.depth, declaration.depth + 1);
  return declaration.item as T | undefined;
}
