import { expect, it } from 'vitest';
import { parseInteger } from '../../src/c3i/integers.js';
import { Diagnostics } from '../../src/model/index.js';
import { parseConfig } from '../../src/operations/config.js';
import { inputFile } from '../support/files.js';

it.each([
  ['0b0', 0],
  ['0b101', 5],
  ['123', 123],
  ['-123', -123],
  ['0d123', 123],
  ['-0d017', -17],
  ['+d123', 123],
  ['0xAB1F', 43_807],
  ['xab1f', 43_807],
  ['0o167', 119],
  ['0167', 119],
  ['089', 89],
  ['-0', 0],
  [' -0X10 ', -16],
  ['0xFFFFFFFFFFFFFFFF', 2n ** 64n - 1n],
  ['9007199254740993', 2n ** 53n + 1n],
])('reads %s', (text, value) => expect(parseInteger(text)).toBe(value));

it.each(['', '-', '0x', '0b2', '0o8', '1.0', '1e3', '--1', '0x-1', '1 2', '0xA,B', 'B1'])('refuses "%s"', (text) =>
  expect(parseInteger(text)).toBeUndefined(),
);

it("reads a configuration's system code in any base", async () => {
  const file = inputFile('mission.json', '{"systemCode":"0x64"}');
  expect(await parseConfig(file, new Diagnostics())).toEqual({ systemCode: 100 });
});
