import { basename, parse } from 'node:path';
import type { InputFile } from '../../../io/files.js';
import { decodeText } from '../../../io/text.js';
import { compact, qualifiedName } from '../../../model/index.js';
import type { Annotations, Database, Diagnostics, Parameter } from '../../../model/index.js';
import { annotate } from '../capabilities.js';
import { DbxCatalog } from '../records/catalog.js';
import { LOCAL_HEADER } from '../command-header.js';
import { readCommands } from './commands.js';
import { readPacket } from './packets.js';
import { parameterReader } from './parameters.js';
import { readMnemonic, readPlacements } from './placements.js';
import { readSets } from './sets.js';
import { quoted, type DbxRow } from '../records/row.js';
import { subsystemsOf } from '../rules/index.js';
import { scan } from '../records/scan.js';

/** Records that no parameter or command accounts for, as text for the writer. */
function keptRecords(catalog: DbxCatalog): Annotations | undefined {
  const lines = (rows: readonly DbxRow[]): string => rows.map(String).join('\n');
  const headerSets = new Set(catalog.fields(LOCAL_HEADER).map((row) => row.key('values')));
  return annotate({
    subsystemRecords: lines(catalog.all('SSI')),
    localHeader: lines((['CMD', 'FLD'] as const).flatMap((tag) => catalog.groups(tag).get(LOCAL_HEADER) ?? [])),
    unusedSets: lines((['ALG', 'DSC', 'LIM', 'SUB'] as const).flatMap((tag) => catalog.unused(tag, headerSets))),
    otherRecords: catalog.others.map(({ text }) => text).join('\n'),
  });
}

/** The conventions that bear on no value. */
function checkConventions(files: readonly InputFile[], catalog: DbxCatalog): void {
  for (const { path } of files) {
    const name = basename(path);
    if (path === '-' || (name === name.toLowerCase() && name.endsWith('.dbx'))) continue;
    const message = 'file names should be lower case and end in .dbx';
    catalog.diagnostics.note('itos-file-name', message, { file: path }, 'ITOS 2.0');
  }
  if (catalog.groups('SSI').size === 0) return;
  for (const row of [...catalog.all('TLM'), ...catalog.all('CMD')]) {
    // ITOS's own subsystems are defined in the files that come with it.
    for (const name of subsystemsOf(row).filter((it) => !catalog.find('SSI', it) && !/^ITOS(_|$)/i.test(it))) {
      row.breach('itos-undefined-subsystem', 'subsystems', `no SSI record defines ${quoted(name)}`);
    }
  }
}

function readCatalog(files: readonly InputFile[], diagnostics: Diagnostics): DbxCatalog {
  const errors = diagnostics.errorCount;
  const scans = files.map((file) => scan(decodeText(file, diagnostics), file.path, diagnostics));
  const [records, directives] = [scans.flatMap((it) => it.records), scans.flatMap((it) => it.directives)];
  if (records.length + directives.length === 0 && diagnostics.errorCount === errors) {
    diagnostics.error('itos-no-records', 'holds no ITOS record', files[0] && { file: files[0].path }, 'ITOS 3.1');
  }
  return new DbxCatalog({ records, directives }, diagnostics);
}

export function readItos(files: readonly InputFile[], diagnostics: Diagnostics): Database {
  const catalog = readCatalog(files, diagnostics);
  const { sideFacts } = catalog;
  const rows = catalog.all('TLM');
  const mnemonics = new Map(rows.map((row) => [row.key(), readMnemonic(row)]));
  const identities = new Map(rows.map((row) => [row.key(), sideFacts.identity('mnemonic', row.name, row.name)]));
  const sets = readSets(catalog, new Map([...identities].map(([key, identity]) => [key, qualifiedName(identity)])));
  const packets = readPlacements(catalog, mnemonics);

  const readParameter = parameterReader(sets, catalog);
  const parameters = new Map<string, Parameter>();
  for (const [key, mnemonic] of mnemonics) {
    const parameter = readParameter(mnemonic, identities.get(key) ?? mnemonic.row);
    if (parameter) parameters.set(key, parameter);
  }
  const containers = [...packets].map(([apid, placements]) => readPacket(apid, placements, parameters, catalog));
  const commands = readCommands(catalog);
  if (diagnostics.validating) checkConventions(files, catalog);

  const special = (name: string): string | undefined => parameters.get(name)?.initialValue?.toString();
  const { name, header, shortDescription, longDescription } = sideFacts.about('database', '-');
  sideFacts.reportUnclaimed();
  const version = special('GBL_DBVERS');
  const path = files[0]?.path ?? '-';
  return compact({
    name: special('GBL_MISSION') ?? (name || (path === '-' ? 'database' : parse(path).name)),
    header: version ? { ...header, version } : header,
    shortDescription,
    longDescription,
    systems: [...sideFacts.systems.values()],
    parameters: [...parameters.values()],
    containers,
    commands,
    sequences: [],
    framing: { kind: 'ccsds' },
    annotations: keptRecords(catalog),
  });
}
