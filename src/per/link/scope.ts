import { Asn1NotationError, notationError, notSupported, type NotationProblem } from '../errors.js';
import { MAX_VALUE_DEPTH } from '../limits.js';
import type { AssignmentSyntax, ModuleSyntax, Reference, TypeSyntax } from '../notation/syntax.js';
import type { Asn1Location, Asn1Type, Asn1Tag } from '../types.js';

/** The state of one link, shared by all of its modules. */
export interface Linker {
  readonly problems: NotationProblem[];
  readonly scopes: Map<string, ModuleScope>;
  /** Fields and elements are filled in after the type that holds them exists, which lets types recur. */
  readonly fillLater: (() => void)[];
  /** Values need whole types, and checking them needs every default. */
  readonly evaluateLater: (() => void)[];
  readonly checkLater: (() => void)[];
  readonly tags: Map<TypeSyntax, readonly Asn1Tag[]>;
  /** A type is built from constraints and values, and these may in turn name any type. */
  readonly resolveType: (scope: ModuleScope, syntax: TypeSyntax) => Asn1Type;
  depth: number;
  valueParts: number;
}

export interface DefinedSymbol {
  readonly syntax: AssignmentSyntax;
  readonly scope: ModuleScope;
  type?: Asn1Type | 'resolving' | 'failed';
}

export interface ModuleScope {
  readonly linker: Linker;
  readonly module: ModuleSyntax;
  readonly definitions: Map<string, DefinedSymbol>;
  /** The modules that each imported name comes from. */
  readonly imports: Map<string, Set<string>>;
  readonly exports: ReadonlySet<string> | undefined;
}

/** Stands in for a type whose fault has been reported. */
export const BROKEN: Asn1Type = { kind: 'null' };

/** Abandons work that depends on something whose fault has been reported. */
export function alreadyReported(): Asn1NotationError {
  return new Asn1NotationError([]);
}

export function report(linker: Linker, code: string, message: string, at: Asn1Location): void {
  linker.problems.push({ code, message, ...at });
}

export function reportDuplicates<T extends { readonly at: Asn1Location }>(
  linker: Linker,
  items: readonly T[],
  describe: (item: T) => string,
): void {
  const seen = new Map<string, Asn1Location>();
  for (const item of items) {
    const what = describe(item);
    const first = seen.get(what);
    if (!first) seen.set(what, item.at);
    else {
      const place = first.file === item.at.file ? `line ${first.line}` : `${first.file}:${first.line}`;
      report(linker, 'asn1-duplicate', `${what} is already used at ${place}`, item.at);
    }
  }
}

export function nested<T>(linker: Linker, at: Asn1Location, work: () => T): T {
  if (linker.depth >= MAX_VALUE_DEPTH) {
    throw notationError('asn1-limit', `references are circular, or go more than ${MAX_VALUE_DEPTH} deep`, at);
  }
  linker.depth++;
  try {
    return work();
  } finally {
    linker.depth--;
  }
}

export function lookUpExport(linker: Linker, module: string, { name, at }: Reference): DefinedSymbol {
  const scope = linker.scopes.get(module);
  if (!scope) throw alreadyReported();
  if (!scope.definitions.has(name) && !scope.imports.has(name)) {
    throw notationError('asn1-undefined', `module ${module} does not define ${name}`, at);
  }
  if (scope.exports?.has(name) === false) {
    throw notationError('asn1-undefined', `module ${module} does not export ${name}`, at);
  }
  return nested(linker, at, () => lookUp(scope, { kind: 'reference', name, at }));
}

export function lookUp(scope: ModuleScope, reference: Reference): DefinedSymbol {
  const { name, module, at } = reference;
  const own = module === undefined || module === scope.module.name ? scope.definitions.get(name) : undefined;
  if (own) return own;
  const [source, other] = [...(scope.imports.get(name) ?? [])].filter((from) => (module ?? from) === from);
  if (source === undefined) {
    if (name === 'ANY') throw notSupported('ANY', at);
    throw notationError('asn1-undefined', `${module ? `${module}.` : ''}${name} is neither defined nor imported`, at);
  }
  if (other !== undefined) {
    throw notationError('asn1-ambiguous', `${name} is imported twice: write ${source}.${name} or ${other}.${name}`, at);
  }
  try {
    return lookUpExport(scope.linker, source, reference);
  } catch (error) {
    // A name that its module lacks is reported once, at the import.
    throw error instanceof Asn1NotationError && error.problems[0]?.code === 'asn1-undefined'
      ? alreadyReported()
      : error;
  }
}

/** A copy of a list is made before the original has its element, so it gets its own later. */
export function keptInStep(scope: ModuleScope, original: Asn1Type, copy: Asn1Type): Asn1Type {
  if ('element' in original) scope.linker.fillLater.push(() => Object.assign(copy, { element: original.element }));
  return copy;
}

/** The type that an assignment defines, or the type of the value that it defines. */
export function typeOfDefinition(definition: DefinedSymbol, usedAt: Asn1Location): Asn1Type {
  const { scope, syntax } = definition;
  if (definition.type === 'resolving') {
    throw notationError('asn1-circular', `${syntax.name} is defined in terms of itself`, usedAt);
  }
  if (definition.type === 'failed' || !syntax.type) throw alreadyReported();
  if (definition.type) return definition.type;
  definition.type = 'resolving';
  try {
    const type = scope.linker.resolveType(scope, syntax.type);
    const named = { ...type, name: syntax.name, module: scope.module.name };
    definition.type = syntax.value ? type : keptInStep(scope, type, named);
    return definition.type;
  } catch (error) {
    definition.type = 'failed';
    throw error;
  }
}
