import { reportStale, restoreRows } from '../../../adapt/carried.js';
import { reportUnwritten } from '../../../adapt/facts.js';
import { ItemReport } from '../../../adapt/item-report.js';
import { reportComposites, warnEach } from '../../../adapt/left-out.js';
import type { OutputFile } from '../../../io/files.js';
import { flatMessages, groupPlacements, layoutScope, listEncodings, type FlatMessage } from '../../../layout/index.js';
import {
  leafParameters,
  namespaceOf,
  nonEmpty,
  qualifiedName,
  type Database,
  type Diagnostics,
} from '../../../model/index.js';
import type { WriteContext } from '../../format.js';
import { TMDDAT_FACTS, createBlockNames } from '../capabilities.js';
import type { TmddatWriteOptions } from '../options.js';
import { annotationOf, parseKeptRecords } from '../facts.js';
import { mergeCcl } from '../records/ccl.js';
import { isChannelName, keyOf } from '../names.js';
import type { RadarMode } from '../records/labels.js';
import { CONVERSION_TABLES, joinRecord, TABLES, type TableKind, type TableRecord } from '../records/tables.js';
import { writeChannel } from './channel.js';
import { DecomWriter, type BlockNames, type NamedChannel } from './decom.js';
import { writeFiles, type FileContent } from './files.js';
import { fitRecord } from './records.js';

function reportLeftOut(database: Database, diagnostics: Diagnostics): void {
  const { commands, sequences, systems } = database;
  warnEach([...commands, ...sequences], 'tmddat-command-lost', 'TMDDAT holds no commands', diagnostics);
  warnEach(systems, 'tmddat-system-lost', 'TMDDAT has no systems, so its items join the rest', diagnostics);
  reportComposites(database, 'tmddat-type-changed', diagnostics);
  reportUnwritten(TMDDAT_FACTS, database, diagnostics);
}

/** A channel has one record in a conversion file, so one that an edit gave it overrules one that it left unused. */
function restoreRecords(
  kept: readonly TableRecord[],
  built: readonly TableRecord[],
  report: ItemReport,
): TableRecord[] {
  const restored = restoreRows(kept, built, ({ kind, cells }) =>
    kind === 'decom' || !cells.BLOCK_ID ? undefined : `${kind} ${keyOf(cells.BLOCK_ID)}`,
  );
  const stands = new Set(restored);
  for (const { kind, cells } of kept.filter((record) => !stands.has(record))) {
    reportStale(TMDDAT_FACTS, `unused ${TABLES[kind].title} record of ${cells.BLOCK_ID}`, report);
  }
  return restored;
}

/** A set that is written back keeps its faults; anything else is made to pass the rules. */
function cameFromTmddat(database: Database): boolean {
  return [database, ...database.parameters, ...database.containers].some(({ annotations = {} }) =>
    Object.keys(annotations).some((key) => namespaceOf(key) === TMDDAT_FACTS.namespace),
  );
}

/** Legal names are handed out first, so that none is displaced by one that had to be changed. */
function nameChannels(
  database: Database,
  messages: readonly FlatMessage[],
  isNative: boolean,
  diagnostics: Diagnostics,
): BlockNames {
  const names = createBlockNames();
  const leaves = database.parameters.flatMap(leafParameters);
  const kept = new Map(leaves.map((leaf) => [qualifiedName(leaf), { leaf, id: names.keep(leaf.name) }]));
  const ids = new Map(
    database.containers.map((container) => {
      const twin = kept.get(qualifiedName(container));
      const isOneBlock = isNative && twin?.leaf.type.encoding?.sizeInBits === container.sizeInBits;
      return [container, isOneBlock ? twin?.id : names.keep(container.name)];
    }),
  );
  const placements = groupPlacements(messages.flatMap(({ fields }) => fields));
  const blockIds = new Set(ids.values());
  const channels = new Map<string, NamedChannel>();
  for (const [key, { leaf: parameter, id = names.claim(parameter.name) }] of kept) {
    const report = ItemReport.about(parameter, diagnostics);
    if (id !== parameter.name) report.warn('tmddat-renamed', `its BLOCK_ID is ${id}`);
    const type = { ...parameter.type, sentAs: nonEmpty(listEncodings(placements.get(key))) };
    const written = writeChannel({ ...parameter, type }, id, report, isNative);
    const isRetrieved = !isNative || !written.isPlain || isChannelName(id) || blockIds.has(id);
    channels.set(key, { ...written, id, parameter, report, isRetrieved });
  }
  return { names, channels, ids };
}

export function writeTmddat(
  database: Database,
  diagnostics: Diagnostics,
  options: TmddatWriteOptions & WriteContext = {},
): OutputFile[] {
  const report = ItemReport.about(database, diagnostics);
  if (database.parameters.length === 0) {
    diagnostics.error('tmddat-no-records', `${database.name} has no parameters, and TMDDAT holds nothing else`);
  }
  reportLeftOut(database, diagnostics);
  const kept = parseKeptRecords(database, report).map(({ kind, cells }) => fitRecord(report, kind, cells));
  const isNative = cameFromTmddat(database);
  const messages = flatMessages(database);
  const naming = nameChannels(database, messages, isNative, diagnostics);
  const keptDecom = kept.filter(({ kind }) => kind === 'decom');
  const decom = new DecomWriter(layoutScope(database), naming, keptDecom, diagnostics).write(messages, isNative);

  const retrieved = [...naming.channels.values()].filter(({ isRetrieved }) => isRetrieved);
  const conversions = retrieved.flatMap(({ conversion }) => conversion ?? []);
  const restored = restoreRecords(kept, conversions, report);
  const table = (kind: TableKind, records: readonly TableRecord[]): FileContent => ({
    kind,
    lines: [...records, ...restored].filter((record) => record.kind === kind).map(joinRecord),
  });
  const modes = (annotationOf(database, 'radarModes') ?? 'mapping').split(' ') as RadarMode[];
  const decals = [...new Set(modes)].map((radarMode, at): FileContent => {
    const records = retrieved.map(({ decal, otherDecal }) => (at === 0 ? decal : otherDecal));
    return { ...table('decal', records), radarMode, isOther: at > 0 };
  });
  const ccl = mergeCcl([...database.parameters, database].flatMap((item) => annotationOf(item, 'ccl') ?? []));
  const contents: FileContent[] = [
    table('decom', decom),
    ...decals,
    ...Object.values(CONVERSION_TABLES).map((kind) => table(kind, conversions)),
    ...(ccl.length > 0 || annotationOf(database, 'ccl.version') ? [{ kind: 'ccl', lines: ccl } as const] : []),
  ];
  return writeFiles(contents, database, options);
}
