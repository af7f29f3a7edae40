import type { Diagnostics, Parameter } from '../../../../model/index.js';
import { locationOf, type Delivery, type Placed, type Row } from '../../delivery/rows.js';
import { DeliveryReading } from '../../reading.js';

/** The command tables as they are being read. */
export class CmdSource extends DeliveryReading {
  readonly parameters: ReadonlyMap<string, Parameter>;
  readonly commands: ReadonlyMap<string | undefined, Row<'command'>>;
  readonly #readings = new Set<string>();

  constructor(
    delivery: Delivery,
    diagnostics: Diagnostics,
    parameters: readonly Parameter[],
    readonly crcPolynomial: number | undefined,
  ) {
    super(delivery, diagnostics);
    this.parameters = new Map(delivery.telemetryVerifier && parameters.map((parameter) => [parameter.name, parameter]));
    this.commands = new Map(delivery.command?.map((row) => [row.CMD_MNEMONIC, row]));
  }

  /** Tells the user once of a reading that no document confirms. */
  noteInference(row: Placed, reading: string): void {
    if (!this.#readings.has(reading)) this.diagnostics.note('hosc-command-inferred', reading, locationOf(row));
    this.#readings.add(reading);
  }
}
