import { restoreRows } from '../../../../adapt/carried.js';
import { ItemReport } from '../../../../adapt/item-report.js';
import { catalogOf } from '../../../../codec/catalog.js';
import { compact, qualifiedName, groupBy, type Database, type Diagnostics } from '../../../../model/index.js';
import type { Delivery, Placed } from '../../delivery/index.js';
import { keyOfRow, parseKeptRows } from '../../facts.js';
import { columnNames } from '../../shared/index.js';
import type { TableName } from '../../tables/index.js';
import type { WrittenTelemetry } from '../../telemetry/write/index.js';
import { COMMAND_TABLE_NAMES, distinctRows } from '../facts.js';
import { writeCommand, type UplinkWriter, type WrittenCommand } from './command.js';
import { withoutInherited } from './copies.js';
import { Headers, NAME_LENGTH, reportName } from './field-rows.js';
import { writeSequences, type WrittenCommands } from './sequences.js';
import { systemTables } from './system.js';

/** A delivery with these rows in each table. A table with none is left out. */
function fillTables(rowsOf: (table: TableName) => readonly Placed[]): Delivery {
  const tables = COMMAND_TABLE_NAMES.map((table) => [table, distinctRows(table, rowsOf(table))] as const);
  return Object.fromEntries(tables.filter(([, rows]) => rows.length > 0));
}

function writerOf(database: Database, diagnostics: Diagnostics, { msids, delivery }: WrittenTelemetry): UplinkWriter {
  const report = ItemReport.about(database, diagnostics);
  const stored = fillTables((table) => parseKeptRows(database, table, report));
  const headers = new Map(stored.header?.map((row) => [row.HEADER_ID, row]));
  return {
    diagnostics,
    catalog: catalogOf(database),
    msids,
    stateCodes: groupBy(delivery.stateCode, (row) => row.MSID),
    stored,
    destinations: new Map(stored.destination?.map((row) => [row.DEST_TYPE, row])),
    headers,
    builtHeaders: new Headers({ headers, stored }),
    technicalNames: new Set(),
  };
}

function commandTables(commands: readonly WrittenCommand[]): Delivery {
  const fields = commands.flatMap(({ row: { CMD_MNEMONIC }, fields }) =>
    fields.map((field) => ({ CMD_MNEMONIC, field })),
  );
  return {
    command: commands.map(({ row }) => row),
    commandField: fields.map(({ CMD_MNEMONIC, field }) => compact({ CMD_MNEMONIC, ...field.place, ...field.cells })),
    pointPairDecalibration: fields.flatMap(({ CMD_MNEMONIC, field: { place, points = [] } }) =>
      points.map(({ input, output }) => ({
        CMD_MNEMONIC,
        FIELD_MNEMONIC: place.FIELD_MNEMONIC,
        COUNTS: input,
        VALUE: output,
      })),
    ),
    telemetryVerifier: commands.flatMap(({ verifiers }) => verifiers),
  };
}

/** The tables of volume 2 for any database. There are none when it has no commands. */
export function writeCommands(
  database: Database,
  diagnostics: Diagnostics,
  telemetry: WrittenTelemetry = { msids: new Map(), delivery: {} },
): Delivery {
  const writer = writerOf(database, diagnostics, telemetry);
  const sendable = database.commands.filter(({ abstract }) => !abstract);
  const names = columnNames(NAME_LENGTH);
  const mnemonics = names.claimItems(sendable);
  const all = sendable.flatMap((command, at) => {
    const written = writeCommand(command, mnemonics[at] ?? '', writer);
    if (written) reportName(command.name, written.row.CMD_MNEMONIC, ItemReport.about(command, diagnostics, 'command'));
    return written ?? [];
  });
  const commands: WrittenCommands = {
    written: new Map(all.map((written) => [qualifiedName(written.command), written])),
    add(command, like) {
      const written = writeCommand(command, names.claim(like), writer);
      if (written) all.push(written);
      return written;
    },
  };
  const sequences = writeSequences(database.sequences, commands, writer);
  const hasHeaderTable = writer.stored.header || all.some(({ isNative }) => !isNative);
  const header = hasHeaderTable ? [...writer.builtHeaders.rows.values()] : [];
  const owned = [...header, ...all.map(({ row }) => row), ...sequences.chain];
  const built: Delivery = {
    ...systemTables(database, all, owned, telemetry.delivery, writer),
    // The headers keep the order of their delivery.
    header: [...(writer.stored.header ?? []), ...header],
    headerField: writer.builtHeaders.fields,
    ...commandTables(withoutInherited(all, diagnostics)),
    ...sequences,
  };
  return fillTables((table) => {
    const rows: readonly Placed[] = built[table] ?? [];
    return [...restoreRows<Placed>(writer.stored[table] ?? [], rows, (row) => keyOfRow(table, row)), ...rows];
  });
}
