import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { createDecoder, createEncoder } from '../../src/codec/index.js';
import { Diagnostics, loadDatabase } from '../../src/index.js';
import { flatCommands } from '../../src/layout/index.js';
import { qualifiedName } from '../../src/model/index.js';
import { readBack, TARGETS, write } from '../constructs/targets.js';
import { shared } from '../support/files.js';
import { differences } from '../xtce/support.js';
import { chooseArguments, createRandom } from './peers/seeded-values.js';
import { compareCommands, comparePackets, tryToBuild } from './peers/yamcs-agreement.js';
import { Yamcs } from './peers/yamcs.js';

const yamcs = new Yamcs();
afterAll(() => yamcs.stop());

const load = async (files) => (await loadDatabase(files, new Diagnostics(), { fromDialect: 'yamcs' })).database;

function listFiles(mission) {
  const names = readdirSync(shared('yamcs-missions', mission)).sort();
  return names.map((name) => shared('yamcs-missions', mission, name));
}

async function compare(files, packetsEach, isExcused = (_: string) => false) {
  const database = await load(files.map((file) => (file.content ? { path: file.name, bytes: file.content } : file)));
  expect((await yamcs.load(files, { fullPaths: true })).error).toBeUndefined();
  const commands = await compareCommands(yamcs, database);
  const packets = await comparePackets(yamcs, files, database, packetsEach);
  expect([...commands.differences, ...packets.differences].filter((line) => !isExcused(line))).toEqual([]);
  return { ...commands, ...packets };
}

/** `built` commands have bytes in both; `equal` and `refused` count sets of arguments. */
const MISSIONS = {
  fprime: {
    commands: 47,
    built: 47,
    equal: 163,
    refused: 112,
    overruns: 0,
    containers: 120,
    packets: 360,
    parameters: 106,
  },
  // One command takes an enumeration with no labels, so neither can build it.
  peaksat: {
    commands: 55,
    built: 54,
    equal: 495,
    refused: 432,
    overruns: 6,
    containers: 34,
    packets: 1097,
    parameters: 1033,
  },
  'pymdb-ccsds': { commands: 3, built: 0, refused: 17, containers: 1, packets: 3, parameters: 3 },
  'pymdb-csp': { commands: 0, containers: 1, packets: 3, parameters: 9 },
};

test('every mission is compared', () =>
  expect(readdirSync(shared('yamcs-missions')).sort()).toEqual(Object.keys(MISSIONS)));

test.each(Object.entries(MISSIONS))(
  '%s gives the commands and the values that Yamcs gives',
  async (mission, counts) => {
    expect(await compare(listFiles(mission), 3)).toMatchObject(counts);
  },
  300_000,
);

// As it stands, its base command assigns a label that the type does not have, and both refuse every command.
test('pymdb-ccsds gives the same bytes too, once its misspelt label is mended', async () => {
  const text = readFileSync(listFiles('pymdb-ccsds')[0], 'utf8').replace('"NotPresent"', '"Not Present"');
  const counts = await compare([{ name: 'ccsds.xml', content: Buffer.from(text) }], 1);
  expect(counts).toMatchObject({ commands: 3, built: 3 });
});

test('the files of the corpus that Yamcs loads agree too', async () => {
  const corpus = readdirSync(shared('corpus'), { recursive: true }).filter((path) => path.endsWith('.xml'));
  // Yamcs gives no time from an epoch that is a date alone, as REC_TIME's is.
  const lacksTime = (line) => /: REC_TIME: .*null\]+$/.test(line);
  const totals = { files: 0, built: 0, containers: 0, parameters: 0 };
  for (const file of corpus.map((path) => shared('corpus', path))) {
    if ((await yamcs.load([file])).error) continue;
    const counts = { ...(await compare([file], 3, lacksTime)), files: 1 };
    for (const key of Object.keys(totals)) totals[key] += counts[key];
  }
  expect(totals).toEqual({ files: 7, built: 61, containers: 35, parameters: 445 });
}, 300_000);

function chooseValues({ command, arguments: all }) {
  const sets = chooseArguments(all, createRandom(command.name));
  return sets[Math.min(2, sets.length - 1)].values;
}

/** Formats rename commands and arguments, so some command must read the bytes and build them again. */
function isStillSent(database, hex) {
  const { container, raw, error } = database.commands
    .map(({ name, system }) =>
      createDecoder(database, { root: qualifiedName({ name, system }) }).decode(Buffer.from(hex, 'hex')),
    )
    .find((message) => !message.error) ?? { error: true };
  return !error && Buffer.from(createEncoder(database).encode({ container, raw })).toString('hex') === hex;
}

describe.each([
  ['fprime', { all: 47, itos: 30, hosc: 30 }],
  ['peaksat', { all: 54, itos: 46, hosc: 46 }],
])('%s, converted', (mission, counts) => {
  async function convertTo(target) {
    const database = await load(listFiles(mission));
    const written = await write(database, TARGETS[target]);
    const commands = flatCommands(database).map((flat) => {
      const name = qualifiedName(flat.command);
      const values = chooseValues(flat);
      return { name, values, bytes: tryToBuild(database, name, values).bytes };
    });
    const back = await readBack(written, TARGETS[target]);
    return { database, back, findings: written.findings, commands: commands.filter(({ bytes }) => bytes) };
  }

  test.each(['native', 'per', 'profile and map'])(
    'to %s, is no different',
    async (target) => {
      const { database, back, commands } = await convertTo(target);
      expect(differences(database, back)).toEqual([]);
      expect(commands.map(({ name, values }) => tryToBuild(back, name, values).bytes)).toEqual(
        commands.map(({ bytes }) => bytes),
      );
      expect(commands).toHaveLength(counts.all);
    },
    120_000,
  );

  test.each(['itos', 'hosc'])(
    'to %s, still sends each command that no warning names as lost',
    async (target) => {
      const { back, findings, commands } = await convertTo(target);
      const losses = findings.filter(({ code }) => code.endsWith('-command-lost'));
      const kept = commands.filter(({ name }) => !losses.some(({ message }) => message.includes(`${name}:`)));
      expect(kept.filter(({ bytes }) => !isStillSent(back, bytes)).map(({ name }) => name)).toEqual([]);
      expect(kept).toHaveLength(counts[target]);
    },
    120_000,
  );
});
