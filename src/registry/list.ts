// Every format, and every variant of one. A line here is all that a new one needs outside its folder.
export { asn1 } from '../formats/asn1/descriptor.js';
export { hosc } from '../formats/hosc/descriptor.js';
export { itos } from '../formats/itos/descriptor.js';
export { per } from '../formats/per/descriptor.js';
export { tmddat } from '../formats/tmddat/descriptor.js';
export { xtce } from '../formats/xtce/descriptor.js';
export { xtceDialects } from '../formats/xtce/dialects/descriptor.js';
export { requiredPractices } from '../practices/descriptor.js';
