import { ItemReport } from '../../adapt/item-report.js';
import { warnEach } from '../../adapt/left-out.js';
import { groupPlacements, listEncodings, type FlatCommand, type FlatMessage } from '../../layout/index.js';
import {
  compact,
  isScalarType,
  leafParameters,
  qualifiedName,
  withoutSources,
  type DataType,
  type Parameter,
} from '../../model/index.js';
import { remainderOf, VALUE_FACETS } from '../map/facets.js';
import type { MappedComposite, MappedItem } from '../map/file.js';
import { placeOf, type Lowering, type LoweredParameter } from './context.js';
import { carrierOf } from './encoding.js';
import { typeLetters } from './identifiers.js';
import { lowerDescriptions, lowerText } from './text.js';
import { lowerInitialValue, lowerType } from './type.js';

const MAX_GROUP_NAME = 1024;

export function lowerAccessGroup(group: string | undefined, { mission }: Lowering, report: ItemReport): string {
  return lowerText(group ?? '', MAX_GROUP_NAME, 'access group', report) || mission.fact('accessGroup');
}

function reportGroundRules(parameters: readonly Parameter[], { diagnostics }: Lowering): void {
  const derived = parameters.filter(({ derivations }) => derivations);
  const underived = 'its formula stays in the map, so a receiver with only the XTCE has no value for it';
  warnEach(derived, 'lower-formula-in-map', underived, diagnostics);
  const guarded = parameters.filter(({ validWhen }) => validWhen);
  const unguarded =
    'its validity condition stays in the map, so a receiver with only the XTCE takes every sample as valid';
  warnEach(guarded, 'lower-validity-in-map', unguarded, diagnostics);
}

/** One profile parameter for each scalar leaf of the source's. */
export function lowerParameters(
  parameters: readonly Parameter[],
  messages: readonly FlatMessage[],
  commands: readonly FlatCommand[],
  lowering: Lowering,
): Map<string, LoweredParameter> {
  const inTelemetry = groupPlacements(messages.flatMap(({ fields }) => fields));
  const inCommands = groupPlacements(commands.flatMap(({ message }) => message?.fields ?? []));
  const lowered = new Map<string, LoweredParameter>();
  const composites = parameters.filter(({ type }) => !isScalarType(type));
  const preset = composites.filter(({ type, initialValue = type.initialValue }) => initialValue !== undefined);
  const cause = 'the initial value of an array or aggregate stays in the map';
  warnEach(preset, 'lower-initial-value', cause, lowering.diagnostics);
  reportGroundRules(parameters, lowering);
  for (const source of parameters.flatMap(leafParameters)) {
    const name = qualifiedName(source);
    const report = ItemReport.about(source, lowering.diagnostics);
    if (lowered.has(name))
      report.error('lower-name-clash', 'a parameter and a member of an aggregate both have this name');
    const received = listEncodings(inTelemetry.get(name));
    const sent = listEncodings(inCommands.get(name));
    // The schema has no CommandMetaData without a command.
    const commanded = commands.length > 0 && received.length === 0 && (source.role === 'command' || sent.length > 0);
    const carrier = carrierOf(source.type, commanded ? sent : received, report, lowering.roomyText);
    const held = lowerType(source.type, { ...carrier, commanded, lowerUnits: lowering.lowerUnits }, report);
    const confidential = commanded ? undefined : source.confidential;
    const restricted = !!source.accessGroup || source.confidential !== undefined;
    if (commanded && restricted) {
      report.warn('lower-access-in-map', 'a command parameter has no access rules of its own; they stay in the map');
    }
    const id = lowering.namer.name('parameter', name, source.name, typeLetters(source.type, held.type), report);
    const parameter = compact({
      name: id,
      ...lowerDescriptions(source, report),
      type: held.type,
      initialValue: lowerInitialValue(source.initialValue ?? source.type.initialValue, held, report),
      role: commanded ? ('command' as const) : undefined,
      accessGroup: restricted && !commanded ? lowerAccessGroup(source.accessGroup, lowering, report) : undefined,
      confidential,
      source: source.source,
    });
    lowered.set(name, { value: held.value, source, parameter, ...carrier });
  }
  return lowered;
}

export function mapParameter({ source, parameter }: LoweredParameter): MappedItem {
  return { id: parameter.name, at: placeOf(source), ...remainderOf(source, parameter, VALUE_FACETS) };
}

/** A type with its scalars left out. */
function skeletonOf(type: DataType): object | undefined {
  if (isScalarType(type)) return undefined;
  if (type.kind === 'array') return { ...type, element: skeletonOf(type.element) };
  return { ...type, members: type.members.map((member) => ({ ...member, type: skeletonOf(member.type) })) };
}

export function mapComposites(parameters: readonly Parameter[]): MappedComposite[] {
  const composites = parameters.filter(({ type }) => !isScalarType(type));
  return composites.map((parameter) => {
    const { name, system, initialValue, type } = parameter;
    const rest = withoutSources({ name, system, initialValue, type: skeletonOf(type) });
    return { at: placeOf(parameter), leaves: leafParameters(parameter).map(qualifiedName), rest };
  });
}
