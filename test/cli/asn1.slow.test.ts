import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { moduleText } from '../per/support.js';
import { scratch } from '../support/files.js';
import { xtcekit } from '../support/run.js';

function file(folder, name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const TANK = moduleText('Reading ::= SEQUENCE { level INTEGER (0..100), count INTEGER OPTIONAL, ... }');
const tank = file(scratch(), 'Tank.asn', TANK);
const asn1 = (args, input) => xtcekit(['asn1', ...args], { input });

test('encodes JSON as hex, and decodes it, with exact integers', () => {
  const json = '{"level":3,"count":9007199254740993}';
  // 0, 1 and 0000011; then 07 and 20 00 00 00 00 00 01, one bit late.
  const hex = '41839000000000000080';
  expect(asn1(['encode', tank, 'Reading'], json)).toMatchObject({ status: 0, stdout: `${hex}\n`, stderr: '' });
  expect(asn1(['decode', tank, 'M.Reading'], `41 83\r\n${hex.slice(4)}\n`)).toMatchObject({
    status: 0,
    stdout: `${json}\n`,
  });
});

test('finds imports in named files and beside the module, in any text encoding', () => {
  const folder = scratch();
  const main = moduleText('IMPORTS A FROM Near B FROM Far; T ::= SEQUENCE { a A, b B }');
  const path = file(folder, 'main.asn', Buffer.from(`\ufeff${main}`, 'utf16le'));
  file(folder, 'other.asn1', moduleText('A ::= INTEGER (0..15)', '', 'Near -- remark\n{ 1 2 }'));
  const far = file(scratch(), 'far.txt', moduleText('B ::= INTEGER (0..15)', '', 'Far'));
  expect(asn1(['encode', path, 'T', '--import', far, '--json'], '{"a":1,"b":2}').stdout).toBe(
    '{"bytes":"12","diagnostics":[]}\n',
  );
});

test('finds imports among the shipped modules', () => {
  const path = file(scratch(), 'm.asn', moduleText('IMPORTS Si16 FROM C3iLayouts; T ::= Si16'));
  expect(asn1(['encode', path, 'T'], '{"negative":-2}')).toMatchObject({ status: 0, stdout: 'fffe\n' });
});

test('warns of an extension that it skips, and under --strict prints nothing', () => {
  const later = '81808080 00';
  const warned = asn1(['decode', tank, 'Reading'], later);
  expect(warned).toMatchObject({ status: 0, stdout: '{"level":3}\n' });
  expect(warned.stderr).toContain('warning asn1-unknown-extension: at bit 17');
  expect(asn1(['decode', tank, 'Reading', '--strict'], later)).toMatchObject({ status: 1, stdout: '' });
});

test.each([
  [['encode', tank, 'Reading'], '{"level":101}', 1, '-: error asn1-value: level: 101 is outside 0..100'],
  [['encode', tank, 'Reading'], '{level:1}', 1, '-:1:2: error asn1-json'],
  [['decode', tank, 'Reading'], '3f80', 1, 'level at bit 2: 127 is outside 0..100'],
  [['decode', tank, 'Reading'], '00\n0z', 1, '-:2:2: error asn1-hex'],
  [['decode', tank, 'Nothing'], '00', 2, 'has no type Nothing; it has Reading'],
  [['decode', `${tank}.lost`, 'Reading'], '00', 2, 'no such file'],
])('refuses bad input (%#)', (args, input, status, message) => {
  const result = asn1(args, input);
  expect(result).toMatchObject({ status, stdout: '' });
  expect(result.stderr).toContain(message);
});

test('reports every fault of a module', () => {
  const path = file(scratch(), 'bad.asn', moduleText('A ::= UTCTime\nB ::= C'));
  const { status, stdout } = asn1(['decode', path, 'B', '--json'], '00');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    { code: 'asn1-not-supported', file: path, line: 2, column: 7 },
    { code: 'asn1-undefined', file: path, line: 3, column: 7 },
  ]);
});
