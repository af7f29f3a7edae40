import { NameTable } from '../../adapt/names.js';
import { countBits } from '../../layout/index.js';
import { addTo, findMember, leafName, leavesOf, type Described } from '../../model/index.js';
import type { Catalog, Message } from '../catalog.js';
import type { ColumnBatch } from '../decode/columns.js';
import type { Findings } from '../decode/decoder.js';
import { DEM_HEADER_FIELDS, type DemHeader } from '../framing/dem-header.js';
import type { ValueSlot } from '../plan.js';
import { isOwnRaw } from '../values/to-eng.js';
import { engKind, rawKind, TEXT, unsigned, widen, type ColumnKind } from './kinds.js';
import { cached } from '../cache.js';
import { arrayDepth, memberOf } from '../values/to-raw.js';
import { formatUnits } from './units.js';

/** `both` adds `NAME.raw` beside each parameter whose raw value can differ. */
export type ValueChoice = 'eng' | 'raw' | 'both';

/** A message, and those of its values that are wanted. */
export interface TableContent {
  readonly message: Message;
  readonly slots: readonly ValueSlot[];
}

/** Which value a column holds, as a file's metadata gives it. */
export interface ColumnOrigin {
  readonly parameter: string;
  readonly member: readonly string[] | undefined;
  readonly values: 'raw' | 'eng';
  readonly units: string | undefined;
  readonly description: string | undefined;
  readonly longDescription: string | undefined;
}

export interface TableColumn {
  name: string;
  kind: ColumnKind;
  /** How many levels of list lie around each value. */
  depth: number;
  /** Some messages give fewer levels, and their values must be wrapped. */
  isUneven?: boolean;
  readonly origin?: ColumnOrigin;
  /** For the columns that describe the message itself. */
  readonly role?: 'index' | 'container';
  readonly ofFindings?: (findings: Findings) => number | string | undefined;
  readonly ofBadMessage?: (bad: ColumnBatch['errors'][number]) => number | string | undefined;
}

export interface TableLayout {
  readonly columns: readonly TableColumn[];
  /** By container and then by parameter, the places of the columns that it fills. */
  readonly places: ReadonlyMap<string, ReadonlyMap<string, readonly number[]>>;
  /** The places of the columns that describe the message itself. */
  readonly own: readonly number[];
  /** The parameters' columns whose names were taken, each with the name that it got. */
  readonly renamed: readonly (readonly [from: string, to: string])[];
}

const COUNT: ColumnKind = { is: 'integer', min: -Number.MAX_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER };

const LEADING: readonly TableColumn[] = [
  { name: 'index', kind: COUNT, depth: 0, role: 'index', ofBadMessage: ({ index }) => index },
  { name: 'container', kind: TEXT, depth: 0, role: 'container', ofBadMessage: ({ container }) => container },
];

const HEADER = Object.entries(DEM_HEADER_FIELDS).map(([field, { runs }]): TableColumn => ({
  name: `header.${field}`,
  kind: unsigned(countBits(runs)),
  depth: 0,
  ofFindings: ({ header }) => header?.[field as keyof DemHeader],
}));

function levelsColumn(name: string, levels: (findings: Findings) => [string, string][]): TableColumn {
  const ofFindings = (findings: Findings): string | undefined => {
    const found = levels(findings);
    return found.length > 0 ? JSON.stringify(Object.fromEntries(found)) : undefined;
  };
  return { name, kind: TEXT, depth: 0, ofFindings };
}

const ALARMS = [
  levelsColumn('alarms', ({ alarms }) => Object.entries(alarms)),
  levelsColumn('changeAlarms', ({ changeAlarms = [], changeLevels = {} }) => {
    const lesser = new Map(Object.entries(changeLevels));
    return changeAlarms.map((name) => [name, lesser.get(name) ?? 'emergency']);
  }),
];

/** `true` for a value whose samples are all invalid, and else which of them are. */
const INVALID: TableColumn = {
  name: 'invalid',
  kind: TEXT,
  depth: 0,
  ofFindings({ invalid, invalidSamples }) {
    const found = invalid?.map((name) => [name, memberOf(invalidSamples, name) ?? true]);
    return found && JSON.stringify(Object.fromEntries(found));
  },
};

const FAULTS: readonly TableColumn[] = [
  { name: 'offset', kind: COUNT, depth: 0, ofBadMessage: ({ offset }) => offset },
  { name: 'error', kind: TEXT, depth: 0, ofBadMessage: ({ error }) => error },
];

function slotColumns(
  slot: ValueSlot,
  item: Described | undefined,
  choice: ValueChoice,
  hasTimestamps: boolean,
): TableColumn[] {
  return leavesOf(slot.type).flatMap(({ path, type }) => {
    const depth = Number(slot.samples !== 'one') + arrayDepth(slot.type, path);
    const owner = findMember(slot.type, path) ?? item;
    const column = (suffix: string, values: ColumnOrigin['values'], kind: ColumnKind): TableColumn => ({
      name: leafName(slot.name, path) + suffix,
      kind,
      depth,
      isUneven: slot.samples === 'several',
      origin: {
        parameter: slot.name,
        member: path.length > 0 ? path : undefined,
        values,
        units: values === 'eng' || isOwnRaw(type) ? formatUnits(type.units) || undefined : undefined,
        description: owner?.shortDescription ?? type.shortDescription,
        longDescription: owner?.longDescription ?? type.longDescription,
      },
    });
    if (choice === 'raw') return [column('', 'raw', rawKind(type))];
    const kind = engKind(type);
    return [
      column('', 'eng', kind),
      ...(hasTimestamps && kind.is === 'time' && !kind.fitsTimestamp ? [column('.iso', 'eng', TEXT)] : []),
      ...(choice === 'both' && !isOwnRaw(type) ? [column('.raw', 'raw', rawKind(type))] : []),
    ];
  });
}

export interface TableLayoutOptions {
  readonly values: ValueChoice;
  /** The format stores times as microseconds, so a finer time needs its text too. */
  readonly hasTimestamps: boolean;
  readonly holdsBadMessages: boolean;
}

/** The columns of one table that holds all of these messages. Those that hold the same parameter share a column. */
export function layoutOf(
  catalog: Catalog,
  contents: readonly TableContent[],
  options: TableLayoutOptions,
): TableLayout {
  const shared = new Map<string, TableColumn & { readonly at: number }>();
  const header = contents.some(({ message }) => message.topic) ? HEADER : [];
  const places = new Map<string, Map<string, number[]>>();
  for (const { message, slots } of contents) {
    const filled = cached(places, message.name, () => new Map<string, number[]>());
    for (const slot of slots) {
      const owner = slot.isArgument
        ? message.arguments.find(({ name }) => name === slot.name)
        : catalog.layout.parameters.get(slot.key);
      for (const column of slotColumns(slot, owner, options.values, options.hasTimestamps)) {
        const { name, origin } = column;
        // Two commands may give one name to arguments in different units, which must not be mixed.
        const key = JSON.stringify([name, slot.name, origin?.member, origin?.units]);
        const known = cached(shared, key, () => ({ ...column, at: LEADING.length + header.length + shared.size }));
        known.kind = widen(known.kind, column.kind);
        known.isUneven ||= column.isUneven || known.depth !== column.depth;
        known.depth = Math.max(known.depth, column.depth);
        addTo(filled, slot.name, known.at);
      }
    }
  }

  // Parameters choose first, so one that is named `index` keeps its name.
  // DuckDB and Spark ignore letter case.
  const names = new NameTable({ ignoresCase: true });
  const renamed: [string, string][] = [];
  for (const column of shared.values()) {
    const wanted = column.name;
    column.name = names.claim(wanted);
    if (column.name !== wanted) renamed.push([wanted, column.name]);
  }
  const findings = catalog.hasValidityConditions ? [...ALARMS, INVALID] : ALARMS;
  const trailing = [...(contents.length > 0 ? findings : []), ...(options.holdsBadMessages ? FAULTS : [])];
  const named = (column: TableColumn): TableColumn => ({ ...column, name: names.claim(column.name) });
  const columns = [...[...LEADING, ...header].map(named), ...shared.values(), ...trailing.map(named)];
  return { columns, places, own: columns.flatMap(({ origin }, at) => (origin ? [] : at)), renamed };
}
