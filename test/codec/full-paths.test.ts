import { describe, expect, it } from 'vitest';
import { createEncoder, decodeToJsonLines } from '../../src/codec/index.js';
import { convert, Diagnostics } from '../../src/index.js';
import { bits, command, container, field, integerType, parameter, read, system, x, xtce } from '../xtce/support.js';
import { collect } from './build.js';

const layout = x('CommandContainer', { name: 'Bits' }, x('EntryList', {}, field('MODE')));
const parts = {
  types: [integerType('U8', bits(8))],
  parameters: [parameter('VOLTS'), parameter('AMPS'), parameter('MODE')],
  containers: [container('Status', [field('VOLTS'), field('AMPS')])],
  commands: [x('MetaCommand', { name: 'SET' }, layout)],
};
const nested = read(xtce({ more: [system('Power', parts)] })).database;
const twoRoots = read([xtce(parts, '1.2', 'Power'), xtce({ types: parts.types }, '1.2', 'Types')]).database;
const flat = read(xtce(parts)).database;

describe.each([
  ['below the root', nested, '/Sat/Power'],
  ['in one of several roots', twoRoots, '/Power'],
  ['in the root', flat, '/Sat'],
])('an item %s answers to its full path', (_, database, at) => {
  it('as a command, and as a parameter of one', () => {
    expect(command(database, `${at}/SET`, { [`${at}/MODE`]: 7 })).toBe('07');
    expect(() => command(database, '/Elsewhere/SET', { MODE: 7 })).toThrow('no command');
  });

  it('as a root and in a selection', async () => {
    const decodeWith = async (select) => {
      const lines = await collect(decodeToJsonLines([Buffer.of(28, 3)], database, { root: `${at}/Status`, select }));
      return JSON.parse(String(Buffer.concat(lines))).eng;
    };
    expect(await decodeWith([`${at}/AMPS`])).toEqual({ AMPS: 3 });
    expect(await decodeWith([`${at}/V*`])).toEqual({ VOLTS: 28 });
  });

  it('in the values to encode', () => {
    const encode = (eng) => [...createEncoder(database).encode({ container: `${at}/Status`, eng })];
    expect(encode({ [`${at}/VOLTS`]: 28, AMPS: 3 })).toEqual([28, 3]);
    expect(() => encode({ [`${at}/VOLTS`]: 28, VOLTS: 29, AMPS: 3 })).toThrow('VOLTS is given twice');
  });

  it('in rates and assigned CxCUIs', async () => {
    const diagnostics = new Diagnostics();
    const cuis = { path: 'cuis.csv', bytes: Buffer.from(`${at}/VOLTS,OREPBT01VLT001IU\n`) };
    const rates = { [`${at}/Status`]: { nominalRate: 17 } };
    const { files } = await convert(database, diagnostics, { to: 'xtce', cuis, mission: { rates }, date: new Date(0) });
    const text = files[0].text();
    expect(text).toContain('name="OREPBT01VLT001IU"');
    expect(text).toContain('"NominalRate">17<');
    expect(diagnostics.items.filter(({ code }) => code.endsWith('-unused'))).toEqual([]);
  });
});
