import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readAssignedCuis } from '../../src/c3i/assigned-cuis.js';
import { createDecoder } from '../../src/codec/index.js';
import { readClaims } from '../../src/conformance/claims.js';
import { decodeText } from '../../src/io/text.js';
import { Diagnostics } from '../../src/model/index.js';
import { compileType, findType, fromJson, parseModules } from '../../src/per/index.js';
import { parseConfig } from '../../src/operations/config.js';
import { translate } from '../../src/operations/translate.js';
import { readDatabase } from '../../src/operations/read/database.js';
import { inputFile, ROOT, scratch, textOf } from '../support/files.js';

const encoded = (encoding, addBOM) => (text) => iconv.encode(text, encoding, { addBOM });
const lineEnds = (end) => (text) => text.replaceAll('\n', end);

const FORMS = {
  'as it is': (text) => text,
  'UTF-8 with a mark': encoded('utf-8', true),
  'with the mark twice': (text) => `\ufeff\ufeff${text}`,
  'UTF-16LE with a mark and CRLF': (text) => encoded('utf-16le', true)(lineEnds('\r\n')(text)),
  'UTF-16BE with no mark': encoded('utf-16be', false),
  'UTF-32': encoded('utf-32le', true),
  'Windows-1252': encoded('windows-1252', false),
  'CRLF and Control-Z': (text) => `${lineEnds('\r\n')(text)}\x1a`,
  CR: lineEnds('\r'),
  'CR twice before LF': lineEnds('\r\r\n'),
  'no last line end': (text) => (text.trimEnd().length === text.length - 1 ? text.slice(0, -1) : text),
  'blank lines at the end': (text) => `${text}\n  \n\n`,
};

const ITOS = 'ALG,TENTHS,+,0.5,0.125\nTLM,VOLTS,+,,,U12,16,V,,,,TENTHS,,T,Bus at 20 °C\nPKT,17,VOLTS,,+,,U12,6,0,16\n';
const PACKET = Buffer.from('0011c00000010064', 'hex');

const example = (path) => readFileSync(join(ROOT, 'examples', path), 'utf8').replaceAll('\r\n', '\n');
const parameter = ({ parameters }, name) => parameters.find((one) => one.name === name);
/** With no extension, the format must be known by the content. */
const load = async (content, diagnostics, options = {}) =>
  (await readDatabase([inputFile('unnamed', content)], diagnostics, options)).database;

async function converted(to) {
  const database = await load(ITOS, new Diagnostics());
  const { files, map } = await translate(database, new Diagnostics(), { to, keepNames: true });
  return { text: textOf(files[0]), map: textOf(map) };
}

/** Every text file of an example delivery in the form. */
function delivery(folder, form, diagnostics) {
  const names = readdirSync(join(ROOT, 'examples', folder)).filter((name) => name.includes('.'));
  const files = names.map((name) => inputFile(name, form(example(join(folder, name)))));
  return readDatabase(files, diagnostics).then(({ database }) => database);
}

function saved(content) {
  const path = join(scratch(), 'file');
  writeFileSync(path, content);
  return path;
}

const volts = (database) => [parameter(database, 'VOLTS').shortDescription, createDecoder(database).decode(PACKET).eng];
const VOLTS = ['Bus at 20 °C', { VOLTS: 0.5 + 100 * 0.125 }];

/** Each input, how to read it in a form, and the right value. */
const INPUTS = {
  ITOS: [async (form, diagnostics) => volts(await load(form(ITOS), diagnostics)), VOLTS],
  HOSC: [
    async (form, diagnostics) =>
      parameter(await delivery('hosc', form, diagnostics), 'PKT_APID').type.encoding.sizeInBits,
    11,
  ],
  ...Object.fromEntries(
    ['tmddat', 'tmddat/sfdu'].map((folder) => [
      folder,
      [
        async (form, diagnostics) => parameter(await delivery(folder, form, diagnostics), 'E-0101').type.units[0].text,
        'Vdc',
      ],
    ]),
  ),
  XTCE: [
    async (form, diagnostics) => {
      const database = await load(form(example('xtce/heron.xml').replace('degC', '°C')), diagnostics);
      return parameter(database, 'MIRROR_T').type.units[0].text;
    },
    '°C',
  ],
  'profile XTCE and its map': [
    async (form, diagnostics) => {
      const { text, map } = await converted('xtce');
      expect(text).toMatch(/^[\n -~]*$/);
      return volts(await load(form(text), diagnostics, { map: inputFile('map', form(map)) }));
    },
    VOLTS,
  ],
  'a generated module': [
    async (form, diagnostics) => {
      const { type } = parameter(await load(form((await converted('asn1')).text), diagnostics), 'VOLTS');
      return type.encoding;
    },
    { kind: 'integer', form: 'unsigned', sizeInBits: 16 },
  ],
  'an ASN.1 module and a value': [
    (form, diagnostics) => {
      const text = (content) => decodeText(inputFile('file', form(content)), diagnostics);
      const module = text('M DEFINITIONS ::= BEGIN -- é\nT ::= UTF8String\nEND\n');
      const type = findType(parseModules([{ file: 'm', text: module }]), 'T');
      return Buffer.from(compileType(type).encode(fromJson(type, text('"café"\n')))).toString('hex');
    },
    '05636166c3a9',
  ],
  configuration: [
    (form, diagnostics) =>
      parseConfig(inputFile('c', form('{\n"author": "Équipe",\n"classification": "nasa"}\n')), diagnostics),
    { author: 'Équipe', classification: 'NASA' },
  ],
  'a list of CxCUIs': [
    (form, diagnostics) => [
      ...readAssignedCuis(inputFile('c', form('Name;CxCUI\nTÉ;LAEPHTA1TMP001AU\n')), diagnostics),
    ],
    [['TÉ', 'LAEPHTA1TMP001AU']],
  ],
  evidence: [
    (form, diagnostics) => {
      const text = '{"version":1,\n"evidence":[{"requirement":"C3I-1518","claim":"Vérifié"}]}\n';
      return [...readClaims({ evidence: [saved(form(text))] }, diagnostics).evidence];
    },
    [['C3I-1518', [{ claim: 'Vérifié' }]]],
  ],
  'known failures': [
    (form, diagnostics) => [
      ...readClaims({ knownFailures: saved(form('# Ours\na/1 # déjà vu\n')) }, diagnostics).knownFailures,
    ],
    [['a/1', 'déjà vu']],
  ],
};

describe.each(Object.entries(INPUTS))('%s', (_, [read, expected]) => {
  test.each(Object.entries(FORMS))('%s', async (name, form) => {
    const diagnostics = new Diagnostics();
    let isAssumed = false;
    const watched = (text) => {
      isAssumed ||= name === 'Windows-1252' && /[^\0-~]/.test(text);
      return form(text);
    };
    expect(await read(watched, diagnostics)).toEqual(expected);
    expect(diagnostics.items.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(diagnostics.items.some(({ code }) => code === 'text-encoding')).toBe(isAssumed);
  });
});

describe('ITOS records from a spreadsheet', () => {
  test.each([
    ['semicolons', (text) => text.replaceAll(',', ';')],
    ['tabs', (text) => text.replaceAll(',', '\t')],
    ['every cell quoted', (text) => text.replace(/[^,\n]+/g, '"$&"')],
    ['padding cells and blank rows', (text) => text.replaceAll('\n', ',,,\n,,,,,\n')],
    ['a header row', (text) => `Tag,Name,Operation\n${text}`],
    ['tags in lower case', (text) => text.replace(/^\w+/gm, (tag) => tag.toLowerCase())],
    ['two files joined', (text) => `\ufeff${text.replace('\nPKT', '\n\x1a\ufeffPKT')}`],
  ])('%s', async (_, form) => {
    const diagnostics = new Diagnostics();
    expect(volts(await load(form(ITOS), diagnostics))).toEqual(VOLTS);
    expect(diagnostics.hasErrors).toBe(false);
  });

  test.each([
    ['a decimal comma', ITOS.replaceAll(',', ';').replace('0.125', '0,125'), /comma/],
    ['a formula that failed', ITOS.replace('0.125', '#DIV/0!'), /#DIV\/0!.*spreadsheet/],
    ['a column too narrow', ITOS.replace(',6,0,16', ',6,#####,16'), /#####.*spreadsheet/],
  ])('%s is refused by name', async (_, text, cause) => {
    const diagnostics = new Diagnostics();
    await load(text, diagnostics);
    expect(diagnostics.items.find(({ severity }) => severity === 'error').message).toMatch(cause);
  });
});

test.each([
  ['504b030414000600', /save the sheet as CSV/],
  ['1f8b080000000000', /gzip/],
])('a file that starts %s is named for what it is', async (hex, cause) => {
  await expect(readDatabase([inputFile('a.dbx', Buffer.from(hex, 'hex'))], new Diagnostics())).rejects.toThrow(cause);
});

test('an empty DECOM file, as a failed export leaves, is not taken for a set with no frames', async () => {
  const diagnostics = new Diagnostics();
  await delivery('tmddat', (text) => (text.startsWith('RECORD') ? '' : text), diagnostics);
  expect(diagnostics.items).toContainEqual(
    expect.objectContaining({ code: 'tmddat-file-missing', file: 'DECOM012.TXT' }),
  );
});
