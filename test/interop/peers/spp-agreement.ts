import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { catalogOf } from '../../../src/codec/catalog.js';
import { contentOffset } from '../../../src/codec/framing/dem-header.js';
import { writeBits } from '../../../src/codec/values/bits.js';
import { secondsOf } from '../../../src/codec/values/times.js';
import { describeDifference, diffDatabases } from '../../../src/compare/diff.js';
import { convert, createDecoder, Diagnostics, loadDatabase } from '../../../src/index.js';
import { flatMessages, whyUnfixed } from '../../../src/layout/index.js';
import { displayNames, leafName, leafNameOf, leafSamples, leavesOf, qualifiedName } from '../../../src/model/index.js';
import { randomFor } from '../../fuzz/random.js';
import { scratch } from '../../support/files.js';
import { xmllint } from '../../support/run.js';
import { listVectorPackets } from './agreement.js';

const TOLERANCE = 1e-9;

/** Writes the dialect, and checks that it returns to its source. */
export async function writeForSpp(database) {
  const diagnostics = new Diagnostics();
  const { files } = await convert(database, diagnostics, { to: 'xtce', dialect: 'spp' });
  expect(diagnostics.items.filter(({ severity }) => severity === 'error')).toEqual([]);
  // The dialect speaks for itself: it leaves the plain writer nothing to give up on.
  expect(diagnostics.items.filter(({ message }) => /XTCE 1.2 cannot hold/.test(message))).toEqual([]);
  const path = join(scratch(), 'spp.xml');
  writeFileSync(path, files[0].bytes);
  const returning = new Diagnostics();
  const back = await loadDatabase([path], returning);
  expect(returning.items.filter(({ code }) => /fact$/.test(code))).toEqual([]);
  expect(diffDatabases(database, back.database).map(describeDifference)).toEqual([]);
  return { path, findings: diagnostics.items };
}

/** All at once, since xmllint takes longer over the schema than over a file. */
export function expectValid(paths) {
  expect(xmllint(paths, '1.2').stderr.slice(0, 50_000)).toBe(paths.map((path) => `${path} validates\n`).join(''));
}

/** The packets of `vectors`, each once, since the parser counts no samples. */
export function listBoundaryPackets(database) {
  return [...new Map(listVectorPackets(database).map((packet) => [packet.toString('hex'), packet])).values()];
}

function listComparisons(condition) {
  return condition?.kind === 'comparison' ? [condition] : (condition?.conditions?.flatMap(listComparisons) ?? []);
}

/** Packets that bear a message's identity and are otherwise seeded noise, with enough zeros to keep counts small. */
export function listSeededPackets(database, each) {
  const catalog = catalogOf(database);
  return flatMessages(database).flatMap(({ container, leastSize, fields, otherCriteria }, index) => {
    const { signature, topic } = catalog.telemetry(container);
    const size = Math.ceil(((topic ? contentOffset(topic) : 0) + leastSize) / 8) + (fields.some(whyUnfixed) ? 600 : 0);
    return Array.from({ length: each }, (_, turn) => {
      const random = randomFor(index, turn);
      const packet = random
        .bytes(Math.max(size, 7))
        .map((byte) => (random.below(each) < turn ? random.pick([0, 0, 0, 1, 2]) : byte));
      if (topic) packet.writeUInt16BE(packet.length);
      else if (database.framing?.kind === 'ccsds' || fields.some(whyUnfixed))
        packet.writeUInt16BE(packet.length - 7, 4);
      for (const test of listComparisons(otherCriteria).sort(() => random.below(3) - 1)) {
        const { offset, sizeInBits } = fields.find(({ name }) => name === leafNameOf(test.operand)) ?? {};
        if (offset !== undefined && sizeInBits && Number.isInteger(test.value))
          writeBits(packet, offset, sizeInBits, test.value);
      }
      for (const { offset, sizeInBits, value } of signature) writeBits(packet, offset, sizeInBits, value);
      return packet;
    });
  });
}

function isSame(ours, theirs) {
  if (typeof ours === 'bigint' && typeof theirs === 'string') return String(ours) === theirs;
  if (ours === null) return theirs === null || theirs === 'NaN';
  if (typeof ours !== 'number' && typeof ours !== 'bigint') return ours === theirs;
  const number = Number(ours);
  if (!Number.isFinite(number)) return String(number) === theirs || (Number.isNaN(number) && theirs === null);
  const isNumber = typeof theirs === 'number' || /^-?\d{16,}$/.test(theirs);
  return isNumber && Math.abs(number - Number(theirs)) <= TOLERANCE * Math.abs(number) + 1e-12;
}

/** Compares one database's packets as both read them, and counts the values. */
export class SppComparison {
  /** Differences that no warning foretold. */
  faults = new Map();
  /** The names of the values that were not compared, since a warning said that they would differ. */
  excused = new Set();
  compared = new Set();
  values = 0;
  packets = 0;

  constructor(database, findings) {
    this.database = database;
    const names = displayNames(database.parameters);
    this.parameters = new Map(database.parameters.map((item) => [names.get(qualifiedName(item)), item]));
    this.warnings = new Set(findings.map(({ code, message }) => `${code} ${message.split(': ')[0]}`));
  }

  #isWarned(kind, ...names) {
    return names.some((name) => this.warnings.has(`xtce-dialect-${kind} ${name}`));
  }

  #note(subject, text) {
    if (!this.faults.has(subject)) this.faults.set(subject, `${subject}: ${text}`.slice(0, 400));
  }

  async compare(spp, packet, root = undefined) {
    // The parser remembers no earlier packet.
    const ours = createDecoder(this.database, { root }).decode(packet);
    const theirs = await spp.decode(packet);
    const hex = Buffer.from(packet).toString('hex').slice(0, 80);
    if ('error' in ours) {
      if (ours.code === 'decode-unrecognised' && !theirs.error) this.#note('a stray', `${hex} is ${theirs.container}`);
      return;
    }
    const container = this.database.containers.find((one) => [one.name, qualifiedName(one)].includes(ours.container));
    if (!container || this.#isWarned('differs', qualifiedName(container))) return;
    const isIllFormed = ours.warnings?.some(({ code }) => code === 'decode-ill-formed');
    if (isIllFormed && theirs.error?.startsWith('UnicodeDecodeError')) return;
    if (theirs.error) return this.#note(ours.container, `${hex} fails with ${theirs.error}`);
    if (theirs.container !== ours.container) return this.#note(ours.container, `${hex} is ${theirs.container}`);

    this.packets++;
    const lacksLabel = ours.warnings?.some(({ code }) => code === 'decode-no-label');
    for (const name of new Set([...Object.keys(ours.raw), ...Object.keys(theirs.raw)])) {
      const parameter = this.parameters.get(name);
      if (!parameter || parameter.derivations) continue;
      for (const leaf of leavesOf(parameter.type)) this.#compareLeaf(name, leaf, { ours, theirs, hex, lacksLabel });
    }
  }

  #compareLeaf(name, { path, type }, { ours, theirs, hex, lacksLabel }) {
    const whole = qualifiedName(this.parameters.get(name));
    const subject = leafName(whole, path);
    if (this.#isWarned('differs', subject)) return void this.excused.add(subject);
    const [raws, engs] = [ours.raw, ours.eng].map((side) => leafSamples(side[name], path));
    const [theirRaws, theirEngs] = [theirs.raw, theirs.eng].map((side) => leafSamples(side[name], path));
    if (raws.length !== theirRaws.length)
      return this.#note(subject, `${theirRaws.length} samples for ${raws.length} in ${hex}`);
    const fineName = new RegExp(
      `^${name.replace(/\W/g, '.')}(_\\d+)*${path.map((step) => `_${step}(_\\d+)*`).join('')}_FINE$`,
    );
    const fines = type.fine ? Object.keys(theirs.eng).filter((key) => fineName.test(key)) : [];
    this.compared.add(subject);

    for (const [at, raw] of raws.entries()) {
      this.values++;
      let [eng, theirEng] = [engs[at], theirEngs[at]];
      // Bits that are no value of their encoding.
      if (typeof raw === 'object') continue;
      const isTime = type.kind === 'absoluteTime' && !type.calibrator;
      if (isTime) eng = secondsOf(type, raw);
      if (fines.length > 0) theirEng += theirs.eng[fines[at]];
      const isCount =
        type.kind === 'enumerated' &&
        [Number(theirEng), String(theirEng)].some((one) => isSame(raw, one) || isSame(theirRaws[at], one));
      const mayBeCount = typeof eng !== 'string' || (lacksLabel && this.#isWarned('label-shared', subject));
      const isRawRight = isSame(raw, theirRaws[at]) || fines.length > 0 || this.#isWarned('raw-differs', subject);
      if (!isRawRight) this.#note(subject, `raw ${theirRaws[at]} for ${raw} in ${hex}`);
      if (!isSame(eng, theirEng) && !(isCount && mayBeCount)) this.#note(subject, `${theirEng} for ${eng} in ${hex}`);
    }
  }
}

/** Has real spp load a database's dialect, and decode the packets. */
export async function compareWithSpp(spp, database, packets) {
  const { path, findings } = await writeForSpp(database);
  expect(await spp.load([path])).toEqual({});
  const comparison = new SppComparison(database, findings);
  for (const packet of packets) await comparison.compare(spp, packet);
  for (const { code, message } of findings) {
    const [, name, root] = /^(.*?): .* only when (\S+) is given as the root$/.exec(message) ?? [];
    if (code !== 'xtce-dialect-own-root') continue;
    expect(await spp.load([path], { root })).toEqual({});
    for (const packet of packets) await comparison.compare(spp, packet, name);
  }
  return { comparison, findings, path };
}
