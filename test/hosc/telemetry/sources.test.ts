import { describe, expect, test } from 'vitest';
import { diffDatabases } from '../../../src/compare/diff.js';
import { format } from '../../../src/formats/hosc/index.js';
import { Diagnostics, apidSignature } from '../../../src/model/index.js';
import { inputFile, textOf } from '../../support/files.js';
import { databaseOf, entry, equals, excluding, integer } from '../../support/model.js';
import { codesOf, delivery, filesOf, load, measurement, packet, stream } from './build.js';

const inFolder = (folder, rows) => filesOf(rows).map((file) => ({ ...file, path: `${folder}/${file.path}` }));

function writeFiles(database) {
  const diagnostics = new Diagnostics();
  const files = format.write(database, diagnostics).map((file) => inputFile(file.name, textOf(file)));
  return { files, codes: codesOf(diagnostics) };
}

function findingsIn(files) {
  const diagnostics = new Diagnostics({ validating: true });
  format.read(files, diagnostics);
  return codesOf(diagnostics);
}

/** A source whose stream 1 is a packet with one measurement. */
function source(PACKET_ID, MSID, DATA_TYPE = 'IUND') {
  const rows = delivery(8, [measurement(MSID, DATA_TYPE, 8, { START_WORD: 7 })]);
  return {
    ...rows,
    packet: [{ ...rows.packet[0], PACKET_ID }],
    packetFormat: [{ ...rows.packetFormat[0], PACKET_ID }],
    streamId: [stream(1, 'P', String(PACKET_ID), { PROTOCOL: 'C' })],
  };
}

describe('sources that number their streams alike (section 2.12)', () => {
  test('keep their own packets', () => {
    const { decoder, diagnostics } = load([...inFolder('a', source(5, 'X')), ...inFolder('b', source(6, 'Y'))]);
    expect(diagnostics.errorCount).toBe(0);
    const names = [5, 6].map((apid) => Object.keys(decoder.decode(packet(apid, 8)).raw).join());
    expect(names).toEqual(['APID,X', 'APID,Y']);
  });

  test('may each add to one packet', () => {
    const { database } = load([...inFolder('a', source(5, 'X')), ...inFolder('b', source(5, 'Y'))]);
    expect(database.containers.map(({ entries }) => entries.map(({ parameter }) => parameter))).toEqual([
      ['APID', 'X', 'Y'],
    ]);
  });

  test('must agree on the rows that they share', () => {
    const { diagnostics } = load([...inFolder('a', source(5, 'X')), ...inFolder('b', source(6, 'X', 'ITWO'))]);
    expect(diagnostics.items.filter(({ severity }) => severity === 'error')).toMatchObject([
      {
        code: 'hosc-duplicate-key',
        file: 'b/measurement.txt',
        message: expect.stringContaining('a/measurement.txt:2'),
      },
    ]);
  });
});

describe('more than 99 streams', () => {
  const alarm = (value) => ({
    triggerCount: 1,
    ranges: [{ level: 'warning', when: 'outside', max: excluding(value) }],
  });
  /** V0 is in the first packet, and switches the limits of the last. */
  function packets(count) {
    const names = Array.from({ length: count }, (_, at) => `V${at}`);
    const switched = integer(8, { alarm: alarm(200), contextAlarms: [{ when: equals('V0', 1), use: alarm(10) }] });
    return databaseOf(Object.fromEntries(names.map((name, at) => [name, at === count - 1 ? switched : integer(8)])), {
      containers: names.map((name, at) => ({
        name: `P${at}`,
        signature: [apidSignature(at + 1)],
        entries: [entry(name, 48)],
      })),
    });
  }
  const { files, codes } = writeFiles(packets(100));

  test('are divided among sources that each pass the rules', () => {
    expect(writeFiles(packets(99)).files.map(({ path }) => path)).toContain('TDBLIST.TXT');
    expect(codes).toContain('hosc-divided');
    for (const folder of ['source-1/', 'source-2/', 'source-']) {
      expect(findingsIn(files.filter(({ path }) => path.startsWith(folder)))).toEqual([]);
    }
  });

  test('keep a switch that lies in the first source', () => {
    const { decoder } = load(files.filter(({ path }) => path.startsWith('source-2/')));
    const levels = [0, 1].map((mode) => {
      decoder.decode(packet(1, 7, `0${mode}`));
      return decoder.decode(packet(100, 7, '0a')).alarms.V99;
    });
    expect(levels).toEqual([undefined, 'warning']);
  });

  test('are read as one database, and divided again', () => {
    const { database } = load(files);
    expect(database.containers).toHaveLength(100);
    const again = writeFiles(database).files;
    expect(findingsIn(again)).toEqual([]);
    expect(diffDatabases(database, load(again).database)).toEqual([]);
  });

  test('in one source stay in one, with a warning', () => {
    const { database } = load(files);
    const { 'hosc.divided': _divided, ...annotations } = database.annotations;
    const whole = writeFiles({ ...database, annotations });
    expect(whole.codes).toContain('hosc-too-many-streams');
    expect(findingsIn(whole.files)).toEqual(['hosc-tlm-4-3-12-stream-number']);
  });
});
