import { isCount } from '../../../adapt/fact-json.js';
import type { ItemReport } from '../../../adapt/item-report.js';
import { CCSDS_APID, isRun } from '../../../codec/framing/ccsds.js';
import { flatMessage, flatMessages, layoutScope, type FlatField, type FlatMessage } from '../../../layout/index.js';
import { qualifiedName, sameData, groupBy } from '../../../model/index.js';
import type { Container, Database, FixedBits } from '../../../model/index.js';
import { factOf } from '../capabilities.js';
import { PRIMARY_HEADER_BITS } from '../command-header.js';
import { MAX_CCSDS_APID, MAX_PACKET_ID } from '../records/layouts.js';
import { readConstant } from './match-header.js';
import type { DbxWriter } from './writer.js';

/** A message as an ITOS packet. */
export interface PacketPlan {
  readonly apid: number;
  readonly message: FlatMessage;
  readonly fields: readonly FlatField[];
  /** Bits of CCSDS header that are put before a message which has none. */
  readonly shift: number;
  /** Set when it holds only what several messages with one APID have in common. */
  readonly common?: true;
  readonly report: ItemReport;
}

const APID_START = CCSDS_APID.offset;
const APID_END = APID_START + CCSDS_APID.sizeInBits;

/** With no criterion, the APID field itself may still have only one possible value. */
function impliedApid(field: FlatField | undefined): number | undefined {
  if (field?.entry.kind === 'fixed') return Number(field.entry.value);
  const [range, other] = field?.type?.validRanges ?? [];
  const only =
    range && !other && !range.excluded && range.min?.value === range.max?.value ? range.min?.value : undefined;
  const value = only ?? field?.item?.initialValue ?? field?.type?.initialValue;
  return isCount(value) && value <= MAX_CCSDS_APID ? value : undefined;
}

/** Whether a message starts with a CCSDS header, and its APID if anything gives one. */
function identify(message: FlatMessage, { framing }: Database): { headed: boolean; apid?: number } {
  const { container, fields, signature, topic } = message;
  const field = fields.find((candidate) => isRun(candidate, CCSDS_APID));
  const signed = readConstant(signature, [CCSDS_APID]);
  const headed = !topic && (framing ? framing.kind === 'ccsds' : field !== undefined || signed !== undefined);
  if (container.abstract) return { headed, apid: Number(factOf(container, 'apid')) };
  if (!headed) return { headed };
  return { headed, apid: signed === undefined ? impliedApid(field) : Number(signed) };
}

function reportCriteria({ signature, otherCriteria }: FlatMessage, report: ItemReport): void {
  // Version 0 and type 0 are true of all CCSDS telemetry.
  const tells = ({ offset, sizeInBits, value }: FixedBits): boolean =>
    offset < APID_START ? value !== 0 || offset + sizeInBits > 4 : offset + sizeInBits > APID_END;
  if (otherCriteria || signature.some(tells)) {
    report.warn('itos-criteria-lost', 'ITOS knows a packet by its APID alone, so its other criteria are not checked');
  }
}

function commonFields([first, ...others]: readonly FlatMessage[]): FlatField[] {
  const byPlace = others.map(({ fields }) => new Map(fields.map((field) => [`${field.offset} ${field.name}`, field])));
  return (first?.fields ?? []).filter((field) =>
    byPlace.every((fields) => sameData(fields.get(`${field.offset} ${field.name}`)?.entry, field.entry)),
  );
}

/** A packet whose number is too high for an APID was read as an abstract container that keeps the number. */
export function isBeyondCcsds(container: Container): boolean {
  return container.abstract === true && /^\d{1,5}$/.test(factOf(container, 'apid') ?? '');
}

/** Gives each message its own APID where it has one to itself, and a spare one where it has not. */
export function assignApids(database: Database, writer: DbxWriter): PacketPlan[] {
  const scope = layoutScope(database);
  const beyondCcsds = database.containers.filter(isBeyondCcsds);
  const bases = new Set(database.containers.map(({ base }) => base?.container));
  const flat = [...flatMessages(database), ...beyondCcsds.map((container) => flatMessage(container, scope))];
  const messages = flat.map((message) => ({ message, ...identify(message, database) }));
  const users = groupBy(messages, ({ apid }) => apid);

  let spare = 0;
  return messages.flatMap(({ message, headed, apid }): PacketPlan[] => {
    const { container, fields } = message;
    const report = writer.about(container);
    const rivals = users.get(apid) ?? [];
    if (apid !== undefined && rivals.length === 1) {
      reportCriteria(message, report);
      return [{ apid, message, fields, shift: 0, report }];
    }
    if (apid === undefined && headed && bases.has(qualifiedName(container))) {
      report.warn('itos-packet-lost', 'it has no APID, so it is written only as the start of the packets built on it');
      return [];
    }
    while (users.has(++spare) || spare === MAX_CCSDS_APID);
    if (spare > MAX_PACKET_ID) {
      writer.diagnostics.error('itos-too-large', `ITOS holds ${MAX_PACKET_ID} packets at most`, container.source);
      return [];
    }
    const assigned: PacketPlan = { apid: spare, message, fields, shift: headed ? 0 : PRIMARY_HEADER_BITS, report };
    let why = `it is no CCSDS packet, so its ${message.topic ? 'content is' : 'bytes are'} put after a 6-byte CCSDS header`;
    if (headed) why = 'nothing gives its APID';
    if (apid !== undefined)
      why = `it shares APID ${apid}, which gets only the fields that its ${rivals.length} packets have in common`;
    report.warn('itos-apid-assigned', `${why}; it is written as APID ${spare}`);
    if (apid === undefined || rivals[0]?.message !== message) return [assigned];
    const common = commonFields(rivals.map((rival) => rival.message));
    return [{ apid, message, fields: common, shift: 0, common: true, report }, assigned];
  });
}
