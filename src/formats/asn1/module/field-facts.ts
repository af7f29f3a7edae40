import type { Catalog } from '../../../codec/catalog.js';
import type { DemField } from '../../../codec/per/fields.js';
import type { PerForm } from '../../../codec/per/form.js';
import {
  leafName,
  mapOperands,
  operandsOf,
  withoutSources,
  type Condition,
  type Described,
  type Operand,
} from '../../../model/index.js';
import { factLines, type FactKey } from './facts.js';
import { formatUnits } from '../../../codec/output/units.js';

/** The source's name of each item that was given a CxCUI. */
export type SourceNames = ReadonlyMap<string, string>;

const keyOf = (scope: string | undefined, name: string, on: Operand['on']): string =>
  `${scope ?? 'parameter'} ${on} ${name}`;

export function describedFacts(item: Described | undefined, type?: Described): Partial<Record<FactKey, unknown>> {
  return {
    description: item?.shortDescription ?? type?.shortDescription,
    details: item?.longDescription ?? type?.longDescription,
  };
}

/** The comments that tie each component to its field in the database. */
export class FieldFacts {
  readonly #catalog: Catalog;
  readonly sourceNames: SourceNames;
  /** The values that come out the same from the module alone, which holds no calibration. */
  readonly #readable = new Set<string>();

  constructor(catalog: Catalog, forms: readonly PerForm[], sourceNames: SourceNames) {
    this.#catalog = catalog;
    this.sourceNames = sourceNames;
    for (const { field, carrier } of forms.flatMap(({ fields }) => fields)) {
      const { entry, name, path, type } = field;
      if (!type || path.length > 0) continue;
      const isPlain = ['integer', 'float'].includes(type.kind) && !type.calibrator && !type.contextCalibrators;
      this.#readable.add(keyOf(entry.kind, name, 'raw'));
      if (isPlain || carrier.kind === 'states') this.#readable.add(keyOf(entry.kind, name, 'eng'));
    }
  }

  /** As decoded lines give it. */
  nameOf({ entry, name, path }: DemField): string {
    if (entry.kind !== 'parameter') return name || entry.kind;
    return leafName(this.#catalog.parameterNames.get(entry.parameter) ?? entry.parameter, path);
  }

  linesOf(field: DemField, { message }: PerForm): string[] {
    const { entry, type, condition } = field;
    const name = this.nameOf(field);
    const item =
      entry.kind === 'parameter'
        ? this.#catalog.layout.parameters.get(entry.parameter)
        : message.arguments.find((argument) => entry.kind === 'argument' && argument.name === entry.argument);
    return factLines({
      ...(item ? { [entry.kind]: name } : { 'field name': field.name || undefined }),
      fixed: entry.kind === 'fixed' ? entry.value : undefined,
      computed: entry.kind === 'computed' ? entry.computation : undefined,
      'source name': item && this.sourceNames.get(name),
      ...describedFacts(item ?? entry, type),
      units: type?.units?.length ? formatUnits(type.units) : undefined,
      when: condition && this.#portable(condition),
    });
  }

  #portable(condition: Condition): Condition {
    const unread = operandsOf(condition).find(({ scope, name, on }) => !this.#readable.has(keyOf(scope, name, on)));
    if (unread) return { kind: 'opaque', what: `a condition on ${unread.name}, whose value the module does not give` };
    const { parameterNames } = this.#catalog;
    return mapOperands(withoutSources(condition), (operand) =>
      operand.scope ? operand : { ...operand, name: parameterNames.get(operand.name) ?? operand.name },
    );
  }
}
