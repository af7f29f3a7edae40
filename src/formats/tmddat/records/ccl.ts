import type { Diagnostics, SourceLocation } from '../../../model/index.js';
import { chunks } from './tables.js';

const RECORD_WIDTH = 80;
const RULE = 'SES-115 4.2.2';

/** A function with the comments before it. Text after the last function is one too, and derives nothing. */
export interface CclFunction {
  readonly text: string;
  readonly triggers: readonly string[];
  readonly derives: readonly string[];
  readonly at: SourceLocation;
}

function withoutComments(text: string): string {
  return text.replace(/\/\*[^]*?(?:\*\/|$)/g, (comment) => comment.replace(/./g, ' '));
}

/** Divides CCL at each ENDFUNCT. The language is not otherwise read, since its grammar is not available. */
export function splitCcl(text: string, file: string): CclFunction[] {
  const unbroken = !text.trimEnd().includes('\n') && text.length > RECORD_WIDTH && text.length % RECORD_WIDTH === 0;
  const lines = (unbroken ? chunks(text, RECORD_WIDTH) : text.split('\n')).map((line) => line.trimEnd());
  const code = withoutComments(lines.join('\n')).split('\n');
  const functions: CclFunction[] = [];
  let first = 0;
  code.forEach((line, last) => {
    if (first === last && lines[first] === '') first++;
    if (first > last || (!/\bENDFUNCT\b/i.test(line) && last < code.length - 1)) return;
    const body = code.slice(first, last + 1).join('\n');
    const named = (pattern: RegExp): string[] => [...body.matchAll(pattern)].map(([, name = '']) => name.trim());
    const own = lines.slice(first, last + 1);
    functions.push({
      text: own.join('\n').trim(),
      triggers: named(/\bFUNCT\s+CHAN\s*=\s*"([^"\n]*)"/gi),
      derives: named(/\bDERIVE\s*\(\s*"([^"\n]*)"/gi),
      at: { file, line: first + 1 },
    });
    first = last + 1;
  });
  return functions;
}

export function checkCcl({ text, triggers, at }: CclFunction, diagnostics: Diagnostics): void {
  if (triggers.length > (/\bENDFUNCT\b/i.test(withoutComments(text)) ? 1 : 0)) {
    diagnostics.breach('tmddat-ccl-unclosed', `the function of ${triggers[0]} has no ENDFUNCT`, at, RULE);
  }
  text.split('\n').forEach(({ length }, index) => {
    if (length <= RECORD_WIDTH) return;
    const message = `a CCL record has at most ${RECORD_WIDTH} characters, and this has ${length}`;
    diagnostics.breach('tmddat-record-width', message, { ...at, line: (at.line ?? 1) + index }, RULE);
  });
}

/** One file's lines from the CCL of many channels: each function once, and in the order that each channel has them. */
export function mergeCcl(texts: readonly string[]): string[] {
  const earlier = new Map<string, string[]>();
  for (const text of texts) {
    splitCcl(`${text}\n`, '').forEach((one, at, all) => {
      const before = earlier.get(one.text) ?? [];
      earlier.set(one.text, before);
      if (at > 0) before.push(all[at - 1]?.text ?? '');
    });
  }
  const ordered = new Set<string>();
  const pending = [...earlier.keys()].reverse();
  for (let text = pending.pop(); text !== undefined; text = pending.pop()) {
    const before = earlier.get(text);
    earlier.delete(text);
    if (!before?.length) ordered.add(text);
    else for (const next of [text, ...before.filter((one) => earlier.has(one))]) pending.push(next);
  }
  return [...ordered].flatMap((text, at) => (at > 0 ? `\n${text}` : text).split('\n'));
}
