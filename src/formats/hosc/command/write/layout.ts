import type { ItemReport } from '../../../../adapt/item-report.js';
import type { Message } from '../../../../codec/catalog.js';
import { contentOffset } from '../../../../codec/framing/dem-header.js';
import { unsupported } from '../../../../codec/faults.js';
import { extentOf, ifFixed, listUnsentArguments, type FlatCommand, type FlatField } from '../../../../layout/index.js';
import { factOf, numberFact } from '../../facts.js';
import { TABLES } from '../../tables/index.js';
import { WORD_LENGTHS } from '../facts.js';
import { calculatedPiece, piecesOf, variablePiece } from './pieces.js';
import { splitHeader, spansOf } from './spans.js';
import { templateOf, type Template } from './template.js';
import type { FieldDraft, CmdWriter } from './writer.js';

export const DEFAULT_WORD_BITS = 8;
const MAX_START_WORD = 10 ** TABLES.commandField.columns.START_WORD.length - 1;

export interface UplinkLayout {
  readonly wordBits: number;
  /** As the source names it; absent where the header is made from the command's first fields. */
  readonly headerId?: string;
  readonly headerBits: number;
  readonly header: readonly FieldDraft[];
  readonly data: readonly FieldDraft[];
  /** Without the header; undefined when the length varies. */
  readonly words?: number;
}

function sizingArgument({ encoding }: FlatField): string | undefined {
  const size = encoding?.sizeInBits;
  return typeof size === 'object' && size.kind === 'dynamic' && size.operand.scope ? size.operand.name : undefined;
}

/** Only a header's field can count the words, and nothing else may be modifiable beside the field that varies. */
function checkVariable(variable: FlatField, others: readonly FlatField[], message: Message, template: Template): void {
  const inBody = others.filter(({ entry }) => !factOf(entry, 'header'));
  const counter = inBody.find(({ name, entry }) => entry.kind === 'computed' || name === sizingArgument(variable));
  if (counter || template.isCcsds || message.topic) {
    throw unsupported(
      `the size of ${variable.name} varies, and the HOSC cannot calculate ${counter?.name ?? 'its length field'}`,
    );
  }
  const open = inBody.find((field) => template.isOpen(field));
  if (open) throw unsupported(`the size of ${variable.name} varies, so ${open.name} could not be modifiable as well`);
}

/** A command as the fields of a header and of its data. Throws where the tables cannot give the same bits. */
export function layoutOf(
  message: Message,
  flat: FlatCommand,
  destination: string,
  isNative: boolean,
  writer: CmdWriter,
  report: ItemReport,
): UplinkLayout {
  const wordBits =
    writer.destinations.get(destination)?.WORD_LENGTH ??
    WORD_LENGTHS.get(destination) ??
    numberFact(message.container, 'wordLength') ??
    DEFAULT_WORD_BITS;
  if (!Number.isInteger(wordBits) || wordBits < 1) throw unsupported(`its destination has words of ${wordBits} bits`);
  const every = flat.message?.fields ?? [];
  const marked = every.filter(({ entry }) => factOf(entry, 'header'));
  const headerId = factOf(marked[0]?.entry, 'header');
  const fields = every.filter(({ entry }) => entry.kind !== 'opaque' || !factOf(entry, 'header'));
  const last = fields.at(-1);
  const variable =
    last?.type && last.sizeInBits === undefined && last.count === 1 && !last.condition ? last : undefined;
  const fixed = variable ? fields.slice(0, -1) : fields;
  const extent = extentOf(fixed) ?? 0;
  if (extent > 2 * MAX_START_WORD * wordBits) throw unsupported(`its fields would start past word ${MAX_START_WORD}`);

  const counts = variable && sizingArgument(variable);
  const template = templateOf(message, fields, writer.catalog, counts);
  const origin = message.topic ? contentOffset(message.topic) : 0;
  const inWords = (bits: number): number => Math.ceil(bits / wordBits) * wordBits;
  const ownSize = (): number => inWords(Math.max(extent, ifFixed(message.container.sizeInBits) ?? 0));
  const size = variable ? (variable.offset ?? extent) : isNative ? ownSize() : template.bits().sizeInBits;
  if (size % wordBits !== 0 && !(variable && isNative))
    throw unsupported(`its ${size} bits are not whole words of ${wordBits}`);
  const all = spansOf(fixed, origin, size, template, report);
  const markedBits = inWords(extentOf(marked.filter(({ entry }) => entry.kind !== 'opaque')) ?? 0);
  const ownHeader =
    markedBits && Math.min(size, Math.max(markedBits, (writer.headers.get(headerId)?.LENGTH ?? 0) * wordBits));
  const { spans, headerBits } = isNative ? { spans: all, headerBits: ownHeader } : splitHeader(all, wordBits, template);

  const setting = { template, wordBits, headerBits, isNative, report };
  if (variable) checkVariable(variable, fixed, message, template);
  const pieces = spans.flatMap((span) =>
    span.field && span.name === counts ? [calculatedPiece(span, 'L', span.field.item ?? {})] : piecesOf(span, setting),
  );
  if (variable) pieces.push(variablePiece(variable, size, setting));
  if ((pieces.at(-1)?.offset ?? 0) - headerBits >= MAX_START_WORD * wordBits) {
    throw unsupported(`its fields would start past word ${MAX_START_WORD}`);
  }
  if (message.topic)
    report.warn('hosc-dem-header-fixed', 'its DEM header becomes predefined fields, so its time is always zero');
  for (const { name } of listUnsentArguments(flat)) {
    if (name !== counts) report.warn('hosc-argument-lost', `${name} has no bits, so it has no field`);
  }
  return {
    wordBits,
    headerId,
    headerBits,
    header: pieces.filter(({ offset }) => offset < headerBits),
    data: pieces.filter(({ offset }) => offset >= headerBits),
    words: variable ? undefined : (size - headerBits) / wordBits,
  };
}
