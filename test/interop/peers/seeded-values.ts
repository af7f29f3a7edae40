import { createHash } from 'node:crypto';
import { toNumeric } from '../../../src/model/index.js';

/** Whole numbers below a limit, the same for the same seed. */
export function createRandom(seed: string): (limit: number) => number {
  let state = createHash('sha256').update(seed).digest().readUInt32BE(0) || 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}

/** What the bits hold, and within that what the valid range allows. */
function findLimits({ encoding, validRanges: [range] = [] }) {
  const count = 1n << BigInt(encoding.sizeInBits);
  const least = encoding.form === 'unsigned' ? 0n : -count / 2n;
  const bits = { min: least, max: least + count - 1n };
  const min = range?.min ? BigInt(Math.ceil(Number(range.min.value))) : bits.min;
  const max = range?.max && range.max.value < bits.max ? BigInt(Math.floor(Number(range.max.value))) : bits.max;
  return { bits, min, max };
}

function countRoom({ sizeInBits, maxSizeInBits = 64, lengthPrefixInBits = 0, terminator }) {
  if (typeof sizeInBits === 'number') return (sizeInBits - lengthPrefixInBits) / 8;
  return (maxSizeInBits - lengthPrefixInBits) / 8 - (terminator ? 1 : 0);
}

const spell = (length, random) => Array.from({ length }, () => String.fromCharCode(0x61 + random(26))).join('');

/** `pick` is `min`, `max` or `seeded`. */
function chooseValid(type, pick, random) {
  const choose = (min, max, seeded) => ({ min, max, seeded })[pick];
  switch (type.kind) {
    case 'integer': {
      const { min, max } = findLimits(type);
      const wide = (BigInt(random(2 ** 32)) << 32n) | BigInt(random(2 ** 32));
      // Yamcs refuses the least value of a signed type.
      return toNumeric(choose(min < 0n ? min + 1n : min, max, min + (wide % (max - min + 1n))));
    }
    case 'float': {
      const { min = { value: -1e6 }, max = { value: 1e6 } } = type.validRanges?.[0] ?? {};
      const isWhole = type.encoding.kind === 'integer' && !type.validRanges;
      if (isWhole) return choose(0, 1, random(1000) / 100);
      return choose(min.value, max.value, min.value + ((max.value - min.value) * random(1001)) / 1001);
    }
    case 'enumerated':
      return choose(type.states[0], type.states.at(-1), type.states[random(type.states.length || 1)])?.label ?? 'NONE';
    case 'boolean':
      return choose(false, true, random(2) === 1);
    case 'string':
      return spell(choose(0, countRoom(type.encoding), random(countRoom(type.encoding) + 1)), random);
    case 'binary':
      return Buffer.from(spell(countRoom(type.encoding), random)).toString('hex');
    case 'absoluteTime':
      return new Date(Date.UTC(2024, 0, 1) + 1000 * random(10 ** 7)).toISOString();
    case 'aggregate':
      return chooseAll(type.members, pick, random);
    default: {
      const [size] = type.dimensions;
      const length = typeof size === 'number' ? size : choose(1, 3, 2);
      return Array.from({ length }, () => chooseValid(type.element, pick, random));
    }
  }
}

/** An array's count is left out, for each system to work out. */
function chooseAll(items, pick, random) {
  const counts = items.flatMap(({ type }) => type.dimensions?.[0].operand?.name ?? []);
  const open = items.filter(({ name, hidden }) => !hidden && !counts.includes(name));
  return Object.fromEntries(open.map(({ name, type }) => [name, chooseValid(type, pick, random)]));
}

/** Values that a type does not allow. One that `overruns` does not fit its bits, and Yamcs may send what does. */
function listInvalid(type, random) {
  if (type.kind === 'enumerated' || type.kind === 'boolean') return [{ value: 'NO_SUCH_STATE' }];
  if (type.kind === 'float') return [{ value: 'high' }];
  if (type.kind === 'string') return [{ value: spell(countRoom(type.encoding) + 1, random) }];
  if (type.kind === 'array' && typeof type.dimensions[0] === 'number') return [{ value: [] }];
  if (type.kind !== 'integer') return [];
  const { bits, min, max } = findLimits(type);
  return [min - 1n, max + 1n].map((value) => ({
    value: toNumeric(value),
    overruns: value < bits.min || value > bits.max,
  }));
}

/** Both ends and three seeded sets; then each argument left out, and given each value that it must not have. */
export function chooseArguments(all, random): { values: object; overruns?: boolean }[] {
  const picks = all.some(({ hidden }) => !hidden) ? ['min', 'max', 'seeded', 'seeded', 'seeded'] : ['seeded'];
  const sets = picks.map((pick) => ({ values: chooseAll(all, pick, random) }));
  const { values } = sets.at(-1);
  for (const { name, type, hidden } of all) {
    const { [name]: _, ...others } = values;
    if (hidden) continue;
    if (name in values) sets.push({ values: others });
    else sets.push(...[2, 3].map((count) => ({ values: { ...values, [name]: count } })));
    for (const { value, overruns } of listInvalid(type, random))
      sets.push({ values: { ...values, [name]: value }, overruns });
  }
  return sets;
}
