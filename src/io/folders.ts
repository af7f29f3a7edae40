import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { unreadable } from './files.js';
import { UsageError } from '../model/diagnostics.js';

export const MAX_FOLDER_DEPTH = 32;

/** Undefined for a link that leads nowhere, or round in a circle. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function isFolder(path: string): boolean {
  return path !== '-' && !!statsOf(path)?.isDirectory();
}

/** What editors, Office and Windows leave beside a file, often under its extension. */
const LITTER = /^(\.|~\$|__MACOSX$|desktop\.ini$|thumbs\.db$)/i;

/** The visible files and subfolders, in a fixed order, since the last of two definitions wins. */
export function entriesOf(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => !LITTER.test(name));
    return names.sort().map((name) => join(folder, name));
  } catch (error) {
    throw unreadable(folder, error);
  }
}

/** A broken link counts, so that a part of a database is missed aloud. */
const isFile = (path: string): boolean => statsOf(path)?.isFile() ?? true;

/** The visible files of a folder. */
export function filesIn(folder: string): string[] {
  return entriesOf(folder).filter(isFile);
}

/** Those of its subfolders too. A folder is entered once, however many links lead to it. */
export function filesBelow(folder: string, depth = 0, entered = new Set<string>()): string[] {
  const real = realpathSync(folder);
  if (entered.has(real)) return [];
  entered.add(real);
  if (depth > MAX_FOLDER_DEPTH) {
    throw new UsageError('input-too-deep', `is over ${MAX_FOLDER_DEPTH} folders deep`, { file: folder });
  }
  return entriesOf(folder).flatMap((path) =>
    isFolder(path) ? filesBelow(path, depth + 1, entered) : isFile(path) ? [path] : [],
  );
}

/** Whether a path stays in its own folder, or below it, once links are followed. */
export function staysInFolder(path: string): boolean {
  return !statsOf(path) || realpathSync(path).startsWith(join(realpathSync(dirname(path)), sep));
}

/** The names that a list's entry may mean: the very same, or else those that differ in letter case. */
export function matchName(wanted: string, names: readonly string[]): string[] {
  return names.includes(wanted) ? [wanted] : names.filter((name) => name.toLowerCase() === wanted.toLowerCase());
}
