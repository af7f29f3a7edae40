import { accessFacts } from '../../adapt/facts.js';
import { ITOS_FACTS } from './capabilities.js';

export const { annotate, factOf, numberFact } = accessFacts(ITOS_FACTS);
