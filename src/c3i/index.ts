export { cxCuiFaults, cxIdFaults, parseCxCui, parseCxId, type CxCui, type CxIdSection } from './identifiers.js';
export { parseInteger } from './integers.js';
export { LEAP_SECONDS_EXPIRE } from './leap-seconds.js';
export { decryptFile, encryptFile, signXml, verifyXml, type SignerFiles, type Verified } from './protect.js';
export {
  convertTimeScale,
  decodeDemTime,
  decodePField,
  decodeTimeCode,
  encodeDemTime,
  encodePField,
  encodeTimeCode,
  RELATIVE_TIME,
  toAsciiTimeCode,
  type DemTime,
  type TimeCodeFormat,
  type TimeScale,
} from './time-codes.js';
export { unitConversion, type UnitConversion } from './unit-conversion.js';
export { allUnits, resolveUnit, type C3iUnit, type UnitResolution } from './units.js';
