import { unlessUsual } from '../../../adapt/facts.js';
import { allOf, atBit, compact, groupBy, type Condition, type Container, type Entry } from '../../../model/index.js';
import { annotate } from '../facts.js';
import type { DecomBlock, Blocks } from '../rules/blocks.js';
import { encodingOf } from '../data-types.js';
import { FRAMES_PER_CYCLE, isChannelName } from '../names.js';
import type { DecomLayout, BlockPlace } from '../rules/placements.js';

/** The DN_DAT_TYP of each block that is a parameter, by key. */
type DnTypes = ReadonlyMap<string, string>;

function conditionOf({ when, deck }: BlockPlace): Condition | undefined {
  const raw = ({ name }: DecomBlock) => ({ name, on: 'raw' }) as const;
  const conditions: Condition[] = [];
  if (when) conditions.push({ kind: 'comparison', operand: raw(when.block), operator: '==', value: when.value });
  if (deck) conditions.push({ kind: 'periodic', operand: raw(deck.counter), period: deck.length, phase: deck.slot });
  return allOf(conditions);
}

function entriesOf(placement: BlockPlace, dnTypes: DnTypes, isContainer: boolean): Entry[] {
  const { block, occurrence, offset, deck } = placement;
  const { row, size, frequency } = occurrence;
  const own = (column: string): string | undefined =>
    unlessUsual(block.main.row.text(column), row.text(column)) || undefined;
  const usual = deck || frequency === FRAMES_PER_CYCLE || (frequency === 0 && !isChannelName(block.name));
  const common = compact({
    position: atBit(offset),
    condition: conditionOf(placement),
    shortDescription: own('TITLE'),
    annotations: annotate({ frequency: usual ? undefined : String(frequency), subsystem: own('SUBSYS_NR') }),
    source: row.at,
  });
  const dnType = dnTypes.get(block.key);
  const resized = size !== block.main.size;
  const encoding = resized && dnType !== undefined ? encodingOf(dnType, size) : undefined;
  if (resized && (isContainer || encoding?.kind !== encodingOf(dnType ?? '', block.main.size)?.kind)) {
    row.error(
      'tmddat-size-conflict',
      `its SIZE is ${size} here and ${block.main.size} at line ${block.main.row.at.line}`,
    );
  }
  const entries: Entry[] = [];
  if (dnType !== undefined) entries.push(compact({ kind: 'parameter', parameter: block.name, encoding, ...common }));
  if (isContainer) entries.push({ kind: 'container', container: block.name, ...common });
  return entries;
}

/** A container for each block that holds others. The root with the minor frame's counter is first, as the default. */
export function readContainers(
  blocks: Blocks,
  { placements, countedRoots }: DecomLayout,
  dnTypes: DnTypes,
): Container[] {
  const children = groupBy(placements, ({ occurrence }) => occurrence.parent);
  const rank = ({ key }: DecomBlock): number => Number(!countedRoots.has(key));
  return [...blocks.values()]
    .filter(({ key }) => children.has(key))
    .sort((a, b) => rank(a) - rank(b))
    .map(({ key, name, main }) =>
      compact({
        name,
        shortDescription: main.row.text('TITLE') || undefined,
        entries: (children.get(key) ?? []).flatMap((child) => entriesOf(child, dnTypes, children.has(child.block.key))),
        sizeInBits: main.size,
        annotations: annotate({ subsystem: main.row.text('SUBSYS_NR') }),
        source: main.row.at,
      }),
    );
}
