import { collecting, notSupported, type NotationProblem } from '../errors.js';
import { MAX_NOTATION_PROBLEMS } from '../limits.js';
import type { Asn1Source } from '../types.js';
import { TokenCursor } from './cursor.js';
import { parseConstraint, parseType } from './parse-type.js';
import { parseValue } from './parse-value.js';
import type { AssignmentSyntax, ImportSyntax, ModuleSyntax, Reference } from './syntax.js';
import { tokenize } from './tokens.js';

/** Modules are matched by name, so an object identifier is read and not kept. */
function skipObjectIdentifier(cursor: TokenCursor): void {
  if (!cursor.accept('{')) return;
  while (!cursor.accept('}')) {
    const { kind } = cursor.peek();
    const isPart = kind === 'name' || kind === 'typeName' || kind === 'integer' || cursor.sees('(') || cursor.sees(')');
    if (!isPart) throw cursor.unexpected('"}"');
    cursor.next();
  }
  if (cursor.peek().kind === 'text') cursor.next();
}

function seesName(cursor: TokenCursor): boolean {
  return cursor.peek().kind === 'name' || cursor.peek().kind === 'typeName';
}

function parseSymbols(cursor: TokenCursor): Reference[] {
  const symbols: Reference[] = [];
  do {
    if (!seesName(cursor)) throw cursor.unexpected('a name');
    const { text: name, at } = cursor.next();
    if (cursor.sees('{')) throw notSupported('a parameterized type', at);
    symbols.push({ kind: 'reference', name, at });
  } while (cursor.accept(','));
  return symbols;
}

function parseExports(cursor: TokenCursor): Reference[] | undefined {
  if (!cursor.accept('EXPORTS')) return undefined;
  const symbols = cursor.accept('ALL') ? undefined : cursor.sees(';') ? [] : parseSymbols(cursor);
  cursor.expect(';');
  return symbols;
}

function parseImports(cursor: TokenCursor): ImportSyntax[] {
  const imports: ImportSyntax[] = [];
  if (!cursor.accept('IMPORTS')) return imports;
  while (!cursor.accept(';')) {
    const symbols = parseSymbols(cursor);
    cursor.expect('FROM');
    const { text: module, at } = cursor.take('typeName', 'a module name');
    skipObjectIdentifier(cursor);
    if (cursor.peek().kind === 'name' && !cursor.sees(',', 1) && !cursor.sees('FROM', 1)) cursor.next();
    if (cursor.accept('WITH')) cursor.take('typeName', 'SUCCESSORS or DESCENDANTS');
    imports.push({ module, symbols, at });
  }
  return imports;
}

function parseAssignment(cursor: TokenCursor): AssignmentSyntax {
  const start = cursor.position;
  if (!seesName(cursor)) throw cursor.unexpected('an assignment or "END"');
  const { kind, text: name, at } = cursor.next();
  if (cursor.sees('{')) throw notSupported('a parameterized assignment', at);
  if (cursor.peek().text === 'MACRO') throw notSupported('a macro', at);
  let type;
  let value;
  if (kind === 'name') {
    if (cursor.sees('::='))
      throw cursor.unexpected(`the type of the value ${name} (a type's name starts with a capital)`);
    type = parseType(cursor);
    cursor.expect('::=');
    value = parseValue(cursor);
  } else if (cursor.accept('::=')) type = parseType(cursor);
  else {
    if (cursor.peek().kind !== 'keyword' && cursor.peek().kind !== 'typeName') throw cursor.unexpected('"::="');
    const inner = parseType(cursor);
    cursor.expect('::=');
    type = { kind: 'constrained', inner, constraints: [parseConstraint(cursor, '{', '}')], at } as const;
  }
  return { name, type, value, comments: cursor.commentsSince(start), at };
}

/** After a fault, resumes at the next line that holds `::=`. */
function skipAssignment(cursor: TokenCursor, start: number): void {
  cursor.position = start;
  let lineStart = start;
  for (cursor.next(); cursor.peek().kind !== 'end' && !cursor.sees('END'); cursor.next()) {
    if (cursor.sees('::=') && lineStart > start) {
      cursor.position = lineStart;
      return;
    }
    if (cursor.peek().at.line > cursor.peek(-1).at.line && !cursor.sees('::=')) lineStart = cursor.position;
  }
}

function parseAssignments(cursor: TokenCursor): AssignmentSyntax[] {
  const assignments: AssignmentSyntax[] = [];
  while (!cursor.sees('END') && cursor.peek().kind !== 'end' && cursor.problems.length < MAX_NOTATION_PROBLEMS) {
    const start = cursor.position;
    const { text: name, at } = cursor.peek();
    const named = seesName(cursor);
    const assignment = collecting(cursor.problems, () => parseAssignment(cursor));
    if (!assignment) skipAssignment(cursor, start);
    if (assignment) assignments.push(assignment);
    else if (named) assignments.push({ name, comments: [], at });
  }
  return assignments;
}

function parseModule(cursor: TokenCursor): ModuleSyntax {
  const start = cursor.position;
  const { text: name, at } = cursor.take('typeName', 'a module name that starts with a capital');
  skipObjectIdentifier(cursor);
  cursor.expect('DEFINITIONS');
  if (cursor.sees('INSTRUCTIONS', 1)) cursor.next();
  const automaticTags = cursor.accept('AUTOMATIC');
  if (automaticTags || cursor.accept('EXPLICIT') || cursor.accept('IMPLICIT')) cursor.expect('TAGS');
  const extensibilityImplied = cursor.accept('EXTENSIBILITY');
  if (extensibilityImplied) cursor.expect('IMPLIED');
  cursor.expect('::=');
  cursor.expect('BEGIN');
  const comments = cursor.commentsSince(start);
  const exports = parseExports(cursor);
  const imports = parseImports(cursor);
  const assignments = parseAssignments(cursor);
  collecting(cursor.problems, () => cursor.expect('END'));
  return { name, automaticTags, extensibilityImplied, exports, imports, assignments, comments, at };
}

/** The modules of one file, as far as they can be read. */
export function parseSource(source: Asn1Source, problems: NotationProblem[]): ModuleSyntax[] {
  const cursor = new TokenCursor(tokenize(source), problems);
  const modules: ModuleSyntax[] = [];
  do {
    const module = collecting(problems, () => parseModule(cursor));
    if (module) modules.push(module);
    else while (cursor.peek().kind !== 'end' && !cursor.accept('END')) cursor.next();
  } while (cursor.peek().kind !== 'end' && problems.length < MAX_NOTATION_PROBLEMS);
  return modules;
}
