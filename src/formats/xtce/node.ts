import type { Numeric, SourceLocation } from '../../model/index.js';
import { formatNumeric, parseNumeric } from './grammar/values.js';

/**
 * An XTCE element in version-neutral spelling. Reading consumes it: an attribute that is taken is gone, and a child
 * that is taken is marked, so whatever remains can be carried.
 */
export interface Node {
  name: string;
  attributes: Record<string, string | undefined>;
  /** The attributes that were written with their default values, and so are not in `attributes`. */
  statedDefaults?: string[];
  children: Node[];
  text: string;
  taken: boolean;
  file: string;
  line: number;
  column: number;
}

export type Attributes = Readonly<Record<string, Numeric | string | boolean | undefined>>;

export type Children = readonly (Node | undefined | false)[];

export function element(name: string, values: Attributes = {}, content: Children | string = ''): Node {
  const attributes: Node['attributes'] = {};
  for (const key in values) {
    const value = values[key];
    if (value !== undefined) attributes[key] = typeof value === 'number' ? formatNumeric(value) : String(value);
  }
  const [text, children] = typeof content === 'string' ? [content, []] : ['', content.filter((node) => !!node)];
  return { name, attributes, children, text, taken: false, file: '', line: 0, column: 0 };
}

/** Nothing for an empty list, since the schemas forbid most empty sets. */
export function listOf(name: string, children: Children | undefined, attributes?: Attributes): Node | undefined {
  return children?.some(Boolean) ? element(name, attributes, children) : undefined;
}

export function at({ file, line, column }: Node): SourceLocation {
  return { file, line, column };
}

export function peek(node: Node | undefined, name: string): Node | undefined {
  return node?.children.find((child) => child.name === name);
}

export function take(node: Node | undefined, name: string): Node | undefined {
  const child = peek(node, name);
  if (child) child.taken = true;
  return child;
}

/** Every child, or those of the given names. */
export function takeAll(node: Node | undefined, ...names: string[]): Node[] {
  const children = node?.children.filter((child) => names.length === 0 || names.includes(child.name)) ?? [];
  for (const child of children) child.taken = true;
  return children;
}

/** Takes a child away, for a reader that carries that child's remainder itself. */
export function detach(node: Node | undefined, name: string): Node | undefined {
  const index = node?.children.findIndex((child) => child.name === name) ?? -1;
  return index < 0 ? undefined : node?.children.splice(index, 1)[0];
}

export function detachAll(node: Node | undefined): Node[] {
  return node?.children.splice(0) ?? [];
}

export function text(node: Node | undefined, attribute: string): string | undefined {
  const value = node?.attributes[attribute];
  if (node && value !== undefined) node.attributes[attribute] = undefined;
  return value;
}

export function numeric(node: Node | undefined, attribute: string): Numeric | undefined {
  const value = text(node, attribute);
  return value === undefined ? undefined : parseNumeric(value);
}

export function number(node: Node | undefined, attribute: string): number | undefined {
  const value = text(node, attribute);
  if (value === undefined) return undefined;
  const plain = Number(value);
  return Number.isNaN(plain) ? Number(parseNumeric(value)) : plain;
}

export function flag(node: Node | undefined, attribute: string): boolean | undefined {
  const value = text(node, attribute);
  return value === undefined ? undefined : value === 'true';
}
