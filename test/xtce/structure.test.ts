import { describe, expect, test } from 'vitest';
import {
  bits,
  calibrated,
  comparison,
  container,
  field,
  inherits,
  integerType,
  NAMESPACE,
  parameter,
  read,
  single,
  standardPart,
  system,
  terms,
  write,
  x,
  xtce,
} from './support.js';

const plain = xtce(single(integerType('T')));

describe('a document that breaks its schema', () => {
  test.each([
    ['xtce-namespace', plain.replace(/ xmlns="[^"]*"/, '')],
    ['xtce-namespace', plain.replace('20180204', '1999')],
    ['xtce-unknown-attribute', plain.replace('name="P"', '$& colour="red"')],
    ['xtce-unknown-element', plain.replace('<UnitSet/>', '$&<Colour><Red/></Colour>')],
    ['xtce-element-order', xtce(single(x('IntegerParameterType', { name: 'T' }, bits(8), x('UnitSet'))))],
    ['xtce-repeated-element', plain.replace('<UnitSet/>', '$&$&')],
    ['xtce-missing-element', xtce(single(x('IntegerParameterType', { name: 'T' }, bits(8))), '1.1')],
    ['xtce-missing-attribute', plain.replace('<TelemetryMetaData>', '<Header/>$&')],
    ['xtce-invalid-value', xtce(single(integerType('T', bits(8, { encoding: 'twosCompliment' }))))],
    ['xtce-invalid-value', xtce(single(integerType('T', bits('0x8'))))],
    ['xtce-other-version', xtce(single(integerType('T', bits(8, { byteOrder: 'leastSignificantByteFirst' }))), '1.1')],
    ['xtce-stray-text', plain.replace('<UnitSet/>', '$&oops')],
    ['xtce-duplicate-name', plain.replace(/<Parameter .*\/>/, '$&$&')],
  ])('loads with the warning %s, which is an error when validating', (code, text) => {
    const { diagnostics, typeOf } = read(text);
    expect(diagnostics).toMatchObject([{ severity: 'warning', code, file: '0.xml', line: expect.any(Number) }]);
    expect(typeOf('P').encoding.sizeInBits).toBe(8);
    expect(read(text, { validating: true }).diagnostics).toMatchObject([{ severity: 'error', code }]);
  });

  test.each([
    ['xtce-bad-value', integerType('T', bits('eight'))],
    ['xtce-bad-value', integerType('T', bits(8, { encoding: 'gray' }))],
    ['xtce-bad-value', integerType('T', calibrated(terms([1, '1,5'])))],
    ['xtce-missing-attribute', integerType('T', calibrated(x('PolynomialCalibrator', {}, x('Term', { exponent: 1 }))))],
    ['xtce-size', integerType('T', bits(1e9))],
    ['xtce-byte-order', integerType('T', bits(16, { byteOrder: '1,1' }))],
    ['xtce-byte-order', integerType('T', bits(16, { byteOrder: '1,0,3,2' }))],
  ])('is the error %s where the meaning is unknown', (code, type) => {
    expect(read(xtce(single(type))).diagnostics).toMatchObject([{ severity: 'error', code }]);
  });

  test('names the line and column of each fault, in one run', () => {
    const text = `<SpaceSystem xmlns="${NAMESPACE[1.2]}" name="S">\n  <Foo/>\n <Bar/></SpaceSystem>`;
    expect(read(text).diagnostics.slice(0, 2)).toMatchObject([
      { line: 2, column: 3 },
      { line: 3, column: 2 },
    ]);
  });

  test('is one error when cut short', () => {
    expect(read(plain.slice(0, -60)).codes).toEqual(['xml-malformed']);
  });
});

test('any prefix will do', () => {
  const { codes, typeOf } = read(plain.replace(/<(\/?)(?=[A-Z])/g, '<$1q:').replace('xmlns=', 'xmlns:q='));
  expect([codes, typeOf('P').kind]).toEqual([[], 'integer']);
});

test('an enveloped signature gets a note, even when validating', () => {
  const signature = '<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo/></ds:Signature>';
  const { diagnostics } = read(plain.replace('</SpaceSystem>', `${signature}$&`), { validating: true });
  expect(diagnostics).toMatchObject([{ severity: 'note', code: 'xtce-signature' }]);
});

describe('references', () => {
  const nested = (reference) =>
    xtce({
      types: [integerType('U8')],
      parameters: [parameter('Top')],
      more: [
        system('A', { parameters: [parameter('P')] }),
        system('B', { parameters: [parameter('P')], containers: [container('C', [field(reference)])] }),
      ],
    });

  test.each([
    ['P', 'B/P'],
    ['./P', 'B/P'],
    ['Top', 'Top'],
    ['../A/P', 'A/P'],
    ['A/P', 'A/P'],
    ['/Sat/A/P', 'A/P'],
  ])('%s is %s', (reference, name) => {
    const { database, codes } = read(nested(reference));
    expect([codes, database.containers[0].entries[0].parameter]).toEqual([[], name]);
  });

  test('one that leads nowhere leaves an opaque entry, and is written back', () => {
    const { database, diagnostics } = read(nested('Gone'));
    expect(diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringMatching(/Gone is not defined/) }]);
    expect(database.containers[0].entries[0].kind).toBe('opaque');
    expect(standardPart(write(database).text)).toContain('<xtce:ParameterRefEntry parameterRef="Gone"/>');
  });

  test('files with one root name are one system', () => {
    const { database, codes } = read([
      xtce({ parameters: [parameter('P')] }),
      xtce({ types: [integerType('U8')] }, '1.1'),
    ]);
    expect([codes, database.name, database.systems, database.parameters[0].type.name]).toEqual([[], 'Sat', [], 'U8']);
  });

  test('files with different root names are systems side by side', () => {
    const { database, codes } = read([
      xtce({ parameters: [parameter('P', '/Lib/U8')] }),
      xtce({ types: [integerType('U8')] }, '1.2', 'Lib'),
    ]);
    expect([codes, database.systems.map(({ name }) => name)]).toEqual([[], ['Sat', 'Lib']]);
    expect(database.parameters).toMatchObject([{ system: 'Sat', type: { system: 'Lib' } }]);
  });

  test('names that objects have by default are only names', () => {
    const parts = { types: [integerType('constructor')], parameters: [parameter('__proto__', 'constructor')] };
    expect(read(write(read(xtce(parts)).database).text).typeOf('__proto__').name).toBe('constructor');
  });

  const call = (name, metaCommandRef) => x(name, { metaCommandRef });
  const aggregate = (name, ...types) =>
    x(
      'AggregateParameterType',
      { name },
      x('MemberList', {}, ...types.map((typeRef, at) => x('Member', { name: `m${at}`, typeRef }))),
    );

  test.each([
    [
      'base types',
      {
        types: [
          x('IntegerParameterType', { name: 'A', baseType: 'B' }),
          x('IntegerParameterType', { name: 'B', baseType: 'A' }),
        ],
      },
    ],
    ['array elements', { types: [x('ArrayParameterType', { name: 'A', arrayTypeRef: 'A' })] }],
    ['members', { types: [aggregate('A', 'A')] }],
    ['base containers', { containers: [container('A', [], inherits('B')), container('B', [], inherits('A'))] }],
    [
      'included containers',
      {
        containers: [
          container('A', [x('ContainerRefEntry', { containerRef: 'B' })]),
          container('B', [], inherits('A')),
        ],
      },
    ],
    ['base commands', { commands: [x('MetaCommand', { name: 'A' }, call('BaseMetaCommand', 'A'))] }],
    [
      'blocks',
      { commands: [x('BlockMetaCommand', { name: 'A' }, x('MetaCommandStepList', {}, call('MetaCommandStep', 'A')))] },
    ],
  ])('a cycle of %s is an error', (_kind, parts) => {
    expect(read(xtce(parts)).diagnostics).toContainEqual(
      expect.objectContaining({ severity: 'error', code: 'xtce-reference-cycle' }),
    );
  });

  test.each([
    ['xtce-size', 40, (at) => aggregate(`T${at + 1}`, `T${at}`, `T${at}`)],
    ['xtce-too-deep', 300, (at) => aggregate(`T${at + 1}`, `T${at}`)],
  ])('types that grow without bound are refused with %s', (code, length, next) => {
    expect(read(xtce({ types: [integerType('T0'), ...Array.from({ length }, (_, at) => next(at))] })).codes).toContain(
      code,
    );
  });
});

describe('what the model has no place for', () => {
  test('is carried from inside an element that is otherwise read', () => {
    const units = x('UnitSet', {}, x('Unit', {}, 'V'), x('Unit', { form: 'raw' }, 'counts'));
    const { database, typeOf } = read(xtce(single(x('IntegerParameterType', { name: 'T' }, units, bits(8)))));
    expect(typeOf('P').annotations).toEqual({ 'xtce.UnitSet/Unit[2]/@form': 'raw' });
    expect(write(database).text).toContain('<xtce:Unit form="raw">counts</');
    expect(write(database, '1.1').messages).toContain('cannot hold form="raw" on Unit');
  });

  test('follows a parameter whose name has to change', () => {
    const properties = x('ParameterProperties', {}, x('ValidityCondition', {}, comparison('A.B', 1)));
    const { database } = read(
      xtce({ types: [integerType('U8')], parameters: [parameter('A.B'), parameter('C', 'U8', properties)] }, '1.1'),
    );
    expect(standardPart(write(database, '1.3').text)).toContain('<xtce:Comparison parameterRef="A_B" value="1"/>');
  });
});
