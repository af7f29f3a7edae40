import { resultOrFault } from '../../../../codec/faults.js';
import { commandChain, inheritanceChain, layoutScope, type LayoutScope } from '../../../../layout/index.js';
import {
  byQualifiedName,
  Diagnostics,
  isScalarType,
  leavesOf,
  qualifiedName,
  sameData,
  XtcekitError,
  type Command,
  type Database,
  type Entry,
  type Item,
  type Parameter,
  type ScalarType,
} from '../../../../model/index.js';
import { isNumberEncoding } from './bits.js';
import { runsForm } from './capabilities.js';
import { fitCarried } from './carried.js';
import { fitSpareTypes } from './spare-types.js';
import { fitTelemetry } from './telemetry.js';

function isSentAlike(type: ScalarType): boolean {
  const { encoding, validRanges = [], calibrator } = type;
  const isLoaded = type.kind !== 'relativeTime' && validRanges.length <= 1 && !validRanges[0]?.excluded;
  if (
    !isLoaded ||
    type.checks ||
    type.contextCalibrators ||
    encoding?.bitOrder ||
    typeof encoding?.byteOrder === 'object'
  )
    return false;
  if (!isNumberEncoding(encoding)) return type.kind === encoding?.kind;
  if (type.kind === 'absoluteTime') return type.epoch === 'UNIX' || type.epoch === 'GPS';
  // It cuts the fraction off a count, and wraps one that does not fit.
  const isCounted = encoding.kind === 'integer' && (type.kind === 'float' || calibrator);
  const isChecked = !isCounted || (calibrator !== undefined && validRanges[0]?.on === 'eng');
  return runsForm(encoding, 'send') && isChecked && (!encoding.byteOrder || encoding.sizeInBits % 8 === 0);
}

function isPlacedAlike(entry: Entry, owner: Command): boolean {
  const from = entry.position?.from;
  if (entry.condition || entry.repeat || from === 'containerEnd' || from === 'nextEntry') return false;
  if (entry.kind === 'computed') return entry.computation.kind === 'length';
  if (entry.kind !== 'argument') return entry.kind === 'fixed';
  const type = owner.arguments.find(({ name }) => name === entry.argument)?.type;
  return type !== undefined && type.kind !== 'array' && !entry.runs && !entry.encoding;
}

/** Whether Yamcs builds a command from plain XTCE: one whose every layout is a command's own, and holds only plain entries. */
function isBuiltAlike(command: Command, commands: ReadonlyMap<string, Command>, scope: LayoutScope): boolean {
  const { container } = command;
  if (!command.arguments.every(({ type }) => leavesOf(type).every((leaf) => isSentAlike(leaf.type)))) return false;
  if (!container) return !command.base && Boolean(command.abstract);
  const { topic, presets, sizeInBits, checks, entries } = container;
  const layouts = commandChain(command, commands).map((link) => link.container);
  const chain = inheritanceChain(container, scope.containers);
  const followsCommands = chain.length === layouts.length && chain.every((link, at) => link === layouts[at]);
  return (
    followsCommands &&
    (topic ?? presets ?? sizeInBits ?? checks) === undefined &&
    entries.every((entry) => isPlacedAlike(entry, command))
  );
}

/** The commonest hazards of telemetry. Finding one spares a trial of the whole rewrite. */
function isPlainHazard({ type }: Parameter): boolean {
  if (!isScalarType(type) || !type.encoding) return false;
  const isDated = type.kind === 'absoluteTime' && /^\d{4}-/.test(type.epoch ?? '');
  return isDated || type.kind === 'relativeTime' || typeof type.encoding.byteOrder === 'object';
}

function findChanged<T extends Item>(source: readonly T[], fitted: readonly T[]): T | undefined {
  const written = byQualifiedName(fitted);
  return source.find((item) => !sameData(item, written.get(qualifiedName(item))));
}

/** The first item of a database that Yamcs would refuse or misread as plain XTCE. */
export function findHazard(database: Database): Item | undefined {
  const scope = layoutScope(database);
  const commands = byQualifiedName(database.commands);
  const findings = new Diagnostics();
  const hazard = resultOrFault(() => {
    const command = database.commands.find((one) => !isBuiltAlike(one, commands, scope));
    const obvious = command ?? database.sequences[0] ?? database.parameters.find(isPlainHazard);
    if (obvious) return obvious;
    const fitted = fitCarried(fitTelemetry(database, findings).database, findings);
    const received = database.containers.filter(({ role }) => !role);
    const spare =
      database.spareTypes &&
      findChanged(database.spareTypes as readonly Item[], (fitSpareTypes(database) ?? []) as readonly Item[]);
    const top = sameData(database.annotations, fitted.annotations) ? undefined : database;
    return (
      findChanged(database.parameters, fitted.parameters) ??
      findChanged(received, fitted.containers) ??
      findChanged(database.systems, fitted.systems) ??
      spare ??
      top
    );
  });
  return hazard instanceof XtcekitError ? database : hazard;
}
