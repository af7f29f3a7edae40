import { extentOf, ifFixed, spanOf, type FlatField, type FlatMessage } from '../../layout/index.js';
import { type BitRun, type Value } from '../../model/index.js';
import { drawBits, legend } from '../html/bit-drawing.js';
import { ROW_BITS, ascending, bitRows, edgeRows, type BitBox } from '../html/bit-rows.js';
import { h, type Html } from '../html/markup.js';
import { grouped } from '../html/parts.js';
import { apidOf, hexText, placeText, valueText } from './phrases.js';
import type { Website } from './site.js';

/** The table lists every field; the drawing stops after this many rows, or boxes. */
const MAX_DRAWN_ROWS = 512;
const MAX_DRAWN_PIECES = 8192;
const MAX_FLOATING_FIELDS = 200;
/** More samples than this, end to end, are one box. */
const MAX_SEPARATE_SAMPLES = 16;

const STYLES = [
  ['field', 'value'],
  ['repeated', 'one of several samples'],
  ['split', 'part of a value in pieces'],
  ['conditional', 'present under a condition'],
  ['variable', 'size or count varies'],
  ['fixed', 'fixed bits'],
  ['computed', 'computed on sending'],
] as const;

/** The values that a command gives to arguments that its user cannot set. */
export type FixedArguments = ReadonlyMap<string, Value>;

export function fieldName(site: Website, { entry, name, path }: FlatField): string {
  const title = entry.kind === 'parameter' ? site.parameters.get(entry.parameter)?.title : undefined;
  if (title !== undefined) return [title, ...path].join('.');
  return name || (entry.kind === 'computed' ? entry.computation.kind : entry.kind === 'opaque' ? entry.what : '');
}

export function fixedText({ entry }: FlatField, fixed: FixedArguments): string | undefined {
  if (entry.kind === 'fixed') return hexText(entry.value, entry.sizeInBits);
  const value = entry.kind === 'argument' ? fixed.get(entry.argument) : undefined;
  return value === undefined ? undefined : valueText(value);
}

function styleOf({ entry, condition, runs, count, sizeInBits }: FlatField, isFixed: boolean): string {
  if (condition) return 'conditional';
  if (sizeInBits === undefined || count === undefined) return 'variable';
  if (isFixed || entry.kind === 'computed') return isFixed ? 'fixed' : 'computed';
  return runs ? 'split' : count > 1 ? 'repeated' : 'field';
}

function* piecesOf(site: Website, field: FlatField, offset: number, fixed: FixedArguments): Generator<BitBox> {
  const { entry, runs, count = 1, stride } = field;
  const value = fixedText(field, fixed);
  const name = [fieldName(site, field), value].filter(Boolean).join(' = ');
  const subject = entry.kind === 'parameter' ? site.parameters.get(entry.parameter) : undefined;
  const piece = (run: BitRun, label: string): BitBox => ({
    ...run,
    label,
    title: `${label} at ${placeText(run.offset)}`,
    style: styleOf(field, value !== undefined),
    href: subject && site.root + subject.href,
  });
  const size = runs ? spanOf(runs) : field.sizeInBits;
  if (size === undefined) return yield piece({ offset, sizeInBits: ROW_BITS - (offset % ROW_BITS) }, `${name} …`);
  if (!runs && count > MAX_SEPARATE_SAMPLES && stride === size) {
    return yield piece({ offset, sizeInBits: count * size }, `${name}[0…${count - 1}]`);
  }
  const isOpen = field.count === undefined || (count > 1 && stride === undefined);
  for (let sample = 0; sample < (isOpen ? 1 : count); sample++) {
    const label = isOpen ? `${name}[0] …` : count > 1 ? `${name}[${sample}]` : name;
    const start = offset + sample * (stride ?? 0);
    for (const [at, run] of (runs ?? [{ offset: 0, sizeInBits: size }]).entries()) {
      yield piece({ ...run, offset: start + run.offset }, runs ? `${label} (${at + 1}/${runs.length})` : label);
    }
  }
}

export function sizeOf({ container, fields }: FlatMessage): number | undefined {
  return container.sizeInBits === undefined ? extentOf(fields) : ifFixed(container.sizeInBits);
}

/** The boxes of a message, and the bit from which some are left out. */
function collect(site: Website, message: FlatMessage, fixed: FixedArguments): { pieces: BitBox[]; cut: number } {
  const pieces: BitBox[] = [];
  let cut = Infinity;
  for (const field of message.fields) {
    if (field.offset === undefined) continue;
    for (const piece of piecesOf(site, field, field.offset, fixed)) {
      if (piece.offset >= cut) break;
      if (pieces.length < MAX_DRAWN_PIECES) pieces.push(piece);
      else cut = piece.offset;
    }
  }
  const apid = apidOf(site, message);
  for (const { offset, sizeInBits, value } of message.signature) {
    if (pieces.some((piece) => piece.offset === offset && piece.sizeInBits === sizeInBits)) continue;
    const label = offset === 5 && sizeInBits === 11 && apid !== undefined ? `APID = ${apid}` : `= ${value}`;
    pieces.push({ offset, sizeInBits, label, style: 'fixed' });
  }
  return { pieces, cut };
}

function floatingFields(site: Website, fields: readonly FlatField[]): Html {
  if (fields.length === 0) return undefined;
  const chips = fields.slice(0, MAX_FLOATING_FIELDS).map((field) => {
    const { sizeInBits = 'n', count = 'n', condition } = field;
    return h(
      condition ? 'span.conditional' : 'span',
      `${fieldName(site, field)} `,
      h('small', `${count === 1 ? '' : `${count} × `}${sizeInBits} bits`),
    );
  });
  const more = fields.length - chips.length;
  return [
    h('p.note', 'Then, in order, at positions that depend on the message:'),
    h('div.flow', chips, more > 0 && `and ${grouped(more)} more`),
  ];
}

/** A message's bits, with its overlaps, runs, repeats and conditions. */
export function drawLayout(site: Website, message: FlatMessage, fixed: FixedArguments): Html {
  const { pieces, cut } = collect(site, message, fixed);
  const wanted = ascending(pieces.flatMap(edgeRows));
  const rows = wanted.filter((row) => row * ROW_BITS < cut).slice(0, MAX_DRAWN_ROWS);
  const isCut = cut < Infinity || rows.length < wanted.length;
  const size = sizeOf(message);
  const sizeInBits = size === undefined ? undefined : Math.max(size, spanOf(pieces));
  const floating = message.fields.filter(({ offset }) => offset === undefined);
  const styles = new Set(pieces.map(({ style }) => style));
  const overlaps = bitRows(pieces, rows).some(({ lanes }) => lanes.length > 1);
  const notes = [
    message.topic && 'Positions count from the start of the content, after the DEM header. ',
    overlaps && 'A line marked “also” holds fields that share their bits with those above. ',
    isCut && 'The drawing stops early; the table has every field.',
  ];
  return [
    drawBits({ label: `Layout of ${message.container.name}`, pieces, rows, sizeInBits }),
    styles.size > 1 && legend(STYLES.filter(([style]) => styles.has(style))),
    notes.some(Boolean) && h('p.note', notes),
    floatingFields(site, floating),
  ];
}
