import type { Catalog } from '../../../../codec/catalog.js';
import type { Described, Diagnostics, Point, Value } from '../../../../model/index.js';
import type { Delivery, Row } from '../../delivery/index.js';
import type { HoscCells } from '../../tables/index.js';

export interface CmdWriter {
  readonly diagnostics: Diagnostics;
  readonly catalog: Catalog;
  readonly msids: ReadonlyMap<string, string>;
  readonly stateCodes: ReadonlyMap<string, readonly Row<'stateCode'>[]>;
  /** The rows that the database's annotations hold. */
  readonly stored: Delivery;
  readonly destinations: ReadonlyMap<string | undefined, Row<'destination'>>;
  readonly headers: ReadonlyMap<string | undefined, Row<'header'>>;
}

export type FieldCells = Omit<
  HoscCells<'commandField'>,
  'CMD_MNEMONIC' | 'FIELD_MNEMONIC' | 'START_WORD' | 'START_BIT'
>;

/** One field of a command or a header, before it has a legal name and a word. */
export interface FieldDraft {
  readonly name: string;
  /** From the first bit of the header. */
  readonly offset: number;
  readonly cells: FieldCells;
  readonly points?: readonly Point[];
  readonly calculation?: string;
  /** The columns of the command that this field decides. */
  readonly implies?: Partial<HoscCells<'command'>>;
  /** For a field that is a whole argument: its name, and its data for an engineering value. */
  readonly argument?: { readonly name: string; readonly dataOf: (value: Value) => string | undefined };
}

export function describe({ shortDescription, longDescription }: Described): string | undefined {
  return [...new Set([shortDescription, longDescription])].filter(Boolean).join(' - ') || undefined;
}
