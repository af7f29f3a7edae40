import type { Encoding } from '../../../../model/index.js';
import { type Delivery, type Row } from '../../delivery/index.js';
import { DeliveryReading } from '../../reading.js';
import { encodingOf, lengthUnit } from '../../shared/index.js';
import { DEPENDENCIES } from '../../tables/measurement-tables.js';

export type Measurement = Row<'measurement'>;

/** The telemetry tables as they are being read. */
export class TlmSource extends DeliveryReading {
  readonly measurements: ReadonlyMap<string, Measurement> = new Map(
    this.delivery.measurement?.map((row) => [row.MSID, row]),
  );
  /** The control groups whose conditions are in the alarms of a measurement. */
  readonly heldGroups = new Set<Row<'controlGroup'>>();
  #counted: ReadonlySet<string | undefined> | undefined;

  /** Undefined for a type that is opaque to us. An undefined integer is a number where something counts or selects by it. */
  encoding(row: Measurement): Encoding | undefined {
    const asNumber = row.DATA_TYPE === 'IUND' && (this.#counted ??= countedNames(this.delivery)).has(row.MSID);
    return encodingOf(asNumber ? 'IUNS' : row.DATA_TYPE, sizeOf(row));
  }

  /** How a measurement can be compared: undefined if it is missing, or is text or opaque bits. */
  comparedBy(msid: string | undefined): 'state' | 'number' | undefined {
    const row = this.measurements.get(msid ?? '');
    const kind = row && this.encoding(row)?.kind;
    const hasStates = row?.CALIBRATION_TYPE === 'SC' && this.where('stateCode', 'MSID', msid).length > 0;
    if (kind === 'integer' && hasStates) return 'state';
    return kind === 'integer' || kind === 'float' ? 'number' : undefined;
  }
}

export function sizeOf({ TOTAL_LENGTH = 0, DATA_TYPE }: Measurement): number {
  return TOTAL_LENGTH * lengthUnit(DATA_TYPE);
}

function countedNames(delivery: Delivery): Set<string | undefined> {
  const { measurement = [], counter = [], subset = [], tdm = [], block = [], controlGroup = [] } = delivery;
  const names = new Set([
    ...counter.map((row) => row.MSID),
    ...subset.flatMap((row) => [row.SUBSET_ID_MSID, row.FORMAT_ID_MSID, row.COUNTER_MSID, row.RANGE_MSID]),
    ...[...tdm, ...block].map((row) => row.FORMAT_ID_MSID),
    ...controlGroup.map((row) => row.CONTROL_MSID),
  ]);
  for (const row of measurement) for (const column of DEPENDENCIES) names.add(row[column]);
  return names;
}
