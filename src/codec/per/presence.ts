import { XtcekitError, type Container, type DataType, type Entry } from '../../model/index.js';
import { resultOrFault } from '../faults.js';
import type { Window } from '../values/bits.js';
import type { Catalog } from '../catalog.js';
import type { Sink } from '../decode/compile.js';
import { Engine } from '../decode/engine.js';
import { demFields, demMessages, type DemField, type DemMessage } from './fields.js';
import type { FieldPresence } from './form.js';

const EMPTY: DataType = { kind: 'binary', encoding: { kind: 'binary', sizeInBits: 0 } };

const presentNames: Sink = (code, slots) => {
  const names = slots.map(({ slot, raw }) => `${raw} !== undefined && ${code.constant(slot.key)}`);
  code.line(`return new Set([${names.join()}]);`);
};

function conditionalFields(message: DemMessage, catalog: Catalog): DemField[] {
  const fields = resultOrFault(() => demFields(message, catalog));
  // A message with no `per` form is reported if it is ever met.
  return fields instanceof XtcekitError ? [] : fields.filter(({ condition }) => condition);
}

/**
 * Judges conditions exactly as decoding does, by decoding with an empty probe before each conditional field.
 * It must see each message in turn, since a condition may read an earlier one.
 */
export function createPresence(catalog: Catalog): (dem: Window) => FieldPresence {
  const { database, layout } = catalog;
  if (![...layout.containers.values()].some(({ entries }) => entries.some(({ condition }) => condition)))
    return () => () => true;

  const fields = demMessages(catalog).flatMap((message) => conditionalFields(message, catalog));
  // No format allows this control character in a name.
  const probes = new Map<Entry, string>(fields.map(({ entry }, index) => [entry, `\u0001${index}`]));
  const probed = (container: Container): Container => ({
    ...container,
    entries: container.entries.flatMap((entry): Entry[] => {
      const parameter = probes.get(entry);
      return parameter ? [{ kind: 'parameter', parameter, condition: entry.condition }, entry] : [entry];
    }),
  });
  const engine = new Engine<ReadonlySet<string | undefined>>(
    {
      ...database,
      parameters: [...database.parameters, ...[...probes.values()].map((name) => ({ name, type: EMPTY }))],
      containers: database.containers.map(probed),
      commands: database.commands.map((one) => ({ ...one, container: one.container && probed(one.container) })),
    },
    {},
    presentNames,
  );
  return (dem) => {
    const present = engine.decode(dem);
    if (!present) throw new XtcekitError(engine.failure.code, engine.failure.error);
    return ({ entry }) => present.has(probes.get(entry));
  };
}
