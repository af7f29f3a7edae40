import { ItemReport } from '../../../adapt/item-report.js';
import {
  equalitiesOf,
  sameData,
  type BitRun,
  type Container,
  type FixedBits,
  type Parameter,
} from '../../../model/index.js';
import { XTCE_FACTS } from '../capabilities.js';
import { HEADER_PARAMETERS } from '../dem-header.js';
import type { Data } from '../facts/fact.js';
import { modelName, type Declaration, type XtceReading } from './scope.js';

/** Where a made-up root lays each of its parameters. One that is no longer plain unsigned bits has no size. */
type RootFields = ReadonlyMap<string, Partial<BitRun>>;

/**
 * The writer makes up a root that reads what identifies each message. A message's own fact covers only its criteria,
 * so this finds the edits that move or retype what those criteria read.
 */
export class MadeUpRoots {
  readonly #identities = new Map<string, RootFields>();

  constructor(reading: XtceReading) {
    const madeUp = [...reading.declared.parameter.values()].filter(({ own }) => own.synthetic);
    const parameters = new Map(madeUp.map((one) => [modelName(one), one.item as Parameter | undefined]));
    for (const root of reading.declared.container.values()) {
      const purpose = root.item && root.own.synthetic;
      if (purpose === 'identity') this.#identities.set(modelName(root), listFields(root, parameters));
      if (purpose === 'dem') reportEditedHeader(root, listFields(root, parameters), reading);
    }
  }

  /** Whether a fact would give an item identifying bits that its root no longer reads. */
  overrule(item: object, { signature }: Data): boolean {
    const { base } = item as Partial<Container>;
    const fields = base && this.#identities.get(base.container);
    if (!fields || !Array.isArray(signature)) return false;
    const read = equalitiesOf(base.condition).map(({ operand }) => fields.get(operand.name));
    const isRead = ({ offset, sizeInBits }: FixedBits): boolean =>
      read.some((field) => sameData(field, { offset, sizeInBits }));
    return !(signature as FixedBits[]).every(isRead);
  }
}

function measureUnsigned(parameter: Parameter | undefined): number | undefined {
  const type = parameter?.type;
  if (type?.kind !== 'integer' || type.calibrator || type.contextCalibrators) return undefined;
  const { encoding } = type;
  if (encoding?.kind !== 'integer' || encoding.form !== 'unsigned') return undefined;
  return (encoding.byteOrder ?? encoding.bitOrder) ? undefined : encoding.sizeInBits;
}

function listFields(root: Declaration, parameters: ReadonlyMap<string, Parameter | undefined>): RootFields {
  const fields = new Map<string, Partial<BitRun>>();
  for (const entry of (root.item as Container).entries) {
    if (entry.kind !== 'parameter' || entry.position?.from !== 'containerStart') continue;
    const { offset } = entry.position;
    if (typeof offset !== 'number' || entry.condition || entry.repeat) continue;
    const sizeInBits = measureUnsigned(parameters.get(entry.parameter));
    fields.set(entry.parameter, sizeInBits === undefined ? { offset } : { offset, sizeInBits });
  }
  return fields;
}

function reportEditedHeader(root: Declaration, fields: RootFields, { diagnostics }: XtceReading): void {
  const found = [...fields.values()];
  const edited = HEADER_PARAMETERS.find(
    ({ offset, sizeInBits }) => !found.some((field) => field.offset === offset && field.sizeInBits === sizeInBits),
  );
  if (!edited) return;
  const report = ItemReport.named(root.name, (root.item as Container).source, diagnostics);
  report.warn(
    XTCE_FACTS.staleCode,
    `its ${edited.name} was edited, but a DEM's header is fixed, so the edit is not used`,
  );
}
