import type { ItemReport } from '../../../../adapt/item-report.js';
import { unsupported } from '../../../../codec/faults.js';
import { listStarts, whyUnfixed, type FlatField } from '../../../../layout/index.js';
import type { BitRun } from '../../../../model/index.js';
import type { Template } from './template.js';

/** A stretch of a command's bits that belongs to one sample of a field, or to none. */
export interface CmdSpan extends BitRun {
  readonly name: string;
  readonly field?: FlatField;
  /** It is one of several runs of its value. */
  readonly isPart?: boolean;
}

function spansOfField(field: FlatField, origin: number): CmdSpan[] {
  const { sizeInBits = 0, count = 1, runs, condition } = field;
  const name = field.name || 'FIXED';
  if (condition || whyUnfixed(field)) {
    throw unsupported(`the place, size or presence of ${field.name || 'a field'} depends on its values`);
  }
  const parts = runs ?? [{ offset: 0, sizeInBits }];
  return listStarts(field).flatMap((start, sample) =>
    parts.map((run, part) => ({
      name: [name, ...(count > 1 ? [sample] : []), ...(parts.length > 1 ? [part + 1] : [])].join('_'),
      field,
      offset: origin + start + run.offset,
      sizeInBits: run.sizeInBits,
      isPart: parts.length > 1,
    })),
  );
}

/** Divides a command into spans with no gap and no overlap, as the tables demand. What a user sets comes first. */
export function spansOf(
  fields: readonly FlatField[],
  origin: number,
  sizeInBits: number,
  template: Template,
  report: ItemReport,
): CmdSpan[] {
  const all = fields.flatMap((field) => spansOfField(field, origin)).filter((span) => span.sizeInBits > 0);
  const isOpen = ({ field }: CmdSpan): boolean => !!field && template.isOpen(field);
  const taken = new Uint8Array(sizeInBits);
  // Of two constants on the same bits, the later is the one that a derived command laid over its base's.
  const spans = [...all.filter(isOpen), ...all.filter((span) => !isOpen(span)).reverse()].filter((span) => {
    const bits = taken.subarray(span.offset, span.offset + span.sizeInBits);
    if (!bits.includes(1)) return bits.fill(1);
    if (isOpen(span))
      report.warn('hosc-argument-lost', `${span.name} shares bits with another argument, and cannot be set`);
    return false;
  });
  for (let offset = taken.indexOf(0); offset >= 0;) {
    const next = taken.indexOf(1, offset);
    const end = next < 0 ? sizeInBits : next;
    spans.push({ name: 'SPARE', offset, sizeInBits: end - offset });
    offset = taken.indexOf(0, end);
  }
  return spans.sort((a, b) => a.offset - b.offset);
}

/**
 * Every command needs a header of whole words. Where the source has none, its first fields serve, and a constant is
 * cut if that ends the header sooner.
 */
export function splitHeader(
  spans: readonly CmdSpan[],
  wordBits: number,
  template: Template,
): { spans: CmdSpan[]; headerBits: number } {
  for (const [at, span] of spans.entries()) {
    const { offset, sizeInBits, field } = span;
    const [boundary, end] = [(Math.floor(offset / wordBits) + 1) * wordBits, offset + sizeInBits];
    const isConstant = !field || !template.isOpen(field);
    if (end % wordBits === 0 && (!isConstant || sizeInBits <= 32)) return { spans: [...spans], headerBits: end };
    if (!isConstant || boundary > end) continue;
    const halves = [
      { ...span, sizeInBits: boundary - offset, isPart: true },
      { ...span, offset: boundary, sizeInBits: end - boundary, isPart: true },
    ];
    return { spans: spans.toSpliced(at, 1, ...halves), headerBits: boundary };
  }
  throw unsupported('it has no whole word to serve as its header');
}
