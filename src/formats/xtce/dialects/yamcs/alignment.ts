import {
  ifFixed,
  placeSteps,
  type PlannedGroup,
  type PlannedPart,
  type PlanStep,
  type ValueShape,
} from '../../../../layout/index.js';

// Yamcs reads much only from the start of a byte. Whatever has no fixed size is taken to be whole bytes.

const inByte = (bits: number): number => ((bits % 8) + 8) % 8;

function measureShape(shape: ValueShape): number {
  const members = shape.kind === 'aggregate' ? shape.members : [];
  return shape.size ?? members.reduce((bits, member) => bits + measureShape(member.shape), 0);
}

function measurePart(part: PlannedPart): number {
  if (part.kind === 'value') return measureShape(part.shape);
  return part.size ?? (part.kind === 'group' ? (listBitsInByte(part, 0).at(-1) ?? 0) : 0);
}

/** The bit of its byte at which each step of a group starts, and then the one at which the last ends. */
export function listBitsInByte(group: PlannedGroup, start: number): number[] {
  const { starts } = placeSteps(group, start);
  const bits: number[] = [];
  let cursor = start;
  for (const [index, { from, offset, size, repeat, part }] of group.steps.entries()) {
    const origin = { start, previous: cursor, end: -2 * (ifFixed(offset) ?? 0) - (size ?? 0) }[from];
    const at = starts[index] ?? origin + (ifFixed(offset) ?? 0);
    bits.push(inByte(at));
    cursor = at + (size ?? (repeat ? 0 : measurePart(part)));
  }
  return [...bits, inByte(cursor)];
}

/** Whether a step's later samples start at another bit of a byte than its first. */
export function driftsInByte({ repeat, part }: PlanStep): boolean {
  return repeat !== undefined && inByte(measurePart(part) + (ifFixed(repeat.gap) ?? 0)) !== 0;
}

function addShape(shape: ValueShape, leaf: string, bit: number, drifts: boolean, into: Set<string>): void {
  if (shape.kind === 'scalar') return void ((drifts || inByte(bit) !== 0) && into.add(leaf));
  if (shape.kind === 'array')
    return addShape(shape.element, leaf, bit, drifts || inByte(measureShape(shape.element)) !== 0, into);
  let at = bit;
  for (const member of shape.members) {
    addShape(member.shape, `${leaf}.${member.name}`, at, drifts, into);
    at += measureShape(member.shape);
  }
}

/** Adds the name of each leaf that somewhere starts inside a byte. */
export function addUnaligned(group: PlannedGroup, into: Set<string>, start = 0, drifts = false): void {
  const bits = listBitsInByte(group, start);
  for (const [index, step] of group.steps.entries()) {
    const { part, name } = step;
    const bit = bits[index] ?? 0;
    if (part.kind === 'value') addShape(part.shape, name, bit, drifts || driftsInByte(step), into);
    if (part.kind === 'group') addUnaligned(part, into, bit, drifts || driftsInByte(step));
  }
}
