import { describe, expect, it } from 'vitest';
import { readBack, TARGETS, write as convertTo } from '../constructs/targets.js';
import { bits, command, comparison, container, decode, field, inherits, integerType } from './support.js';
import { asOthersSee, parameter, read, write, x, xtce } from './support.js';

const argumentTypes = [x('IntegerArgumentType', { name: 'A8', signed: false }, bits(8))];
const place = (argumentRef) => x('ArgumentRefEntry', { argumentRef });
const constant = (binaryValue) => x('FixedValueEntry', { binaryValue, sizeInBits: 4 * binaryValue.length });
const layout = (name, entries, base?) =>
  x('CommandContainer', { name }, x('EntryList', {}, ...entries), base && inherits(base));

function metaCommand(name, { base, assigns = {}, takes = [], abstract = false }, ...children) {
  const assignments = Object.entries(assigns).map(([argumentName, argumentValue]) =>
    x('ArgumentAssignment', { argumentName, argumentValue }),
  );
  const list = assignments.length > 0 && x('ArgumentAssignmentList', {}, ...assignments);
  const declared = takes.map((argument) => x('Argument', { name: argument, argumentTypeRef: 'A8' }));
  return x(
    'MetaCommand',
    { name, abstract },
    base && x('BaseMetaCommand', { metaCommandRef: base }, list),
    declared.length > 0 && x('ArgumentList', {}, ...declared),
    ...children,
  );
}

// A CCSDS header for APID 0x2a with three bytes of data, then a function code.
const HEADER = [constant('182a'), constant('c000'), constant('0002'), constant('00'), place('CODE')];
const header = (name = 'HeaderBits') =>
  metaCommand('Header', { takes: ['CODE'], abstract: true }, layout(name, HEADER));
const heat = (own, base = 'Header') => metaCommand('HEAT', { base, assigns: { CODE: 4 }, takes: ['LEVEL'] }, own);
const SENT = '182ac0000002000409';

const telemetry = {
  types: [integerType('U8')],
  parameters: [parameter('KIND'), parameter('VOLTS')],
  containers: [
    x('SequenceContainer', { name: 'Frame', abstract: true }, x('EntryList', {}, field('KIND'))),
    container('Power', [field('VOLTS')], inherits('Frame', comparison('KIND', 1))),
  ],
};

const DOCUMENTS = {
  'with no BaseContainer': { commands: [header(), heat(layout('Bits', [place('LEVEL')]))] },
  'with a BaseContainer': { commands: [header(), heat(layout('Bits', [place('LEVEL')], 'HeaderBits'))] },
  'through a base that has no container': {
    commands: [
      header(),
      metaCommand('Thermal', { base: 'Header', abstract: true }),
      heat(layout('Bits', [place('LEVEL')]), 'Thermal'),
    ],
  },
  'whose containers all have one name': { commands: [header('Bits'), heat(layout('Bits', [place('LEVEL')], 'Bits'))] },
  'that includes the base itself': {
    commands: [
      header(),
      heat(layout('Bits', [x('ContainerRefEntry', { containerRef: 'HeaderBits' }), place('LEVEL')])),
    ],
  },
  'that restates the base': { commands: [header(), heat(layout('Bits', [...HEADER, place('LEVEL')]))] },
  'that names a namesake of a packet': {
    ...telemetry,
    commands: [header('Frame'), heat(layout('Bits', [place('LEVEL')], 'Frame'))],
  },
  'that inherits a namesake of a packet': {
    ...telemetry,
    commands: [header('Frame'), heat(layout('Power', [place('LEVEL')]))],
  },
};

describe.each(Object.entries(DOCUMENTS))('a derived command %s', (_, parts) => {
  const { database, codes } = read(xtce({ argumentTypes, ...parts }));

  it('starts with the entries of its base, once', () => {
    expect(codes).toEqual([]);
    expect(command(database, 'HEAT', { LEVEL: 9 })).toBe(SENT);
    expect(command(asOthersSee(database), 'HEAT', { LEVEL: 9 })).toBe(SENT);
  });

  it.each(['native', 'native 1.1', 'profile and map', 'itos', 'hosc', 'per'])('keeps its bytes in %s', async (name) => {
    const back = await readBack(await convertTo(database, TARGETS[name]), TARGETS[name]);
    expect(command(back, 'HEAT', { LEVEL: 9 })).toBe(SENT);
  });
});

describe('an inherited argument that is sent again', () => {
  const again = heat(layout('Bits', [place('LEVEL'), place('CODE')]));
  const open = metaCommand('OPEN', { base: 'Header' }, layout('OpenBits', [constant('ff'), place('CODE')]));

  it.each(['standard', 'yamcs'])('follows the header, as %s reads it', (fromDialect) => {
    const { database } = read(xtce({ argumentTypes, commands: [header(), again, open] }), {}, { fromDialect });
    expect(command(database, 'HEAT', { LEVEL: 9 })).toBe(`${SENT}04`);
    expect(command(database, 'OPEN', { CODE: 7 })).toBe('182ac00000020007ff07');
  });
});

describe('an argument with the name of an inherited one', () => {
  const wide = x('IntegerArgumentType', { name: 'A16', signed: false }, bits(16));
  const own = x('ArgumentList', {}, x('Argument', { name: 'CODE', argumentTypeRef: 'A16', initialValue: 3 }));
  const commands = [
    header(),
    metaCommand('SET', { base: 'Header' }, own, layout('Bits', [place('CODE')])),
    metaCommand('SET_FIVE', { base: 'SET', assigns: { CODE: 5 } }),
    metaCommand('UNSENT', { base: 'Header' }, own, layout('UnsentBits', [constant('01')])),
    metaCommand('RESTATED', { base: 'Header', takes: ['CODE'] }),
  ];
  const { database, diagnostics } = read(xtce({ argumentTypes: [...argumentTypes, wide], commands }));

  it("leaves the base's field as it is, as Yamcs 5.13.2 does", () => {
    expect(command(database, 'SET', { CODE: 4 })).toBe('182ac000000200040003');
    expect(command(database, 'UNSENT', { CODE: 4 })).toBe('182ac0000002000401');
    expect(command(database, 'RESTATED', { CODE: 4 })).toBe('182ac00000020004');
  });

  it('takes a number, in assignments too', () => {
    expect(diagnostics.map(({ message }) => message)).toEqual([
      'SET: it inherits an argument named CODE, so its own is named CODE_2',
      'UNSENT: it inherits an argument named CODE, so its own is named CODE_2',
    ]);
    expect(command(database, 'SET', { CODE: 4, CODE_2: 258 })).toBe('182ac000000200040102');
    expect(command(database, 'SET_FIVE', { CODE: 4 })).toBe('182ac000000200040005');
  });

  it.each(['native', 'profile and map', 'itos', 'per'])('keeps its bytes in %s', async (name) => {
    const back = await readBack(await convertTo(database, TARGETS[name]), TARGETS[name]);
    expect(command(back, 'SET', { CODE: 4, CODE_2: 3 })).toBe('182ac000000200040003');
  });
});

it('a command may assign an argument of its own', () => {
  const assigns = { CODE: 4, LEVEL: 9 };
  const fixed = metaCommand('HEAT', { base: 'Header', assigns, takes: ['LEVEL'] }, layout('Bits', [place('LEVEL')]));
  const { database, codes } = read(xtce({ argumentTypes, commands: [header(), fixed] }));
  expect(codes).toEqual([]);
  expect(command(database, 'HEAT')).toBe(SENT);
});

describe('a command whose base is not defined', () => {
  const between = metaCommand('Thermal', { base: 'Header', abstract: true });
  const lone = (base) => metaCommand('HEAT', { base, takes: ['LEVEL'] }, layout('Bits', [place('LEVEL')]));

  it.each([[[lone('Header')]], [[between, lone('Thermal')]]])('is not sent without its header (%#)', (commands) => {
    const { database } = read(xtce({ argumentTypes, commands }));
    for (const one of [database, read(write(database).text).database])
      expect(() => command(one, 'HEAT', { LEVEL: 9 })).toThrow('the undefined base container of Header');
  });
});

describe('a shared command container with the name of a packet', () => {
  const shared = x('CommandContainerSet', {}, layout('Frame', [field('SYNC')]));
  const sync = x('Parameter', { name: 'SYNC', parameterTypeRef: 'U8', initialValue: 0xeb });
  const ping = metaCommand('PING', {}, layout('PingBits', [constant('01')], 'Frame'));
  const commanding = x('CommandMetaData', {}, x('MetaCommandSet', {}, ping), shared);
  const { database } = read(xtce({ ...telemetry, parameters: [...telemetry.parameters, sync], more: [commanding] }));

  it('serves the commands, and leaves the packet to telemetry', () => {
    expect(command(database, 'PING')).toBe('eb01');
    expect(decode(database, '01 1c')).toMatchObject({ container: 'Power', raw: { KIND: 1, VOLTS: 28 } });
  });
});

it("a shared command container comes before a base command's of the same name", () => {
  const sync = x('Parameter', { name: 'SYNC', parameterTypeRef: 'U8', initialValue: 0xeb });
  const base = metaCommand('Base', { abstract: true }, layout('Head', [constant('00')]));
  const ping = metaCommand('PING', { base: 'Base' }, layout('PingBits', [constant('01')], 'Head'));
  const shared = x('CommandContainerSet', {}, layout('Head', [field('SYNC')]));
  const commanding = x('CommandMetaData', {}, x('MetaCommandSet', {}, base, ping), shared);
  const text = xtce({ types: telemetry.types, parameters: [sync], more: [commanding] });
  expect(command(read(text).database, 'PING')).toBe('eb01');
  // Yamcs reads no CommandContainerSet, and goes by the base command.
  expect(command(read(text, {}, { fromDialect: 'yamcs' }).database, 'PING')).toBe('0001');
  expect(read(text, {}, {}).codes).toEqual(['xtce-dialect']);
});

describe('a model whose command takes the arguments of its base, but not its layout', () => {
  const { database: inheriting } = read(xtce({ argumentTypes, ...DOCUMENTS['with no BaseContainer'] }));
  const [base, derived] = inheriting.commands;
  const { entries } = derived.container;
  const alone = { ...derived, base: { command: 'Header', assignments: [] }, container: { name: 'Bits', entries } };
  const fixedBase = {
    ...base,
    arguments: [],
    container: { ...base.container, entries: base.container.entries.slice(0, 1) },
  };

  it('comes back from XTCE as it was, with a warning for other tools', () => {
    const { text, messages } = write({ ...inheriting, commands: [fixedBase, alone] });
    expect(command(read(text).database, 'HEAT', { LEVEL: 9 })).toBe('09');
    expect(messages).toContain("leaves out its base command's entries");
  });
});
