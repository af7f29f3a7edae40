import { Asn1NotationError, collecting, type NotationProblem } from '../errors.js';
import { MAX_NOTATION_PROBLEMS } from '../limits.js';
import { parseSource } from '../notation/parse-module.js';
import type { ModuleSyntax } from '../notation/syntax.js';
import type { Asn1Module, Asn1Source, Asn1Type, TypeAssignment, ValueAssignment } from '../types.js';
import { resolveType } from './resolve-type.js';
import { checkValue, resolveValue } from './resolve-value.js';
import {
  lookUp,
  lookUpExport,
  report,
  reportDuplicates,
  typeOfDefinition,
  type Linker,
  type ModuleScope,
} from './scope.js';

export interface ParseOptions {
  /** Asked once for each imported module that the sources lack. */
  readonly findModule?: (name: string) => Asn1Source | undefined;
}

function readAll(sources: readonly Asn1Source[], options: ParseOptions, problems: NotationProblem[]): ModuleSyntax[] {
  const modules = sources.flatMap((source) => parseSource(source, problems));
  const known = new Set(modules.map((module) => module.name));
  for (const { imports } of modules) {
    for (const { module: name } of imports) {
      const source = known.has(name) ? undefined : options.findModule?.(name);
      for (const module of source ? parseSource(source, problems) : []) {
        if (!known.has(module.name)) modules.push(module);
        known.add(module.name);
      }
      known.add(name);
    }
  }
  return modules;
}

function scopeOf(linker: Linker, module: ModuleSyntax): ModuleScope {
  const exports = module.exports && new Set(module.exports.map((symbol) => symbol.name));
  const scope: ModuleScope = { linker, module, definitions: new Map(), imports: new Map(), exports };
  const readable = module.assignments.filter((assignment) => assignment.type);
  reportDuplicates(linker, readable, (assignment) => `the name ${assignment.name}`);
  for (const syntax of module.assignments) {
    if (!scope.definitions.has(syntax.name)) scope.definitions.set(syntax.name, { syntax, scope });
  }
  for (const { module: from, symbols } of module.imports) {
    for (const { name } of symbols) scope.imports.set(name, (scope.imports.get(name) ?? new Set<string>()).add(from));
  }
  return scope;
}

function checkInterface(scope: ModuleScope): void {
  const { linker, module } = scope;
  for (const { module: from, symbols, at } of module.imports) {
    if (!linker.scopes.has(from)) report(linker, 'asn1-missing-module', `module ${from} was not found`, at);
    for (const symbol of symbols) collecting(linker.problems, () => lookUpExport(linker, from, symbol));
  }
  for (const symbol of module.exports ?? []) collecting(linker.problems, () => lookUp(scope, symbol));
}

function linkModule(scope: ModuleScope): Asn1Module {
  const { linker, module } = scope;
  const types = new Map<string, TypeAssignment>();
  const values = new Map<string, ValueAssignment>();
  checkInterface(scope);
  for (const definition of scope.definitions.values()) {
    const { name, value: syntax, comments, at } = definition.syntax;
    const type = collecting(linker.problems, () => typeOfDefinition(definition, at));
    if (type && !syntax) types.set(name, { name, type, comments, at });
    if (!type || !syntax) continue;
    linker.evaluateLater.push(() => {
      const value = resolveValue(scope, syntax, type);
      values.set(name, { name, type, value, comments, at });
      checkValue(scope, value, type, syntax.at);
    });
  }
  return { name: module.name, types, values, comments: module.comments, at: module.at };
}

function inReadingOrder(problems: readonly NotationProblem[]): NotationProblem[] {
  const files = [...new Set(problems.map((problem) => problem.file))];
  const distinct = new Map(problems.map((problem) => [Object.values(problem).join('\n'), problem]));
  const sorted = [...distinct.values()].sort(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
  );
  const last = sorted[MAX_NOTATION_PROBLEMS - 1];
  if (!last) return sorted;
  const message = `stopped after ${MAX_NOTATION_PROBLEMS} errors`;
  return [...sorted.slice(0, MAX_NOTATION_PROBLEMS), { ...last, code: 'asn1-limit', message }];
}

/** Reads and links modules, or throws an Asn1NotationError that lists every fault found. */
export function parseModules(sources: readonly Asn1Source[], options: ParseOptions = {}): Asn1Module[] {
  const problems: NotationProblem[] = [];
  const linker: Linker = {
    problems,
    scopes: new Map(),
    fillLater: [],
    evaluateLater: [],
    checkLater: [],
    tags: new Map(),
    resolveType,
    depth: 0,
    valueParts: 0,
  };
  const syntax = readAll(sources, options, problems);
  reportDuplicates(linker, syntax, (module) => `the module name ${module.name}`);
  for (const module of syntax)
    if (!linker.scopes.has(module.name)) linker.scopes.set(module.name, scopeOf(linker, module));
  const modules = [...linker.scopes.values()].map(linkModule);
  for (const queue of [linker.fillLater, linker.evaluateLater, linker.checkLater]) {
    for (const task of queue) collecting(problems, task);
  }
  if (problems.length > 0) throw new Asn1NotationError(inReadingOrder(problems));
  return modules;
}

/** `name` is `Type`, from the first module that defines it, or `Module.Type`. */
export function findType(modules: readonly Asn1Module[], name: string): Asn1Type | undefined {
  const dot = name.indexOf('.');
  const candidates = dot < 0 ? modules : modules.filter((module) => module.name === name.slice(0, dot));
  const typeName = name.slice(dot + 1);
  return candidates.find((module) => module.types.has(typeName))?.types.get(typeName)?.type;
}
