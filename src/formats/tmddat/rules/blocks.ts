import { MAX_CONTAINER_DEPTH } from '../../../layout/index.js';
import { groupBy } from '../../../model/index.js';
import { DERIVED, keyOf, NO_PARENT } from '../names.js';
import { type TmddatRow } from '../records/row.js';

/** One DECOM record: a place where a block occurs. */
export interface DecomEntry {
  readonly row: TmddatRow;
  /** Keys, blank for none. */
  readonly parent: string;
  readonly switch: string;
  readonly frequency: number;
  readonly offset: number;
  readonly size: number;
}

/** All the DECOM records of one BLOCK_ID. */
export interface DecomBlock {
  readonly key: string;
  readonly name: string;
  readonly occurrences: readonly DecomEntry[];
  /** The one that gives the block its size and title. It does not depend on how the file is sorted. */
  readonly main: DecomEntry;
}

export type Blocks = ReadonlyMap<string, DecomBlock>;

export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

function occurrenceOf(row: TmddatRow): DecomEntry {
  const parent = keyOf(row.text('PARENT'));
  return {
    row,
    parent: parent === NO_PARENT ? '' : parent,
    switch: keyOf(row.text('SWITCH')),
    frequency: row.whole('FREQUENCY'),
    offset: row.whole('OFFSET'),
    size: row.whole('SIZE'),
  };
}

function fullerFirst(a: DecomEntry, b: DecomEntry): number {
  const words = ({ row }: DecomEntry): string => `${row.text('TITLE')}\n${row.text('SUBSYS_NR')}`;
  return b.size - a.size || words(b).length - words(a).length || compareText(words(a), words(b));
}

export function gatherBlocks(rows: readonly TmddatRow[]): Blocks {
  const blocks = new Map<string, DecomBlock>();
  for (const [key, occurrences] of groupBy(rows.map(occurrenceOf), ({ row }) => row.key)) {
    const main = occurrences.reduce((best, next) => (fullerFirst(next, best) < 0 ? next : best));
    if (key === DERIVED || key === NO_PARENT)
      main.row.error('tmddat-reserved-name', 'the name has a meaning as a PARENT');
    else blocks.set(key, { key, name: main.row.name, occurrences, main });
  }
  return blocks;
}

/** The roots above each block; a root has itself. Reports each cycle, and nesting past the limit. */
export function findRoots(blocks: Blocks): Map<string, ReadonlySet<string>> {
  const roots = new Map<string, ReadonlySet<string>>();
  const depths = new Map<string, number>();
  const path: DecomBlock[] = [];
  const visit = (block: DecomBlock): void => {
    const found = new Set<string>();
    let [depth, isRoot] = [0, true];
    path.push(block);
    for (const occurrence of block.occurrences) {
      const parent = blocks.get(occurrence.parent);
      if (!parent) continue;
      isRoot = false;
      if (path.includes(parent)) {
        const names = [...path.slice(path.indexOf(parent)), parent].map(({ name }) => name);
        occurrence.row.error('tmddat-cycle', `it lies inside itself: ${names.join(' in ')}`);
        continue;
      }
      if (!roots.has(parent.key) && path.length <= MAX_CONTAINER_DEPTH) visit(parent);
      depth = Math.max(depth, (depths.get(parent.key) ?? MAX_CONTAINER_DEPTH - 1) + 1);
      for (const root of roots.get(parent.key) ?? []) found.add(root);
    }
    path.pop();
    if (depth === MAX_CONTAINER_DEPTH) {
      block.main.row.error('tmddat-too-deep', `blocks may nest less than ${MAX_CONTAINER_DEPTH} deep`);
    }
    depths.set(block.key, depth);
    roots.set(block.key, isRoot ? found.add(block.key) : found);
  };
  for (const block of blocks.values()) if (!roots.has(block.key)) visit(block);
  return roots;
}

/** A block and those above it, by way of the occurrences that pass `follows`. */
export function blocksAbove(key: string, blocks: Blocks, follows: (occurrence: DecomEntry) => boolean): Set<string> {
  const found = new Set([key]);
  for (const below of found) {
    for (const one of blocks.get(below)?.occurrences ?? [])
      if (blocks.has(one.parent) && follows(one)) found.add(one.parent);
  }
  return found;
}
