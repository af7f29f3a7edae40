import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { Yamcs } from './peers/yamcs.js';

const system = (name: string, body: string): string =>
  `<SpaceSystem xmlns="http://www.omg.org/spec/XTCE/20180204" name="${name}">${body}</SpaceSystem>`;
const encoding = (bits: number): string => `<IntegerDataEncoding sizeInBits="${bits}" encoding="unsigned"/>`;
const entries = (...names: string[]): string =>
  names.map((name) => `<ParameterRefEntry parameterRef="${name}"/>`).join('');
const dimension = (size: number): string =>
  `<Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex>
   <EndingIndex><FixedValue>${size - 1}</FixedValue></EndingIndex></Dimension>`;
const packet = (name: string, id: number, list: string): string =>
  `<SequenceContainer name="${name}"><EntryList>${list}</EntryList><BaseContainer containerRef="/Bus/Header">
   <RestrictionCriteria><Comparison parameterRef="/Bus/ID" value="${id}"/></RestrictionCriteria>
   </BaseContainer></SequenceContainer>`;

const BUS = system(
  'Bus',
  `<TelemetryMetaData><ParameterTypeSet>
    <IntegerParameterType name="Byte" signed="false">${encoding(8)}</IntegerParameterType>
    <IntegerParameterType name="Long" signed="false" sizeInBits="64">${encoding(64)}</IntegerParameterType>
    <FloatParameterType name="Real"><FloatDataEncoding sizeInBits="32"/></FloatParameterType>
    <EnumeratedParameterType name="Mode">${encoding(8)}
      <EnumerationList><Enumeration value="1" label="SÛR"/></EnumerationList></EnumeratedParameterType>
    <AbsoluteTimeParameterType name="Time"><Encoding>${encoding(32)}</Encoding>
      <ReferenceTime><Epoch>UNIX</Epoch></ReferenceTime></AbsoluteTimeParameterType>
    <AggregateParameterType name="Pair"><MemberList>
      <Member name="count" typeRef="Byte"/><Member name="mode" typeRef="Mode"/></MemberList></AggregateParameterType>
    <ArrayParameterType name="Grid" arrayTypeRef="Byte">
      <DimensionList>${dimension(2)}${dimension(3)}</DimensionList></ArrayParameterType>
    <IntegerParameterType name="Heat" signed="false">${encoding(8)}
      <DefaultAlarm minViolations="2"><StaticAlarmRanges>
        <WarningRange maxInclusive="10"/><SevereRange maxInclusive="20"/></StaticAlarmRanges></DefaultAlarm>
      <ValidRange minInclusive="0" maxInclusive="100"/></IntegerParameterType>
    <FloatParameterType name="Derived" sizeInBits="64"/>
  </ParameterTypeSet><ParameterSet>
    <Parameter name="ID" parameterTypeRef="Byte"/><Parameter name="LONG" parameterTypeRef="Long"/>
    <Parameter name="REAL" parameterTypeRef="Real"/><Parameter name="TIME" parameterTypeRef="Time"/>
    <Parameter name="PAIR" parameterTypeRef="Pair"/><Parameter name="GRID" parameterTypeRef="Grid"/>
    <Parameter name="HEAT" parameterTypeRef="Heat"/><Parameter name="COUNT" parameterTypeRef="Byte"/>
    <Parameter name="DOUBLED" parameterTypeRef="Derived"><ParameterProperties dataSource="derived"/></Parameter>
  </ParameterSet><ContainerSet>
    <SequenceContainer name="Header"><EntryList>${entries('ID')}</EntryList></SequenceContainer>
    ${packet('Scalars', 1, entries('LONG', 'REAL', 'REAL', 'REAL', 'TIME'))}
    ${packet('Shapes', 2, `${entries('PAIR', 'PAIR')}<ArrayParameterRefEntry parameterRef="GRID"/>`)}
    ${packet('Thermal', 3, entries('HEAT'))}
    ${packet('Counter', 4, entries('COUNT'))}
    <SequenceContainer name="Bare"><EntryList>${entries('HEAT')}</EntryList></SequenceContainer>
  </ContainerSet><AlgorithmSet>
    <MathAlgorithm name="Double"><MathOperation outputParameterRef="DOUBLED">
      <ParameterInstanceRefOperand parameterRef="COUNT"/><ValueOperand>2</ValueOperand><Operator>*</Operator>
      <TriggerSet><OnParameterUpdateTrigger parameterRef="COUNT"/></TriggerSet>
    </MathOperation></MathAlgorithm>
  </AlgorithmSet></TelemetryMetaData>
  <CommandMetaData><ArgumentTypeSet>
    <IntegerArgumentType name="Byte" signed="false" sizeInBits="8">${encoding(8)}</IntegerArgumentType>
    <ArrayArgumentType name="Two" arrayTypeRef="Byte"><DimensionList>${dimension(2)}</DimensionList></ArrayArgumentType>
  </ArgumentTypeSet><MetaCommandSet><MetaCommand name="SET">
    <ArgumentList><Argument name="level" argumentTypeRef="Byte"/><Argument name="data" argumentTypeRef="Two"/></ArgumentList>
    <CommandContainer name="SET"><EntryList><FixedValueEntry binaryValue="A5" sizeInBits="8"/>
      <ArgumentRefEntry argumentRef="level"/><ArgumentRefEntry argumentRef="data"/></EntryList></CommandContainer>
  </MetaCommand></MetaCommandSet></CommandMetaData>`,
);

const PAYLOAD = system(
  'Payload',
  `<TelemetryMetaData><ParameterSet><Parameter name="COUNT" parameterTypeRef="/Bus/Byte"/></ParameterSet>
   <ContainerSet>${packet('Science', 5, entries('COUNT'))}</ContainerSet></TelemetryMetaData>`,
);

const FILES = [
  { name: 'bus.xml', content: BUS },
  { name: 'payload.xml', content: PAYLOAD },
];

describe('the Yamcs adapter', () => {
  const yamcs = new Yamcs();
  afterAll(() => yamcs.stop());
  beforeEach(async () => {
    expect(await yamcs.load(FILES)).toEqual({ root: '/Bus/Header' });
  });

  it('says which Yamcs it runs', async () => {
    const hello = await yamcs.ask({ op: 'hello', protocol: 1 });
    expect(hello).toMatchObject({ protocol: 1, name: 'Yamcs', version: '5.13.2', dialect: 'yamcs' });
  });

  it('spells long integers, special floats, repeats and times as the protocol does', async () => {
    const reply = await yamcs.decode('01' + 'ffffffffffffffff' + '80000000' + '7fc00000' + '3fc00000' + '00015180');
    expect(reply.containers).toEqual(['Header', 'Scalars']);
    expect(reply.container).toBe('Scalars');
    expect(reply.raw.TIME).toBe(86400);
    expect(reply.eng).toEqual({
      ID: 1,
      LONG: '18446744073709551615',
      REAL: [-0, 'NaN', 1.5],
      TIME: '1970-01-02T00:00:00.000Z',
    });
  });

  it('gives aggregates as objects, arrays as nested lists, and null for a count with no label', async () => {
    const { eng } = await yamcs.decode('02' + '0701' + '0802' + '010203040506');
    expect(eng.PAIR).toEqual([
      { count: 7, mode: 'SÛR' },
      { count: 8, mode: null },
    ]);
    expect(eng.GRID).toEqual([
      [1, 2, 3],
      [4, 5, 6],
    ]);
  });

  it('applies trigger counts, and counts afresh after a good sample or a reset', async () => {
    const levels = [];
    for (const heat of ['0b', '15', '0a', '0b', '0b']) levels.push((await yamcs.decode(`03${heat}`)).alarms.HEAT);
    expect(levels).toEqual([undefined, 'emergency', undefined, undefined, 'caution']);
    await yamcs.reset();
    const { alarms, monitoring } = await yamcs.decode('030b');
    expect({ alarms, monitoring }).toEqual({ alarms: {}, monitoring: { HEAT: 'caution' } });
  });

  it('keeps an invalid value, and lists it', async () => {
    expect(await yamcs.decode('0365')).toMatchObject({ eng: { HEAT: 101 }, invalid: ['HEAT'] });
  });

  it('runs algorithms, and gives a path only where names clash', async () => {
    expect((await yamcs.decode('0415')).eng).toEqual({ ID: 4, '/Bus/COUNT': 21, DOUBLED: 42 });
    expect((await yamcs.decode('0515')).eng).toEqual({ ID: 5, '/Payload/COUNT': 21 });
  });

  it('starts from a named root, and gives full paths on request', async () => {
    await yamcs.load(FILES, { root: 'Bare', fullPaths: true });
    expect(await yamcs.decode('05')).toMatchObject({ container: '/Bus/Bare', eng: { '/Bus/HEAT': 5 } });
  });

  it('refuses a short packet each time, and stops at the root for an unknown one', async () => {
    expect((await yamcs.decode('01ff')).error).toContain('/Bus/LONG');
    expect((await yamcs.decode('01ff')).error).toContain('/Bus/LONG');
    expect((await yamcs.decode('09')).container).toBe('Header');
  });

  it('builds a command by name or path, or says why Yamcs would not', async () => {
    expect(await yamcs.encodeCommand('SET', { level: 255, data: [1, 2] })).toEqual({ bytes: 'a5ff0102' });
    expect(await yamcs.encodeCommand('/Bus/SET', { level: 0, data: [3, 4] })).toEqual({ bytes: 'a5000304' });
    expect((await yamcs.encodeCommand('SET', { level: 256, data: [1, 2] })).error).toContain('level');
    expect((await yamcs.encodeCommand('GET')).error).toBe('no command is named GET');
  });

  it('keeps no database after a refused load', async () => {
    expect((await yamcs.load(FILES.slice(1))).error).toContain('Cannot resolve');
    expect((await yamcs.decode('0415')).error).toBe('no database is loaded');
  });

  it('names the file that Yamcs cannot parse', async () => {
    const { error } = await yamcs.load([...FILES, { name: 'cut.xml', content: '<SpaceSystem name="Cut">' }]);
    expect(error).toMatch(/^cut\.xml: ParseError at \[row,col\]:\[1,25\]/);
  });

  it('runs a script, and keeps what it prints out of the replies', async () => {
    const script = `<CustomAlgorithm name="Triple">
      <AlgorithmText language="JavaScript">print("noise"); result.value = 3 * count.value;</AlgorithmText>
      <InputSet><InputParameterInstanceRef parameterRef="COUNT" inputName="count"/></InputSet>
      <OutputSet><OutputParameterRef parameterRef="DOUBLED" outputName="result"/></OutputSet>
      <TriggerSet><OnParameterUpdateTrigger parameterRef="COUNT"/></TriggerSet></CustomAlgorithm>`;
    await yamcs.load([{ name: 'bus.xml', content: BUS.replace(/<MathAlgorithm.*<\/MathAlgorithm>/s, script) }]);
    expect((await yamcs.decode('0405')).eng.DOUBLED).toBe(15);
  });

  it('passes on what Yamcs skips', async () => {
    const { warnings } = await yamcs.load([{ name: 'odd.xml', content: system('Odd', '<Novelty/>') }]);
    expect(warnings).toEqual([expect.stringContaining('Skipping unknown tag Novelty')]);
  });

  it('survives a malformed request', async () => {
    expect((await yamcs.decode('0')).error).toContain('bytes is ill-formed');
    expect(await yamcs.ask({ op: 'load', source: 7 })).toEqual({ error: 'source must be a JSON object' });
    expect(await yamcs.ask({ op: 'encode' })).toEqual({ unsupported: 'Yamcs has no operation encode' });
  });
});
