import { resultOrFault } from '../../../codec/faults.js';
import { hexOf } from '../../../codec/values/bits.js';
import { Catalog } from '../../../codec/catalog.js';
import { encodeMessage } from '../../../codec/encode/encoder.js';
import { Scope } from '../../../codec/values/scope.js';
import { Diagnostics, emptyDatabase, XtcekitError } from '../../../model/index.js';
import type { HoscReadOptions } from '../options.js';
import type { Delivery, Row } from '../delivery/index.js';
import { readCommands } from './read/index.js';

/** Commands that are equal up to their CRCs are equal whatever the polynomial, so any will do to compare them. */
const ANY_POLYNOMIAL = '0x07';

/** For `checkDelivery`: each command's uplink from its initial data, as hex. Nothing is read until it is asked for. */
export function commandBits(
  delivery: Delivery,
  { crcPolynomial = ANY_POLYNOMIAL }: HoscReadOptions = {},
): (command: Row<'command'>) => string | undefined {
  let loaded: Catalog | undefined;
  const load = (): Catalog => {
    const database = emptyDatabase('');
    const { commands } = readCommands(delivery, database, new Diagnostics(), { crcPolynomial });
    return new Catalog({ ...database, commands });
  };
  return ({ CMD_MNEMONIC }) => {
    const catalog = (loaded ??= load());
    const command = catalog.commands.get(CMD_MNEMONIC);
    const bits = resultOrFault(() => {
      const message = command && catalog.command(command);
      return message && hexOf(encodeMessage(message, {}, catalog, new Scope(catalog)));
    });
    return bits instanceof XtcekitError ? undefined : bits;
  };
}
