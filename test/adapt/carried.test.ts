import { describe, expect, test } from 'vitest';
import { convert, Diagnostics, loadDatabase, XtcekitError } from '../../src/index.js';
import { apidSignature, atBit, polynomial, withoutSources } from '../../src/model/index.js';
import { databaseOf, entry, ieee, integer, unsigned } from '../support/model.js';

const TEXT = { kind: 'string', encoding: { kind: 'string', charset: 'ascii', sizeInBits: 16 } };
const calibrated = (calibrator) => ({ kind: 'float', encoding: unsigned(16), calibrator });

/** One packet that holds the parameter A. */
function packetOf(type, annotations = undefined, more = {}) {
  const packet = { name: 'P', signature: [apidSignature(5)], entries: [entry('A', 48)], sizeInBits: 64 };
  return databaseOf({}, { parameters: [{ name: 'A', type, annotations }], containers: [packet], ...more });
}

const GO = {
  name: 'GO',
  arguments: [],
  container: { name: 'GoBits', entries: [{ kind: 'fixed', position: atBit(0), sizeInBits: 32, value: 7 }] },
};
const commandOf = (more, rest = {}) => databaseOf({}, { commands: [{ ...GO, ...more }], ...rest });

const typeOf = ({ database }) => database.parameters.find(({ name }) => name === 'A').type;
const annotationsOf = ({ database }) => database.parameters.find(({ name }) => name === 'A').annotations;
const retype = (type) => ({ model: (source) => Object.assign(source.parameters[0], { type }) });
const annotate = (find, key, text) => ({ model: (source) => Object.assign(find(source).annotations, { [key]: text }) });
const firstParameter = (source) => source.parameters[0];
const whole = (source) => source;

const NATIVE = { to: 'xtce', profile: 'native' };
const WITH_INVERSE = calibrated({ toEng: polynomial([0, 2]), toRaw: polynomial([0, 0.25]) });

/*
 * Each source is written with `options` and read back, and `look` finds the fact in the result. A change is made to
 * the `model` before it is written, or to the `text` afterwards. `codes` are those of stale and damaged facts alone.
 */
const CARRIERS = [
  {
    name: "native XTCE's source facts",
    options: NATIVE,
    source: packetOf(WITH_INVERSE),
    look: (result) => withoutSources(typeOf(result).calibrator),
    kept: WITH_INVERSE.calibrator,
    edit: {
      text: ['coefficient="2"', 'coefficient="3"'],
      gives: { toEng: polynomial([0, 3]) },
      codes: ['xtce-stale-fact'],
    },
    damage: { text: ['0.25', '0.75'], code: 'xtce-stale-fact', names: 'xtcekit.1.facts' },
  },
  {
    name: "native XTCE's source names",
    options: NATIVE,
    source: databaseOf({ 'A/1': integer(8) }),
    look: ({ database }) => database.parameters[0].name,
    kept: 'A/1',
    edit: { text: ['name="A_1"', 'name="B"'], gives: 'B', codes: [] },
    damage: { text: ['"A/1"', '"A/1'], code: 'xtce-stale-fact', names: 'xtcekit.1.name' },
  },
  {
    name: "native XTCE's carried elements and attributes",
    options: NATIVE,
    source: packetOf(integer(16), {
      'xtce.@initialValue': 'lots',
      'xtce.AliasSet': '<AliasSet><Alias alias="X1" nameSpace="ops"/></AliasSet>',
    }),
    look: ({ text }) => [
      /<xtce:Parameter .*initialValue="(\w+)"/.exec(text)[1],
      /<xtce:Alias .*alias="(\w+)"/.exec(text)?.[1],
    ],
    kept: ['lots', 'X1'],
    edit: {
      model: (source) => Object.assign(source.parameters[0], { initialValue: 3 }),
      gives: ['3', 'X1'],
      codes: ['xtce-stale-fact'],
    },
    damage: {
      ...annotate(firstParameter, 'xtce.AliasSet', '<AliasSet'),
      code: 'xtce-stale-fact',
      names: 'xtce.AliasSet',
    },
  },
  {
    name: "ITOS's carried cells",
    options: { to: 'itos' },
    source: packetOf(TEXT, { 'itos.limits': 'OLD', 'itos.readOnly': 'F' }),
    look: (result) => [typeOf(result).kind, annotationsOf(result)],
    kept: ['string', { 'itos.limits': 'OLD', 'itos.readOnly': 'F' }],
    edit: { ...retype(integer(16)), gives: ['integer', { 'itos.readOnly': 'F' }], codes: ['itos-stale-fact'] },
    damage: { ...annotate(firstParameter, 'itos.readOnly', 'maybe'), code: 'itos-fact-lost', names: 'itos.readOnly' },
  },
  {
    name: "ITOS's kept records",
    options: { to: 'itos' },
    source: packetOf(integer(16), undefined, { annotations: { 'itos.unusedSets': 'ALG|GAIN|+|1|5' } }),
    look: (result) => [typeOf(result).calibrator?.toEng, result.database.annotations?.['itos.unusedSets']],
    kept: [undefined, 'ALG|GAIN|+|1|5'],
    edit: {
      ...retype(calibrated({ name: 'GAIN', toEng: polynomial([0, 3]) })),
      gives: [polynomial([0, 3]), 'ALG|GAIN|+|1|5'],
      codes: [],
    },
    damage: { ...annotate(whole, 'itos.unusedSets', 'ALG|"GAIN'), code: 'itos-fact-lost', names: 'itos.unusedSets' },
  },
  {
    name: "the size in ITOS's comments",
    options: { to: 'itos' },
    source: packetOf(integer(16)),
    look: ({ database }) => database.containers.map(({ name, sizeInBits }) => [name, sizeInBits]),
    kept: [['P', 64]],
    edit: { text: ['|U12|6|', '|U12|7|'], gives: [['P', undefined]], codes: ['itos-stale-fact'] },
    damage: { text: ['"sizeInBits":64', '"sizeInBits":-64'], code: 'itos-bad-comment', names: 'packet 5' },
  },
  {
    name: "the names in ITOS's comments",
    options: { to: 'itos' },
    source: databaseOf({ 'A-1': integer(8) }),
    look: ({ database }) => database.parameters[0].name,
    kept: 'A-1',
    edit: { text: ['TLM|A_1', 'TLM|B'], gives: 'B', codes: ['itos-stale-fact'] },
    damage: { text: ['"name":"A-1"', '"name":1'], code: 'itos-bad-comment', names: 'mnemonic A_1' },
  },
  {
    name: "HOSC telemetry's cells",
    options: { to: 'hosc' },
    source: packetOf(integer(16, { units: [{ text: 'units:MegaHertz' }] }), {
      'hosc.ENG_UNIT': 'MGHZ',
      'hosc.HIGH_RAW_COUNT': '4095',
    }),
    look: (result) => [typeOf(result).units[0].text, annotationsOf(result)],
    kept: ['units:MegaHertz', { 'hosc.ENG_UNIT': 'MGHZ', 'hosc.HIGH_RAW_COUNT': '4095' }],
    edit: {
      ...retype(integer(16, { units: [{ text: 'units:Volt' }] })),
      gives: ['units:Volt', { 'hosc.HIGH_RAW_COUNT': '4095' }],
      codes: ['hosc-stale-fact'],
    },
    damage: {
      ...annotate(firstParameter, 'hosc.HIGH_RAW_COUNT', '4,095'),
      code: 'hosc-fact-damaged',
      names: 'hosc.HIGH_RAW_COUNT',
    },
  },
  {
    name: "HOSC telemetry's kept rows",
    options: { to: 'hosc' },
    source: packetOf(integer(16), undefined, {
      annotations: {
        'hosc.measurement': JSON.stringify([
          { MSID: 'B', DATA_TYPE: 'IUNS', TOTAL_LENGTH: 4, CALIBRATION_TYPE: 'N', PROP: 'N', EHS_HEADER_FLAG: 'U' },
        ]),
      },
    }),
    look: ({ database }) => database.parameters.filter(({ name }) => name === 'B').map(({ type }) => type.encoding),
    kept: [unsigned(4)],
    edit: {
      model: (source) => source.parameters.push({ name: 'B', type: integer(12) }),
      gives: [unsigned(12)],
      codes: [],
    },
    damage: {
      ...annotate(whole, 'hosc.measurement', '[{"MSID":"B","COLOUR":"red"}]'),
      code: 'hosc-fact-damaged',
      names: 'hosc.measurement',
    },
  },
  {
    name: "HOSC commands' cells",
    options: { to: 'hosc' },
    source: commandOf({
      significance: { level: 'hazardous' },
      annotations: { 'hosc.initialState': 'E', 'hosc.timeConstraint': '5' },
    }),
    look: ({ database: { commands } }) => commands[0].annotations,
    kept: { 'hosc.initialState': 'E', 'hosc.timeConstraint': '5' },
    edit: {
      model: (source) => Object.assign(source.commands[0].significance, { level: 'forbidden' }),
      gives: { 'hosc.initialState': 'D', 'hosc.timeConstraint': '5' },
      codes: ['hosc-stale-fact'],
    },
    damage: {
      ...annotate((source) => source.commands[0], 'hosc.timeConstraint', 'soon'),
      code: 'hosc-fact-damaged',
      names: 'hosc.timeConstraint',
    },
  },
  {
    name: "HOSC commands' kept rows",
    options: { to: 'hosc' },
    source: commandOf(
      {},
      {
        annotations: {
          'hosc.chain': '[{"CHAIN_NAME":"WARM","CHAIN_TYPE":"P","INIT_STATE":"E"}]',
          'hosc.chainContents': '[{"CHAIN_NAME":"WARM","CMD_POSITION":2,"CMD_MNEMONIC":"GONE"}]',
        },
      },
    ),
    look: ({ database, text }) => [
      database.sequences.map(({ steps }) => steps.map(({ command }) => command)),
      text.includes('GONE'),
    ],
    kept: [[], true],
    edit: {
      model: (source) => source.sequences.push({ name: 'WARM', steps: [{ command: 'GO', assignments: [] }] }),
      gives: [[['GO']], true],
      codes: [],
    },
    damage: { ...annotate(whole, 'hosc.chain', '[{'), code: 'hosc-bad-fact', names: 'hosc.chain' },
  },
  {
    name: "TMDDAT's alarm cells",
    options: { to: 'tmddat' },
    source: packetOf(TEXT, { 'tmddat.envelope': 'C', 'tmddat.otherModeAlarm': 'DN|0|0|F|N' }),
    look: (result) => [annotationsOf(result)?.['tmddat.envelope'], typeOf(result).alarm],
    kept: ['C', undefined],
    edit: { ...retype(integer(16)), gives: [undefined, undefined], codes: ['tmddat-stale-fact'] },
    damage: {
      ...annotate(firstParameter, 'tmddat.otherModeAlarm', 'DN|0'),
      code: 'tmddat-text-changed',
      names: 'tmddat.otherModeAlarm',
    },
  },
  {
    name: "TMDDAT's conversion codes",
    options: { to: 'tmddat' },
    source: packetOf(TEXT, { 'tmddat.conversion': 'CC' }, { annotations: { 'tmddat.radarModes': 'standby' } }),
    look: (result) => [annotationsOf(result)?.['tmddat.conversion'], typeOf(result).kind],
    kept: ['CC', 'string'],
    edit: { ...retype(integer(16)), gives: [undefined, 'integer'], codes: ['tmddat-stale-fact'] },
    damage: {
      ...annotate(whole, 'tmddat.radarModes', 'idle'),
      code: 'tmddat-text-changed',
      names: 'tmddat.radarModes',
    },
  },
  {
    name: "TMDDAT's kept records",
    options: { to: 'tmddat' },
    source: packetOf(integer(16), undefined, {
      annotations: { 'tmddat.keptRecords': 'coefficients:A        2           1           5' },
    }),
    look: (result) => [typeOf(result).calibrator?.toEng, result.database.annotations?.['tmddat.keptRecords']],
    kept: [undefined, 'coefficients:A        2           1           5'],
    edit: {
      ...retype(calibrated({ toEng: polynomial([0, 3]) })),
      gives: [polynomial([0, 3]), undefined],
      codes: ['tmddat-stale-fact'],
    },
    damage: {
      ...annotate(whole, 'tmddat.keptRecords', 'coefs:A'),
      code: 'tmddat-text-changed',
      names: 'tmddat.keptRecords',
    },
  },
  {
    name: "an ASN.1 module's comments",
    options: { to: 'asn1', keepNames: true },
    source: packetOf({ kind: 'float', encoding: ieee(32) }),
    look: (result) => typeOf(result).encoding,
    kept: ieee(32),
    edit: { text: ['a Float32', 'a INTEGER (0..255)'], gives: unsigned(8), codes: [] },
    damage: { text: ['"form":"ieee754"', '"form":754'], code: 'asn1-bad-module', names: '"encoding" comment' },
  },
  {
    name: "the map's facets",
    options: { to: 'xtce', keepNames: true },
    source: packetOf(integer(16, { units: [{ text: 'V' }] })),
    look: (result) => typeOf(result).units[0].text,
    kept: 'V',
    edit: { text: ['>units:Volt<', '>units:Watt<'], gives: 'units:Watt', codes: ['map-overridden'] },
    damage: { text: ['"text":"V"', '"text":"W"'], code: 'map-invalid', names: '"source" part' },
  },
];

const FACT_CODES = new Set(CARRIERS.flatMap(({ edit, damage }) => [...edit.codes, damage.code]));

/** Writes the source and reads it back. The database is absent if an error stopped that. */
async function carry({ source, options }, { model, text: [from, to] = ['', ''] } = {}) {
  const changed = structuredClone(source);
  model?.(changed);
  const diagnostics = new Diagnostics();
  const result = {};
  try {
    const { files, map } = await convert(changed, diagnostics, { date: new Date(0), ...options });
    const edit = (file) => ({ path: file.path, bytes: Buffer.from(file.text().replace(from, to)) });
    result.text = [...files, ...(map ? [map] : [])].map((file) => file.text()).join('\n');
    expect(result.text).toContain(from);
    // A HOSC list file would send the reader to the disk for its tables, and only XTCE is read with a map.
    const inputs = files.filter(({ path }) => !path.endsWith('LIST.TXT')).map(edit);
    const reading = map && options.to === 'xtce' ? { map: edit(map) } : { from: options.to };
    result.database = (await loadDatabase(inputs, diagnostics, reading)).database;
  } catch (error) {
    if (!(error instanceof XtcekitError)) throw error;
    if (!diagnostics.hasErrors) diagnostics.add(error.toDiagnostic());
  }
  const findings = diagnostics.items.filter(({ code, severity }) => FACT_CODES.has(code) || severity === 'error');
  return { ...result, findings, codes: findings.map(({ code }) => code) };
}

describe.each(CARRIERS.map((carrier) => [carrier.name, carrier]))('%s', (_, carrier) => {
  const { look, kept, edit, damage } = carrier;

  test('return when nothing is edited', async () => {
    const result = await carry(carrier);
    expect(result.findings).toEqual([]);
    expect(look(result)).toEqual(kept);
  });

  test('give way to an edit', async () => {
    const result = await carry(carrier, edit);
    expect(result.codes).toEqual(edit.codes);
    expect(look(result)).toEqual(edit.gives);
  });

  test('are named once when damaged', async () => {
    const { findings } = await carry(carrier, damage);
    expect(findings).toMatchObject([{ code: damage.code, message: expect.stringContaining(damage.names) }]);
  });
});
