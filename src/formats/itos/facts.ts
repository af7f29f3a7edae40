import type { FactCapabilities } from '../../adapt/carried.js';
import { accessFacts } from '../../adapt/facts.js';
import { MAX_ARRAY_LENGTH } from './records/layouts.js';
import { parseNumber } from './records/numbers.js';
import { typeCode } from './type-codes.js';

const NUMBER = { test: (text: string) => parseNumber(text) !== undefined };
const LENGTH = { test: (text: string) => /^[1-9]\d*$/.test(text) && Number(text) <= MAX_ARRAY_LENGTH };

/** The cells and records of ITOS that travel as annotations. */
export const ITOS_FACTS: FactCapabilities = {
  namespace: 'itos',
  foreignFacts: { lostCode: 'itos-fact-lost' },
  damaged: { code: 'itos-fact-lost', severity: 'warning' },
  staleCode: 'itos-stale-fact',
  forms: new Map([
    ['id', NUMBER],
    ['type', { test: (text) => typeCode(text) !== undefined }],
    ['size', LENGTH],
    ['arrayLength', LENGTH],
    ['arrayOffset', NUMBER],
    ['index', /^\d+$/],
    ['readOnly', /^[TF]$/],
    ['criticality', /^C$/],
    ['virtualChannel', /^\d+$/],
    ['string', /^S2?1$/],
  ]),
};

export const { annotate, factOf, numberFact } = accessFacts(ITOS_FACTS);
