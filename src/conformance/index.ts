export { runSuite } from './certify.js';
export { readClaims } from './claims.js';
export { REQUIRED_REPEATS } from './matrix.js';
export { requestLines, translateCases } from './requests.js';
export { select } from './suite/select.js';
export { loadSuite, vectorFilesAt } from './suite/suite.js';
export { createTranslator } from './translator.js';
