import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/files.js';

const DECLARATION = /^(?:export )?(?:abstract )?(?:interface|type|class) (\w+)/gm;

/** Each name that several files declare a type by, with those files. */
function findSharedNames(sources: [file: string, text: string][]): [string, string[]][] {
  const declaring = new Map<string, string[]>();
  for (const [file, text] of sources) {
    for (const [, name] of text.matchAll(DECLARATION)) declaring.set(name, [...(declaring.get(name) ?? []), file]);
  }
  return [...declaring].filter(([, files]) => files.length > 1);
}

test('a name that two types share is found', () => {
  const sources = [
    ['a.ts', 'export interface Row {}\ntype Cell = string;'],
    ['b.ts', 'class Row {}'],
  ];
  expect(findSharedNames(sources)).toEqual([['Row', ['a.ts', 'b.ts']]]);
});

test('a noun means one thing: no two types of the source share a name', () => {
  const files = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  expect(files.length).toBeGreaterThan(100);
  expect(findSharedNames(files.map((file) => [file, readFileSync(join(ROOT, 'src', file), 'utf8')]))).toEqual([]);
});
