import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { credentials, rsaKeys } from '../c3i/credentials.js';
import { scratch } from '../support/files.js';
import { xtcekit } from '../support/run.js';

const cwd = scratch();
const XML = '<a limit="5">b</a>\n';
for (const { path, bytes } of Object.values(credentials('ours', rsaKeys()))) writeFileSync(join(cwd, path), bytes);
writeFileSync(join(cwd, 'in.xml'), XML);

const protect = (args, input = undefined) => xtcekit(['protect', ...args.split(' ')], { cwd, input });

it('signs to a file, and verifies it', () => {
  expect(protect('sign in.xml --key ours.key --cert ours.pem -o signed.xml')).toMatchObject({ status: 0, stderr: '' });
  const { stdout } = protect('verify signed.xml --cert ours.pem --json');
  expect(JSON.parse(stdout)).toMatchObject({ signer: { subject: 'CN=ours' }, diagnostics: [] });
  const changed = readFileSync(join(cwd, 'signed.xml'), 'utf8').replace('"5"', '"6"');
  expect(protect('verify - --cert ours.pem', changed)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('protect-changed'),
  });
});

it('encrypts and decrypts through pipes', () => {
  const { stdout } = protect('encrypt - --cert ours.pem', XML);
  expect(protect('decrypt - --key ours.key', stdout)).toMatchObject({ status: 0, stdout: XML });
});

it('leaves no file when it fails', () => {
  expect(protect('decrypt in.xml --key ours.key -o out.xml').status).toBe(1);
  expect(existsSync(join(cwd, 'out.xml'))).toBe(false);
});

it.each([
  ['verify in.xml', 'verify needs --cert'],
  ['sign in.xml --key ours.key --json', 'needs -o'],
  ['sign in.xml --key ours.key -o ours.key', 'is also an input'],
])('exits 2 for %s', (args, message) => {
  const { status, stdout, stderr } = protect(args);
  expect([status, stdout + stderr]).toEqual([2, expect.stringContaining(message)]);
});
