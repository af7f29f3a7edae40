import {
  Diagnostics,
  emptyDatabase,
  leavesOf,
  mapOperands,
  nonEmpty,
  type Database,
  type DataType,
} from '../../../../model/index.js';
import { fitCarried } from './carried.js';
import { fitTelemetry } from './telemetry.js';

/** Types that nothing uses must load too. Nothing runs them, so nothing is said of them. */
export function fitSpareTypes({ name, spareTypes = [] }: Database): readonly DataType[] | undefined {
  const parameters = spareTypes.map((type, at) => ({ name: `${at}`, type }));
  const holders = { ...emptyDatabase(name), parameters };
  const fitted = fitCarried(fitTelemetry(holders, new Diagnostics()).database, new Diagnostics());
  const isPlain = (type: DataType): boolean =>
    leavesOf(type).every((leaf) => (leaf.type.validRanges?.length ?? 0) <= 1 && !leaf.type.validRanges?.[0]?.excluded);
  const standsAlone = (type: DataType): boolean => mapOperands(type, (operand) => ({ ...operand })) === type;
  return nonEmpty(
    fitted.parameters
      .map(({ type }) => type)
      .filter((type) => type.name !== undefined && isPlain(type) && standsAlone(type)),
  );
}
