import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { drawProgress, progressLine } from '../../src/cli/progress.js';
import { bytes, collect } from '../codec/build.js';
import { mission } from '../codec/cli-mission.js';
import { readParquet } from '../codec/tables/tables.js';
import { xtcekit } from '../support/run.js';

const { path, db } = mission();
const good = '0011c00000013200';
const decode = (data, ...args) => xtcekit(['decode', '-', ...db, ...args], { input: bytes(data) });

test('CSV goes to standard output, with no progress bar in a pipe', () => {
  const { status, stdout, stderr } = decode(good, '--format', 'csv', '--select', 'V*');
  expect([status, stdout]).toEqual([
    0,
    'index,container,VOLTS,VOLTS.raw,alarms,changeAlarms,offset,error\r\n0,APID_17,5,50,,,,\r\n',
  ]);
  expect(stderr).not.toContain('\r');
});

test('with a bad message the Parquet files are still written, and the status is 1', async () => {
  const { status, stderr } = decode(`${good} 0012c00000013200`, '--format', 'parquet', '--split', '-o', path('out'));
  expect([status, readdirSync(path('out')).sort()]).toEqual([1, ['APID_17.parquet', 'bad-messages.parquet']]);
  expect(stderr).toContain('message 1 at byte 8');
  expect((await readParquet(readFileSync(path('out/APID_17.parquet')))).rows).toMatchObject([
    { VOLTS: 5, MODE: 'SAFE' },
  ]);
  expect((await readParquet(readFileSync(path('out/bad-messages.parquet')))).rows).toMatchObject([{ offset: 8n }]);
});

test('an unknown name is wrong usage, and leaves no file', () => {
  const { status, stderr } = decode(good, '--format', 'csv', '--select', 'VOLT', '-o', path('none.csv'));
  expect([status, existsSync(path('none.csv'))]).toEqual([2, false]);
  expect(stderr).toContain('did you mean "VOLTS"?');
});

test.each(['--values raw', '--format csv --split', '--format parquet --json'])('%s is wrong usage', (args) => {
  expect(decode(good, ...args.split(' ')).status).toBe(2);
});

test('progress gives the share and the time left, or for a pipe the amount', () => {
  expect(progressLine(25e6, 100e6, 25)).toBe('[######------------------] 25% of 100.0 MB  1.0 MB/s  1:15 left');
  expect(progressLine(2e9, undefined, 100)).toBe('2.00 GB  20.0 MB/s');
});

test.each([
  [0, []],
  [1000, ['\r\x1b[K[####################', '\r\x1b[K']],
])('after %i ms the terminal gets %j', async (elapsed, expected) => {
  const [written, times] = [[], [0]];
  const terminal = { columns: 22, write: (text) => written.push(text) };
  const chunks = await collect(drawProgress([bytes(good)], 8, terminal, () => times.pop() ?? elapsed));
  expect([chunks, written]).toEqual([[bytes(good)], expected]);
});
