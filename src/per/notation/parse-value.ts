import type { TokenCursor } from './cursor.js';
import type { Reference, ValueSyntax } from './syntax.js';

const VALUE_KEYWORDS = ['TRUE', 'FALSE', 'NULL', 'PLUS-INFINITY', 'MINUS-INFINITY', 'NOT-A-NUMBER'];

/** Whether `Module.name` or `Module.Type` comes next. */
export function seesQualified(cursor: TokenCursor, kind: 'name' | 'typeName'): boolean {
  return cursor.peek().kind === 'typeName' && cursor.sees('.', 1) && cursor.peek(2).kind === kind;
}

export function parseReference(cursor: TokenCursor, kind: 'name' | 'typeName'): Reference {
  const qualified = seesQualified(cursor, kind);
  const { text, at } = cursor.next();
  if (!qualified) return { kind: 'reference', name: text, at };
  cursor.next();
  return { kind: 'reference', module: text, name: cursor.next().text, at };
}

function parseBraces(cursor: TokenCursor): ValueSyntax[][] {
  const items: ValueSyntax[][] = [];
  if (cursor.accept('}')) return items;
  do {
    const item = [parseValue(cursor)];
    if (!cursor.sees(',') && !cursor.sees('}')) item.push(parseValue(cursor));
    items.push(item);
  } while (cursor.accept(','));
  cursor.expect('}');
  return items;
}

export function parseValue(cursor: TokenCursor): ValueSyntax {
  const sign = cursor.accept('-') ? '-' : '';
  const { kind, text, at } = cursor.peek();
  if (kind === 'integer' || kind === 'real') return { kind, text: sign + cursor.next().text, at };
  if (sign) throw cursor.unexpected('a number');
  if (kind === 'text' || kind === 'bits' || (kind === 'keyword' && VALUE_KEYWORDS.includes(text))) {
    return { kind, text: cursor.next().text, at };
  }
  if (cursor.accept('{')) return { kind: 'braces', items: cursor.nested(() => parseBraces(cursor)), at };
  if (kind !== 'name' && !seesQualified(cursor, 'name')) throw cursor.unexpected('a value');
  const reference = parseReference(cursor, 'name');
  if (!cursor.accept(':')) return reference;
  return { kind: 'choice', name: reference.name, value: cursor.nested(() => parseValue(cursor)), at };
}
