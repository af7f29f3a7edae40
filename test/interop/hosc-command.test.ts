import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { catalogOf } from '../../src/codec/catalog.js';
import { openSlots, stepsNamed } from '../../src/codec/encode/commands.js';
import { recipeOf } from '../../src/codec/encode/encoder.js';
import { buildCommand, createDecoder } from '../../src/codec/index.js';
import { readDelivery, writeDelivery } from '../../src/formats/hosc/delivery/index.js';
import { flatCommands } from '../../src/layout/index.js';
import { Diagnostics, qualifiedName } from '../../src/model/index.js';
import { filesIn } from '../../src/io/folders.js';
import { readDatabase } from '../../src/operations/read/database.js';
import { AXAF, breaches, deliveryOf, hex, read, rowsOf, write } from '../hosc/command/support.js';
import { EXAMPLE } from '../hosc/rules/example.js';
import { inputFile, ROOT, scratch, shared, textOf } from '../support/files.js';
import { xmllint, xtcekit } from '../support/run.js';

const HOSC = join(ROOT, 'examples/hosc');

async function load(path, options = {}) {
  const diagnostics = new Diagnostics();
  const { database } = await readDatabase([path], diagnostics, options);
  expect(diagnostics.items.filter(({ severity }) => severity === 'error')).toEqual([]);
  return database;
}

function run(...args) {
  const { status, stdout, stderr } = xtcekit(args);
  expect(status, stdout + stderr).toBe(0);
  return stdout.trim();
}

const rowsIn = (folder) =>
  rowsOf(
    readDelivery(
      filesIn(folder).map((path) => inputFile(path, readFileSync(path))),
      new Diagnostics(),
    ),
  );

function folderOf(tables) {
  const folder = scratch();
  for (const file of writeDelivery(deliveryOf(tables), new Diagnostics()))
    writeFileSync(join(folder, file.name), textOf(file));
  return folder;
}

describe('the example through the command line', () => {
  it.each(['native', 'constellation'])('returns from the %s profile with the same rows and bytes', async (profile) => {
    const folder = scratch();
    const [xml, back] = [join(folder, 'a.xml'), join(folder, 'back')];
    const map = profile === 'native' ? undefined : join(folder, 'a.map.json');
    const withMap = map ? ['--map', map] : [];
    run('convert', HOSC, '--to', 'xtce', '--profile', profile, '-o', xml);
    expect(xmllint(xml, map ? '1.1' : '1.2').status).toBe(0);
    run('diff', HOSC, xml, ...withMap);
    run('convert', xml, ...withMap, '--to', 'hosc', '-o', back);
    expect(rowsIn(back)).toEqual(rowsOf(EXAMPLE));
    const [source, returned] = [await load(HOSC), await load(xml, { map })];
    for (const { name } of [...source.commands, ...source.sequences]) {
      const values = name === '21SETFLOW' ? { FLOW: 400 } : {};
      expect(hex(returned, name, values), name).toBe(hex(source, name, values));
    }
  });

  it('builds a data set', () => expect(run('command', '21SETTEMP.ANNEAL', '--db', HOSC)).toBe('a80300200a780052'));

  it('keeps its bytes in ITOS', async () => {
    const dbx = join(scratch(), 'a.dbx');
    run('convert', HOSC, '--to', 'itos', '-o', dbx);
    const itos = await load(dbx);
    expect(['21HTRON', '21HTROFF', '21VENT'].map((name) => hex(itos, name))).toEqual([
      'a5031001',
      'a5031000',
      'a545dead',
    ]);
    // ITOS takes counts, and calculates no checksum.
    expect(hex(itos, '21SETTEMP', { TEMP: 2680, CHECKSUM: 0x52 })).toBe('a80300200a780052');
  });

  it("fails validation when a command's bits equal a hazardous command's", () => {
    const folder = scratch();
    cpSync(HOSC, folder, { recursive: true });
    const edit = (name, from, to) =>
      writeFileSync(join(folder, name), readFileSync(join(folder, name), 'utf8').replace(from, to));
    edit('command.txt', '21HTRON,FURNPL,21,P,PL,,003', '21HTRON,FURNPL,21,P,PL,,045');
    edit('cmd_field.txt', /1,0,10,(.*\n.*)00000001/, '1,0,DE,$110101101');
    const { status, stderr } = xtcekit(['validate', folder]);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /command.txt:1:1: error .*21HTRON: its bits equal those of the hazardous command 21VENT.*rule 60/,
    );
  });
});

describe('AXAF through the command line', () => {
  it('takes its polynomial from a flag, and is refused by name without one', () => {
    const folder = folderOf(AXAF);
    expect(run('command', 'NOW', 'DATA=3', '--db', folder, '--crc-polynomial', 'x^8+1')).toBe('ff00000007f8');
    expect(xtcekit(['command', 'NOW', '--db', folder])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/NOW: .*--crc-polynomial/),
    });
  });

  it.each(['native', 'constellation'])('carries a configured polynomial through the %s profile', async (profile) => {
    const out = scratch();
    const [xml, config] = [join(out, 'a.xml'), join(out, 'config.json')];
    writeFileSync(config, '{"crcPolynomial": "0x101"}');
    run('convert', folderOf(AXAF), '--to', 'xtce', '--profile', profile, '--config', config, '-o', xml);
    const database = await load(xml, profile === 'native' ? {} : { map: join(out, 'a.map.json') });
    expect([hex(database, 'NOW', { DATA: 3 }), hex(database, 'LATER')]).toEqual(['ff00000007f8', 'abcdef10']);
  });
});

function sampleOf(type) {
  if (type.kind === 'enumerated') return type.states.at(-1)?.label;
  if (type.kind === 'string') return 'A';
  if (type.kind === 'binary') return '01'.repeat(Number(type.encoding.sizeInBits) / 8 || 1);
  if (type.kind === 'array') return Array(Number(type.dimensions[0]) || 1).fill(sampleOf(type.element));
  if (type.kind === 'aggregate')
    return Object.fromEntries(type.members.map((member) => [member.name, sampleOf(member.type)]));
  const { min, max } = type.validRanges?.[0] ?? {};
  return (max?.inclusive ? max.value : undefined) ?? (min?.inclusive ? min.value : 1);
}

/** The command with a value for everything that an operator gives. */
function built(database, { command }) {
  const [step] = stepsNamed(database, qualifiedName(command));
  const lengthSlot = recipeOf(step.message, catalogOf(database)).packet?.lengthSlot;
  const assigned = JSON.stringify(step.message.chain.map(({ base }) => base?.condition));
  const open = openSlots(step).filter((slot) => slot !== lengthSlot && !assigned.includes(`"${slot.key}"`));
  const values = Object.fromEntries(open.map(({ name, type, initialValue }) => [name, initialValue ?? sampleOf(type)]));
  return { values, bytes: buildCommand(database, qualifiedName(command), values) };
}

describe('the commands of other formats', () => {
  it.each([
    [join(ROOT, 'examples/itos'), 6],
    [shared('corpus/xtce/xtce-sim/imaging_sat.xml'), 38],
    [shared('corpus/xtce/xtce-sim/my_vehicle_commands.xml'), 61],
    [shared('corpus/xtce/xtcetools/BogusSAT-2.xml'), 8],
  ])('%s gives valid tables, and the same bytes', async (path, least) => {
    const source = await load(path);
    const { delivery, findings } = write(source);
    expect([...breaches(delivery), ...findings.filter(({ severity }) => severity === 'error')]).toEqual([]);
    const { database } = read(delivery);
    const isLost = (name) =>
      findings.some(({ code, message }) => code === 'hosc-command-lost' && message.startsWith(`command ${name}:`));
    const kept = flatCommands(source).filter(({ command }) => !isLost(qualifiedName(command)));
    expect(delivery.command).toHaveLength(kept.length);
    let compared = 0;
    for (const [at, flat] of kept.entries()) {
      const original = built(source, flat);
      const root = delivery.command[at].CMD_MNEMONIC;
      const { eng, error } = createDecoder(database, { root }).decode(original.bytes);
      expect(error, root).toBeUndefined();
      const about = findings.filter(({ message }) => message.startsWith(`command ${qualifiedName(flat.command)}:`));
      for (const [name, value] of Object.entries(original.values)) {
        if (typeof value !== 'number' || about.some(({ message }) => message.includes(name))) continue;
        expect(eng[name.toUpperCase()], `${root} ${name}`).toBeCloseTo(value, 1);
      }
      if (about.some(({ code }) => code === 'hosc-padding-differs')) continue;
      const open = database.commands[at].arguments.filter(({ hidden }) => !hidden);
      expect(hex(database, root, Object.fromEntries(open.map(({ name }) => [name, eng[name]]))), root).toBe(
        Buffer.from(original.bytes).toString('hex'),
      );
      compared++;
    }
    expect(compared).toBeGreaterThanOrEqual(least);
  });
});
