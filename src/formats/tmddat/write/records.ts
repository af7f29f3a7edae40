import { qualifiedName, type Annotated, type Diagnostics, type Item } from '../../../model/index.js';
import { toAscii } from '../names.js';
import { TABLES, type Cells, type TableKind, type TableRecord } from '../records/tables.js';

export function annotationOf(item: Annotated | undefined, fact: string): string | undefined {
  return item?.annotations?.[`tmddat.${fact}`];
}

/** An item that is being written, under whose name its losses are reported. */
export class Subject {
  readonly #item: Item;
  readonly #diagnostics: Diagnostics;
  readonly #reported = new Set<string>();

  constructor(item: Item, diagnostics: Diagnostics) {
    this.#item = item;
    this.#diagnostics = diagnostics;
  }

  warn(code: string, message: string): void {
    if (this.#reported.has(message)) return;
    this.#reported.add(message);
    this.#diagnostics.warning(code, `${qualifiedName(this.#item)}: ${message}`, this.#item.source);
  }

  /** Names each of the things whose value is set. */
  lose(things: Readonly<Record<string, unknown>>): void {
    const lost = Object.keys(things).filter((thing) => things[thing] !== undefined && things[thing] !== false);
    if (lost.length > 0) this.warn('tmddat-detail-lost', `TMDDAT has no place for its ${lost.join(', ')}`);
  }

  /** A record whose every cell is ASCII and fits its column. */
  record(kind: TableKind, given: Cells): TableRecord {
    const cells: Record<string, string> = {};
    for (const { name, width, codes } of TABLES[kind].columns) {
      const text = given[name] ?? '';
      const fitted = !codes || codes.includes(text.toUpperCase()) ? toAscii(text).slice(0, width).trimEnd() : '';
      if (fitted !== text)
        this.warn('tmddat-text-changed', `${name} cannot hold ${JSON.stringify(text)}, and is "${fitted}"`);
      cells[name] = fitted;
    }
    return { kind, cells };
  }
}
