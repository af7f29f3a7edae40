import { isDeepStrictEqual } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import { createParts, DETAILS } from './details.js';
import { TARGETS, write } from './targets.js';

/** All that the recipient and the user get, the map aside. */
async function resultOf(database, target) {
  const { files = [], findings } = await write(database, target);
  return {
    written: files.map(({ bytes }) => bytes.toString('latin1')),
    said: findings.map(({ message }) => message).join('\n'),
  };
}

/** What a target leaves out whole, with the words that say so. A detail of such a thing needs no word of its own. */
const LEFT_OUT = {
  itos: { '^verifier': 'verifier', '^(sequence|step)': 'command sequences', "^argument's unit": 'its units' },
  hosc: { '^header': 'its header', '^system': 'no systems' },
  tmddat: {
    '^header': 'its header',
    '^system': 'no systems',
    '^(command|argument|verifier|sequence|step)': 'no commands',
  },
  asn1: {
    '^header': 'its header',
    '^verifier': 'verifiers',
    '^(sequence|step)': 'command sequences',
    toRaw: 'calibration',
    accessGroup: 'access group',
    confidential: 'confidentiality',
    Rate: 'rate',
    role: 'in no message',
  },
};
/** A DEM has a layout and a framing of its own, in place of the source's. */
const REPLACED_IN_DEMS = /^framing|sizeInBits|presets/;

const writers = Object.entries(TARGETS).filter(([, { withMap }]) => !withMap);
describe.each(writers)('%s', (name, target) => {
  let plain;
  beforeAll(async () => {
    plain = await resultOf(createParts().database, target);
  });

  const details = DETAILS.map(([part, detail]) => [`${part} ${JSON.stringify(detail)}`, part, detail]);
  const relevant = details.filter(([title]) => !(target.dems && REPLACED_IN_DEMS.test(title)));

  test.each(relevant)('writes or reports %s', async (title, part, detail) => {
    const parts = createParts();
    Object.assign(parts[part], detail);
    const result = await resultOf(parts.database, target);
    const words = Object.entries(LEFT_OUT[name] ?? {}).find(([pattern]) => new RegExp(pattern).test(title))?.[1];
    if (words) expect(result.said).toContain(words);
    else expect(isDeepStrictEqual(result, plain)).toBe(false);
  });
});
