import type { InputFile } from '../../io/files.js';
import { decodeText } from '../../io/text.js';
import type { Diagnostics } from '../../model/index.js';
import { hear, malformed, objectIn, type Heard, type Link } from './link.js';

/** xtcekit's own codec, in this process but behind the same lines of JSON as any other system. */
export async function builtinLink(): Promise<Link> {
  const { createAdapter } = await import('../adapter/index.js');
  let answer = createAdapter();
  return {
    kind: 'builtin',
    async ask(id, line) {
      try {
        return hear(id, await answer(line));
      } catch (error) {
        return { broken: 'crash', cause: `the codec threw ${String(error)}` };
      }
    },
    async stop() {
      answer = createAdapter();
    },
  };
}

/** A lab's file of replies, in any order. */
export function repliesLink(file: InputFile, diagnostics: Diagnostics): Link {
  const replies = new Map<string, Heard>();
  for (const [at, line] of decodeText(file, diagnostics).split('\n').entries()) {
    if (!line.trim()) continue;
    const id = objectIn(line)?.id;
    if (typeof id !== 'string') {
      diagnostics.warning('certify-stray-reply', 'is not a reply with an id', { file: file.path, line: at + 1 });
      continue;
    }
    const heard = hear(id, line);
    const earlier = replies.get(id);
    const conflicts = earlier && JSON.stringify(earlier) !== JSON.stringify(heard);
    replies.set(id, conflicts ? malformed(`the file has different replies to request ${id}`) : heard);
  }
  return {
    kind: 'replies',
    ask: async (id) => replies.get(id) ?? { broken: 'timeout', cause: `the file has no reply to request ${id}` },
    stop: () => Promise.resolve(),
  };
}
