import type { ItemReport } from '../../../adapt/item-report.js';
import { flatMessage, flatMessages, layoutScope, type FlatField, type FlatMessage } from '../../../layout/index.js';
import { qualifiedName, sameData, groupBy } from '../../../model/index.js';
import type { Container, Database, FixedBits, Parameter } from '../../../model/index.js';
import { PRIMARY_HEADER_BITS } from '../command-header.js';
import { factOf } from '../facts.js';
import { MAX_CCSDS_APID, MAX_PACKET_ID } from '../records/layouts.js';
import { readConstant } from './match-header.js';
import type { Writer } from './writer.js';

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

const APID_START = 5;
const APID_END = 16;

function apidIn(signature: readonly FixedBits[]): number | undefined {
  const apid = readConstant(signature, [{ offset: APID_START, sizeInBits: APID_END - APID_START }]);
  return apid === undefined ? undefined : Number(apid);
}

const apidField = ({ fields }: FlatMessage): FlatField | undefined =>
  fields.find(({ offset, sizeInBits }) => offset === APID_START && sizeInBits === APID_END - APID_START);

/** With no criterion, the APID field itself may still have only one possible value. */
function impliedApid(field: FlatField | undefined, parameters: ReadonlyMap<string, Parameter>): number | undefined {
  if (field?.entry.kind === 'fixed') return Number(field.entry.value);
  const [range, other] = field?.type?.validRanges ?? [];
  const only =
    range && !other && !range.excluded && range.min?.value === range.max?.value ? range.min?.value : undefined;
  const value = only ?? parameters.get(field?.name ?? '')?.initialValue ?? field?.type?.initialValue;
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= MAX_CCSDS_APID
    ? value
    : undefined;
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
export function assignApids(database: Database, writer: Writer): PacketPlan[] {
  const scope = layoutScope(database);
  const beyondCcsds = database.containers.filter(isBeyondCcsds);
  const bases = new Set(database.containers.map(({ base }) => base?.container));
  const framing = database.framing?.kind;
  const messages = [...flatMessages(database), ...beyondCcsds.map((it) => flatMessage(it, scope))].map((message) => {
    const own = message.container.abstract ? Number(factOf(message.container, 'apid')) : undefined;
    const field = apidField(message);
    const headed =
      !message.topic &&
      (framing ? framing === 'ccsds' : field !== undefined || apidIn(message.signature) !== undefined);
    return {
      message,
      headed,
      apid: own ?? (headed ? (apidIn(message.signature) ?? impliedApid(field, scope.parameters)) : undefined),
    };
  });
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
    const why =
      apid !== undefined
        ? `it shares APID ${apid}, which gets only the fields that its ${rivals.length} packets have in common`
        : headed
          ? 'nothing gives its APID'
          : `it is no CCSDS packet, so its ${message.topic ? 'content is' : 'bytes are'} put after a 6-byte CCSDS header`;
    report.warn('itos-apid-assigned', `${why}; it is written as APID ${spare}`);
    if (apid === undefined || rivals[0]?.message !== message) return [assigned];
    const common = commonFields(rivals.map((rival) => rival.message));
    return [{ apid, message, fields: common, shift: 0, common: true, report }, assigned];
  });
}
