import { describe, expect, it } from 'vitest';
import { judge } from '../../src/conformance/judge/judge.js';
import { fromJson } from '../../src/codec/output/json.js';

const parameters = [
  { name: 'MODE', type: 'unsigned', bits: 4, startBit: 0 },
  { name: 'VOLTS', type: 'unsigned', bits: 8, startBit: 4, samples: 2, sampleOffset: 4 },
];
const database = { telemetry: [{ name: 'P', system: 100, contentId: 1, contentMapId: 'c3', parameters }] };
const header = '00140040' + '0c820001' + '0000000000000001' + 'c3';
const sending = { request: { op: 'encode', container: 'P', eng: {} }, expect: { bytes: `${header}1aa0bb` } };
const judged = (exchange, reply, more = {}) => judge({ definition: { database }, ...more }, exchange, reply);

describe('a message that is sent', () => {
  it('is judged on every bit that I3.2.2 or a parameter gives, and on no other', async () => {
    const right = BigInt(`0x${sending.expect.bytes}`);
    const atFault = [];
    for (let bit = 0; bit < 160; bit++) {
      const bytes = (right ^ (1n << BigInt(159 - bit))).toString(16).padStart(40, '0');
      atFault.push((await judged(sending, { bytes })).failure?.field ?? '');
    }
    const runs = [
      [22, ''],
      [4, 'DEMContentMapIDSize'],
      [6, ''],
      [11, 'DEMSystem'],
      [5, 'DEMType'],
      [16, 'DEMContentID'],
      [64, ''],
      [8, 'ContentMapID'],
      [4, 'MODE'],
      [8, 'VOLTS[0]'],
      [4, ''],
      [8, 'VOLTS[1]'],
    ];
    expect(atFault).toEqual(runs.flatMap(([count, name]) => Array(count).fill(name)));
  });

  it('fails with both messages, their layout and the bit', async () => {
    const { outcome, failure } = await judged(sending, { bytes: `${header}1AA0BF` });
    expect(outcome).toBe('wrongAnswer');
    expect(failure).toMatchObject({
      message: 'VOLTS[1] is wrong at its bit 5 (bit 157 of the message): it is 1, and should be 0.',
      expected: { bytes: `${header}1aa0bb` },
      actual: { bytes: `${header}1aa0bf` },
    });
    expect(failure.layout.at(-1)).toEqual({ name: 'VOLTS[1]', offset: 152, sizeInBits: 8 });
  });

  it('is kept only in part when it is far too long', async () => {
    const { failure } = await judged(sending, { bytes: '00'.repeat(400_000), chatter: 'x'.repeat(400_000) });
    expect(failure.message).toContain('The message has 400000 bytes');
    expect(JSON.stringify(failure).length).toBeLessThan(12_000);
  });

  it.each([`${header}1aa0`, `${header}1aa0bb00`, ''])('fails on its length alone: %s', async (bytes) => {
    expect((await judged(sending, { bytes })).failure.message).toMatch(/bytes, and should have 20\.$/);
  });
});

describe('a value that is received', () => {
  const outcome = async (expected, text, tolerance = undefined) => {
    const exchange = { request: { op: 'decode', bytes: '' }, expect: { eng: { V: expected } } };
    return (await judged(exchange, fromJson(`{"container":"P","raw":{},"eng":{${text}}}`), { tolerance })).outcome;
  };

  it.each([
    ['9007199254740993', '"V":9007199254740993'],
    ['9007199254740993', '"V":"9007199254740993"'],
    [1e20, '"V":100000000000000000000'],
    [0, '"V":-0.0'],
    [-0, '"V":-0.0'],
    [2, '"V":2.0,"OTHER":1'],
    [1000, '"V":1000.0000001', 1e-9],
  ])('%s is %s', async (...args) => expect(await outcome(...args)).toBe('passed'));

  it.each([
    ['9007199254740993', '"V":9007199254740992'],
    ['9007199254740993', '"V":9.007199254740993e15'],
    [-0, '"V":0'],
    [5, '"V":"5"'],
    [1, '"V":true'],
    [null, ''],
    [0, '"V":null'],
    [[1, 2], '"V":[1,2,3]'],
    [[1], '"V":1'],
    [1000, '"V":1000.00001', 1e-9],
    [1000, '"V":1000.0000001'],
  ])('%s is not %s', async (...args) => expect(await outcome(...args)).toBe('wrongAnswer'));

  it('is found under any name', async () => {
    const exchange = {
      request: { op: 'decode', bytes: '' },
      expect: JSON.parse('{"raw":{"__proto__":1},"alarms":{}}'),
    };
    const reply = (text) => judged(exchange, JSON.parse(`{"container":"P","eng":{},${text}}`));
    expect((await reply('"raw":{"__proto__":1}')).outcome).toBe('passed');
    expect((await reply('"raw":{}')).failure.field).toBe('__proto__');
    expect((await reply('"raw":{"__proto__":1},"alarms":{"constructor":"warning"}')).failure.field).toBe('constructor');
  });
});

describe('outcomes', () => {
  const invalid = { ...sending, expect: { rejected: true } };

  it.each([
    [sending, { error: 'no' }, 'wrongfulRejection'],
    [sending, { unsupported: 'no' }, 'unsupported'],
    [sending, {}, 'malformedReply'],
    [sending, { bytes: 'abc' }, 'malformedReply'],
    [sending, { bytes: sending.expect.bytes, error: null }, 'passed'],
    [invalid, { error: 'no' }, 'passed'],
    [invalid, { error: true }, 'malformedReply'],
    [invalid, { unsupported: 'no' }, 'unsupported'],
    [invalid, { bytes: '00' }, 'wrongAnswer'],
    [{ ...invalid, or: [{ bytes: '00' }] }, { bytes: '00' }, 'passed'],
  ])('are kept apart: %#', async (exchange, reply, outcome) =>
    expect((await judged(exchange, reply)).outcome).toBe(outcome),
  );
});
