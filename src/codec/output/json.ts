import type { Sink, SlotCode } from '../decode/compile.js';
import { findingsOf } from '../decode/decoder.js';
import { phraseOf, type Phrase, type TextBuffer } from './text-buffer.js';
import { isNumeric } from '../../model/index.js';

const OPEN_BRACE = 0x7b;

/** Whether a value is written just as `String` gives it. */
export function isOrdinaryNumber(value: unknown): value is number {
  return Number.isFinite(value) && !Object.is(value, -0);
}

/** As `String` gives it, but for -0, which keeps its sign. */
export function formatNumber(value: number): string {
  return Object.is(value, -0) ? '-0.0' : `${value}`;
}

/** JSON as decoded lines have it: integers past 2^53, NaN and the infinities are strings, and -0 keeps its sign. */
export function toJson(value: unknown): string {
  if (Number.isFinite(value)) return formatNumber(value as number);
  if (isNumeric(value)) return `"${value}"`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  if (Array.isArray(value)) return `[${value.map(toJson).join()}]`;
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([name, member]) => `${JSON.stringify(name)}:${toJson(member)}`).join()}}`;
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*|NaN|-?Infinity/g;

function needsQuotes(token: string): boolean {
  return /^(-?\d{16,}|NaN|-?Infinity)$/.test(token) && !Number.isSafeInteger(Number(token));
}

/** Reads JSON in which integers past 2^53, NaN and the infinities may be bare, as Python writes them. */
export function fromJson(text: string): unknown {
  if (!/[[:,]\s*-?(\d{16}|NaN|Infinity)/.test(text)) return JSON.parse(text);
  return JSON.parse(text.replace(STRING_OR_NUMBER, (token) => (needsQuotes(token) ? `"${token}"` : token)));
}

/** Neighbours that are all the same in `raw` and `eng`, or one slot that is not. `next` is the slot after them. */
function spansOf(slots: readonly SlotCode[]): { readonly first: SlotCode; readonly next: SlotCode | undefined }[] {
  const isPlain = (one: SlotCode | undefined): boolean => !!one && one.raw === one.eng;
  const firsts = slots.filter((one, at) => !isPlain(one) || !isPlain(slots[at - 1]));
  return firsts.map((first, at) => ({ first, next: firsts[at + 1] }));
}

/**
 * Writes a message's line and returns where it ends. The buffer's length is put back, since the message may yet be
 * refused. What is the same in `raw` and `eng` is formatted once, and then copied.
 */
export function jsonSink(lines: TextBuffer): Sink {
  const writeMember = (key: Phrase, value: unknown): void => {
    lines.phrase(key);
    if (isOrdinaryNumber(value)) lines.number(value);
    else lines.text(toJson(value));
  };
  return (code, slots, plan, session) => {
    const [out, state] = [code.constant(lines), code.constant(session)];
    const phrase = (text: string): string => `${out}.phrase(${code.constant(phraseOf(text))});`;
    // Every member has a comma before it, and an object's first comma then becomes its brace.
    const keys = new Map(slots.map(({ slot }) => [slot, phraseOf(`,${JSON.stringify(slot.name)}:`)]));
    const member = ({ slot, raw }: SlotCode, value: string): string => {
      const write = `${code.constant(writeMember)}(${code.constant(keys.get(slot))}, ${value});`;
      return slot.optional ? `if (${raw} !== undefined) { ${write} }` : write;
    };
    const spans = spansOf(slots);
    const marked = new Set(spans.map(({ first }) => first));
    code.line(`const start = ${out}.length; ${phrase('{"index":')} ${out}.number(${state}.index);`);
    code.line(`${phrase(`,"container":${JSON.stringify(plan.message.name)},"raw":`)} const raw = ${out}.length;`);
    for (const one of slots)
      code.line(`${marked.has(one) ? `${one.spare} = ${out}.length;` : ''} ${member(one, one.raw)}`);
    code.line(`const rawEnd = ${out}.length;`);
    code.line(`if (rawEnd === raw) ${phrase('{},"eng":{')} else { ${phrase('},"eng":')} const eng = ${out}.length;`);
    for (const { first, next } of spans) {
      const copy = `${out}.repeat(${first.spare}, ${next?.spare ?? 'rawEnd'});`;
      code.line(first.raw === first.eng ? copy : member(first, first.eng));
    }
    code.line(`${out}.replace(raw, ${OPEN_BRACE}); ${out}.replace(eng, ${OPEN_BRACE}); }`);
    const writeFindings = (): void => lines.text(`},${toJson(findingsOf(session)).slice(1)}\n`);
    code.line(`if (${state}.hasFindings) ${code.constant(writeFindings)}(); else ${phrase('},"alarms":{}}\n')}`);
    code.line(`const end = ${out}.length; ${out}.length = start; return end;`);
  };
}
