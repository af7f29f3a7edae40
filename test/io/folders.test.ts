import { cpSync, mkdirSync, renameSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MAX_INPUT_BYTES } from '../../src/io/files.js';
import { Diagnostics } from '../../src/model/index.js';
import { filesBelow, MAX_FOLDER_DEPTH } from '../../src/io/folders.js';
import { readDatabase } from '../../src/operations/read/database.js';
import { ROOT, scratch } from '../support/files.js';

const load = (path) => readDatabase([path], new Diagnostics());

function folderWithDatabase() {
  const folder = scratch();
  writeFileSync(join(folder, 'a.dbx'), 'TLM|A|+|||U1\n');
  return folder;
}

test('links that loop give each file once, and what Office leaves behind is passed over', () => {
  const folder = folderWithDatabase();
  for (const name of 'bcdefghijk') symlinkSync('.', join(folder, name));
  writeFileSync(join(folder, '~$a.dbx'), 'a lock');
  expect(filesBelow(folder)).toEqual([join(folder, 'a.dbx')]);
});

test.each([
  ['gone.dbx', /no such file/],
  ['b.dbx', /leads back to itself/],
])('a part of a database that is a link to %s is missed aloud', async (target, cause) => {
  const folder = folderWithDatabase();
  symlinkSync(target, join(folder, 'b.dbx'));
  await expect(load(folder)).rejects.toThrow(cause);
});

test('folders past the limit are refused, not passed over', async () => {
  const folder = folderWithDatabase();
  mkdirSync(join(folder, 'd/'.repeat(MAX_FOLDER_DEPTH + 1)), { recursive: true });
  await expect(load(folder)).rejects.toThrow('folders deep');
});

function delivery() {
  const folder = join(scratch(), 'delivery');
  cpSync(join(ROOT, 'examples/hosc'), folder, { recursive: true });
  return folder;
}

test('a long recording or a stale link beside a delivery is no part of it', async () => {
  const folder = delivery();
  writeFileSync(join(folder, 'pass.bin'), '');
  symlinkSync('gone', join(folder, 'latest'));
  truncateSync(join(folder, 'pass.bin'), MAX_INPUT_BYTES + 1);
  expect((await load(folder)).format).toBe('hosc');
});

test.each([
  ['a parent', '../limit.txt', 'hosc-list-outside'],
  ['a parent, as Windows writes it', '..\\limit.txt', 'hosc-list-outside'],
  ['a full path', 'FOLDER/../limit.txt', 'hosc-list-outside'],
  ['a link', 'link.txt', 'input-outside-folder'],
])('a list cannot reach outside its folder by %s', async (_, name, code) => {
  const folder = delivery();
  renameSync(join(folder, 'limit.txt'), join(folder, '../limit.txt'));
  symlinkSync('../limit.txt', join(folder, 'link.txt'));
  writeFileSync(join(folder, 'TDBLIST.TXT'), `Limit, ${name.replace('FOLDER', folder)}\n`);
  for (const input of [folder, join(folder, 'TDBLIST.TXT')]) {
    const diagnostics = new Diagnostics();
    const { files } = await readDatabase([input], diagnostics);
    expect(diagnostics.items).toContainEqual(expect.objectContaining({ severity: 'error', code, line: 1 }));
    expect(files.filter(({ path }) => /li(nk|mit)\.txt$/.test(path))).toEqual([]);
  }
});
