// Types and their constraints are one grammar, since each may hold the other.
import { STRING_KINDS } from '../alphabets.js';
import { Asn1NotationError, notationError, notSupported } from '../errors.js';
import type { Asn1Location } from '../types.js';
import type { TokenCursor } from './cursor.js';
import { parseReference, parseValue, seesQualified } from './parse-value.js';
import type { ConstraintSyntax, FieldSyntax, ItemSyntax, StructureSyntax, TypeSyntax } from './syntax.js';

const TAG_CLASSES: ReadonlyMap<string, number> = new Map([
  ['UNIVERSAL', 0],
  ['APPLICATION', 1],
  ['PRIVATE', 3],
]);
export const CONTEXT_CLASS = 2;

/** The items of an ENUMERATED, or the named numbers or bits of another type. */
function parseItems(cursor: TokenCursor, enumerated: boolean): { items: ItemSyntax[]; extensible: boolean } {
  const items: ItemSyntax[] = [];
  let extensible = false;
  cursor.expect('{');
  do {
    if (enumerated && !extensible && items.length > 0 && cursor.accept('...')) {
      extensible = true;
      continue;
    }
    const start = cursor.position;
    const { text: name, at } = cursor.take('name', 'a name that starts with a small letter');
    let value;
    if (!enumerated || cursor.sees('(')) {
      cursor.expect('(');
      value = parseValue(cursor);
      cursor.expect(')');
    }
    items.push({ name, value, extension: extensible, comments: cursor.commentsSince(start), at });
  } while (cursor.accept(','));
  if (!cursor.accept('}')) throw cursor.unexpected('"," or "}"');
  return { items, extensible };
}

function parseField(cursor: TokenCursor, kind: StructureSyntax['kind']): FieldSyntax {
  const start = cursor.position;
  const { text: name, at } = cursor.take('name', 'a field name that starts with a small letter');
  const type = parseType(cursor);
  const fallback = kind !== 'choice' && cursor.accept('DEFAULT') ? parseValue(cursor) : undefined;
  const optional = fallback !== undefined || (kind !== 'choice' && cursor.accept('OPTIONAL'));
  if (!cursor.sees(',') && !cursor.sees('}') && !cursor.sees(']]')) throw cursor.unexpected('"," or "}"');
  return { name, type, optional, default: fallback, comments: cursor.commentsSince(start), at };
}

/** After a fault, moves from the start of a field to its end, or gives up the assignment if it has none. */
function skipField(cursor: TokenCursor, start: number): boolean {
  cursor.position = start;
  for (let depth = 0; cursor.peek().kind !== 'end' && !cursor.sees('::=') && !cursor.sees('END'); cursor.next()) {
    if (depth === 0 && (cursor.sees(',') || cursor.sees('}') || cursor.sees(']]'))) return true;
    if (cursor.sees('{') || cursor.sees('(')) depth++;
    if (cursor.sees('}') || cursor.sees(')')) depth--;
  }
  return false;
}

function parseStructure(cursor: TokenCursor, kind: StructureSyntax['kind'], at: Asn1Location): StructureSyntax {
  const fields: FieldSyntax[] = [];
  let markers = 0;
  let additions = 0;
  const addField = (place: Pick<FieldSyntax, 'addition' | 'grouped'>): void => {
    const start = cursor.position;
    try {
      fields.push({ ...parseField(cursor, kind), ...place });
    } catch (error) {
      if (!skipField(cursor, start)) throw error;
      if (!(error instanceof Asn1NotationError)) throw error;
      cursor.problems.push(...error.problems);
      // Its name is kept, so that values which use it raise no further errors.
      const { kind: first, text: name, at } = cursor.peek(start - cursor.position);
      if (first === 'name') fields.push({ name, type: { kind: 'unreadable', at }, optional: true, comments: [], at });
    }
  };
  cursor.expect('{');
  if (kind !== 'choice' && cursor.accept('}')) return { kind, fields, extensible: false, at };
  do {
    if (markers < 2 && cursor.accept('...')) markers++;
    else if (markers === 1 && cursor.accept('[[')) {
      if (cursor.peek().kind === 'integer' && cursor.sees(':', 1)) cursor.position += 2;
      const addition = additions++;
      do addField({ addition, grouped: true });
      while (cursor.accept(','));
      cursor.expect(']]');
    } else if (kind === 'choice' && markers === 2) throw cursor.unexpected('"}"');
    else addField(markers === 1 ? { addition: additions++ } : {});
    if (kind === 'choice' && markers > 0 && cursor.sees('...', -1) && cursor.sees('{', -2)) {
      throw notationError('asn1-syntax', 'a CHOICE needs an alternative before its extension marker', at);
    }
  } while (cursor.accept(','));
  cursor.expect('}');
  return { kind, fields, extensible: markers > 0, at };
}

function parseCollection(cursor: TokenCursor, kind: 'sequence' | 'set', at: Asn1Location): TypeSyntax {
  if (cursor.sees('{')) return parseStructure(cursor, kind, at);
  const constraint = cursor.sees('(') || cursor.sees('SIZE') ? parseElement(cursor) : undefined;
  if (!cursor.accept('OF')) throw cursor.unexpected(constraint ? '"OF"' : '"{" or "OF"');
  if (cursor.peek().kind === 'name') cursor.next();
  const inner: TypeSyntax = { kind: `${kind}Of`, element: parseType(cursor), at };
  return constraint ? { kind: 'constrained', inner, constraints: [constraint], at } : inner;
}

function parseTagged(cursor: TokenCursor, at: Asn1Location): TypeSyntax {
  if (cursor.peek().kind === 'typeName' && !cursor.sees('.', 1)) throw notSupported('an encoding instruction', at);
  const named = cursor.peek().kind === 'keyword' ? TAG_CLASSES.get(cursor.peek().text) : undefined;
  if (named !== undefined) cursor.next();
  const number = parseValue(cursor);
  cursor.expect(']');
  if (!cursor.accept('IMPLICIT')) cursor.accept('EXPLICIT');
  return { kind: 'tagged', class: named ?? CONTEXT_CLASS, number, inner: parseType(cursor), at };
}

function parseUnconstrained(cursor: TokenCursor): TypeSyntax {
  const { kind, text, at } = cursor.peek();
  const namedNumbers = (): ItemSyntax[] => (cursor.sees('{') ? parseItems(cursor, false).items : []);
  if (kind === 'typeName') {
    const reference = parseReference(cursor, 'typeName');
    if (cursor.sees('{')) throw notSupported('a parameterized type', at);
    if (cursor.sees('.')) throw notSupported('a field of an information object', at);
    if (text === 'ANY' && cursor.peek().text === 'DEFINED') throw notSupported('ANY', at);
    return reference;
  }
  if (kind === 'name' && cursor.sees('<', 1)) throw notSupported('a selection type', at);
  if (kind === 'keyword' && STRING_KINDS.has(text)) return { kind: 'string', keyword: cursor.next().text, at };
  if (cursor.accept('[')) return parseTagged(cursor, at);
  if (cursor.accept('BOOLEAN')) return { kind: 'boolean', at };
  if (cursor.accept('NULL')) return { kind: 'null', at };
  if (cursor.accept('REAL')) return { kind: 'real', at };
  if (cursor.accept('INTEGER')) return { kind: 'integer', items: namedNumbers(), at };
  if (cursor.accept('ENUMERATED')) return { kind: 'enumerated', ...parseItems(cursor, true), at };
  if (cursor.accept('CHOICE')) return parseStructure(cursor, 'choice', at);
  if (cursor.accept('SEQUENCE')) return parseCollection(cursor, 'sequence', at);
  if (cursor.accept('SET')) return parseCollection(cursor, 'set', at);
  if (!cursor.accept('BIT') && !cursor.accept('OCTET')) throw cursor.unexpected('a type');
  cursor.expect('STRING');
  return text === 'BIT' ? { kind: 'bitString', items: namedNumbers(), at } : { kind: 'octetString', at };
}

export function parseType(cursor: TokenCursor): TypeSyntax {
  return cursor.nested(() => {
    const inner = parseUnconstrained(cursor);
    const constraints: ConstraintSyntax[] = [];
    while (cursor.sees('(')) constraints.push(parseConstraint(cursor));
    return constraints.length > 0 ? { kind: 'constrained', inner, constraints, at: inner.at } : inner;
  });
}

function parseElement(cursor: TokenCursor): ConstraintSyntax {
  const { kind, text, at } = cursor.peek();
  if (cursor.sees('(')) return parseConstraint(cursor);
  if (cursor.accept('SIZE')) return { kind: 'size', inner: parseConstraint(cursor), at };
  if (cursor.accept('FROM')) return { kind: 'from', inner: parseConstraint(cursor), at };
  const namesType = kind === 'keyword' ? STRING_KINDS.has(text) : kind === 'typeName' && !seesQualified(cursor, 'name');
  if (cursor.accept('INCLUDES') || namesType) return { kind: 'includes', type: parseType(cursor), at };
  if (cursor.sees('{') && cursor.peek(1).kind === 'typeName' && cursor.sees('}', 2)) {
    throw notSupported('a table constraint', at);
  }
  const min = cursor.accept('MIN') ? undefined : parseValue(cursor);
  if (min && !cursor.sees('<') && !cursor.sees('..')) return { kind: 'value', value: min, at };
  const minExclusive = cursor.accept('<');
  cursor.expect('..');
  const maxExclusive = cursor.accept('<');
  const max = cursor.accept('MAX') ? undefined : parseValue(cursor);
  return { kind: 'range', min, max, minExclusive, maxExclusive, at };
}

function parseExclusion(cursor: TokenCursor): ConstraintSyntax {
  const base = parseElement(cursor);
  const { at } = base;
  if (!cursor.accept('EXCEPT')) return base;
  return { kind: 'intersection', parts: [base, { kind: 'not', inner: parseElement(cursor), at }], at };
}

function parseJoined(cursor: TokenCursor, kind: 'union' | 'intersection'): ConstraintSyntax {
  const parsePart = (): ConstraintSyntax =>
    kind === 'union' ? parseJoined(cursor, 'intersection') : parseExclusion(cursor);
  const first = parsePart();
  const parts = [first];
  while (cursor.accept(kind === 'union' ? '|' : '^') || cursor.accept(kind.toUpperCase())) parts.push(parsePart());
  return parts.length === 1 ? first : { kind, parts, at: first.at };
}

function parseSet(cursor: TokenCursor): ConstraintSyntax {
  const { at } = cursor.peek();
  if (!cursor.accept('ALL')) return parseJoined(cursor, 'union');
  cursor.expect('EXCEPT');
  return { kind: 'not', inner: parseElement(cursor), at };
}

/** A constraint with its parentheses, or a value set with its braces. */
export function parseConstraint(cursor: TokenCursor, open = '(', close = ')'): ConstraintSyntax {
  return cursor.nested(() => {
    cursor.expect(open);
    let constraint = parseSet(cursor);
    if (cursor.accept(',')) {
      cursor.expect('...');
      const additions = cursor.accept(',') ? parseSet(cursor) : undefined;
      constraint = { kind: 'extensible', inner: constraint, additions, at: constraint.at };
    }
    cursor.expect(close);
    return constraint;
  });
}
