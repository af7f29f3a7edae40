import { ItemReport } from '../../../../adapt/item-report.js';
import { catalogOf, type Catalog, type Message } from '../../../../codec/catalog.js';
import { candidatesOf } from '../../../../codec/decode/dispatch.js';
import { resultOrFault } from '../../../../codec/faults.js';
import { messageContainers } from '../../../../layout/index.js';
import {
  compact,
  emptyDatabase,
  XtcekitError,
  type Container,
  type Database,
  type Diagnostics,
} from '../../../../model/index.js';
import type { DialectWriter } from '../dialect.js';
import { ContainerWriter, ROOT_NAME } from './containers.js';
import { Dispatcher } from './dispatch.js';
import { DIFFERS, HeldFindings } from './findings.js';
import { reportNames, reportStepsBack, reportUnused } from './notices.js';
import { makeBinary, makeUnsigned, ParameterTable } from './parameters.js';
import { placeAtBit } from './places.js';
import { buildMessageTree, isJudged, type MessageTree } from './routes.js';

/*
 * space_packet_parser reads one system's entries back to back, from one root, and follows nothing but inheritance.
 * So the dialect is not the source with changes: each message is laid out anew, and the rest is left to the way back.
 */

function buildTrees(catalog: Catalog, table: ParameterTable, findings: HeldFindings): Map<Message, MessageTree> {
  const trees = new Map<Message, MessageTree>();
  for (const container of messageContainers(catalog.database)) {
    const tree = resultOrFault(() => buildMessageTree(catalog.telemetry(container), catalog, table, findings));
    if (tree instanceof XtcekitError)
      findings.about(container).warn(DIFFERS, `${tree.message}, so spp will not see it`);
    else trees.set(tree.message, tree);
  }
  return trees;
}

function writeContainers(catalog: Catalog, table: ParameterTable, findings: HeldFindings): Container[] {
  const trees = buildTrees(catalog, table, findings);
  const writer = new ContainerWriter(table, findings, [...trees.keys()]);
  const dispatcher = new Dispatcher(table);
  const candidates = candidatesOf(catalog, undefined).flatMap((message) => trees.get(message) ?? []);
  const judged = candidates.filter(isJudged);
  if (judged.length > 0) writer.addRoot(dispatcher.dispatch(judged), ROOT_NAME);
  else writer.addEmptyRoot(table.makeRead({ stem: 'PKT_APID', type: makeUnsigned(11) }, placeAtBit(5)));

  for (const candidate of trees.values()) {
    const { message, tree } = candidate;
    const isPassedOver = dispatcher.passedOver.has(message);
    if (writer.written.has(message) && !isPassedOver) continue;
    const isKnown = isJudged(candidate) && !isPassedOver;
    const name = writer.addRoot(tree);
    const cause = isKnown ? 'no packet is known to be this one' : 'spp cannot judge what identifies it';
    const code = isKnown ? 'xtce-dialect-own-root' : DIFFERS;
    const report = findings.about(message.container);
    report.warn(code, `${cause}, so spp will read it only when ${name} is given as the root`);
  }
  return writer.containers;
}

function rewrite(database: Database, diagnostics: Diagnostics): Database {
  const catalog = catalogOf(database);
  const table = new ParameterTable(catalog.parameterNames.values());
  const findings = new HeldFindings();
  const containers = writeContainers(catalog, table, findings);
  const entries = containers.flatMap((container) => container.entries);
  const names = [...new Set(entries.flatMap((entry) => (entry.kind === 'parameter' ? entry.parameter : [])))];
  // The parser refuses a file with no parameter.
  if (names.length === 0) names.push(table.declare({ stem: 'SPARE_8', type: makeBinary(8) }));
  reportNames(names, table, findings);
  findings.passTo(diagnostics);
  reportUnused(database, diagnostics);
  reportStepsBack(names, table, ItemReport.about(database, diagnostics, 'the database'));

  const { name, shortDescription, longDescription, header, framing, source } = database;
  const parameters = names.map((parameter) => table.buildParameter(parameter));
  return compact({
    ...emptyDatabase(name),
    shortDescription,
    longDescription,
    header,
    framing,
    source,
    parameters,
    containers,
  });
}

export const spp: DialectWriter = { rewrite };
