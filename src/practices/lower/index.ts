import { ItemReport } from '../../adapt/item-report.js';
import { flatCommands, flatMessages, type FlatMessage } from '../../layout/index.js';
import { byQualifiedName, qualifiedName, type Database, type Diagnostics } from '../../model/index.js';
import { DATABASE_FACETS, remainderOf } from '../map/facets.js';
import type { MappedSource, ProfileMap } from '../map/file.js';
import { shareStateLists } from '../map/state-lists.js';
import { Mission, type MissionFacts } from '../mission.js';
import { lowerCommand, lowerSequence, mapCommand, mapSequence } from './commands.js';
import type { Lowering } from './context.js';
import { findRoomyText } from './encoding.js';
import { lowerHeader, systemName } from './header.js';
import { Namer, type NamingOptions } from './identifiers.js';
import { reportMapOnly } from './map-only.js';
import { lowerParameters, mapComposites, mapParameter } from './parameters.js';
import { listRateKeys, lowerMessage, mapContainer, type LoweredMessage } from './telemetry.js';
import { lowerDescriptions } from './text.js';
import { TopicAllocator } from './topics.js';
import { reportUnknownUnits, unitLowering } from './units.js';

export interface LowerOptions extends NamingOptions {
  readonly mission?: MissionFacts;
  /** Its identifiers and topics are kept. */
  readonly previousMap?: ProfileMap;
  /** For the header, when the source has no date. */
  readonly date?: Date;
}

export interface Lowered {
  /** Holds only what the Required Practices allow. */
  readonly database: Database;
  readonly map: ProfileMap & { readonly source: MappedSource };
  readonly messages: readonly LoweredMessage[];
}

function reportUnusedRates(
  { mission: { given }, rootName, diagnostics }: Lowering,
  messages: readonly FlatMessage[],
): void {
  const names = new Set(messages.flatMap(({ container }) => listRateKeys(container, rootName)));
  for (const name of Object.keys(given.rates ?? {}).filter((key) => !names.has(key))) {
    diagnostics.warning('lower-rate-unused', `rates are given for ${name}, which is not a packet of the database`);
  }
}

/** Rewrites a database as DEMs under the Required Practices. The map holds whatever they cannot. */
export function lower(source: Database, diagnostics: Diagnostics, options: LowerOptions = {}): Lowered {
  const { previousMap, date = new Date() } = options;
  const mission = new Mission(options.mission ?? {});
  const sourceMessages = flatMessages(source);
  const sourceCommands = flatCommands(source);
  const sourceTopics = [...sourceMessages, ...sourceCommands.map(({ message }) => message)].flatMap(
    (message) => message?.topic ?? [],
  );
  const unknownUnits = new Map<string, ItemReport>();
  const lowering: Lowering = {
    diagnostics,
    rootName: source.name,
    mission,
    namer: new Namer(options, mission.given.cuiPrefix, previousMap?.identifiers ?? {}, source.name),
    topics: new TopicAllocator(mission, previousMap?.topics ?? {}, sourceTopics),
    lowerUnits: unitLowering(mission.given.units ?? {}, unknownUnits),
    roomyText: findRoomyText(sourceMessages, sourceCommands),
  };

  const parameters = lowerParameters(source.parameters, sourceMessages, sourceCommands, lowering);
  const messages = new Map(
    sourceMessages.map((message) => [message.container, lowerMessage(message, parameters, lowering)]),
  );
  const commands = new Map(
    sourceCommands.map((flat) => [qualifiedName(flat.command), lowerCommand(flat, parameters, lowering)]),
  );
  const sequences = source.sequences.map((sequence) => lowerSequence(sequence, commands, lowering));
  const report = ItemReport.named(source.name, source.source, diagnostics);
  const database: Database = {
    name: systemName(mission.given.name ?? source.name),
    ...lowerDescriptions(source, report),
    header: lowerHeader(source, mission, date, report),
    framing: { kind: 'dem' },
    systems: [],
    parameters: [...parameters.values()].map(({ parameter }) => parameter),
    containers: [...messages.values()].flatMap(({ parts }) => parts.map(({ container }) => container)),
    commands: [...commands.values()].map(({ command }) => command),
    sequences: sequences.filter((sequence) => sequence !== undefined),
  };
  reportUnknownUnits(unknownUnits);
  reportMapOnly(source, diagnostics);
  lowering.namer.reportUnusedAssignments(diagnostics);
  reportUnusedRates(lowering, sourceMessages);
  mission.reportAssumptions(diagnostics);

  const sourceNames = new Map([...parameters].map(([name, { parameter }]) => [parameter.name, name]));
  const profileParameters = byQualifiedName(database.parameters);
  const withoutItems = { parameters: undefined, containers: undefined, commands: undefined, sequences: undefined };
  const mapped: MappedSource = {
    database: remainderOf({ ...source, ...withoutItems }, database, DATABASE_FACETS),
    ...shareStateLists([...parameters.values()].map(mapParameter)),
    composites: mapComposites(source.parameters),
    containers: source.containers.map((container) =>
      mapContainer(container, messages.get(container), profileParameters),
    ),
    commands: source.commands.map((command) => mapCommand(command, commands.get(qualifiedName(command)), sourceNames)),
    sequences: source.sequences.map((sequence, index) => mapSequence(sequence, sequences[index])),
  };
  const map = { identifiers: lowering.namer.identifiers, topics: lowering.topics.topics, source: mapped };
  return { database, map, messages: [...messages.values()] };
}
