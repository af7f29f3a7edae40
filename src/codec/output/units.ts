import type { Unit } from '../../model/index.js';

function formatUnit({ text, power = 1, factor = '1' }: Unit): string {
  return `${factor === '1' ? '' : `${factor} `}${text}${power === 1 ? '' : `^${power}`}`;
}

/** A product of units as text, such as `1000 m s^-1`. Empty for none. */
export function formatUnits(units: readonly Unit[] = [], separator = ' '): string {
  return units.map(formatUnit).join(separator);
}
