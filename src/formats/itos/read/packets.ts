import { restoreFact } from '../../../adapt/carried.js';
import { ItemReport } from '../../../adapt/item-report.js';
import { spanOf } from '../../../layout/index.js';
import { apidSignature, atBit, compact, isScalarType, qualifiedName } from '../../../model/index.js';
import type { Container, Parameter, ParameterEntry } from '../../../model/index.js';
import { annotate, ITOS_COMMENT_FACTS } from '../capabilities.js';
import { packetName } from '../conventions.js';
import type { DbxCatalog } from '../records/catalog.js';
import { MAX_CCSDS_APID, NAME } from '../records/layouts.js';
import type { PktPlace } from './placements.js';
import type { DbxRow } from '../records/row.js';
import { encodingOf, type TypeCode } from '../type-codes.js';
import { positionOf, runsOf } from '../words.js';

/** The epoch mnemonic that a PKT or FLD record names, as its definition spells it. */
export function epochName(row: DbxRow, code: TypeCode, catalog: DbxCatalog): string | undefined {
  const text = row.text('length');
  return code.kind === 'time' && NAME.test(text) ? catalog.find('TLM', text)?.name : undefined;
}

function entryOf(placement: PktPlace, parameter: Parameter, catalog: DbxCatalog): ParameterEntry {
  const { row, code, sizeInBits, index, count, stride, mnemonic } = placement;
  const { offset, runs } = positionOf(placement);
  const encoding = placement === mnemonic.placements[0] ? undefined : encodingOf(code, sizeInBits);
  const usual = encoding && isScalarType(parameter.type) ? parameter.type.encoding : undefined;
  const isArray = mnemonic.arrayLength > 1;
  const { shortDescription, longDescription } = row.descriptions();
  const facts = Object.assign(row.carried(), {
    index: isArray ? index?.toString() : undefined,
    arrayOffset: isArray || /^0*$/.test(row.text('arrayOffset')) ? undefined : row.text('arrayOffset'),
    epoch: epochName(row, code, catalog),
  });
  return compact({
    kind: 'parameter',
    parameter: qualifiedName(parameter),
    position: atBit(offset),
    runs,
    encoding: JSON.stringify(encoding) === JSON.stringify(usual) ? undefined : encoding,
    repeat: count > 1 ? { count, gap: stride - (runs ? spanOf(runs) : sizeInBits) } : undefined,
    shortDescription,
    longDescription,
    annotations: annotate(facts),
    source: row.at(),
  });
}

export function readPacket(
  apid: number,
  placements: readonly PktPlace[],
  parameters: ReadonlyMap<string, Parameter>,
  catalog: DbxCatalog,
): Container {
  const entries = placements.flatMap((placement) => {
    const parameter = parameters.get(placement.row.key());
    return parameter ? [entryOf(placement, parameter, catalog)] : [];
  });
  const first = placements[0]?.row;
  const ccsds = apid <= MAX_CCSDS_APID;
  if (!ccsds) {
    const message = `packet ${apid} is past CCSDS's ${MAX_CCSDS_APID}, so it is kept but no packet decodes as it`;
    first?.warning('itos-not-ccsds', 'apid', message);
  }
  const { name, system, header, sizeInBits, ...documentation } = catalog.sideFacts.about('packet', String(apid));
  const findEnd = (placement: PktPlace): number => spanOf(runsOf(placement)) + (placement.count - 1) * placement.stride;
  const holds = sizeInBits === undefined || placements.every((placement) => findEnd(placement) <= sizeInBits);
  const report = ItemReport.named(`packet ${apid}`, first?.at(), catalog.diagnostics);
  return compact({
    ...catalog.sideFacts.identity('packet', String(apid), packetName(apid)),
    ...documentation,
    sizeInBits: restoreFact(ITOS_COMMENT_FACTS, { what: 'size', value: sizeInBits, holds }, report),
    ...(ccsds ? { signature: [apidSignature(apid)] } : { abstract: true, annotations: { 'itos.apid': String(apid) } }),
    entries,
    source: first?.at(),
  });
}
