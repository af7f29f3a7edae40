import type { State } from '../../model/index.js';

/** Both a violation and a return to limits must be seen twice running (section 4.4). */
export const CONSECUTIVE_SAMPLES = 2;

/** The widest string field that may take named values: eight times what a value can fill. */
export const MAX_NAMED_STRING_BYTES = 128;

/** The name of a packet, for which ITOS has no field. */
export const packetName = (apid: number): string => `APID_${apid}`;

/** Whether a named value is the one that a field takes when it is not given. */
export const isDefault = ({ label }: Pick<State, 'label'>): boolean => label.toLowerCase() === 'default';

/** The array length that a TLM record gets when no annotation gives another: the count that all its entries share. */
export function usualArrayLength(placements: readonly { readonly count: number }[]): number {
  const count = placements[0]?.count ?? 1;
  return placements.every((placement) => placement.count === count) ? count : 1;
}

/** For each number, the next greater one. */
export function successors(numbers: Iterable<number>): Map<number, number> {
  const sorted = [...new Set(numbers)].sort((a, b) => a - b);
  return new Map(sorted.slice(1).map((number, at) => [sorted[at] ?? 0, number]));
}
