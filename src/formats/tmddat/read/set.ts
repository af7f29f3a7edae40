import { unlessUsual } from '../../../adapt/facts.js';
import {
  compact,
  emptyDatabase,
  addTo,
  type Database,
  type Diagnostics,
  type Parameter,
} from '../../../model/index.js';
import { annotate, formatKeptRecords } from '../facts.js';
import { gatherBlocks, type DecomBlock, type DecomEntry } from '../rules/blocks.js';
import { checkCcl, splitCcl } from '../records/ccl.js';
import { modeOf, type Choice } from './choose.js';
import { encodingOf } from '../data-types.js';
import { listLabelFacts } from '../records/labels.js';
import { DECK_COUNTER, DERIVED, isChannelName, keyOf } from '../names.js';
import { readChannel, type TakeConversion } from './channel.js';
import { readContainers } from './containers.js';
import { readConversion, type ConversionRecord } from './conversions.js';
import type { TmddatSource } from './files.js';
import { readLayout } from '../rules/placements.js';
import { TmddatRow } from '../records/row.js';
import { CONVERSION_TABLES, TABLES } from '../records/tables.js';

/** A record with no name is a spare, or a blank that dBASE appended. One that holds anything joins `kept`. */
function readRows(source: TmddatSource | undefined, kept: TmddatRow[], diagnostics: Diagnostics): TmddatRow[] {
  const rows = (source?.records ?? []).map((record) => new TmddatRow(record, diagnostics));
  for (const row of rows) {
    if (row.name === '' && Object.values(row.cells).some((cell) => Number(cell) !== 0)) kept.push(row);
  }
  return rows.filter(({ name }) => name !== '');
}

function indexRows(rows: readonly TmddatRow[]): Map<string, TmddatRow> {
  const byKey = new Map<string, TmddatRow>();
  for (const row of rows) {
    const earlier = byKey.get(row.key);
    if (earlier) row.breach('tmddat-duplicate', `this record takes the place of the one at line ${earlier.at.line}`);
    byKey.set(row.key, row);
  }
  return byKey;
}

/** Whether a record says only that its block is a root, is derived, or is not in the downlink. */
function isBare({ parent, switch: key, frequency, offset, row }: DecomEntry, { occurrences }: DecomBlock): boolean {
  const isPlaced = key !== '' || row.text('CASE') !== '' || frequency > 0 || offset > 0;
  return occurrences.length === 1 && (parent === '' || parent === DERIVED) && !isPlaced;
}

/** The CCL of each derived channel, and under a blank key whatever derives no known channel. */
function readCcl(
  source: TmddatSource | undefined,
  isKnown: (key: string) => boolean,
  diagnostics: Diagnostics,
): Map<string, string[]> {
  const texts = new Map<string, string[]>();
  for (const one of splitCcl(source?.ccl ?? '', source?.at.file ?? '')) {
    checkCcl(one, diagnostics);
    for (const name of new Set([...one.triggers, ...one.derives])) {
      if (isKnown(keyOf(name))) continue;
      diagnostics.breach(
        'tmddat-ccl-channel',
        `no record defines ${name}, which this CCL names`,
        one.at,
        'SES-115 4.1',
      );
    }
    const keys = new Set(one.derives.map(keyOf).filter(isKnown));
    for (const key of keys.size > 0 ? keys : ['']) addTo(texts, key, one.text);
  }
  return texts;
}

function checkPairing(rows: Map<string, TmddatRow>, partners: Map<string, TmddatRow>, outcome: string): void {
  for (const row of rows.values()) {
    if (!partners.has(row.key)) row.breach('tmddat-decal-mismatch', `the other DECAL file lacks this record${outcome}`);
  }
}

function setAnnotations(choice: Choice, facts: Record<string, string | undefined>): Database['annotations'] {
  const modes = [choice.decal, choice.otherDecal].flatMap((source) => (source ? modeOf(source) : [])).join(' ');
  const labels = Object.entries(choice).map(([role, source]) => (source ? listLabelFacts(role, source.label) : []));
  // Where the files disagree about the whole set, the first of them has the last word.
  const stated = Object.fromEntries(labels.reverse().flat());
  return annotate({ radarModes: unlessUsual('mapping', modes), ...facts, ...stated });
}

/** Breaches that stay in the model. The writer mends them, unless an annotation shows that they came from TMDDAT. */
const KEPT_FAULTS = new Set(['tmddat-bad-switch', 'tmddat-extent', 'tmddat-limit-order']);

/** One map, one DECAL file and the conversions, as a database. */
export function readSet(choice: Choice, diagnostics: Diagnostics): Database {
  const earlier = diagnostics.items.length;
  const kept: TmddatRow[] = [];
  const blocks = gatherBlocks(readRows(choice.decom, kept, diagnostics));
  const decals = indexRows(readRows(choice.decal, kept, diagnostics));
  const otherDecals = indexRows(readRows(choice.otherDecal, [], diagnostics));
  if (choice.otherDecal) {
    checkPairing(decals, otherDecals, '');
    checkPairing(otherDecals, decals, ', so it is not kept');
  }
  const unused = new Map<string, ConversionRecord>();
  for (const [code, kind] of Object.entries(CONVERSION_TABLES)) {
    const rows = indexRows(readRows(choice[kind], kept, diagnostics));
    for (const [key, row] of rows) unused.set(`${code} ${key}`, readConversion(row));
  }
  const take: TakeConversion = (code, key) => {
    const conversion = unused.get(`${code} ${key}`);
    if (conversion?.states ?? conversion?.curve) unused.delete(`${code} ${key}`);
    return conversion;
  };

  const dnTypeOf = (key: string): string => decals.get(key)?.text('DN_DAT_TYP').toUpperCase() ?? '';
  const isCountable = ({ key, main }: DecomBlock): boolean => encodingOf(dnTypeOf(key), main.size)?.kind === 'integer';
  const layout = readLayout(blocks, isCountable, diagnostics) ?? { placements: [], countedRoots: new Set() };
  const placed = new Set(layout.placements.map(({ occurrence }) => occurrence));
  const parents = new Set([...placed].map(({ parent }) => parent));
  const operands = new Set([DECK_COUNTER, ...[...placed].map((occurrence) => occurrence.switch)]);
  const ccl = readCcl(choice.ccl, (key) => blocks.has(key) || decals.has(key), diagnostics);

  const hasValue = (key: string): boolean =>
    !parents.has(key) || operands.has(key) || decals.has(key) || isChannelName(key);
  const keys = new Set([...[...blocks.keys()].filter(hasValue), ...decals.keys()]);
  // Derived channels go last, in the order of their CCL, so that the writer gives the functions in that order.
  for (const key of ccl.keys()) {
    keys.delete(key);
    if (key !== '') keys.add(key);
  }
  const parameters = [...keys].map((key): Parameter => {
    const [block, decal] = [blocks.get(key), decals.get(key)];
    if (block && !decal && choice.decal && isChannelName(key)) {
      block.main.row.breach('tmddat-no-decal', 'the channel has no DECAL record, so it is read as an unsigned number');
    }
    const derived = block && isBare(block.main, block) && block.main.parent === DERIVED;
    const facts = { derived: derived ? 'T' : undefined, ccl: ccl.get(key)?.join('\n\n') };
    const name = block?.name ?? decal?.name ?? key;
    return readChannel({ name, block, decal, otherDecal: otherDecals.get(key), facts }, take);
  });

  for (const block of blocks.values()) {
    for (const one of block.occurrences) if (!placed.has(one) && !isBare(one, block)) kept.push(one.row);
  }
  for (const { row } of unused.values()) {
    row.note('tmddat-unused-conversion', `no channel uses this ${TABLES[row.kind].title} record; it is kept as text`);
    kept.push(row);
  }
  const faults = diagnostics.items.slice(earlier).some(({ code }) => KEPT_FAULTS.has(code)) ? 'T' : undefined;
  return compact({
    ...emptyDatabase('Magellan'),
    parameters,
    containers: readContainers(blocks, layout, new Map([...keys].map((key) => [key, dnTypeOf(key)]))),
    annotations: setAnnotations(choice, {
      faults,
      keptRecords: formatKeptRecords(kept),
      ccl: ccl.get('')?.join('\n\n'),
    }),
  });
}
