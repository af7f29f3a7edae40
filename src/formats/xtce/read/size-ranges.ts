import { compact, type Bound, type Interval } from '../../../model/index.js';
import { peek, take, type Node } from '../node.js';
import { readInterval } from './values.js';

/** XTCE has no element for the size range of binary data, so databases for Yamcs give it as ancillary data. */
function findLengthBound(node: Node, key: string): Bound | undefined {
  for (const { attributes, text } of peek(node, 'AncillaryDataSet')?.children ?? []) {
    const [, name, digits] = /^\s*(\w+)\s*=\s*(\d+)\s*$/.exec(text) ?? [];
    if (attributes.name?.toLowerCase() === 'yamcs' && name === key) return { value: Number(digits), inclusive: true };
  }
  return undefined;
}

/** How many characters a string type allows, or how many bytes a binary one does. */
export function readSizeRange(node: Node, kind: 'string' | 'binary'): Interval | undefined {
  const stated = kind === 'string' ? take(node, 'SizeRangeInCharacters') : undefined;
  if (stated) return readInterval(stated);
  if (kind === 'string') return undefined;
  const min = findLengthBound(node, 'minLength');
  const max = findLengthBound(node, 'maxLength');
  return (min ?? max) && compact({ min, max });
}
