import type { Asn1Field } from '../../../per/index.js';
import type { Names } from './names.js';

/** Compilers slow down with the square of a SEQUENCE's length, and Erlang's takes many minutes over a thousand. */
const MAX_COMPONENTS = 32;

/** A component's comments, then the component. */
export type ComponentLines = readonly string[];

export function listOf(count: number, type: string): string {
  return count > 1 ? `SEQUENCE (SIZE (${count})) OF ${type}` : type;
}

export function sequenceText(components: readonly ComponentLines[]): string {
  const body = components.map((lines) => lines.join('\n')).join(',\n');
  return body ? `SEQUENCE {\n${body.replace(/^/gm, '  ')}\n}` : 'SEQUENCE {}';
}

/** Divides a long list into nested SEQUENCEs. They add no bits, since an optional component stays outside them. */
export function inParts(components: readonly ComponentLines[], names: Names): ComponentLines[] {
  if (components.length <= MAX_COMPONENTS) return [...components];
  const parts: ComponentLines[][] = [];
  let open: ComponentLines[] | undefined;
  for (const component of components) {
    const isOptional = component.at(-1)?.endsWith(' OPTIONAL');
    if (isOptional || !open || open.length === MAX_COMPONENTS) parts.push((open = []));
    open.push(component);
    if (isOptional) open = undefined;
  }
  return parts.flatMap((part) => (part.length > 1 ? [[`${names.lower('part')} ${sequenceText(part)}`]] : part));
}

/** The components of a SEQUENCE, with its parts opened out. */
export function withoutParts(components: readonly Asn1Field[]): Asn1Field[] {
  return components.flatMap((component) => {
    const { type, optional } = component;
    const isPart = type.kind === 'sequence' && !type.name && !type.extensible && !optional;
    return isPart && type.fields.length > 0 && type.fields.every((one) => !one.optional) ? type.fields : [component];
  });
}
