import { ItemReport } from '../../../adapt/item-report.js';
import type { NameTable } from '../../../adapt/names.js';
import type { FlatMessage, LayoutScope } from '../../../layout/index.js';
import {
  qualifiedName,
  type Container,
  type Diagnostics,
  type Item,
  type ScalarParameter,
} from '../../../model/index.js';
import { annotationOf } from '../facts.js';
import { DERIVED, FRAMES_PER_CYCLE, isChannelName, keyOf } from '../names.js';
import type { TmddatCells, TableRecord } from '../records/tables.js';
import { readsAs, type WrittenChannel } from './channel.js';
import { routesOf, type FindSwitch, type Route } from './conditions.js';
import { contentsOf, type BlockLayout, type BlockContent } from './pieces.js';
import { fitRecord } from './records.js';
import { soundRecords } from './sound.js';

/** The most that OFFSET and SIZE hold. */
const MAX_BITS = 99_999;

export interface NamedChannel extends WrittenChannel {
  readonly id: string;
  readonly parameter: ScalarParameter;
  readonly report: ItemReport;
  /** False for a header field or a spare area, which needs no DECAL record and has no FREQUENCY. */
  readonly isRetrieved: boolean;
}

interface OpenBlock extends BlockLayout {
  readonly id: string;
  readonly container: Container;
  readonly report: ItemReport;
}

/** A renamed item with no description of its own is known by its title. */
function titleOf(item: Item, id: string): string | undefined {
  return item.shortDescription ?? (id === item.name ? undefined : item.name);
}

/** The BLOCK_IDs that are settled before any record is written, and the table from which the rest come. */
export interface BlockNames {
  readonly names: NameTable;
  readonly channels: ReadonlyMap<string, NamedChannel>;
  /** The containers that keep their names. */
  readonly ids: ReadonlyMap<Container, string | undefined>;
}

export class DecomWriter {
  #records: TableRecord[] = [];
  readonly #reports = new Map<TableRecord, ItemReport>();
  readonly #scope: LayoutScope;
  readonly #naming: BlockNames;
  readonly #diagnostics: Diagnostics;
  readonly #blocks = new Map<Container, OpenBlock>();
  /** The keys of the blocks that have a record. */
  readonly #recorded: Set<string>;

  /** `kept` are the records that go back as they came. */
  constructor(scope: LayoutScope, naming: BlockNames, kept: readonly TableRecord[], diagnostics: Diagnostics) {
    this.#scope = scope;
    this.#naming = naming;
    this.#diagnostics = diagnostics;
    this.#recorded = new Set(kept.map(({ cells }) => keyOf(cells.BLOCK_ID)));
  }

  write(messages: readonly FlatMessage[], isNative: boolean): TableRecord[] {
    for (const message of messages) this.#root(message);
    // A map's iterator also visits what is added on the way, so this reaches every block below the roots.
    for (const block of this.#blocks.values()) for (const piece of block.pieces) this.#place(piece, block);
    if (!isNative) this.#leaveOutFaults();
    for (const channel of this.#naming.channels.values()) this.#unplaced(channel);
    return this.#records;
  }

  #open(container: Container): OpenBlock {
    const known = this.#blocks.get(container);
    if (known) return known;
    const report = ItemReport.about(container, this.#diagnostics);
    const id = this.#naming.ids.get(container) ?? this.#naming.names.claim(container.name);
    if (id !== container.name) report.warn('tmddat-renamed', `its BLOCK_ID is ${id}`);
    const { size, pieces } = contentsOf(container, this.#scope, report);
    if (size > MAX_BITS) {
      report.warn(
        'tmddat-number-rounded',
        `SIZE ${size} is written as ${MAX_BITS}: the block is ${size - MAX_BITS} bits short`,
      );
    }
    const block = { id, container, report, pieces, size: Math.min(size, MAX_BITS) };
    this.#blocks.set(container, block);
    return block;
  }

  #add(report: ItemReport, cells: TmddatCells): void {
    const record = fitRecord(report, 'decom', { FREQUENCY: '0', OFFSET: '0', ...cells });
    this.#records.push(record);
    this.#reports.set(record, report);
    this.#recorded.add(keyOf(cells.BLOCK_ID));
  }

  #leaveOutFaults(): void {
    const dnTypes = new Map([...this.#naming.channels.values()].map(({ id, dnType }) => [keyOf(id), dnType]));
    const sound = soundRecords(this.#records, dnTypes, (record, cause) => {
      this.#reports.get(record)?.warn('tmddat-entry-lost', `it is left out of ${record.cells.PARENT}: ${cause}`);
      this.#recorded.delete(keyOf(record.cells.BLOCK_ID));
    });
    this.#records = [...sound];
    for (const { cells } of sound) this.#recorded.add(keyOf(cells.BLOCK_ID));
  }

  #root({ container, signature, otherCriteria, topic }: FlatMessage): void {
    const { id, size, report } = this.#open(container);
    if (signature.length > 0 || otherCriteria || topic) {
      const bits = signature.map(({ offset, sizeInBits, value }) => `${value} in ${sizeInBits} bits at ${offset}`);
      const what = [...bits, ...(otherCriteria ? ['its criteria'] : []), ...(topic ? ['its topic and header'] : [])];
      report.warn(
        'tmddat-identity-lost',
        `nothing identifies a root block, so it loses ${what.join(', ')}; decode it with --root ${id}`,
      );
    }
    if (this.#recorded.has(keyOf(id))) return;
    const [TITLE, SUBSYS_NR] = [titleOf(container, id), annotationOf(container, 'subsystem')];
    this.#add(report, { BLOCK_ID: id, TITLE, SIZE: String(size), SUBSYS_NR });
  }

  readonly #findSwitch: FindSwitch = (name) => {
    const channel = this.#naming.channels.get(name);
    const type = channel?.parameter.type;
    return channel && !channel.isOpaque && type?.encoding?.kind === 'integer' ? { id: channel.id, type } : undefined;
  };

  #place(piece: BlockContent, parent: OpenBlock): void {
    const { entry, encoding, offset, size, condition } = piece;
    const channel = piece.parameter === undefined ? undefined : this.#naming.channels.get(piece.parameter);
    const item = channel?.parameter ?? piece.container;
    if (!item) return;
    const omit = (cause: string): void =>
      parent.report.warn('tmddat-entry-lost', `${qualifiedName(item)} is left out, since ${cause}`);
    const routes = routesOf(condition, this.#findSwitch);
    if (!routes) return omit('CASE and SWITCH cannot say when it is present');
    if (routes.length === 0) return omit('its condition never holds');
    if (offset >= parent.size || size > MAX_BITS || (parent.size === MAX_BITS && offset + size > MAX_BITS)) {
      return omit(`it ends at bit ${offset + size}, and its block has ${parent.size}`);
    }
    if (channel && encoding && !channel.isOpaque && !readsAs(channel.dnType, encoding)) {
      return omit('it has another encoding here, and a channel has one DN type');
    }
    const inner = piece.container && this.#open(piece.container);
    for (const id of new Set([channel?.id, inner?.id].filter((one) => one !== undefined))) {
      const isValue = id === channel?.id;
      const described = isValue ? item : (inner?.container ?? item);
      const usual = isChannelName(id) || (isValue && channel.isRetrieved) ? FRAMES_PER_CYCLE : 0;
      const cells = {
        BLOCK_ID: id,
        TITLE: entry.shortDescription ?? titleOf(described, id),
        FREQUENCY: annotationOf(entry, 'frequency') ?? String(usual),
        SIZE: String(size),
        SUBSYS_NR: annotationOf(entry, 'subsystem') ?? annotationOf(described, 'subsystem'),
      };
      const report = (isValue ? channel : inner)?.report ?? parent.report;
      for (const route of routes) this.#follow(route, piece, parent, report, cells);
    }
  }

  /** Writes a record for each test, all but the last being a block of the piece's own size around it. */
  #follow(route: Route, piece: BlockContent, parent: OpenBlock, report: ItemReport, cells: TmddatCells): void {
    const { offset, size } = piece;
    let within = { id: parent.id, size: parent.size, offset };
    const pending = route.length > 0 ? [...route] : [{}];
    for (let test = pending.shift(); test; test = pending.shift()) {
      const place = (slot = 0): number => within.offset + slot * within.size;
      if (place(test.deck?.slot) > MAX_BITS && within.size > size) {
        pending.unshift(test);
        test = {};
      }
      const { switch: when, deck } = test;
      if (place(deck?.slot) > MAX_BITS) {
        return report.warn(
          'tmddat-entry-lost',
          `it is left out of ${parent.id}, since OFFSET cannot hold ${place(deck?.slot)}`,
        );
      }
      const own: TmddatCells =
        pending.length === 0
          ? cells
          : { BLOCK_ID: this.#naming.names.claim('AREA'), TITLE: `AREA OF ${cells.BLOCK_ID}`, SIZE: cells.SIZE };
      this.#add(report, {
        ...own,
        PARENT: within.id,
        OFFSET: String(place(deck?.slot)),
        ...(when && { CASE: String(when.value), SWITCH: when.id }),
        ...(deck && { FREQUENCY: String(FRAMES_PER_CYCLE / deck.length) }),
      });
      within = { id: own.BLOCK_ID ?? '', size, offset: 0 };
    }
  }

  #unplaced({ id, parameter, report, isRetrieved }: NamedChannel): void {
    const stated = parameter.type.encoding?.sizeInBits;
    const size = typeof stated === 'number' && stated <= MAX_BITS ? stated : 0;
    const [TITLE, derived] = [titleOf(parameter, id), annotationOf(parameter, 'derived')];
    if (this.#recorded.has(keyOf(id)) || (isRetrieved && size === 0 && !TITLE && !derived)) return;
    const SUBSYS_NR = annotationOf(parameter, 'subsystem');
    this.#add(report, { BLOCK_ID: id, TITLE, PARENT: derived && DERIVED, SIZE: String(size), SUBSYS_NR });
  }
}
