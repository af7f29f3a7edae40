import { ItemReport } from '../../../../adapt/item-report.js';
import { catalogOf, type Catalog, type Message } from '../../../../codec/catalog.js';
import { candidatesOf } from '../../../../codec/decode/dispatch.js';
import { resultOrFault, someOf } from '../../../../codec/faults.js';
import { hasAlarms } from '../../../../codec/values/alarms.js';
import { messageContainers } from '../../../../layout/index.js';
import {
  compact,
  emptyDatabase,
  leavesOf,
  qualifiedName,
  XtcekitError,
  type Container,
  type Database,
  type Diagnostics,
  type Item,
} from '../../../../model/index.js';
import type { DialectWriter } from '../dialect.js';
import { BACK_STEM, ContainerWriter, ROOT_NAME } from './containers.js';
import { Dispatcher } from './dispatch.js';
import { DIFFERS, HeldFindings } from './findings.js';
import { makeBinary, makeUnsigned, ParameterTable } from './parameters.js';
import { placeAtBit } from './places.js';
import { buildMessageTree, type MessageTree } from './routes.js';

/*
 * space_packet_parser reads one system's entries back to back, from one root, and follows nothing but inheritance.
 * So the dialect is not the source with changes: each message is laid out anew, and the rest is left to the way back.
 */

function reportUnused(database: Database, diagnostics: Diagnostics): void {
  const report = ItemReport.about(database, diagnostics, 'the database');
  const warn = (items: readonly Item[], cause: string): void => {
    if (items.length > 0)
      report.warn('xtce-dialect-unused', `${cause}, so it will not see those of ${someOf(items.map(qualifiedName))}`);
  };
  const { parameters, commands, sequences } = database;
  warn(
    parameters.filter(({ type }) => hasAlarms(type)),
    'spp checks no limits',
  );
  warn(
    parameters.filter(({ type }) => leavesOf(type).some((leaf) => leaf.type.validRanges)),
    'spp checks no valid ranges',
  );
  warn(
    parameters.filter(({ validWhen }) => validWhen),
    'spp checks no conditions of validity',
  );
  warn([...commands, ...sequences], 'spp has no use for the definitions of commands');
  for (const parameter of parameters.filter(({ derivations }) => derivations)) {
    ItemReport.about(parameter, diagnostics).warn(DIFFERS, 'spp runs no algorithms, so it will not derive this');
  }
}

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
  const judged = candidates.filter(({ criteria }) => criteria);
  if (judged.length > 0) writer.addRoot(dispatcher.dispatch(judged), ROOT_NAME);
  else writer.addEmptyRoot(table.makeRead({ stem: 'PKT_APID', type: makeUnsigned(11) }, placeAtBit(5)));

  for (const { message, tree, criteria } of trees.values()) {
    if (writer.written.has(message)) continue;
    const name = writer.addRoot(tree);
    const cause = criteria ? 'no packet is known to be this one' : 'spp cannot judge what identifies it';
    const code = criteria ? 'xtce-dialect-own-root' : DIFFERS;
    findings
      .about(message.container)
      .warn(code, `${cause}, so spp will read it only when ${name} is given as the root`);
  }
  return writer.containers;
}

function reportNames(names: readonly string[], table: ParameterTable, findings: HeldFindings): void {
  for (const name of names) {
    const { stem, path, about } = table.findWanted(name);
    if (!path || !about) continue;
    const report = findings.about(about);
    if (name !== stem && path.length === 1) {
      const cause = name.startsWith(stem)
        ? 'it has more than one form, and spp allows a name only one'
        : 'spp needs a name that is legal and unique';
      report.warn('xtce-dialect-renamed', `${cause}, so it will be given as ${name}`);
    } else if (path.length > 1)
      report.note(
        'xtce-dialect-split',
        'spp will give each sample, element and member under a name of its own, joined by _',
      );
  }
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
  if (names.some((one) => table.findWanted(one).stem.startsWith(BACK_STEM) && !table.findWanted(one).path)) {
    const cause = 'some bits must be read twice or out of order, so spare fields of negative size take spp back';
    ItemReport.about(database, diagnostics, 'the database').note(
      'xtce-dialect-steps-back',
      `${cause}; give this file to no other tool`,
    );
  }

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
