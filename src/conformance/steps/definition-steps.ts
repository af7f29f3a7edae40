import type { DataTable } from '@cucumber/cucumber';
import type { PlainAlarm, PlainCalibrator, PlainComparison, PlainParameter } from '../shapes/database.js';
import { assignmentsOf, hexIn, listOf, valueOf, type Drafting } from './draft.js';
import { step } from './world.js';

const TEXT_COLUMNS = ['name', 'type', 'units', 'label', 'level', 'parameter', 'operator', 'command', 'arguments'];

/** Rows by their column titles in camel case. An empty cell is absent. The shapes are checked after the scenario. */
function rowsOf<Row>(table: DataTable): Row[] {
  return table.hashes().map((row) => {
    const cells = Object.entries(row).filter(([, cell]) => cell !== '');
    const named = cells.map(([title, cell]) => [
      title.replace(/ (\w)/g, (_all, letter: string) => letter.toUpperCase()),
      TEXT_COLUMNS.includes(title) ? cell : valueOf(cell),
    ]);
    return Object.fromEntries(named) as Row;
  });
}

const sideOf = (kind: string): 'telemetry' | 'commands' => (kind === 'command' ? 'commands' : 'telemetry');

step(/^the (packet|command) (\w+) with the parameters:$/, (world, kind: string, name: string, table: DataTable) =>
  world.addMessage(sideOf(kind), name, rowsOf(table)),
);

step(
  /^a (packet|command) that holds (\w+), (\w+) in (\S+) bits$/,
  (world, kind: string, name: string, type: string, bits: string) => {
    const parameter = { name, type, bits: Number(bits), startBit: 0 } as PlainParameter;
    world.addMessage(sideOf(kind), kind.toUpperCase(), [parameter]);
  },
);

step(
  /^its topic is system (\S+), content ID (\S+), content map ID (.+)$/,
  (world, system: string, contentId: string, mapId: string) => {
    Object.assign(world.message, { system: Number(system), contentId: Number(contentId), contentMapId: hexIn(mapId) });
  },
);

step(/^the next set applies when (.+)$/, (world, text: string) => {
  world.condition = text.split(' and ').map((part) => {
    const [, parameter, operator, value = ''] = /^(\w+) (\S+) (.+)$/.exec(part) ?? [];
    if (parameter === undefined) throw new Error(`${part} is not a comparison`);
    return { parameter: world.parameter(parameter).name, operator, value: valueOf(value) } as PlainComparison;
  });
});

function calibrate(world: Drafting, name: string, calibrator: PlainCalibrator): void {
  const parameter = world.parameter(name);
  if (world.condition) (parameter.calibratorSets ??= []).push({ when: world.condition, calibrator });
  else parameter.calibrator = calibrator;
  if (calibrator.kind !== 'enumeration') world.draft.isApproximate = true;
}

step(
  /^(\w+) has the coefficients (.+) to engineering units, and (.+) back$/,
  (world, name: string, toEng: string, toRaw: string) =>
    calibrate(world, name, { kind: 'polynomial', toEng: listOf(toEng) as number[], toRaw: listOf(toRaw) as number[] }),
);

step(/^(\w+) has line segments through:$/, (world, name: string, table: DataTable) => {
  const points = rowsOf<{ raw: number; eng: number }>(table);
  const toEng = points.map(({ raw, eng }): [number, number] => [raw, eng]);
  const toRaw = points.map(({ raw, eng }): [number, number] => [eng, raw]).sort(([a], [b]) => a - b);
  calibrate(world, name, { kind: 'segments', toEng, toRaw });
});

step(/^(\w+) has the states:$/, (world, name: string, table: DataTable) =>
  calibrate(world, name, { kind: 'enumeration', states: rowsOf(table) }),
);

function addToAlarm(world: Drafting, name: string, parts: PlainAlarm): void {
  const [parameter, when] = [world.parameter(name), world.condition];
  if (!when) return void (parameter.alarm = { ...parameter.alarm, ...parts });
  const set = (parameter.alarmSets ??= []).find((one) => one.when === when);
  if (set) Object.assign(set.alarm, parts);
  else parameter.alarmSets.push({ when, alarm: parts });
}

step(
  /^(\w+) has (inclusive|exclusive) alarm limits:$/,
  (world, name: string, limitType: PlainAlarm['limitType'], table: DataTable) =>
    addToAlarm(world, name, { limitType, limits: rowsOf(table) }),
);

step(/^(\w+) has a trigger count of (\S+)$/, (world, name: string, count: string) =>
  addToAlarm(world, name, { triggerCount: Number(count) }),
);

step(/^(\w+) has the delta limits (\S+) and (\S+)$/, (world, name: string, negative: string, positive: string) =>
  addToAlarm(world, name, { negativeDelta: Number(negative), positiveDelta: Number(positive) }),
);

step(/^(\w+) alarms on the states:$/, (world, name: string, table: DataTable) =>
  addToAlarm(world, name, { states: rowsOf(table) }),
);

step(
  /^(\w+) has (inclusive|exclusive) limits of (\S+) and (\S+)( on its encoded value)?$/,
  (world, name: string, limitType: PlainAlarm['limitType'], low: string, high: string, encoded: string | undefined) => {
    const limits = { limitType, low: Number(low), high: Number(high) };
    world.parameter(name).limits = encoded ? { ...limits, encoded: true } : limits;
  },
);

step(/^it has the verifiers:$/, (world, table: DataTable) => {
  world.message.verifiers = rowsOf(table);
});

step(/^the sequence (\w+):$/, (world, name: string, table: DataTable) => {
  const steps = rowsOf<{ command: string; arguments?: string }>(table).map((row) => ({
    command: row.command,
    arguments: assignmentsOf(row.arguments ?? 'nothing') as Record<string, number | string>,
  }));
  (world.database.sequences ??= []).push({ name, steps });
});

step(/^the ASN\.1 type (.+)$/, (world, notation: string) => {
  world.draft.definition = { asn1: [`Scenario DEFINITIONS AUTOMATIC TAGS ::= BEGIN\nT ::= ${notation}\nEND\n`] };
});
