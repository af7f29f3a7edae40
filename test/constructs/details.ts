import { apidSignature } from '../../src/model/index.js';
import { at, calibrated, closed, database, field, int, is, open, poly, raw, states, text } from '../codec/build.js';
import { argument, COMMAND_HEADER, fixed } from './mission.js';

const LIMITS = { triggerCount: 2, clearCount: 2, ranges: [{ level: 'warning', when: 'outside', max: open(100) }] };
const analog = (size) => calibrated(int(size), poly(0, 0.5), { units: [{ text: 'V' }] });
const pair = () => ({ kind: 'aggregate', members: [{ name: 'A', type: int(16) }] });

/** A new database with one of each part of the model, and those parts by name. */
export function createParts() {
  const types = {
    SEL: int(8),
    PROBE: { ...analog(8), alarm: { ...LIMITS } },
    MODE: states(8, 'OFF', 'ON'),
    PAIR: pair(),
    NOTE: text('ascii', { sizeInBits: 16 }),
    SITE: int(8),
  };
  const entries = [field('SEL', at(48)), field('PROBE'), field('MODE'), field('PAIR'), field('NOTE')];
  const packet = { name: 'PKT1', signature: [apidSignature(100)], entries };
  const all = { LEVEL: analog(16), CHOICE: states(16, 'OFF', 'ON'), TWO: pair(), WORD: int(16) };
  const given = Object.entries(all).map(([name, type]) => ({ name, type }));
  const bits = [...COMMAND_HEADER, fixed(16, 3, { name: 'SPARE' }), ...given.map(({ name }) => argument(name))];
  const verifier = { stage: 'complete', condition: is(raw('SEL'), '==', 1), timeoutSeconds: 5 };
  const command = {
    name: 'GO',
    arguments: given,
    container: { name: 'GO_BITS', entries: bits },
    verifiers: [verifier],
  };
  const values = { LEVEL: 1, CHOICE: 'ON', TWO: { A: 1 }, WORD: 2 };
  const step = { command: 'GO', assignments: Object.entries(values).map(([argument, value]) => ({ argument, value })) };
  const sequence = { name: 'CHAIN', steps: [step] };
  const system = { name: 'BUS' };
  const more = { framing: { kind: 'ccsds' }, commands: [command], sequences: [sequence], systems: [system] };
  const whole = database(types, [packet], { ...more, header: { version: '1.0.0' } });
  const [, parameter, , , note, unplaced] = whole.parameters;
  return {
    database: whole,
    header: whole.header,
    framing: whole.framing,
    system,
    parameter,
    'text parameter': note,
    'unplaced parameter': unplaced,
    type: parameter.type,
    'plain type': types.SEL,
    unit: parameter.type.units[0],
    calibrator: parameter.type.calibrator,
    alarm: parameter.type.alarm,
    state: types.MODE.states[0],
    'aggregate type': types.PAIR,
    member: types.PAIR.members[0],
    container: packet,
    entry: entries[1],
    command,
    "command's container": command.container,
    "command's entry": bits.at(-1),
    "command's fixed entry": bits[3],
    argument: given[3],
    "argument's type": all.WORD,
    "argument's unit": all.LEVEL.units[0],
    "argument's calibrator": all.LEVEL.calibrator,
    "argument's state": all.CHOICE.states[0],
    "argument's member": all.TWO.members[0],
    verifier,
    sequence,
    step,
  };
}

const DESCRIBED = Object.keys(createParts()).filter((part) => !/header|framing|unit|text|plain|unplaced/.test(part));
const MAJOR_FRAME = {
  container: 'PKT1',
  minorFrames: 1,
  minorFrameInBits: 104,
  sync: { offset: 0, sizeInBits: 16, value: 100 },
  counter: { offset: 24, sizeInBits: 8, first: 0, step: 1 },
  packetHeader: { sizeInBits: 48, id: apidSignature(7) },
};

const DEM = { name: 'PKT1', topic: { system: 7, type: 2, contentId: 9, contentMapId: 'c3' }, entries: [field('SEL')] };

const DERIVATION = {
  name: 'COPY',
  formula: { kind: 'math', steps: [{ kind: 'operand', operand: raw('SEL') }] },
  triggers: [
    { kind: 'update', operand: { name: 'SEL', on: 'eng' } },
    { kind: 'arrival', container: 'PKT1' },
    { kind: 'timer', seconds: 10 },
  ],
};

/** The fields that change no decoded value and no command's bits: a part, and what is added to it. */
export const DETAILS = [
  ...DESCRIBED.flatMap((part) => [
    [part, { shortDescription: 'In short' }],
    [part, { longDescription: 'At length' }],
  ]),
  ['database', { spareTypes: [{ ...int(8), name: 'SPARE_TYPE' }] }],
  ['parameter', { annotations: { 'other.fact': 'kept' } }],
  ['header', { version: '0.2.0' }],
  ['header', { date: '2020-02-02' }],
  ['header', { classification: 'NASA' }],
  ['header', { classificationInstructions: 'Handle with care' }],
  ['header', { validationStatus: 'Draft' }],
  ['header', { authors: ['The database team'] }],
  ['header', { notes: ['A note'] }],
  ['header', { history: ['First issue'] }],
  ['framing', { majorFrames: [MAJOR_FRAME] }],
  ['framing', { kind: 'tdm', majorFrames: [MAJOR_FRAME] }],
  ['framing', { kind: 'fixed', sizeInBytes: 13 }],
  ...['dem', 'per'].map((kind) => ['database', { framing: { kind }, containers: [DEM] }]),
  ['system', { header: { version: '3' } }],
  ['parameter', { initialValue: 4 }],
  ['text parameter', { initialValue: 'AB' }],
  ['parameter', { accessGroup: 'POWER' }],
  ['parameter', { confidential: true }],
  ['unplaced parameter', { role: 'command' }],
  ['unplaced parameter', { derivations: [DERIVATION] }],
  ['parameter', { validWhen: is(raw('SEL'), '==', 1) }],
  ['type', { initialValue: 4 }],
  ['plain type', { validRanges: [{ on: 'raw', min: closed(1), max: closed(9) }] }],
  ['plain type', { units: [{ text: 'K' }] }],
  ['type', { units: [{ text: 'V' }, { text: 'K' }] }],
  ['calibrator', { toRaw: poly(1, 2) }],
  ...['unit', "argument's unit"].flatMap((part) => [
    [part, { description: 'Volts' }],
    [part, { power: 2 }],
    [part, { factor: '1000' }],
  ]),
  ['member', { initialValue: 4 }],
  ['container', { nominalRate: 4 }],
  ['container', { maximumRate: 8 }],
  ['container', { sizeInBits: 160 }],
  ['container', { presets: [{ offset: 4, sizeInBits: 1, value: 1 }] }],
  ['container', { signature: undefined, topic: DEM.topic }],
  ["command's container", { nominalRate: 4 }],
  ["command's container", { maximumRate: 8 }],
  ['command', { accessGroup: 'POWER' }],
  ['command', { significance: { level: 'normal', reason: 'It is harmless' } }],
  ["argument's type", { units: [{ text: 'K' }] }],
  ["argument's type", { alarm: LIMITS }],
  ["argument's type", { contextAlarms: [{ when: is(raw('SEL'), '==', 1), use: LIMITS }] }],
  ["argument's member", { initialValue: 4 }],
  ['verifier', { name: 'DONE' }],
  ...['transferredToRange', 'sentFromRange', 'received', 'accepted', 'queued', 'execution', 'failed'].map((stage) => [
    'verifier',
    { stage },
  ]),
  ['verifier', { startSeconds: 2 }],
  ['verifier', { timeoutSeconds: 9 }],
  ['verifier', { afterPreviousVerifier: true }],
];
