import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');

const scratchFolders = [];

export function removeScratchFolders() {
  for (const folder of scratchFolders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** A new empty folder, removed after the test file. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'xtcekit-'));
  scratchFolders.push(folder);
  return folder;
}

/** A path in the reference material beside the checkout. Interop tests fail, rather than skip, without it. */
export function shared(...parts) {
  const path = resolve(ROOT, '../shared', ...parts);
  if (!existsSync(path)) throw new Error(`The interop tests need ${path}`);
  return path;
}

export function inputFile(path, content) {
  return { path, bytes: Buffer.from(content) };
}

/** The text of a writer's output. */
export function textOf({ content }) {
  const pieces = typeof content === 'string' || content instanceof Uint8Array ? [content] : [...content];
  return Buffer.concat(pieces.map((piece) => Buffer.from(piece))).toString();
}
