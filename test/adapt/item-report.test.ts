import { expect, test } from 'vitest';
import { ItemReport } from '../../src/adapt/item-report.js';
import { Diagnostics, formatDiagnostic } from '../../src/model/index.js';

const item = { name: 'GO', system: 'Bus', source: { file: 'a.dbx', line: 7 } };

test('a finding names its item and its place, and is given once', () => {
  const diagnostics = new Diagnostics();
  const report = ItemReport.about(item, diagnostics, 'command');
  report.warn('x-lost', 'it is lost');
  report.warn('x-lost', 'it is lost');
  report.field('RATE').note('x-kept', 'it is kept');
  report.part('argument N', { file: 'a.dbx', line: 9 }).error('x-bad', 'it is bad');
  expect(diagnostics.items.map(formatDiagnostic)).toEqual([
    'a.dbx:7: warning x-lost: command Bus/GO: it is lost',
    'a.dbx:7: note x-kept: command Bus/GO: RATE: it is kept',
    'a.dbx:9: error x-bad: command Bus/GO argument N: it is bad',
  ]);
});

test('held findings are given under the name of each item that they are passed to', () => {
  const diagnostics = new Diagnostics();
  const held = ItemReport.held();
  held.report.field('LOW').warn('x-lost', 'it is lost');
  expect(diagnostics.items).toEqual([]);
  for (const name of ['A', 'B']) held.passTo(ItemReport.about({ ...item, name }, diagnostics));
  expect(diagnostics.items.map(formatDiagnostic)).toEqual([
    'a.dbx:7: warning x-lost: Bus/A: LOW: it is lost',
    'a.dbx:7: warning x-lost: Bus/B: LOW: it is lost',
  ]);
});
