import { describe, expect, it } from 'vitest';
import { readAssignedCuis } from '../../src/c3i/assigned-cuis.js';
import { cxCuiFaults, isCxCui, parseCxCui } from '../../src/c3i/cxcui.js';
import { cxIdFaults, parseCxId } from '../../src/c3i/cxid.js';
import { allUnits, resolveUnit } from '../../src/c3i/units.js';
import { Diagnostics } from '../../src/model/diagnostics.js';
import { inputFile } from '../support/files.js';

const FIRST = 'OCEPSNPRBAT001FV';
const SECOND = 'OCEPSNPRBAT002FT';

describe('CxCUIs', () => {
  it('has the fields of K2.0', () => {
    expect(Object.values(parseCxCui('AUECLOO2TNK042FP'))).toEqual(['AU', 'EC', 'LO', 'O2', 'TNK', 42, 'F', 'P']);
    expect(() => parseCxCui('X')).toThrow(/not 16/);
  });

  it.each([
    ['OCEPSNPRBAT001F', /15 characters/],
    ['OCEPSNPRbat001FV', /characters other/],
    ['OCEPSNI1BAT001FV', /letter I or O/],
    ['OCEPSNPRBAT0A1FV', /index/],
    ['OCEPSNPRBAT001QV', /15th/],
    ['OCEPSNPRBAT001GV', /16th/],
    ['OCEPSNPRBAT001FW', /16th/],
  ])('faults %s', (name, fault) => expect(cxCuiFaults(name)).toEqual([expect.stringMatching(fault)]));

  it('gives every unit a category', () => {
    const units = ['V', 'degC', 'psia', 'units:Ampere', 'ft/s'].map((text) => resolveUnit(text));
    expect(units).toMatchObject(['V', 'T', 'P', 'C', 'R'].map((category) => ({ unit: { category } })));
    expect(allUnits().filter((unit) => !isCxCui(`OCEPSNPRBAT001F${unit.category}`))).toEqual([]);
  });
});

describe('CxIDs', () => {
  it('splits at each change of perspective', () => {
    expect(parseCxId('ET_0/LH2_0//MP/SP:40141605:SlndVLV<NC,3Way>//TP:40141605')).toEqual([
      { perspective: 'FP', path: ['ET_0', 'LH2_0'] },
      { perspective: 'MP', classification: 'SP', path: ['40141605:SlndVLV<NC,3Way>'] },
      { perspective: 'TP', path: ['40141605'] },
    ]);
    expect(parseCxId('GS/GP[GSE/LH2,MLP/LH2].Rate')[0].path).toEqual(['GS', 'GP[GSE/LH2,MLP/LH2].Rate']);
  });

  it.each(['ORION_0/CM_0/ADCS_0', '//SP: ARESI/US_0', '40141605<3Way, Cry >', 'TP:4014//SP:A-B_C', 'A/%B(1)@c'])(
    'accepts %s',
    (id) => expect(cxIdFaults(id)).toEqual([]),
  );

  it.each(['', 'A B', 'A/', '/A', 'A/[B', 'A[B)', 'A.', 'A[,B]', 'A//B', '//ZZ:A', '//MP/AG:A', 'Aé'])(
    'refuses "%s"',
    (id) => expect(() => parseCxId(id)).toThrow(/is not a CxID/),
  );
});

describe('assigned CxCUIs', () => {
  const read = (content) => {
    const diagnostics = new Diagnostics();
    const assigned = [...readAssignedCuis(inputFile('cuis.csv', content), diagnostics)];
    return { assigned, found: diagnostics.items.map(({ line, code }) => `${line} ${code}`) };
  };

  it.each([
    `__proto__,${FIRST}\nB,${SECOND}`,
    `\uFEFFName;CxCUI;;\r\n;;;\r\n __proto__ ; ${FIRST} ;;\r\n"B";"${SECOND}"\r\n`,
    Buffer.from(`\uFEFF__proto__\t${FIRST}\t\n\t\t\n\nB\t "${SECOND}" \n`, 'utf16le'),
    `sep=|\n# assigned\n__proto__|${FIRST}\nB|${SECOND}`,
    `Assigned names,Rev B\n\nCUI,Note,Mnemonic\n${FIRST},"a, ""b""",__proto__\n${SECOND},,B`,
    `name,CxCUI,note\n__proto__,${FIRST},"two\nlines"\nB,${SECOND}`,
  ])('reads form %#', (content) => {
    const { assigned, found } = read(content);
    expect([assigned.flat(), found]).toEqual([['__proto__', FIRST, 'B', SECOND], []]);
  });

  it('locates every fault', () => {
    const rows = ['A,short', `B,${FIRST}`, `B,${SECOND}`, 'C,OCEPSNPRBAT001IU', 'D', `E,${SECOND},x`, `"F,${SECOND}`];
    expect(read(rows.join('\n')).found).toEqual([
      '1 cui-malformed',
      '3 cui-name-repeated',
      '4 cui-repeated',
      '5 cui-row',
      '6 cui-row',
      '7 cui-row',
    ]);
  });
});
