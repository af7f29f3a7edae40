import type { ItemReport } from '../../../../adapt/item-report.js';
import { NameTable } from '../../../../adapt/names.js';
import { compact } from '../../../../model/index.js';
import type { Row } from '../../delivery/index.js';
import { legalName, columnNames } from '../../shared/index.js';
import { TABLES } from '../../tables/index.js';
import { formatInput } from '../notation.js';
import type { UplinkLayout } from './layout.js';
import type { FieldDraft, CmdWriter } from './writer.js';

export const NAME_LENGTH = TABLES.command.columns.CMD_MNEMONIC.length;

export interface PlacedDraft extends FieldDraft {
  readonly place: Pick<Row<'commandField'>, 'FIELD_MNEMONIC' | 'START_WORD' | 'START_BIT'>;
}

/** Names are read in any letter case, so capitals alone are no change. */
export function reportName(name: string, mnemonic: string, report: ItemReport): void {
  if (mnemonic !== name.toUpperCase()) report.warn('hosc-name-changed', `${name} is written as ${mnemonic}`);
}

/** Of a path that is too long, the last step says the most. */
function fieldName(name: string): string {
  return legalName(name.length > NAME_LENGTH ? name.slice(name.search(/[^./]*$/)) : name);
}

export function placePieces(
  pieces: readonly FieldDraft[],
  start: number,
  wordBits: number,
  report: ItemReport,
): PlacedDraft[] {
  const names = columnNames(NAME_LENGTH, fieldName).claimAll(pieces.map(({ name }) => name));
  return pieces.map((piece, at) => {
    const [FIELD_MNEMONIC = '', offset] = [names[at], piece.offset - start];
    if (piece.cells.FIELD_TYPE === 'M') reportName(piece.name, FIELD_MNEMONIC, report);
    return {
      ...piece,
      place: { FIELD_MNEMONIC, START_WORD: Math.floor(offset / wordBits) + 1, START_BIT: offset % wordBits },
    };
  });
}

type HeaderOwner = Pick<Row<'header'>, 'OWNER_ID' | 'DEST_TYPE'>;
type HeaderFieldCells = Omit<Row<'headerField'>, 'HEADER_ID'>;

function headerField({ name, cells, place, calculation }: PlacedDraft, report: ItemReport): HeaderFieldCells {
  const { FIELD_TYPE, INPUT_DATA_TYPE = '', UPLINK_DATA_TYPE, LENGTH, DESCRIPTION } = cells;
  let { INIT_DATA } = cells;
  if (INIT_DATA === undefined && !calculation) {
    INIT_DATA = INPUT_DATA_TYPE === 'A' ? ' ' : formatInput(0, INPUT_DATA_TYPE, LENGTH ?? 1);
    report.warn(
      'hosc-header-default',
      `${name} falls in the header, where a field needs initial data, so it starts as "${INIT_DATA}"`,
    );
  }
  return compact({
    ...place,
    FIELD_TYPE,
    INPUT_DATA_TYPE,
    UPLINK_DATA_TYPE,
    LENGTH,
    INIT_DATA,
    CALC_TYPE: calculation,
    DESCRIPTION,
  });
}

/** Commands whose headers have the same fields share one. */
export class Headers {
  readonly rows = new Map<string, Row<'header'>>();
  readonly fields: Row<'headerField'>[] = [];
  readonly #byContent = new Map<string, string>();
  readonly #names: NameTable;
  readonly #stored: CmdWriter['headers'];

  constructor({ headers, stored }: Pick<CmdWriter, 'headers' | 'stored'>) {
    this.#stored = headers;
    this.#names = new NameTable(
      { maxLength: NAME_LENGTH },
      [...(stored.header ?? []), ...(stored.headerField ?? [])].map((row) => row.HEADER_ID),
    );
  }

  idOf(layout: UplinkLayout, owner: HeaderOwner, report: ItemReport): string | undefined {
    const { headerId, headerBits, wordBits } = layout;
    if (headerBits === 0) return headerId;
    const prefix = `${headerId}.`;
    const pieces = layout.header.map((piece) =>
      piece.name.startsWith(prefix) ? { ...piece, name: piece.name.slice(prefix.length) } : piece,
    );
    const fields = placePieces(pieces, 0, wordBits, report).map((piece) => headerField(piece, report));
    const content = JSON.stringify([headerId ?? owner.DEST_TYPE, fields]);
    const known = this.#byContent.get(content);
    if (known) return known;
    const HEADER_ID =
      headerId && !this.rows.has(headerId) ? headerId : this.#names.claim(headerId ? `${headerId}_` : 'HEADER');
    if (headerId && HEADER_ID !== headerId)
      report.warn('hosc-name-changed', `its header differs from ${headerId}, so it is written as ${HEADER_ID}`);
    const HEADER_TYPE = fields.some(({ FIELD_TYPE }) => FIELD_TYPE === 'M') ? 'M' : 'P';
    this.#byContent.set(content, HEADER_ID);
    const LENGTH = headerBits / wordBits;
    this.rows.set(HEADER_ID, { ...owner, ...this.#stored.get(headerId), HEADER_ID, HEADER_TYPE, LENGTH });
    for (const field of fields) this.fields.push({ HEADER_ID, ...field });
    return HEADER_ID;
  }
}
