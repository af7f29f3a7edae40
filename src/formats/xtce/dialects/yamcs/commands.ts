import { ItemReport } from '../../../../adapt/item-report.js';
import { encodeValue } from '../../../../codec/encode/single-value.js';
import { resultOrFault } from '../../../../codec/faults.js';
import { CCSDS_LENGTH, isRun } from '../../../../codec/framing/ccsds.js';
import { contentOffset } from '../../../../codec/framing/dem-header.js';
import { readUnsigned, windowOf } from '../../../../codec/values/bits.js';
import {
  commandChain,
  flatCommand,
  shiftRuns,
  type FlatCommand,
  type FlatField,
  type FlatMessage,
  type LayoutScope,
} from '../../../../layout/index.js';
import {
  atBit,
  compact,
  groupBy,
  nonEmpty,
  sameData,
  XtcekitError,
  type Argument,
  type BitRun,
  type Command,
  type Database,
  type DataType,
  type Diagnostics,
  type Entry,
  type Verifier,
} from '../../../../model/index.js';
import { DEFAULT_TIMEOUT_SECONDS } from '../../write/commands.js';
import { DIALECT_CODES } from '../dialect.js';
import { fitArgumentType, withLoadableDefault } from './arguments.js';
import { MAX_COMMAND_BYTES, reportLack } from './capabilities.js';
import { joinConstraints } from './carried.js';
import { buildConstants, reportUnfilled } from './command-constants.js';
import { listCommandFields, type OpenedCommandEntry } from './command-fields.js';
import { fitCondition, Lack, type TypePairs } from './conditions.js';

export interface CommandFitting {
  readonly framing: Database['framing'];
  readonly layout: LayoutScope;
  readonly commands: ReadonlyMap<string, Command>;
  readonly types: TypePairs;
  readonly diagnostics: Diagnostics;
}

/** An argument's field, and the bits that it takes from the start of the message. */
interface PlacedArgument {
  readonly entry: Entry;
  readonly runs: readonly BitRun[];
  readonly span: BitRun;
}

const overlaps = (one: BitRun, other: BitRun): boolean =>
  one.offset < other.offset + other.sizeInBits && other.offset < one.offset + one.sizeInBits;

function findRuns({ step: { entry } }: OpenedCommandEntry): readonly BitRun[] | undefined {
  return 'runs' in entry ? entry.runs : undefined;
}

/** Samples side by side are an array to Yamcs, which sends an entry only once. */
function gatherSamples({ step: { repeat } }: OpenedCommandEntry, type: DataType): DataType | Lack {
  if (!repeat) return type;
  if (repeat.gap !== 0) return new Lack('an argument whose samples have gaps between them');
  return { kind: 'array', element: type, dimensions: [repeat.count] };
}

function fitArguments(flat: FlatCommand, fields: readonly OpenedCommandEntry[], report: ItemReport): Argument[] | Lack {
  const siblings = new Map(flat.arguments.map((argument) => [argument.name, argument]));
  const leavesByEntry = groupBy<FlatField, Entry>(flat.message?.fields, ({ entry }) => entry);
  const fitted = new Map<string, Argument>();
  for (const field of fields) {
    const { argument, start = 0, step } = field;
    if (!argument) continue;
    const own = report.part(`argument ${argument.name}`, argument.source);
    const leaves = leavesByEntry.get(step.entry) ?? [];
    const isAligned =
      start % 8 === 0 &&
      leaves.every(
        ({ offset = 0, encoding }) => offset % 8 === 0 || (encoding?.kind === 'integer' && !encoding.byteOrder),
      );
    const gathered = gatherSamples(field, argument.type);
    const type =
      gathered instanceof Lack
        ? gathered
        : fitArgumentType(gathered, { report: own, isAligned, runs: findRuns(field), siblings });
    if (type instanceof Lack) return new Lack(`${type.what} (${argument.name})`);
    const earlier = fitted.get(argument.name);
    if (earlier && !sameData(earlier.type, type)) return new Lack(`${argument.name} in two encodings`);
    if (earlier) reportLack(own, 'a list of samples for two entries', 'send one value in both');
    const initialValue = argument.initialValue ?? argument.type.initialValue;
    fitted.set(
      argument.name,
      withLoadableDefault(
        compact({
          ...argument,
          type,
          initialValue: type.initialValue === undefined ? initialValue : argument.initialValue,
        }),
        own,
      ),
    );
  }
  const supplied = [...fitted.values()].filter(({ name }) => !siblings.has(name));
  return [...supplied, ...flat.arguments.flatMap(({ name }) => fitted.get(name) ?? [])];
}

/** The bits that no argument covers, cut where each named field starts and ends. */
function spellConstants(
  bytes: Uint8Array,
  end: number,
  placed: readonly PlacedArgument[],
  names: ReadonlyMap<number, BitRun & { name: string }>,
): Entry[] {
  const taken = placed.flatMap(({ runs }) => runs);
  const isTaken = new Uint8Array(end);
  for (const { offset, sizeInBits } of taken) isTaken.fill(1, offset, offset + sizeInBits);
  const edges = [...taken, ...names.values()].flatMap(({ offset, sizeInBits }) => [offset, offset + sizeInBits]);
  const cuts = [...new Set([0, end, ...edges])].filter((bit) => bit <= end).sort((a, b) => a - b);
  return cuts.slice(0, -1).flatMap((offset, index): Entry[] => {
    const sizeInBits = (cuts[index + 1] ?? end) - offset;
    if (isTaken[offset]) return [];
    const value = readUnsigned(windowOf(bytes), offset, sizeInBits);
    return [
      compact({
        kind: 'fixed',
        name: names.get(offset)?.name || undefined,
        sizeInBits,
        value,
        position: atBit(offset),
      }),
    ];
  });
}

/** An entry that follows one of no fixed size. */
function spellTrailing(
  { step, start, argument, check }: OpenedCommandEntry,
  origin: number,
  report: ItemReport,
): Entry | Lack {
  const { entry, part, repeat } = step;
  const position = start === undefined ? entry.position : atBit(origin + start);
  if (argument) return compact({ kind: 'argument', argument: argument.name, position });
  if (repeat) return new Lack('a repeated constant after an argument of no fixed size');
  if (entry.kind === 'fixed') return compact({ ...entry, position });
  const computed = entry.kind === 'computed' ? entry.computation : check;
  if (computed) {
    reportUnfilled(computed.kind, report);
    return compact({ kind: 'fixed', name: step.name || undefined, sizeInBits: step.size ?? 0, value: 0, position });
  }
  const value = part.kind === 'value' ? (part.item.initialValue ?? part.type.initialValue) : undefined;
  const encoded =
    part.kind === 'value' && value !== undefined ? resultOrFault(() => encodeValue(part.type, value)) : undefined;
  if (!encoded || encoded instanceof XtcekitError) return new Lack(`the fixed value of ${step.name} here`);
  return compact({ kind: 'fixed', name: step.name, sizeInBits: encoded.sizeInBits, value: encoded.bits, position });
}

function placeArgument(field: OpenedCommandEntry, name: string, origin: number): PlacedArgument {
  const span = { offset: origin + (field.start ?? 0), sizeInBits: field.step.size ?? 0 };
  const runs = findRuns(field);
  const entry: Entry = { kind: 'argument', argument: name, position: atBit(span.offset) };
  return { entry, span, runs: runs ? shiftRuns(runs, span.offset) : [span] };
}

/** The encoder fills a CCSDS length that is an argument, so that becomes its default. */
function withLengthDefault(argument: Argument, length: Entry | undefined, bytes: Uint8Array): Argument {
  if (length?.kind !== 'argument' || length.argument !== argument.name || argument.type.kind !== 'integer')
    return argument;
  const initialValue = readUnsigned(windowOf(bytes), CCSDS_LENGTH.offset, CCSDS_LENGTH.sizeInBits);
  return initialValue === 0 ? argument : { ...argument, initialValue };
}

function flatten(
  flat: FlatCommand,
  message: FlatMessage,
  scope: CommandFitting,
  report: ItemReport,
): { arguments: Argument[]; entries: Entry[] } | Lack {
  const all = listCommandFields(flat, message.container, scope.layout, report);
  if (all instanceof Lack) return all;
  const fitted = fitArguments(flat, all, report);
  if (fitted instanceof Lack) return fitted;
  const firstVarying = all.findIndex(({ start, step }) => start === undefined || step.size === undefined);
  const varies = firstVarying >= 0;
  const fields = varies ? all.slice(0, firstVarying) : all;
  const bytes = buildConstants({ flat, message, fields, varies, report }, scope.framing, scope.layout);
  if (bytes instanceof Lack) return bytes;
  if (bytes.length > MAX_COMMAND_BYTES)
    report.warn(DIALECT_CODES.range, `Yamcs will refuse its ${bytes.length} bytes until maxTcSize is raised`);

  const origin = message.topic ? contentOffset(message.topic) : 0;
  const placed = fields.flatMap((field) => (field.argument ? placeArgument(field, field.argument.name, origin) : []));
  const scattered = placed.filter(({ runs }) => runs.length > 1);
  if (scattered.some((one) => scattered.some((other) => one !== other && overlaps(one.span, other.span))))
    return new Lack('arguments whose pieces lie among each other');
  const trailing = all.slice(fields.length).map((field) => spellTrailing(field, origin, report));
  const lack = trailing.find((entry) => entry instanceof Lack);
  if (lack) return lack;

  const named = fields.map(({ start = 0, step }) => ({
    name: step.name,
    offset: origin + start,
    sizeInBits: step.size ?? 0,
  }));
  const headEnd = named.reduce(
    (most, { offset, sizeInBits }) => Math.max(most, offset + sizeInBits),
    origin + (all[firstVarying]?.start ?? 0),
  );
  const constants = spellConstants(
    bytes,
    varies ? Math.min(headEnd, 8 * bytes.length) : 8 * bytes.length,
    placed,
    new Map(named.map((run) => [run.offset, run])),
  );
  // A span writes zeros between its pieces, so it goes first. A little-endian argument turns later constants round.
  const whole = placed.filter((one) => !scattered.includes(one));
  const entries = [
    ...scattered.map(({ entry }) => entry),
    ...constants,
    ...whole.map(({ entry }) => entry),
    ...(trailing as Entry[]),
  ];
  const length = placed.find(({ span }) => isRun(span, CCSDS_LENGTH))?.entry;
  return { arguments: fitted.map((argument) => withLengthDefault(argument, length, bytes)), entries };
}

function fitVerifiers({ verifiers }: FlatCommand, { types }: CommandFitting, report: ItemReport): Verifier[] {
  return verifiers.flatMap((verifier) => {
    // What is carried is checked with the rest of the carried XML.
    const isCarried = verifier.condition.kind === 'opaque' && verifier.condition.annotations;
    const tested = isCarried ? verifier.condition : fitCondition(verifier.condition, types);
    const { startSeconds = 0, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = verifier;
    const hasTime = timeoutSeconds >= Math.max(startSeconds, 0.001);
    const condition = hasTime ? tested : new Lack('a verifier that has no time to run');
    if (!(condition instanceof Lack)) return { ...verifier, condition };
    return (
      reportLack(report.part(`verifier ${verifier.name ?? verifier.stage}`), condition.what, 'not verify that') ?? []
    );
  });
}

/**
 * A command that stands alone, with constants for all but the arguments that an operator gives. One that Yamcs would
 * send wrongly becomes abstract, so that it cannot be sent at all.
 */
export function fitCommand(command: Command, scope: CommandFitting): Command {
  const report = ItemReport.about(command, scope.diagnostics);
  const flat = flatCommand(command, scope.commands, scope.layout);
  const { name, system, shortDescription, longDescription, source } = command;
  const { significance, accessGroup, message } = flat;
  const annotations = joinConstraints(commandChain(command, scope.commands));
  const verifiers = nonEmpty(fitVerifiers(flat, scope, report));
  const head = compact({ name, system, shortDescription, longDescription, source, significance, accessGroup });
  const body = message ? flatten(flat, message, scope, report) : new Lack('a command with no layout');
  if (body instanceof Lack) {
    reportLack(report, body.what, 'not offer this command');
    return { ...head, abstract: true, arguments: [] };
  }
  const container = compact({ name: command.container?.name ?? name, system, entries: body.entries });
  return compact({ ...head, annotations, verifiers, arguments: body.arguments, container });
}
