import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkDelivery } from '../../../src/formats/hosc/rules/check-delivery.js';
import { TABLES, TABLE_NAMES } from '../../../src/formats/hosc/tables/index.js';
import { Diagnostics, formatDiagnostic } from '../../../src/model/diagnostics.js';
import { inputFile } from '../../support/files.js';
import { EXAMPLE, EXAMPLE_FILES, edited, findingsIn } from './example.js';

function check(delivery, options = { commandBits: (command) => command.CMD_MNEMONIC }) {
  const diagnostics = new Diagnostics();
  checkDelivery(delivery, diagnostics, options);
  return diagnostics.items;
}

test('a finding gives the place of the cell, the row, the fault and the rule', () => {
  const files = EXAMPLE_FILES.map((file) =>
    file.path === 'packet.txt' ? inputFile(file.path, String(file.bytes).replace('Y,6,;', 'N,\n  6,;')) : file,
  );
  expect(findingsIn(files).map(formatDiagnostic)).toEqual([
    'packet.txt:3:3: error hosc-tlm-4-2-6-rule-4: Packet 200/C: when SEC_HEADER is N, SEC_HEADER_LENGTH must be empty ' +
      '(it is 6) [MSFC-DOC-1949 volume 1, section 4.2.6, rule 4]',
  ]);
});

test('an unreadable cell is reported once, and not again as an empty one', () => {
  expect(findingsIn(edited('msidSampling FAN_SPEED OFFSET=two'))).toMatchObject([{ code: 'hosc-tlm-4-1-rule-2' }]);
});

test('rows that were built rather than read are checked too', () => {
  expect(check({ commandOwner: [{ OWNER_ID: 'lower' }] })).toMatchObject([{ code: 'hosc-cmd-4-3-3-owner-id' }]);
});

describe('partial deliveries', () => {
  test.each(TABLE_NAMES)('without %s, nothing is said but that it is missing', (table) => {
    const { [table]: _left, ...rest } = EXAMPLE;
    const message = expect.stringContaining(`the ${TABLES[table].title} table is not delivered`);
    const found = check(rest);
    expect(found).toMatchObject(found.length > 0 ? [{ code: 'hosc-missing-table', message }] : []);
  });

  test.each(TABLE_NAMES)('%s alone gives only missing tables, each once', (table) => {
    const found = check({ [table]: EXAMPLE[table] });
    expect(found.filter(({ code }) => code !== 'hosc-missing-table')).toEqual([]);
    expect(new Set(found.map(({ message }) => message.split(',')[0])).size).toBe(found.length);
  });

  test('a telemetry delivery needs the tables of section 3.1', () => {
    const missing = check({ telemetrySystem: EXAMPLE.telemetrySystem }).map(
      ({ message }) => message.split(' table')[0],
    );
    expect(missing).toEqual([
      'the Owner',
      'the Stream ID',
      'the Measurement',
      'the MSID Sampling',
      'the MSID Location',
      'a telemetry delivery needs the Packet, Subset or TDM',
    ]);
  });

  test('a table that rows need is named at the first of them', () => {
    expect(check({ ...EXAMPLE, pointPair: undefined })).toMatchObject([
      {
        file: 'measurement.txt',
        message: expect.stringContaining('Measurement WALL_TEMP'),
        rule: expect.stringContaining('rule 25'),
      },
    ]);
  });
});

describe('hazardous commands', () => {
  test('every complete command is compared, and one that waits for data is not', () => {
    const twins = check(EXAMPLE, { commandBits: () => 'ff' }).map(({ message }) => message.split(':')[0].slice(8));
    expect(twins).toEqual(['21HTRON', '21HTROFF', '21SETTEMP', '21MOVE', '21TUNE', '21LABEL', '21LOAD']);
  });

  test('the user is told when the comparison could not be made', () => {
    expect(check(EXAMPLE, {})).toMatchObject([{ code: 'hosc-hazard-unchecked', file: 'command.txt', line: 3 }]);
  });

  test('commands that are masters of each other are found', () => {
    expect(findingsIn(edited('command 21HTRON MASTER_COMMAND=21HTROFF')).map(({ code }) => code)).toContain(
      'hosc-cmd-4-2-6-rule-13',
    );
  });
});

test("a real table's quirks load, with warnings", () => {
  const files = edited(
    'measurement PKT_CYCLE DATA_TYPE=IUNS LOW_RAW_COUNT=0 HIGH_RAW_COUNT=3; measurement ACCEL DESCRIPTION=a<b&c; measurement RATE_X ENG_UNIT=ASEC/S',
  );
  const found = findingsIn(files, { validating: false });
  expect(new Set(found.map(({ severity, code }) => `${severity} ${code}`))).toEqual(
    new Set(['warning hosc-unknown-unit', 'warning hosc-tlm-4-1-rule-150']),
  );
});

test('damaged files end in findings, never in a crash', () => {
  const junk = fc.constantFrom(
    '',
    ',',
    ';',
    '"',
    '\n',
    '-1',
    '0',
    '1e999',
    '99999',
    '__proto__',
    'constructor',
    '\0',
    '\t',
  );
  fc.assert(
    fc.property(fc.nat(EXAMPLE_FILES.length - 1), fc.nat(), fc.nat(6), junk, (which, place, cut, inserted) => {
      const text = String(EXAMPLE_FILES[which].bytes);
      const at = place % text.length;
      const files = EXAMPLE_FILES.with(
        which,
        inputFile(EXAMPLE_FILES[which].path, text.slice(0, at) + inserted + text.slice(at + cut)),
      );
      for (const finding of findingsIn(files))
        expect(finding).toMatchObject({ code: expect.stringMatching(/^[a-z\d-]+$/), file: expect.any(String) });
    }),
    { numRuns: Number(process.env.XTCEKIT_FUZZ_RUNS ?? 60) },
  );
});
