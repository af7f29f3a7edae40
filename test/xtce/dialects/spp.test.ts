import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { spp } from '../../../src/formats/xtce/dialects/spp/index.js';
import { convert, Diagnostics, loadDatabase } from '../../../src/index.js';
import { apidSignature } from '../../../src/model/index.js';
import { at, database, field, int, oneCommand } from '../../codec/build.js';
import { CALIBRATORS, ENCODINGS, LAYOUTS } from '../../constructs/telemetry.js';
import { inputFile } from '../../support/files.js';
import { randomDatabase } from '../random-database.js';
import { decode, differences, read } from '../support.js';
import { SPP_CONSTRUCTS } from './spp-constructs.js';

/* Each form here is one that real space_packet_parser runs in test/interop/spp-constructs.test.ts. */

const CONSTRUCTS = { ...ENCODINGS, ...CALIBRATORS, ...LAYOUTS, ...SPP_CONSTRUCTS };
const sign = ({ operand, operator, value, conditions }) =>
  conditions?.map(sign).join(', ') ?? `${operand.name} ${operator} ${value}`;

function rewrite(source) {
  const diagnostics = new Diagnostics();
  const written = spp.rewrite(typeof source === 'string' ? CONSTRUCTS[source].database : source, diagnostics);
  const spell = ({ name, base, entries }) =>
    `${name}${base?.condition ? ` if ${sign(base.condition)}` : ''}: ${entries.map(({ parameter }) => parameter).join(' ')}`;
  return {
    written,
    lines: written.containers.map(spell),
    probe: written.parameters.find(({ name }) => name === 'PROBE')?.type,
    findings: diagnostics.items.map(({ code, message }) => `${code.replace('xtce-dialect-', '')} ${message}`),
  };
}

/** What follows SEL, which ends at bit 56. */
const listBody = (title) => rewrite(title).lines[1].split(' SEL ')[1];
const listContexts = ({ contextCalibrators }) =>
  contextCalibrators.map(({ when, use }) => [sign(when), use.toEng.coefficients ?? 'spline']);

describe('layout', () => {
  test('located fields lie back to back from CCSDSPacket, with spares in the gaps', async () => {
    const records = [
      'TLM|VOLTS|+||EPS|U12|16|||||||T|',
      'TLM|AMPS|+||EPS|U1|8|||||||T|',
      'PKT|100|AMPS||+||U1|9',
      'PKT|100|VOLTS||+||U12|6',
    ];
    const source = (await loadDatabase([inputFile('in.dbx', records.join('\n'))], new Diagnostics())).database;
    const { written, lines, findings } = rewrite(source);
    expect(lines).toEqual([
      'CCSDSPacket: SPARE_5 PKT_APID',
      expect.stringMatching(/ if PKT_APID == 100: SPARE_32 VOLTS SPARE_8 AMPS$/),
    ]);
    expect(written.containers.flatMap(({ entries }) => entries).filter(({ position }) => position)).toEqual([]);
    expect(decode(written, '0064c0000003 0102 00 ff').eng).toMatchObject({ VOLTS: 258, AMPS: 255 });
    expect(findings).toEqual([]);
  });

  test.each([
    ['fields out of order', 'PROBE SPARE_8 TAIL'],
    // PROBE takes bits 56 to 71, HIGH 57 to 61, and LOW 69 to 71.
    ['a word and its bits', 'PROBE BACK_16 SPARE_1 HIGH SPARE_7 LOW TAIL'],
    ['repeated with a gap', 'PROBE_0 SPARE_4 PROBE_1 SPARE_4 PROBE_2 TAIL'],
    ['array of aggregates', 'PROBE_0_A PROBE_0_B PROBE_1_A PROBE_1_B TAIL'],
    ['included container in pieces', 'PROBE_PART1 SPARE_8 PROBE TAIL'],
    ['a switch that follows its value', 'SPARE_8 TAIL BACK_16 PROBE SPARE_8'],
    ['at a given place', 'BACK_56 SPARE_VARYING PROBE TAIL'],
    ['a long count of elements', 'COUNT PROBE_BYTES TAIL'],
    ['ascii text', 'PROBE_LENGTH BACK_32 PROBE BACK_VARYING SPARE_32 TAIL'],
    ['text after its length', 'PROBE_LENGTH PROBE BACK_VARYING BACK_8 SPARE_VARYING TAIL'],
  ])('%s', (title, expected) => expect(listBody(title)).toBe(expected));

  test('a step back is told of, and only where there is one', () => {
    expect(rewrite('a word and its bits').findings).toEqual([expect.stringMatching(/^steps-back /)]);
    expect(rewrite('fields out of order').findings).toEqual([]);
  });

  test('a conditional entry is a choice between two containers', () => {
    expect(rewrite('under a condition that moves the rest').lines.slice(2)).toEqual([
      'PKT1_Case if SEL == 1: PROBE TAIL',
      'PKT1_Case_2 if SEL != 1: TAIL',
    ]);
  });

  test('where conditions multiply past the limit, the fewest entries go and what follows them stays', () => {
    const { findings, lines } = rewrite('too many conditions');
    expect(findings.map((text) => text.split(':')[0])).toEqual([8, 9, 10].map((flag) => `differs FLAG${flag}_DATA`));
    expect(lines.at(-1)).toMatch(/TAIL/);
  });

  test('two children that could both match are made to exclude each other, the first winning', () => {
    const { written } = rewrite('children that both match');
    const { condition } = written.containers.find(({ name }) => name === 'PKT3').base;
    expect(condition.conditions.map(sign)).toEqual(['SEL > 0', 'SEL <= 1']);
  });

  test('a key is read only in the packets that are long enough to have it', () => {
    expect(rewrite('a key past the end of another packet').lines).toEqual([
      'CCSDSPacket: SPARE_5 PKT_APID',
      'PKT_APID_101 if PKT_APID == 101: SPARE_32 PROBE SPARE_144 ID_AT_200_8',
      'PKT2 if ID_AT_200_8 == 1: ',
      'PKT1 if PKT_APID == 100: SPARE_32 SEL',
    ]);
  });

  test('a message that nothing identifies is a root of its own', () => {
    const containers = [
      { name: 'KNOWN', signature: [apidSignature(1)], entries: [field('V', at(48))] },
      { name: 'OTHER', entries: [field('V')] },
    ];
    const { lines, findings } = rewrite(database({ V: int(8) }, containers));
    expect(lines.at(-1)).toBe('OTHER: V');
    expect(findings).toEqual([expect.stringMatching(/^own-root OTHER: .* only when OTHER is given as the root/)]);
  });
});

describe('values', () => {
  test('a spline states its order, and contexts keep the parser off its last point and outside its points', () => {
    const { probe } = rewrite('line segments');
    expect(listContexts(probe)).toEqual([
      ['PROBE == 200', [85]],
      ['PROBE >= 2, PROBE <= 200', 'spline'],
    ]);
    expect(probe.contextCalibrators[1].use.toEng.order).toBe(1);
    expect(probe.calibrator.toEng.coefficients).toEqual([NaN]);
  });

  test.each([
    // 8005 is -32763 in two's complement, and 32763 - 32768 = -5.
    ['signMagnitude', '8005', -5],
    ['onesComplement', 'fffa', -5],
    ['packedBcd', '1234', 1234],
    ['bits reversed', '01', 128],
    // 0x640000 / 2^24 * 16^2 = 100.
    ['ibm of 32 bits', 'c2640000', -100],
    ['math that is no polynomial', '09', Math.log(10)],
    ['states of ranges', '63', 'HIGH'],
    ['states of ranges', '65', '101'],
    ['states that overlap', '0a', 'TEN'],
    ['relativeTime', '0004', 5],
    ['time with ticks', '000000028000', 2.5],
  ])('%s gives the value of %s in plain forms', (title, hex, value) => {
    const { written, probe } = rewrite(title);
    expect(['unsigned', 'twosComplement']).toContain(probe.encoding.form);
    expect(probe.states?.filter(({ maxValue }) => maxValue) ?? []).toEqual([]);
    expect(probe.calibrator?.toEng.kind).not.toBe('math');
    expect(decode(written, `0064c0000009 00 ${hex} 07`).eng.PROBE).toBe(value);
  });

  test('a wide enumeration is read as a count, and again as a label only if it has one', () => {
    const { written } = rewrite('wide states');
    const labelled = written.containers.find(({ entries }) => entries.some(({ parameter }) => parameter === 'PROBE'));
    expect(labelled.base.container).toBe('PKT1');
    expect(labelled.base.condition.conditions.map(sign)).toEqual([
      'PROBE_COUNT <= 1',
      'PROBE_COUNT >= 256, PROBE_COUNT <= 511',
    ]);
    expect(written.containers.find(({ name }) => name === 'PKT1').abstract).toBeUndefined();
  });

  test.each([
    ['word-swapped', /^differs PROBE: .* its bytes as they are sent/],
    ['ebcdic text', /^differs PROBE: .* its bytes as they are sent/],
    ['math on another value', /^differs PROBE: .* its raw value/],
    ['a switch in another packet', /^differs PROBE: .* never take it/],
    ['absoluteTime', /^seconds PROBE: .* seconds from 2000-01-01/],
    ['a sample named as another parameter is', /^renamed PROBE: .* will be PROBE_1_$/],
    ['one name in two systems', /^renamed EPS\/PROBE: .* as EPS_PROBE$/],
  ])('%s gets a warning, and the rest of its packet is read', (title, warning) => {
    expect(rewrite(title).findings).toContainEqual(expect.stringMatching(warning));
    expect(listBody(title)).toMatch(/ TAIL$/);
  });
});

describe('the file', () => {
  test('a database of commands alone still has what the parser needs to load it', () => {
    const { lines, findings } = rewrite(oneCommand({ LEVEL: int(8) }));
    expect(lines).toEqual(['CCSDSPacket: SPARE_5 PKT_APID']);
    expect(findings).toEqual([expect.stringMatching(/^unused the database test: .* commands.* C$/)]);
  });

  test('it is one system, and any database returns from it', async () => {
    const check = async (source) => {
      const { files } = await convert(source, new Diagnostics(), { to: 'xtce', dialect: 'spp' });
      const text = Buffer.from(files[0].bytes).toString();
      expect(text.match(/<xtce:SpaceSystem /g)).toHaveLength(1);
      expect(text).not.toMatch(/<xtce:(LocationInContainerInBits|RepeatEntry|IncludeCondition|CommandMetaData)/);
      expect(differences(source, read(text).database)).toEqual([]);
    };
    await fc.assert(fc.asyncProperty(randomDatabase, check), { numRuns: 15, endOnFailure: true });
  });
});
