import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MAX_INPUT_BYTES } from '../../src/io/files.js';
import { MAX_FLAT_FIELDS } from '../../src/layout/index.js';
import { ROOT, scratch } from '../support/files.js';
import { xtcekit } from '../support/run.js';

/** The constant behind each row of the manual's table, in its order. */
const CONSTANTS = `io/files:INPUT_BYTES io/folders:FOLDER_DEPTH layout/planner:FLAT_FIELDS,CONTAINER_DEPTH
  model/encoding:RANGE_BITS  xml/scan:XML_DEPTH formats/xtce/read/scope:REFERENCE_DEPTH formats/xtce/read/types:MEMBERS,DIMENSIONS
  formats/xtce/read/encodings:NUMBER_BITS formats/xtce/read/entries:FIXED_BITS formats/xtce/read/calibrators:EXPONENT
  formats/itos/records/layouts:PACKET_BYTES formats/itos/read/placements:ELEMENTS
  formats/hosc/command/read/field-type:FIELD_BITS formats/hosc/command/read/layout:MASTERS
  per/limits:NOTATION_DEPTH,VALUE_DEPTH,EXPANSION,CONSTRAINT_TERMS,OPTIONAL_FIELDS,ENCODING_BYTES,INTEGER_OCTETS,ZERO_WIDTH_ITEMS
  formats/per/check:TYPE_DEPTH io/json:JSON_DEPTH c3i/assigned-cuis:ROW_LINES
  codec/faults:MESSAGE_BYTES,SAMPLES codec/plan:INTEGER_BITS codec/faults:HISTORY operations/encode:LINE_BYTES
  codec/encode/commands:STEPS conformance/generate/index:VECTOR_MESSAGE_BYTES conformance/links/link:REPLY_DEPTH
  c3i/protect/document:PROTECTED_BYTES`;

test('the manual gives each limit as the code has it', () => {
  const values = CONSTANTS.split(/\s+/).flatMap((entry) => {
    const [module, names] = entry.split(':');
    const source = readFileSync(join(ROOT, 'src', `${module}.ts`), 'utf8');
    return names.split(',').map((name) => {
      const [, expression] = new RegExp(`const MAX_${name} = (.+);`).exec(source);
      return new Function('MAX_FLAT_FIELDS', `return ${expression}`)(MAX_FLAT_FIELDS).toLocaleString('en-US');
    });
  });
  expect(readFileSync(join(ROOT, 'docs/limits.md'), 'utf8').match(/(?<=\| )[\d,]+(?= +\|$)/gm)).toEqual(values);
});

const system = (entries, more = '') => `<SpaceSystem xmlns="http://www.omg.org/spec/XTCE/20180204" name="S">
  <TelemetryMetaData><ParameterTypeSet><IntegerParameterType name="U"><IntegerDataEncoding/></IntegerParameterType>
  </ParameterTypeSet><ParameterSet><Parameter name="P" parameterTypeRef="U"/></ParameterSet><ContainerSet>
  <SequenceContainer name="C"><EntryList>${entries}</EntryList></SequenceContainer>${more}
  </ContainerSet></TelemetryMetaData></SpaceSystem>`;
const REPEATED = system(
  '<ParameterRefEntry parameterRef="P"><RepeatEntry><Count><FixedValue>2000000000</FixedValue></Count></RepeatEntry></ParameterRefEntry>',
);
const twice = (level) => `<ContainerRefEntry containerRef="D${level}"/>`.repeat(2);
const DOUBLING = system(
  `<ParameterRefEntry parameterRef="P"/>${twice(0)}`,
  Array.from({ length: 41 }, (_, level) => {
    return `<SequenceContainer name="D${level}" abstract="true"><EntryList>${level < 40 ? twice(level + 1) : ''}</EntryList></SequenceContainer>`;
  }).join(''),
);
const entities = Array.from({ length: 30 }, (_, at) => `<!ENTITY e${at + 1} "&e${at};&e${at};">`).join('');
const DEEP = 100_000;

describe('with a heap of 100 MB', () => {
  function run(line, content, size = undefined) {
    const cwd = scratch();
    writeFileSync(join(cwd, 'in'), content);
    writeFileSync(join(cwd, 'a.dbx'), 'TLM|A|+|||U1\nPKT|1|A||+||U1|6\n');
    if (size) truncateSync(join(cwd, 'in'), size);
    return xtcekit(line.split(' '), { cwd, env: { NODE_OPTIONS: '--max-old-space-size=100' } });
  }

  test('a file past the limit is refused', () => {
    const { status, stderr } = run('inspect in', 'TLM|A|+|||U1\n', MAX_INPUT_BYTES + 1);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^in: error input-too-large: .* 500 MiB/)]);
  });

  test.each([
    ['a huge repeat count', 'convert in --to xtce', 'lower-too-large', REPEATED],
    ['a huge repeat count', 'convert in --to hosc -o out', 'layout-too-large', REPEATED],
    ['a huge repeat count', 'convert in --to tmddat -o out', 'layout-too-large', REPEATED],
    ['a huge repeat count', 'vectors --db in -o out', 'vectors-none', REPEATED],
    ['a huge repeat count', 'decode a.dbx --db in --framing fixed:30', 'codec-bad-layout', REPEATED],
    ['containers that double', 'convert in --to itos', 'layout-too-large', DOUBLING],
    ['containers that double', 'decode a.dbx --db in --framing fixed:30', 'layout-too-large', DOUBLING],
    ['entities that double', 'inspect in', 'xml-', `<!DOCTYPE a [<!ENTITY e0 "x">${entities}]>${system('&e30;')}`],
    ['deep XML', 'inspect in', 'xml-malformed', system('<a>'.repeat(DEEP))],
    ['deep ASN.1', 'inspect in', 'asn1-', `M DEFINITIONS ::= BEGIN T ::= ${'SEQUENCE OF '.repeat(DEEP)}NULL END`],
    ['a deep map', 'convert a.dbx --to xtce --map in', 'map-invalid', '['.repeat(DEEP) + ']'.repeat(DEEP)],
    [
      'deep values',
      'encode in --db a.dbx',
      'encode-',
      `{"container":"APID_1","raw":{"A":${'['.repeat(DEEP)}${']'.repeat(DEEP)}}}`,
    ],
  ])('%s is refused by %s', (_, line, code, content) => {
    expect(run(line, content).stderr).toContain(`error ${code}`);
  });

  test('a dictionary shows a huge repeat count without opening it out', () => {
    expect(run('dictionary in -o out', REPEATED).status).toBe(0);
  });
});
