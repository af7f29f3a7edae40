import { isScalarType, type Database, type Diagnostics, type Item } from '../model/index.js';
import { ItemReport } from './item-report.js';

/** Gives the same warning about each of some items, such as those of a kind that a target does not have. */
export function warnEach(items: readonly Item[], code: string, cause: string, diagnostics: Diagnostics): void {
  for (const item of items) ItemReport.about(item, diagnostics).warn(code, cause);
}

/** For a target in which a type exists only as part of an item. */
export function reportSpareTypes({ spareTypes = [] }: Database, code: string, diagnostics: Diagnostics): void {
  const items = spareTypes.map((type) => ({ ...type, name: type.name ?? 'a type' }));
  warnEach(items, code, 'nothing uses this type, so it is left out', diagnostics);
}

/** For a target that writes each leaf of an array or aggregate as a parameter. */
export function reportComposites({ parameters }: Database, code: string, diagnostics: Diagnostics): void {
  for (const parameter of parameters) {
    const { type, initialValue = type.initialValue } = parameter;
    if (isScalarType(type)) continue;
    const form = type.kind === 'array' ? 'its elements become samples' : 'each member becomes a parameter';
    const lost = initialValue === undefined ? '' : ', without its initial value';
    ItemReport.about(parameter, diagnostics).warn(code, `its ${type.kind} is opened out: ${form}${lost}`);
  }
}
