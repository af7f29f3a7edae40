import { describe, expect, test } from 'vitest';
import { resolveUnit, unitByQName } from '../../../src/c3i/units.js';
import { diffDatabases } from '../../../src/compare/diff.js';
import { format } from '../../../src/formats/hosc/index.js';
import { columnNames, unitCode, unitsOf } from '../../../src/formats/hosc/shared/index.js';
import { UNITS_BY_DIMENSION } from '../../../src/formats/hosc/tables/index.js';
import { TELEMETRY_TABLES } from '../../../src/formats/hosc/telemetry/facts.js';
import { Diagnostics } from '../../../src/model/index.js';
import { inputFile } from '../../support/files.js';
import { hoscDelivery } from '../../support/hosc-delivery.js';
import { codesOf, exampleFiles, filesOf, load, rowsOf, write } from './build.js';

const exampleRows = rowsOf(exampleFiles());
const quirky = () => [...hoscDelivery(300)].map(([name, text]) => inputFile(name, text));

test('the example fills every table, and returns with the same rows and no warning', () => {
  const { database, diagnostics } = load(exampleFiles());
  const written = write(database);
  expect(Object.keys(written.rows)).toEqual(TELEMETRY_TABLES);
  expect(written.rows).toEqual(rowsOf(exampleFiles()));
  expect([...codesOf(diagnostics), ...codesOf(written.diagnostics), ...written.breaches]).toEqual([]);
});

test.each(TELEMETRY_TABLES)('a delivery without the %s table loads, and returns with the same rows', (table) => {
  const { [table]: omitted, ...rows } = exampleRows;
  const { database, diagnostics } = load(rows);
  expect(diagnostics.items.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(write(database).rows).toEqual(rows);
});

test('the Measurement table alone gives unplaced parameters', () => {
  const { measurement } = rowsOf(exampleFiles());
  const { database } = load({ measurement });
  expect([database.parameters.length, database.containers.length]).toEqual([measurement.length, 0]);
  expect(write(database).rows).toEqual({ measurement });
});

test('a quirky delivery loads with one warning, and `validate` lists every breach', () => {
  const { database, diagnostics } = load(quirky());
  expect(codesOf(diagnostics)).toEqual(['hosc-rules-broken']);
  expect(database.parameters).toHaveLength(300);
  expect(write(database).rows).toEqual(rowsOf(quirky()));
  const validation = new Diagnostics({ validating: true });
  format.read(quirky(), validation);
  expect(codesOf(validation).filter((code) => code === 'hosc-tlm-4-1-rule-150')).toHaveLength(2);
});

test('the order of the rows makes no difference', () => {
  const rows = rowsOf(exampleFiles());
  const reversed = Object.fromEntries(Object.entries(rows).map(([table, list]) => [table, list.toReversed()]));
  expect(diffDatabases(load(filesOf(rows)).database, load(filesOf(reversed)).database)).toEqual([]);
});

describe('an edit to the model wins', () => {
  function edit(change) {
    const loaded = load(exampleFiles());
    change(loaded.typeOf, (name) => loaded.database.containers.find((container) => container.name === name));
    const { rows, breaches } = write(loaded.database);
    expect(breaches).toEqual([]);
    return (table, MSID = undefined) => rows[table].filter((row) => !MSID || row.MSID === MSID);
  }

  test('to a coefficient, a unit and an encoding', () => {
    const rows = edit((typeOf) => {
      typeOf('BUS_VOLTS').calibrator = { toEng: { kind: 'polynomial', coefficients: [1, 2, 3] } };
      typeOf('BUS_VOLTS').units = [{ text: 'units:Volt' }];
      typeOf('DMP_REGISTER').encoding = { kind: 'float', form: 'ibm', sizeInBits: 32 };
    });
    expect(rows('polynomialCalibration', 'BUS_VOLTS')).toMatchObject([{ DEG: 2, COEF0: 1, COEF1: 2, COEF2: 3 }]);
    expect(rows('measurement', 'BUS_VOLTS')[0].ENG_UNIT).toBe('V');
    expect(rows('measurement', 'DMP_REGISTER')[0].DATA_TYPE).toBe('FIBM');
  });

  test('to a default set, which then parts from the switched set that shared its number', () => {
    const rows = edit((typeOf) => (typeOf('PRESSURE').alarm = { ...typeOf('PRESSURE').alarm, triggerCount: 6 }));
    expect(rows('limit', 'PRESSURE').map((row) => [row.LIMIT_SET_NUM, row.TOLER, row.CAUTION_LOW])).toEqual([
      [1, 5, 80],
      [2, 0, 70],
      [3, 0, 80],
    ]);
    expect(rows('limitSwitch', 'PRESSURE').map((row) => [row.LIMIT_SET_NUM, row.LOW_RANGE])).toEqual([
      [2, 0],
      [3, 24],
    ]);
  });

  test("to a group's condition", () => {
    const rows = edit((typeOf) => (typeOf('WALL_TEMP').contextAlarms[0].when.value = 'COOL'));
    expect(rows('controlGroup')[0]).toMatchObject({ GROUP_ID: 'G1', PROJECT_EM: 'Y', CONTROL_CODE: 'COOL' });
  });

  test("to a signature, a rate and a subset's place", () => {
    const rows = edit((_, containerOf) => {
      containerOf('PACKET_100_DMP').signature[1].value = 26;
      containerOf('PACKET_100_DMP').nominalRate = 4;
      containerOf('PACKET_200_SCI').entries.find(({ container }) => container === 'SUBSET_12_A').repeat.count = 2;
    });
    expect(rows('packetFormat')[0]).toMatchObject({ PACKET_FORMAT_ID: 'DMP', FORMAT: '001A', UPDATE_CYCLE: 4 });
    expect(rows('subset').find(({ SUBSET_ID }) => SUBSET_ID === 12).SAMPLE_RATE).toBe(2);
  });
});

test('a fact that has been damaged is an error', () => {
  const { database } = load(exampleFiles());
  const annotations = { ...database.annotations, 'hosc.owner': '[{"OWNER_ID":7}]' };
  expect(codesOf(write({ ...database, annotations }).diagnostics)).toEqual(
    expect.arrayContaining(['hosc-fact-damaged']),
  );
});

describe('units', () => {
  const codes = [...new Set([...UNITS_BY_DIMENSION.values()].flat())];

  test.each([
    ['DEGC', 'units:DegreeCelsius'],
    ['RAD', 'units:Radian'],
    ['RADAD', 'units:Rad'],
    ['MH', 'units:MilliHenry'],
    ['MAMP', 'MAMP'],
    ['GAL', 'GAL'],
  ])('%s is %s', (code, text) => expect(unitsOf(code)[0].text).toBe(text));

  test('each is a QNAME of C3I or is taken for none, and comes back as itself or a synonym', () => {
    const texts = codes.map((code) => unitsOf(code)[0].text);
    expect(
      texts.filter((text) => (text.startsWith('units:') ? !unitByQName(text) : resolveUnit(text).kind === 'found')),
    ).toEqual([]);
    expect(codes.filter((code) => unitCode(unitsOf(code)) !== code)).toEqual(['MGHZ', 'MB', 'FTPSEC']);
  });

  test('other spellings keep their letter case', () => {
    expect(['mW', 'kPa', 'MPa', 'furlong'].map((text) => unitCode([{ text }]))).toEqual([
      'MW',
      'KPA',
      'MGPA',
      undefined,
    ]);
  });
});

test('legal names are kept, and the others are made legal and distinct', () => {
  expect(columnNames(8).claimAll(['a b', 'A_B', 'température', 'ABCDEFGHI', 'ABCDEFGHJ'])).toEqual([
    'A_B_2',
    'A_B',
    'TEMPERAT',
    'ABCDEFGH',
    'ABCDEF_2',
  ]);
});
