export { runSuite } from './certify.js';
export { readClaims } from './claims.js';
export { REQUIRED_REPEATS } from './matrix.js';
export { requestLines } from './requests.js';
export { select } from './suite/select.js';
export { loadSuite, vectorFilesAt } from './suite/suite.js';
export { translateCases } from './translation/cases.js';
export { createTranslator } from './translation/translator.js';
