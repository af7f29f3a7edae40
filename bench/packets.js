import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { createColumnDecoder } from '../dist/codec/index.js';
import { Diagnostics } from '../dist/model/index.js';
import { readDatabase } from '../dist/operations/read/database.js';
import { PACKET_BYTES, toColumns, toJsonLines } from './jpss-by-hand.js';
import { interleave, megabytesOf, millionsPerSecond, run, runWithMemory, shared, timed, XTCEKIT } from './measure.js';

const jpss = (name) => shared('corpus/packets/jpss', name);
const decodeCommand = (data) => [...XTCEKIT, 'decode', data, '--db', jpss('definition.xml')];

/** The file's packets, over and over, until there are `count`. */
function* repeated(packets, count) {
  for (let left = count * PACKET_BYTES; left > 0; left -= packets.length) yield packets.subarray(0, left);
}

/** Both sides decode the 7,200 packets in memory into new arrays, many times over. Loading the XTCE is not timed. */
export async function columns({ quick }) {
  const passes = quick ? 20 : 200;
  const packets = readFileSync(jpss('packets.bin'));
  const count = packets.length / PACKET_BYTES;
  const { database } = await readDatabase([jpss('definition.xml')], new Diagnostics(), {});
  const decoder = createColumnDecoder(database);
  const repeat = (pass) => () =>
    timed(() => {
      for (let done = 1; done < passes; done++) pass();
      return pass();
    });
  const sides = {
    ours: repeat(() => (decoder.push(packets), decoder.take())),
    baseline: repeat(() => toColumns(packets)),
  };
  const { ours, baseline } = await interleave(quick ? 3 : 15, sides, { warmUps: 2 });

  const { tables, errors } = ours.at(-1).output;
  const expected = baseline.at(-1).output;
  assert.deepEqual([errors, tables.map(({ rows }) => rows)], [[], [count]]);
  const [{ columns: found, index }] = tables;
  assert.deepEqual(
    found.map(({ name }) => name),
    Object.keys(expected),
  );
  // A packet waits for the next header, so a batch starts with the last packet of the pass before.
  for (const { name, eng } of found) {
    assert.ok(
      eng.every((value, row) => value === expected[name][index[row] % count]),
      `the values of ${name} differ`,
    );
  }
  for (const line of readFileSync(jpss('expected.jsonl'), 'utf8').trim().split('\n')) {
    const { index: row, raw } = JSON.parse(line);
    for (const name in raw) assert.equal(expected[name][row], raw[name], `${name} differs from space_packet_parser's`);
  }
  const rate = (samples) => millionsPerSecond(passes * count, samples);
  return [{ work: 'JPSS to columns', unit: 'M/s', ours: rate(ours), baseline: rate(baseline), atLeast: 0.5 }];
}

async function digest(stream) {
  const hash = createHash('sha256');
  for await (const chunk of stream) hash.update(chunk);
  return hash.digest('hex');
}

/** Whole processes, from a file to the null device. A first, untimed run of each must give the same bytes. */
export async function jsonLines({ scratch, quick }) {
  const count = quick ? 20_000 : 1_000_000;
  const data = join(scratch, 'packets.bin');
  await writeFile(data, repeated(readFileSync(jpss('packets.bin')), count));
  const commands = [decodeCommand(data), [process.execPath, join(import.meta.dirname, 'jpss-by-hand-main.js'), data]];
  const [first, second] = await Promise.all(commands.map((command) => run(command, { read: digest })));
  assert.equal(first.output, second.output, 'the lines differ');

  const sides = { ours: () => run(commands[0]), baseline: () => run(commands[1]) };
  const { ours, baseline } = await interleave(quick ? 1 : 5, sides, { warmUps: 0 });
  const rate = (samples) => millionsPerSecond(count, samples);
  return [
    { work: `JPSS to JSON Lines, ${count}`, unit: 'M/s', ours: rate(ours), baseline: rate(baseline), atLeast: 1 },
  ];
}

/** Peak memory from pipe to pipe. "The same" is taken as within a tenth. The last line must be the last packet's. */
export async function pipe({ scratch, quick }) {
  const megabytes = quick ? 50 : 2000;
  const packets = readFileSync(jpss('packets.bin'));
  const lastLine = async (input) => (await run(['tail', '-n', '1'], { input, read: text })).output;
  const decoding = (size) => async () => {
    const count = Math.floor((size * 1e6) / PACKET_BYTES);
    const sample = await runWithMemory(scratch, decodeCommand('-'), {
      input: repeated(packets, count),
      read: lastLine,
    });
    const last = ((count - 1) * PACKET_BYTES) % packets.length;
    assert.equal(sample.output, toJsonLines(packets.subarray(last, last + PACKET_BYTES), count - 1));
    return sample;
  };
  const sides = { ours: decoding(megabytes), baseline: decoding(megabytes / 10) };
  const { ours, baseline } = await interleave(1, sides, { warmUps: 0 });
  const work = `Pipe, ${megabytes} MB against ${megabytes / 10}`;
  return [{ work, unit: 'MB', ours: megabytesOf(ours), baseline: megabytesOf(baseline), atMost: 1.1, under: 300 }];
}
