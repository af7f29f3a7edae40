import { restoreFact } from '../../../../adapt/carried.js';
import { ItemReport } from '../../../../adapt/item-report.js';
import { resultOrFault } from '../../../../codec/faults.js';
import { flatCommand, type FlatCommand } from '../../../../layout/index.js';
import { compact, XtcekitError, type Command, type Significance } from '../../../../model/index.js';
import { HOSC_FACTS } from '../../capabilities.js';
import type { Row } from '../../delivery/index.js';
import { factOf, numberFact } from '../../facts.js';
import { legalName } from '../../shared/index.js';
import { DEFAULT_OWNER } from '../../telemetry/defaults.js';
import { COMMAND_CLASSES } from '../../tables/index.js';
import { DEFAULT_DESTINATION, type CommandRow } from '../facts.js';
import { isTechnicalName } from '../notation.js';
import { NAME_LENGTH, placePieces, type Headers, type PlacedDraft } from './field-rows.js';
import { layoutOf, type UplinkLayout } from './layout.js';
import { writeVerifiers } from './verifiers.js';
import { describe, type CmdWriter, type FieldDraft } from './writer.js';

/** A real-time command, for a new command to an attached payload. */
const DEFAULT_OP_CODE = '003';

export interface WrittenCommand {
  readonly command: Command;
  readonly flat: FlatCommand;
  readonly row: CommandRow;
  /** All of them, those that a master may give included. */
  readonly fields: readonly PlacedDraft[];
  readonly verifiers: readonly Row<'telemetryVerifier'>[];
  readonly layout?: UplinkLayout;
  /** It came from a HOSC delivery, so nothing is made up for it. */
  readonly isNative: boolean;
}

/** The writer, with what commands must not take from one another. */
export interface UplinkWriter extends CmdWriter {
  readonly builtHeaders: Headers;
  readonly technicalNames: Set<string>;
}

export function ownerOf(group: string | undefined, { stored }: CmdWriter): string {
  return group ? legalName(group).slice(0, NAME_LENGTH) : (stored.commandOwner?.[0]?.OWNER_ID ?? DEFAULT_OWNER);
}

function significanceCells(
  command: Command,
  { level, reason }: Significance,
  isModifiable: boolean,
  report: ItemReport,
): Pick<CommandRow, 'HAZARDOUS' | 'CRITICAL' | 'INIT_STATE'> {
  const isHazardous = level === 'hazardous' && !isModifiable;
  const isDisabled = level === 'hazardous' || level === 'forbidden';
  if (!isHazardous && level !== 'normal' && level !== 'critical') {
    const cause = level === 'hazardous' ? 'a hazardous command cannot be modifiable' : `the HOSC has no level ${level}`;
    report.warn(
      'hosc-significance-changed',
      `${cause}, so it is written as critical${isDisabled ? ' and disabled' : ''}`,
    );
  }
  if (reason) report.warn('hosc-text-lost', `the reason that it is ${level} has no column`);
  // Only a hazardous command is noted as enabled, and that must not outlast an edit which forbids it.
  const state = factOf(command, 'initialState');
  const holds = state !== 'E' || isHazardous || !isDisabled;
  return {
    HAZARDOUS: isHazardous ? 'Y' : 'N',
    CRITICAL: isHazardous ? (factOf(command, 'critical') ?? 'N') : level === 'normal' ? 'N' : 'Y',
    INIT_STATE:
      restoreFact(HOSC_FACTS, { what: 'INIT_STATE E', value: state, holds }, report) ?? (isDisabled ? 'D' : 'E'),
  };
}

function descriptionCells(command: Command, taken: Set<string>): Pick<CommandRow, 'TECHNICAL_NAME' | 'DESCRIPTION'> {
  const { shortDescription: name, longDescription } = command;
  if (!name || !isTechnicalName(name) || taken.has(name)) return { DESCRIPTION: describe(command) };
  taken.add(name);
  return { TECHNICAL_NAME: name, DESCRIPTION: longDescription };
}

/** Throws where the command cannot be written. Its warnings wait until that is known. */
function rowsOf(command: Command, CMD_MNEMONIC: string, writer: UplinkWriter, report: ItemReport): WrittenCommand {
  const { catalog, stored, builtHeaders, technicalNames } = writer;
  const flat = flatCommand(command, catalog.commands, catalog.layout);
  const message = catalog.command(command);
  const stated = factOf(command, 'destination');
  const isUnplaced = !message && factOf(command, 'commandType') !== undefined;
  const isNative =
    isUnplaced ||
    (!message?.topic && (!!stated || !!flat.message?.fields.some(({ entry }) => factOf(entry, 'header'))));
  const DEST_TYPE = stated ?? (isNative ? undefined : stored.destination?.[0]?.DEST_TYPE) ?? DEFAULT_DESTINATION;
  const layout = message && layoutOf(message, flat, DEST_TYPE, isNative, writer, report);
  if (!layout && !isUnplaced) throw new XtcekitError('command-not-sendable', 'it has no layout');

  if (message && describe(message.container))
    report.warn('hosc-text-lost', "its container's description has no column");
  const { accessGroup: group, significance = { level: 'normal' } } = flat;
  const OWNER_ID = ownerOf(group, writer);
  if (group && OWNER_ID !== group.toUpperCase())
    report.warn('hosc-name-changed', `its access group ${group} is written as ${OWNER_ID}`);
  const fields = layout ? placePieces(layout.data, layout.headerBits, layout.wordBits, report) : [];
  const pieces = [...(layout?.header ?? []), ...fields];
  const isModifiable = ({ cells }: FieldDraft): boolean => cells.FIELD_TYPE === 'M';
  const commandType = fields.some(isModifiable) ? 'M' : 'P';
  const { checks, timeout } = writeVerifiers(flat.verifiers, writer, report);
  const row: CommandRow = {
    CMD_MNEMONIC,
    MSID: factOf(command, 'msid') ?? CMD_MNEMONIC,
    OWNER_ID,
    DEST_TYPE,
    CMD_TYPE: layout ? commandType : (factOf(command, 'commandType') ?? 'P'),
    CLASS: factOf(command, 'class') ?? (!isNative && COMMAND_CLASSES.has(DEST_TYPE) ? DEST_TYPE : undefined),
    OP_CODE: factOf(command, 'opCode') ?? (!isNative && DEST_TYPE === 'PL' ? DEFAULT_OP_CODE : undefined),
    LENGTH: layout ? layout.words : numberFact(command, 'length'),
    VAR_LENGTH: layout ? (layout.words === undefined ? 'Y' : 'N') : (factOf(command, 'variableLength') ?? 'N'),
    THRU_TYPE: factOf(command, 'throughput') ?? 'N',
    ...significanceCells(command, significance, !isNative && pieces.some(isModifiable), report),
    MASTER_COMMAND: factOf(command, 'master'),
    SPECIAL_PROCESS: factOf(command, 'specialProcess') ?? 'S',
    PARITY_PROCESS: factOf(command, 'parityProcess'),
    TIME_CONSTRAINT: numberFact(command, 'timeConstraint'),
    HEADER_ID: layout ? builtHeaders.idOf(layout, { OWNER_ID, DEST_TYPE }, report) : factOf(command, 'headerId'),
    TLM_VERIF_FLAG: checks.length > 0 ? 'Y' : (factOf(command, 'verified') ?? 'N'),
    TLM_VERIF_TIMEOUT: timeout ?? numberFact(command, 'verifierTimeout'),
    ...descriptionCells(command, technicalNames),
    ...pieces.reduce((cells, { implies }) => ({ ...cells, ...implies }), {}),
  };
  const verifiers = checks.map((check) => compact({ ...check, CMD_MNEMONIC }));
  return { command, flat, row: compact(row), fields, verifiers, layout, isNative };
}

/** A command is written with the bits that its source gives it, or else is left out. */
export function writeCommand(command: Command, mnemonic: string, writer: UplinkWriter): WrittenCommand | undefined {
  const report = ItemReport.about(command, writer.diagnostics, 'command');
  const held = ItemReport.held();
  const written = resultOrFault(() => rowsOf(command, mnemonic, writer, held.report));
  if (written instanceof XtcekitError) return report.warn('hosc-command-lost', `it is left out: ${written.message}`);
  held.passTo(report);
  return written;
}
