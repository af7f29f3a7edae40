import { cached } from '../../../codec/cache.js';
import type { Diagnostics } from '../../../model/index.js';
import type { TmddatRow } from '../records/row.js';
import { blocksAbove, compareText, findRoots, type DecomBlock, type Blocks, type DecomEntry } from './blocks.js';
import { DECK_COUNTER, deckLength, DERIVED, FRAMES_PER_CYCLE, isChannelName } from '../names.js';

/** An occurrence that is in the downlink. */
export interface BlockPlace {
  readonly block: DecomBlock;
  readonly occurrence: DecomEntry;
  /** From the start of the parent, in the frame that holds it. */
  readonly offset: number;
  readonly when?: { readonly block: DecomBlock; readonly value: number };
  readonly deck?: { readonly counter: DecomBlock; readonly length: number; readonly slot: number };
}

export interface DecomLayout {
  readonly placements: readonly BlockPlace[];
  /** The roots that hold the deck counter. */
  readonly countedRoots: ReadonlySet<string>;
}

interface Survey {
  readonly blocks: Blocks;
  readonly roots: ReadonlyMap<string, ReadonlySet<string>>;
  /** The root, if any, in which a parent may occur without a SWITCH. */
  readonly rootLacking: (parent: string, switchKey: string) => string | undefined;
  readonly isCountable: (block: DecomBlock) => boolean;
}

function sharesRoot(roots: Survey['roots'], a: string, b: string): boolean {
  return [...(roots.get(a) ?? [])].some((root) => roots.get(b)?.has(root));
}

/** Reports why a block is not decoded at the place that a record gives. */
function leaveOut(row: TmddatRow, code: string, cause: string): false {
  row.breach(code, `${cause}, so it is not decoded there`);
  return false;
}

/** False when the record's condition has no meaning. */
function switchOf({ row, parent, switch: key }: DecomEntry, survey: Survey): BlockPlace['when'] | false {
  const [text, name] = [row.text('CASE'), row.text('SWITCH')];
  if (!text && !name) return undefined;
  const block = survey.blocks.get(key);
  const refuse = (cause: string): false => leaveOut(row, 'tmddat-bad-switch', cause);
  if (!text || !name) return refuse(name ? `SWITCH ${name} has no CASE` : `CASE ${text} has no SWITCH`);
  if (!block) return refuse(`no record defines its SWITCH, ${name}`);
  if (!survey.isCountable(block)) return refuse(`its SWITCH, ${name}, is not a whole number of 1 to 64 bits`);
  if (!/^[+-]?\d+$/.test(text)) {
    row.error('tmddat-bad-number', `CASE is "${text}", and must be a whole number`);
    return false;
  }
  const value = Number(text) + 0;
  if (Math.abs(value) >= 2 ** block.main.size) {
    row.breach('tmddat-bad-switch', `CASE ${text} never holds, since ${name} has ${block.main.size} bits`);
  }
  const lacking = survey.rootLacking(parent, key);
  if (lacking !== undefined) {
    row.breach(
      'tmddat-bad-switch',
      `its SWITCH, ${name}, is not in every frame of ${survey.blocks.get(lacking)?.name}`,
    );
  }
  return { block, value };
}

/** False when the record has no place in its parent. */
function placeIn(
  parent: DecomBlock,
  occurrence: DecomEntry,
  survey: Survey,
): Pick<BlockPlace, 'offset' | 'deck'> | false {
  const { row, frequency, offset, size } = occurrence;
  const room = parent.main.size;
  const [length, counter] = [deckLength(frequency), survey.blocks.get(DECK_COUNTER)];
  const counted = counter && survey.isCountable(counter) && sharesRoot(survey.roots, parent.key, counter.key);
  const refuse = (cause: string): false => leaveOut(row, 'tmddat-extent', cause);
  const past = `OFFSET ${offset} is past the ${room} bits of ${parent.name}`;
  if (offset < room && (!length || !counted || occurrence.switch === DECK_COUNTER)) {
    if (offset + size > room) {
      row.breach('tmddat-extent', `bits ${offset} to ${offset + size - 1} overrun the ${room} bits of ${parent.name}`);
    }
    return { offset };
  }
  if (!length || room === 0) return refuse(`${past}, and only a FREQUENCY of 1, 7 or 13 makes a deck`);
  if (!counted) return refuse(`${past}, and its frame has no ${DECK_COUNTER} to count a deck`);
  const [slot, within] = [Math.floor(offset / room), offset % room];
  if (slot >= length) return refuse(`OFFSET ${offset} is past the ${length} slots of ${room} bits in ${parent.name}`);
  if (within + size > room) return refuse(`its ${size} bits overrun slot ${slot} of ${parent.name}`);
  return { offset: within, deck: { counter, length, slot } };
}

function placementOf(block: DecomBlock, occurrence: DecomEntry, survey: Survey): BlockPlace | undefined {
  const { row, frequency, size } = occurrence;
  if (occurrence.parent === '' || occurrence.parent === DERIVED) return undefined;
  const parent = survey.blocks.get(occurrence.parent);
  if (!parent) leaveOut(row, 'tmddat-no-parent', `no record defines its PARENT, ${row.text('PARENT')}`);
  if (!parent || (frequency === 0 && isChannelName(block.name))) return undefined;
  if (frequency > FRAMES_PER_CYCLE) {
    row.warning('tmddat-frequency', `FREQUENCY ${frequency} is more than the ${FRAMES_PER_CYCLE} frames of a cycle`);
  }
  if (size === 0) leaveOut(row, 'tmddat-extent', 'its SIZE is 0');
  const [when, place] = [switchOf(occurrence, survey), placeIn(parent, occurrence, survey)];
  return size === 0 || when === false || !place ? undefined : { block, occurrence, when, ...place };
}

/** By place, so that the order of a channel's samples does not depend on how the file is sorted. */
function byPlace(a: BlockPlace, b: BlockPlace): number {
  return (
    compareText(a.occurrence.parent, b.occurrence.parent) ||
    a.offset - b.offset ||
    (a.deck?.slot ?? -1) - (b.deck?.slot ?? -1) ||
    compareText(a.block.key, b.block.key) ||
    compareText(a.occurrence.switch, b.occurrence.switch) ||
    (a.when?.value ?? 0) - (b.when?.value ?? 0) ||
    (a.deck?.length ?? 0) - (b.deck?.length ?? 0) ||
    a.occurrence.size - b.occurrence.size
  );
}

/** Where each block lies in its parents, and when. Undefined when the blocks form no hierarchy. */
export function readLayout(
  blocks: Blocks,
  isCountable: Survey['isCountable'],
  diagnostics: Diagnostics,
): DecomLayout | undefined {
  const errors = diagnostics.errorCount;
  const roots = findRoots(blocks);
  if (diagnostics.errorCount > errors) return undefined;
  const inDeck = ({ frequency, parent }: DecomEntry): boolean =>
    !!deckLength(frequency) && sharesRoot(roots, parent, DECK_COUNTER);
  const isSteady = (one: DecomEntry): boolean =>
    !one.switch && !inDeck(one) && (one.frequency > 0 || !isChannelName(one.row.name));
  const lacking = new Map<string, string | undefined>();
  const rootLacking: Survey['rootLacking'] = (parent, switchKey) =>
    cached(lacking, `${parent}\n${switchKey}`, () => {
      const holders = blocksAbove(switchKey, blocks, isSteady);
      const above = [...blocksAbove(parent, blocks, ({ row }) => !holders.has(row.key))];
      return above.find((key) => roots.get(key)?.has(key) && !holders.has(key));
    });
  const survey = { blocks, roots, rootLacking, isCountable };
  const sorted = [...blocks.values()]
    .flatMap((block) => block.occurrences.flatMap((occurrence) => placementOf(block, occurrence, survey) ?? []))
    .sort(byPlace);
  const placements = sorted.filter((placement, at) => {
    const before = sorted[at - 1];
    if (!before || byPlace(before, placement) !== 0) return true;
    const message = `line ${before.occurrence.row.at.line} gives it the same place`;
    placement.occurrence.row.breach('tmddat-duplicate', message);
    return false;
  });
  const inferred = `the slots of this deck and any others follow ${DECK_COUNTER}, which is inferred`;
  placements.find(({ deck }) => deck)?.occurrence.row.note('tmddat-deck-inferred', inferred);
  return { placements, countedRoots: roots.get(DECK_COUNTER) ?? new Set() };
}
