import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createDecoder, createEncoder, Diagnostics, loadDatabase } from '../../src/index.js';
import { decodeAll, algorithm, input, mission, onUpdate } from '../derived/support.js';
import { SAMPLE } from '../derived/sample.js';
import { scratch, shared } from '../support/files.js';
import { xmllint } from '../support/run.js';
import { field, fixed, read, VERSIONS, write, x, xtce } from '../xtce/support.js';
import { Yamcs } from './peers/yamcs.js';

const yamcs = new Yamcs();
afterAll(() => yamcs.stop());

// Yamcs's `asinh` is left out, being wrong: for 3 it gives 1.7627, which is acosh, and ln(3 + √10) is 1.8184.
const UNARY = 'ln log e^x 1/x x! sin cos tan atan sinh cosh tanh acosh abs'.split(' ');
const BINARY = '+ - * / % ^ y^x << >> & |'.split(' ');
const ON_A = [onUpdate('A')];
const TOTAL = x('Parameter', { name: 'TOTAL', parameterTypeRef: 'Real', initialValue: 100 });

/** Each output's type, steps and triggers. A is halved by its calibration, and C comes three times in its packet. */
const FORMULAS = {
  ...Object.fromEntries(UNARY.map((operator, at) => [`U${at}`, ['Real', [input('B'), operator], ON_A]])),
  ...Object.fromEntries(BINARY.map((operator, at) => [`B${at}`, ['Real', [input('A'), input('B'), operator], ON_A]])),
  SHUFFLED: ['Real', [input('A'), input('B'), 'swap', '-', 'dup', '*'], ON_A],
  LAST_LINK: ['WatchedReal', [input('FIRST_LINK'), 10, '*'], [onUpdate('FIRST_LINK')]],
  FIRST_LINK: ['Real', [input('A'), 1, '+'], ON_A],
  RAW: ['Real', [input('A', { useCalibratedValue: false })], ON_A],
  STEP: ['Real', [input('A'), input('A', { instance: -1 }), '-'], ON_A],
  TRUNCATED: ['Whole', [0, input('A'), '-'], ON_A],
  UNCALIBRATED: ['Halves', [input('B')], ON_A],
  PATIENT: ['Patient', [input('A'), 10, '*'], ON_A],
  TOTAL: [TOTAL, [input('TOTAL'), input('B'), '+'], ON_A],
  ACROSS: ['Real', [input('A'), input('C'), '*'], [onUpdate('C')]],
  LATEST: ['Real', [input('C')], ON_A],
  THIRD: ['Real', [input('C', { instance: 2 })], [onUpdate('C')]],
  BEFORE: ['Real', [input('C', { instance: -1 })], [onUpdate('C')]],
  EITHER: ['Real', [input('ID')], [onUpdate('B'), onUpdate('C')]],
};

const DOCUMENT = xtce(
  mission({
    parameters: { A: 'Halves', ...Object.fromEntries(Object.entries(FORMULAS).map(([name, [type]]) => [name, type])) },
    algorithms: Object.entries(FORMULAS).map(([name, [, steps, triggers]]) => algorithm(name, steps, triggers)),
    two: [field('C', x('RepeatEntry', {}, fixed('Count', 3)))],
  }),
);

/** Until every input has come, Yamcs takes 0 where xtcekit gives no value. */
const PRIMING = ['010201', '02010203'];
const PACKETS = ['010703', '02040506', '012905', '012b02', '02070809', '020a0b0c', '010504'];

const pickDerived = (values) => Object.entries(values).filter(([name]) => name in FORMULAS);
const toDigits = (value) => Number(Number(value).toPrecision(12));

test.each([
  ['as it stands', DOCUMENT],
  ['as xtcekit writes it', write(read(DOCUMENT).database).text],
])('Yamcs derives the same values and alarms from a document %s', async (_title, content) => {
  expect((await yamcs.load([{ name: 'sat.xml', content }], { root: 'HEAD' })).error).toBeUndefined();
  for (const packet of PRIMING) await yamcs.decode(packet);
  const ours = decodeAll(read(DOCUMENT).database, ...PRIMING, ...PACKETS).slice(PRIMING.length);
  const compare = ({ eng, alarms }) => ({
    eng: Object.fromEntries(pickDerived(eng).map(([name, value]) => [name, toDigits(value)])),
    alarms,
  });
  for (const [at, packet] of PACKETS.entries()) expect(compare(await yamcs.decode(packet))).toEqual(compare(ours[at]));
  expect(new Set(ours.flatMap(({ eng }) => pickDerived(eng).map(([name]) => name))).size).toBe(
    Object.keys(FORMULAS).length,
  );
  expect(ours.some(({ alarms }) => alarms.PATIENT && alarms.LAST_LINK)).toBe(true);
});

test.each(VERSIONS)("OMG's schema %s accepts the algorithms and conditions that xtcekit writes", (version) => {
  const file = join(scratch(), 'sat.xml');
  writeFileSync(file, write(read(SAMPLE).database, version).text);
  expect(xmllint(file, version)).toMatchObject({ status: 0 });
});

test("BogusSAT's state of charge is derived, and its solar arrays are valid only while they are on", async () => {
  const { database } = await loadDatabase(shared('corpus/xtce/xtcetools/BogusSAT-2.xml'), new Diagnostics());
  const encoder = createEncoder(database);
  const decoder = createDecoder(database);
  const exchange = (container, raw) => {
    const header = {
      CCSDS_Packet_ID: { Version: 0, Type: 0, SecHdrFlag: 0 },
      CCSDS_Packet_Sequence: { GroupFlags: 3, Count: 0 },
    };
    return decoder.decode(encoder.encode({ container, raw: { ...header, Battery_Current: 1, ...raw } }));
  };
  const states = { Solar_Array_Voltage_1_State: 1, Solar_Array_Voltage_1: 100, Solar_Array_Voltage_2_State: 0 };
  const first = exchange('CCSDS_SpacePacket2', { ...states, Battery_Voltage: 12.375 });
  // Its formula is (volts - 11.7) / 0.9.
  expect(first.eng.Battery_State_Of_Charge).toBeCloseTo(0.75, 12);
  const arrays = { Solar_Array_Voltage_1: 100, Solar_Array_Voltage_2: 100 };
  const second = exchange('CCSDS_SpacePacket1', {
    ...arrays,
    Battery_Voltage: 12,
    Battery_Charge_Mode: 1,
    SomeParameter: 0,
  });
  expect(second.invalid).toEqual(['Solar_Array_Voltage_2']);
});
