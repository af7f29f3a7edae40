import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { scratch } from '../support/files.js';
import { COMMAND, jsonLines, run } from '../support/run.js';

const DATABASE = 'TLM|COUNT|+|||U12\nPKT|5|COUNT||+||U12|6\nCMD|NOOP|+|1|1\n';
const packet = (count) => Buffer.from([0, 5, 0xc0, count, 0, 1, 0, count]);
const packets = (...counts) => Buffer.concat(counts.map(packet));

function workspace(files = {}) {
  const cwd = scratch();
  for (const [name, content] of Object.entries({ 'a.dbx': DATABASE, 'in.bin': packets(1, 2), ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  const script = (line) => `xtcekit() { "$NODE" "$COMMAND" "$@"; }; set -o pipefail; ${line}`;
  return {
    cwd,
    shell: (line) => run('bash', ['-c', script(line)], { cwd, env: { NODE: process.execPath, COMMAND } }),
    contents: () =>
      Object.fromEntries(
        readdirSync(cwd, { recursive: true, withFileTypes: true })
          .filter((entry) => entry.isFile())
          .map(({ parentPath, name }) => [join(parentPath, name), readFileSync(join(parentPath, name), 'latin1')]),
      ),
  };
}

test('a damaged stream loses only its damaged messages, and says where they were', () => {
  const noise = Buffer.alloc(5, 0xee);
  const stream = Buffer.concat([
    packets(1, 2),
    noise,
    packets(3, 4),
    packet(5).subarray(0, 7),
    packets(6, 7),
    packet(8).subarray(0, 3),
  ]);
  const { status, stdout, stderr } = workspace({ 'in.bin': stream }).shell('xtcekit decode in.bin --db a.dbx');
  const lines = jsonLines(stdout).map(({ raw, offset }) => raw?.COUNT ?? `byte ${offset}`);
  expect(lines).toEqual([1, 2, 'byte 16', 3, 4, 'byte 37', 6, 7, 'byte 60']);
  expect(stderr.match(/at byte \d+/g)).toEqual(['at byte 16', 'at byte 37', 'at byte 60']);
  expect(status).toBe(1);
});

test('values lines may be UTF-16 with CRLF, as PowerShell writes them', () => {
  const lines = [1, 2].map((count) => `{"container":"APID_5","raw":{"COUNT":${count}}}\r\n`).join('');
  const { bytes } = workspace({ v: Buffer.from(`\ufeff${lines}`, 'utf16le') }).shell('xtcekit encode v --db a.dbx');
  expect([bytes.length, bytes.readUInt16BE(6), bytes.readUInt16BE(14)]).toEqual([16, 1, 2]);
});

describe('a full disk', () => {
  test('leaves the earlier XTCE and its map, though the new map alone would fit', () => {
    const { cwd, shell, contents } = workspace();
    shell('xtcekit convert a.dbx --to xtce -o out/a.xml');
    writeFileSync(join(cwd, 'a.dbx'), `${DATABASE}TLM|MORE|+|||U1\nPKT|5|MORE||+||U1|8\n`);
    const before = contents();
    const { status, stderr } = shell('ulimit -f 6; xtcekit convert a.dbx --to xtce -o out/a.xml');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/a\.xml: error output-unwritable: .* size limit/)]);
    expect(contents()).toEqual(before);
  });

  test.runIf(process.platform === 'linux').each(['-o /dev/full', '> /dev/full'])('is reported for %s', (output) => {
    const { status, stderr } = workspace().shell(`xtcekit decode in.bin --db a.dbx ${output}`);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^.*error output-unwritable: .*\n$/)]);
  });
});

describe('a kill while writing', () => {
  /** Its input stays open, so it is still writing when the signal comes. */
  async function killed(signal) {
    const space = workspace({ 'out.jsonl': 'earlier' });
    const before = space.contents();
    const child = spawn(process.execPath, [COMMAND, ...'decode - --db a.dbx -o out.jsonl'.split(' ')], {
      cwd: space.cwd,
    });
    child.stdin.write(packets(1, 2, 3));
    while (!Object.values(space.contents()).some((text) => text.includes('"COUNT":1'))) await setTimeout(20);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    return { ...space, before };
  }

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s leaves things as they were', async (signal) => {
    const { contents, before } = await killed(signal);
    expect(contents()).toEqual(before);
  });

  test('SIGKILL leaves the earlier output, and the next run clears away the unfinished one', async () => {
    const { contents, before, shell } = await killed('SIGKILL');
    expect(contents()).toMatchObject(before);
    shell('xtcekit decode in.bin --db a.dbx -o out.jsonl');
    expect(Object.keys(contents())).toEqual(Object.keys(before));
  });
});

describe('a closed pipe', () => {
  test('ends quietly', () => {
    const { shell } = workspace({ 'in.bin': Buffer.concat(Array(20_000).fill(packet(1))) });
    expect(shell('xtcekit decode in.bin --db a.dbx | head -c 10')).toMatchObject({
      status: 0,
      stdout: '{"index":0',
      stderr: '',
    });
  });

  test('does not turn a failure into a success', () => {
    const { shell } = workspace({ 'bad.dbx': 'TLM|A|+|||NO_SUCH_TYPE\n'.repeat(5000) });
    expect(shell('xtcekit validate bad.dbx --json | head -c 1')).toMatchObject({ status: 1, stderr: '' });
  });
});

const EVIDENCE = '{"version":1,"evidence":[{"requirement":"C3I-1518","claim":"Inspected","file":"index.html"}]}';

test.each([
  'convert a.dbx --to itos -o ./a.dbx',
  'convert - --to itos -o a.dbx < a.dbx',
  'convert a.dbx --to xtce --config c.map.json -o c.map.json --map m',
  'decode in.bin --db a.dbx -o in.bin',
  'decode in.bin --db a.dbx --format csv -o a.dbx',
  'encode in.bin --db a.dbx -o in.bin',
  'command NOOP --db a.dbx -o a.dbx',
  'transcode in.bin --db a.dbx --map c.map.json --to dem -o c.map.json',
  'vectors --db vectors.json -o .',
  'dictionary index.html -o .',
  'certify --known-failures index.html -o .',
  'certify --evidence e.json -o .',
])('%s does not overwrite its input', (line) => {
  const files = { 'c.map.json': '{}', 'e.json': EVIDENCE, 'index.html': DATABASE, 'vectors.json': DATABASE };
  const { shell, contents } = workspace(files);
  const before = contents();
  expect(shell(`xtcekit ${line}`)).toMatchObject({ status: 2, stderr: expect.stringContaining('output-is-input') });
  expect(contents()).toEqual(before);
});

test('a feature file in UTF-16 is refused with the cure', () => {
  const { shell } = workspace({ 'own/a.feature': Buffer.from('\ufeffFeature: A\n  Scenario: B\n', 'utf16le') });
  expect(shell('xtcekit certify --features own -o out').stderr).toMatch(
    /^.*a\.feature:1: error .* save it as UTF-8\n$/,
  );
});
