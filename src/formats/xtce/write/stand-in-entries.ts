import { inheritanceChain, extentOf, flatFields, type FlatField } from '../../../layout/index.js';
import {
  atBit,
  isScalarType,
  toModelJson,
  withoutSources,
  type Command,
  type ComputedEntry,
  type Condition,
  type Container,
  type DataType,
  type Entry,
  type FixedEntry,
  type ParameterEntry,
  type PeriodicCondition,
} from '../../../model/index.js';
import { differs } from './site.js';
import { madeUpParameter, unsigned, type StandIns } from './stand-in-items.js';

/** Puts entries at the head of a container, without moving the ones that were there. */
export function leadWith(lead: readonly Entry[], entries: readonly Entry[], report: EntryLowering['report']): Entry[] {
  const follows = ({ position }: Entry): boolean => (position?.from ?? 'previousEntry') === 'previousEntry';
  const [first, ...rest] = entries;
  const certain = entries.findIndex(({ condition }) => !condition);
  if (rest.slice(0, certain < 0 ? undefined : certain).some(follows)) {
    report('a field that follows only conditional ones here', 'other tools will misplace it when they are absent');
  }
  if (!first || !follows(first)) return [...lead, ...entries];
  return [...lead, { ...first, position: { from: 'containerStart', offset: first.position?.offset ?? 0 } }, ...rest];
}

export function reporter({ name, source }: Container, { version, diagnostics }: StandIns): EntryLowering['report'] {
  return (what, effect) => differs({ version, diagnostics, owner: name, source }, what, effect);
}

/** One container, while its entries are put in standard terms. */
interface EntryLowering {
  readonly standIns: StandIns;
  readonly container: Container;
  readonly command: Command | undefined;
  readonly fields: () => readonly FlatField[];
  /** Made-up entries for the container's head, by parameter. */
  readonly overlays: Map<string, Entry>;
  readonly report: (what: string, effect?: string) => void;
}

/** XTCE's conditions have no modulo, but its calibrators do: a second parameter reads the counter's bits as a phase. */
function phaseOf({ operand, period }: PeriodicCondition, layout: EntryLowering): string | undefined {
  if (layout.container.base || layout.command || operand.scope || operand.path || operand.instance) return undefined;
  const field = layout.fields().find(({ name, entry }) => entry.kind === 'parameter' && name === operand.name);
  const { offset, encoding, type, runs, condition, count } = field ?? {};
  if (offset === undefined || encoding?.kind !== 'integer' || runs || condition || count !== 1) return undefined;
  if (operand.on === 'eng' && (type?.calibrator ?? type?.contextCalibrators)) return undefined;
  const steps = [{ kind: 'input' }, { kind: 'constant', value: period }, { kind: 'operator', operator: '%' }] as const;
  const make = (): DataType => ({ kind: 'integer', encoding, calibrator: { toEng: { kind: 'math', steps } } });
  const key = `phase ${toModelJson([operand.name, period, withoutSources(encoding)])}`;
  const parameter = madeUpParameter(key, `${operand.name}_MOD_${period}`, 'phase', make, layout.standIns);
  layout.overlays.set(parameter, { kind: 'parameter', parameter, position: atBit(offset) });
  return parameter;
}

function withPhases(condition: Condition, layout: EntryLowering): Condition {
  if (condition.kind === 'all' || condition.kind === 'any') {
    return { ...condition, conditions: condition.conditions.map((part) => withPhases(part, layout)) };
  }
  if (condition.kind !== 'periodic') return condition;
  const name = phaseOf(condition, layout);
  return name
    ? { kind: 'comparison', operand: { name, on: 'eng' }, operator: '==', value: condition.phase }
    : condition;
}

/** A length is a constant wherever the message's size is. */
function computedValue({ computation }: ComputedEntry, layout: EntryLowering): number | undefined {
  if (computation.kind !== 'length' || !layout.command || layout.command.abstract) return undefined;
  const { sizeInBits, topic } = layout.container;
  const fields = layout.fields();
  const extent = fields.some(({ condition }) => condition) || topic ? undefined : extentOf(fields);
  const size = sizeInBits ?? (extent === undefined ? undefined : Math.ceil(extent / 8) * 8);
  return typeof size === 'number' ? Math.ceil(size / computation.unitInBits) + computation.adjustment : undefined;
}

function asFixed(entry: ComputedEntry, layout: EntryLowering): FixedEntry {
  const value = computedValue(entry, layout);
  if (value === undefined && layout.command && !layout.command.abstract) {
    layout.report(`a computed ${entry.computation.kind}`, 'other tools will send zeros there');
  }
  const { computation, ...rest } = entry;
  return { ...rest, kind: 'fixed', value: value ?? 0 };
}

/** A parameter has one encoding in XTCE, so its samples in another go to a twin. */
function withOwnEncoding(entry: ParameterEntry, layout: EntryLowering): Entry {
  const { encoding, ...rest } = entry;
  const type = layout.standIns.scope.parameters.get(entry.parameter)?.type;
  if (!type || !isScalarType(type)) {
    layout.report(`a second encoding of ${entry.parameter}`, 'other tools will use the first');
    return rest;
  }
  const key = `encoding ${toModelJson([entry.parameter, withoutSources(encoding)])}`;
  const make = (): DataType => ({ ...type, name: undefined, system: undefined, encoding });
  const parameter = madeUpParameter(key, `${entry.parameter}_ALT`, 'encoding', make, layout.standIns);
  layout.report(`a second encoding of ${entry.parameter}`, `other tools will see these samples as ${parameter}`);
  return { ...rest, parameter };
}

/** A base cannot know the length of each command that builds on it, so it leaves a gap that each one fills. */
function withComputedAtHome({ container, command, fields, report, standIns }: EntryLowering): readonly Entry[] {
  const isComputed = (entry: Entry): boolean => entry.kind === 'computed';
  if (!command?.abstract && !container.base) return container.entries;
  if (!inheritanceChain(container, standIns.scope.containers).some(({ entries }) => entries.some(isComputed)))
    return container.entries;
  const offsets = new Map(
    fields()
      .toReversed()
      .map(({ entry, offset }): [Entry, number | undefined] => [entry, offset]),
  );
  const moves = (entry: Entry): boolean => isComputed(entry) && offsets.get(entry) !== undefined;
  const own = container.entries.flatMap((entry, index, all): Entry[] => {
    if (command?.abstract && moves(entry)) return [];
    const previous = all[index - 1];
    const followsGap = previous ? command?.abstract && moves(previous) : container.base;
    const offset = offsets.get(entry);
    return [followsGap && offset !== undefined ? { ...entry, position: atBit(offset) } : entry];
  });
  if (!command || command.abstract) return own;
  const inherited = [...offsets].filter(([entry]) => isComputed(entry) && !container.entries.includes(entry)).reverse();
  if (inherited.some(([, offset]) => offset === undefined))
    report('a computed field that moves', 'other tools will send zeros there');
  return [
    ...own,
    ...inherited.flatMap(([entry, offset]) => (offset === undefined ? [] : [{ ...entry, position: atBit(offset) }])),
  ];
}

function standardEntry(source: Entry, layout: EntryLowering): Entry {
  let entry = source.condition ? { ...source, condition: withPhases(source.condition, layout) } : source;
  if (entry.kind === 'computed') entry = asFixed(entry, layout);
  if (entry.kind === 'parameter' && entry.encoding) return withOwnEncoding(entry, layout);
  if (entry.kind === 'argument' && entry.encoding)
    layout.report(`a second encoding of ${entry.argument}`, 'other tools will use the first');
  if (entry.kind !== 'fixed' || layout.command) return entry;
  const { name, value, sizeInBits, ...rest } = entry;
  const make = (): DataType => unsigned(sizeInBits);
  const parameter = madeUpParameter(`filler ${sizeInBits}`, `FIXED_${sizeInBits}`, 'filler', make, layout.standIns);
  return { ...rest, kind: 'parameter', parameter };
}

export function standardEntries(
  container: Container,
  command: Command | undefined,
  standIns: StandIns,
): readonly Entry[] {
  let fields: FlatField[] | undefined;
  const scope = { ...standIns.scope, arguments: command && standIns.argumentsOf(command) };
  const layout: EntryLowering = {
    standIns,
    container,
    command,
    fields: () => (fields ??= flatFields(container, scope)),
    overlays: new Map(),
    report: reporter(container, standIns),
  };
  const entries = withComputedAtHome(layout).map((entry) => standardEntry(entry, layout));
  return layout.overlays.size > 0 ? leadWith([...layout.overlays.values()], entries, layout.report) : entries;
}
