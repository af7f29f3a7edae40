import { reportUnwritten } from '../../../adapt/facts.js';
import { reportSpareTypes, warnEach } from '../../../adapt/left-out.js';
import type { OutputFile } from '../../../io/files.js';
import { listParts, qualifiedName, type Database, type Diagnostics } from '../../../model/index.js';
import { ITOS_FACTS } from '../capabilities.js';
import { assignApids, isBeyondCcsds } from './assign-apids.js';
import { isTag, keyOf } from '../records/layouts.js';
import { formatSideFact } from '../records/side-facts.js';
import { writeCommands } from './commands.js';
import type { MnemonicPlan } from './mnemonic.js';
import { placeFields, writePacket } from './packets.js';
import { parameterWriter, planParameters, settleArray } from './parameters.js';
import { rowsOf, DbxWriter } from './writer.js';

const LINES_PER_PIECE = 4096;

/** What the GBL_ mnemonics do not already say of the database, and its systems. */
function databaseFacts(database: Database, targets: readonly MnemonicPlan[]): string[] {
  const special = (name: string): unknown =>
    targets.find(({ mnemonic }) => keyOf(mnemonic) === name)?.leaf.initialValue;
  const { name, header, shortDescription, longDescription } = database;
  const versionOnly = header && Object.keys(header).length === 1 && header.version === special('GBL_DBVERS');
  return [
    ...formatSideFact('database', '-', {
      name: name === special('GBL_MISSION') ? undefined : name,
      header: versionOnly ? undefined : header,
      ...{ shortDescription, longDescription },
    }),
    ...database.systems.flatMap(({ annotations, source, ...system }, at) =>
      formatSideFact('system', String(at + 1), system),
    ),
  ];
}

function reportLeftOut(database: Database, writer: DbxWriter): void {
  const { diagnostics } = writer;
  const { commands, containers } = database;
  warnEach(database.sequences, 'itos-sequence-lost', 'ITOS has no command sequences', diagnostics);
  reportSpareTypes(database, 'itos-type-lost', diagnostics);
  const bases = new Set(commands.map(({ base }) => base?.command));
  const idle = commands.filter((command) => command.abstract && !bases.has(qualifiedName(command)));
  warnEach(idle, 'itos-command-lost', 'it is abstract and nothing builds on it, so it is left out', diagnostics);
  const used = new Set([...containers, ...commands.flatMap(({ container }) => container ?? [])].flatMap(listParts));
  const parts = containers.filter((container) => (container.abstract || container.role) && !isBeyondCcsds(container));
  const unused = parts.filter((container) => !used.has(qualifiedName(container)));
  const cause = 'it is no whole packet and nothing builds on it, so it is left out';
  warnEach(unused, 'itos-packet-lost', cause, diagnostics);
  writer.reportLongNames();
  reportUnwritten(ITOS_FACTS, database, writer.diagnostics);
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ['', `# ${title}`, ...lines] : [];
}

export function writeItos(database: Database, diagnostics: Diagnostics): OutputFile[] {
  const writer = new DbxWriter(database, diagnostics);
  const { epochs } = writer;
  const packets = assignApids(database, writer);
  const byName = planParameters(database, packets, writer);
  const targets = [...byName.values()];
  const placed = packets.map((packet) => placeFields(packet, byName));
  for (const target of targets) {
    settleArray(target);
    if (target.type.kind === 'absoluteTime')
      epochs.offer(target.mnemonic, target.leaf.initialValue ?? target.type.initialValue);
  }
  const mnemonics = targets.flatMap(parameterWriter(byName, writer));
  const maps = packets.flatMap((packet, at) => writePacket(packet, placed[at] ?? [], writer));
  const commands = writeCommands(database, writer);
  reportLeftOut(database, writer);

  const kept = (...tags: string[]): string[] => rowsOf(writer.kept.filter(({ tag }) => tags.includes(tag))).map(String);
  const others = writer.kept.filter(({ tag }) => !isTag(tag)).map(({ text }) => text);
  const { ALG, DSC, LIM, SUB } = writer.setLines;
  const lines = [
    '# ITOS database exchange records, written by xtcekit.',
    ...databaseFacts(database, targets),
    ...section('Subsystems', kept('SSI')),
    ...section('Conversions', [...ALG, ...DSC, ...kept('ALG', 'DSC')]),
    ...section('Limits', [...LIM, ...kept('LIM')]),
    ...section('Mnemonics', [...epochs.lines, ...mnemonics]),
    ...maps,
    ...section('Command header', kept('CMD', 'FLD')),
    ...commands,
    ...section('Command values', [...SUB, ...kept('SUB')]),
    ...section('Other records', others),
  ];
  const pieces = Array.from({ length: Math.ceil(lines.length / LINES_PER_PIECE) }, (_, at) => {
    return `${lines.slice(at * LINES_PER_PIECE, (at + 1) * LINES_PER_PIECE).join('\n')}\n`;
  });
  return [{ content: pieces }];
}
