import { defineAccount } from '../../adapt/account.js';

// A roster holds names and sizes. In TypeScript this would not compile until it listed every field of the model.
export const ACCOUNT = defineAccount({
  reports: { target: 'a roster', code: 'roster-detail-lost' },
  handled: { parameter: 'name type' },
  lost: { scalarType: 'units' },
});
