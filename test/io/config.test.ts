import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Diagnostics } from '../../src/model/index.js';
import { parseConfig } from '../../src/operations/config.js';
import { inputFile } from '../support/files.js';

function parse(data) {
  const diagnostics = new Diagnostics();
  const config = parseConfig(inputFile('mission/c.json', JSON.stringify(data, undefined, 1)), diagnostics);
  return { config, faults: diagnostics.items.map(({ line, message }) => `${line}: ${message}`) };
}

test('values are taken as people write them', () => {
  const plain = { rates: { HK: { nominalRate: 0.5 } }, units: { counts: '' }, cuiPrefix: '', documentVersion: '1.0.2' };
  expect(parse({ ...plain, systemCode: 0, validationStatus: ' draft', cuis: 'cuis.csv' })).toEqual({
    config: { ...plain, systemCode: 0, validationStatus: 'Draft', cuis: join('mission', 'cuis.csv') },
    faults: [],
  });
});

test.each([
  [{ systemCode: 1.5 }, '2: systemCode: expected a whole number from 0 to 2047'],
  [{ systemCode: -1 }, '2: systemCode: expected a whole number from 0 to 2047'],
  [{ name: 'K', author: '' }, '3: author: expected text that is not empty'],
  [{ classification: 'Secret' }, '2: classification: expected one of Public, NASA, Constellation'],
  [{ documentVersion: '1.0' }, '2: documentVersion: expected MAJOR.MINOR.MICRO'],
  [{ nominalRate: '4' }, '2: nominalRate: expected a number above 0'],
  [{ rates: { HK: { maximumRate: 0 } } }, '4: rates.HK.maximumRate: expected a number above 0'],
  [{ rates: { HK: { toString: 1 } } }, '4: rates.HK.toString: is none of nominalRate, maximumRate'],
  [{ units: { amps: null } }, '3: units.amps: expected text'],
  [{ units: [] }, '2: units: expected an object'],
])('%j is refused', (data, fault) => {
  expect(parse(data)).toEqual({ config: {}, faults: [fault] });
});

test('every fault is reported, and so is a file that is no object', () => {
  expect(parse({ autor: 'x', name: 1 }).faults).toHaveLength(2);
  expect(parse(null).faults.join()).toContain('the configuration: expected an object');
});
