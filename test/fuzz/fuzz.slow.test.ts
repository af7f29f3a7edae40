import { expect, test } from 'vitest';
import { casesOf, TARGETS } from './run-cases.js';

const CASES = 200;
const SEED = Number(process.env.XTCEKIT_SEED ?? 1);

test.each(Object.keys(TARGETS))('mutated %s ends in a result or a diagnostic', async (target) => {
  const caseAt = await casesOf(target, SEED);
  const faults = [];
  let accepted = 0;
  for (let index = 0; index < CASES; index++) {
    const { run } = await caseAt(index);
    try {
      if (await run()) accepted++;
    } catch (error) {
      faults.push(`npm run fuzz -- ${target} --seed ${SEED} --from ${index} --cases 1\n${error.stack}`);
    }
  }
  expect(faults).toEqual([]);
  // Mutations that did no harm, or that stopped every case at the door, would test nothing.
  expect(accepted).toBeGreaterThan(0);
  expect(accepted).toBeLessThan(CASES);
});
