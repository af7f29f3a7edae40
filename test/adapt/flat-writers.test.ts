import { describe, expect, test } from 'vitest';
import { listStates } from '../../src/adapt/plain-types.js';
import { writeTelemetry } from '../../src/formats/hosc/telemetry/write/index.js';
import { writeItos } from '../../src/formats/itos/write/index.js';
import { writeTmddat } from '../../src/formats/tmddat/write/index.js';
import { apidSignature, Diagnostics, emptyDatabase } from '../../src/model/index.js';

const integer = (sizeInBits, form = 'unsigned') => ({ kind: 'integer', form, sizeInBits });

function packetOf(type) {
  const entries = [{ kind: 'parameter', parameter: 'P', position: { from: 'containerStart', offset: 48 } }];
  const containers = [{ name: 'PKT', signature: [apidSignature(9)], entries }];
  return { ...emptyDatabase('DB'), parameters: [{ name: 'P', type }], containers };
}

function written(write, database) {
  const diagnostics = new Diagnostics();
  const text = write(database, diagnostics)
    .flatMap(({ content }) => content)
    .join('');
  return { text, codes: diagnostics.items.map(({ code }) => code) };
}

describe('every count of a boolean but zero is true', () => {
  test.each([
    [integer(1), ['0 False', '1 True']],
    [integer(8), ['0 False', '1..255 True']],
    [integer(8, 'twosComplement'), ['0 False', '1..127 True', '-128..-1 True']],
    [integer(1, 'twosComplement'), ['0 False', '-1 True']],
  ])('in %j', (encoding, expected) => {
    const spell = ({ label, value, maxValue }) => `${value}${maxValue === undefined ? '' : `..${maxValue}`} ${label}`;
    expect(listStates({ kind: 'boolean', encoding }).map(spell)).toEqual(expected);
  });

  test('in TMDDAT, as far as its four states go', () => {
    const count = (bits) => {
      const { text } = written(writeTmddat, packetOf({ kind: 'boolean', trueLabel: 'YES', encoding: integer(bits) }));
      return text.match(/YES/g).length;
    };
    expect([1, 2, 8].map(count)).toEqual([1, 3, 3]);
  });

  test('in HOSC, where negative counts go by their bit patterns', () => {
    const database = packetOf({ kind: 'boolean', encoding: integer(8, 'twosComplement') });
    const { stateCode } = writeTelemetry(database, new Diagnostics()).delivery;
    expect(stateCode.map((row) => [row.LOW_RAW_COUNT, row.HIGH_RAW_COUNT, row.STATE_CODE])).toEqual([
      [0, 0, 'False'],
      [1, 127, 'True'],
      [128, 255, 'True'],
    ]);
  });
});

describe.each([
  ['itos', writeItos],
  ['tmddat', writeTmddat],
])('a time that %s writes as its raw count', (format, write) => {
  // A thousand ticks do not fill 12 bits, so the seconds are no straight line in the count.
  const fine = { sizeInBits: 12, ticksPerSecond: 1000 };
  const ranges = [{ level: 'warning', when: 'outside', max: { value: 4321, inclusive: false } }];
  const timeWith = (alarm) => packetOf({ kind: 'relativeTime', scale: 1, fine, encoding: integer(24), alarm });

  test('loses a limit in seconds, and says so', () => {
    const { text, codes } = written(write, timeWith({ triggerCount: 1, ranges }));
    expect(codes).toContain(`${format}-alarm-lost`);
    expect(text).not.toMatch(/432[01]/);
  });

  test('keeps a limit in counts', () => {
    const { text, codes } = written(write, timeWith({ triggerCount: 1, ranges, onRaw: true }));
    expect(codes).not.toContain(`${format}-alarm-lost`);
    expect(text).toMatch(/432[01]/);
  });
});

test('ITOS flags a command whose base is hazardous', () => {
  const container = { name: 'BODY', entries: [{ kind: 'fixed', sizeInBits: 8, value: 1 }] };
  const commands = [
    { name: 'PYRO', abstract: true, arguments: [], significance: { level: 'hazardous' }, container },
    { name: 'FIRE', arguments: [], base: { command: 'PYRO', assignments: [] } },
  ];
  const { text } = written(writeItos, { ...emptyDatabase('DB'), commands });
  expect(/^CMD\|FIRE\|.*/m.exec(text)[0].split('|')).toContain('H');
});
