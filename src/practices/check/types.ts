import { unitByQName } from '../../c3i/units.js';
import { childNamed, childrenNamed, type XmlElement } from '../../xml/tree.js';
import { checkNumericAlarm } from './alarms.js';
import { checkAncillaryData } from './ancillary.js';
import { checkCalibrator } from './calibrators.js';
import { checkEnumerations } from './enumerations.js';
import { attributeTable, label, quote, type FindingLog } from './findings.js';
import { parseBoolean, parseCount, parseNumber } from './literals.js';
import { ALLOWED_KINDS } from './tables/types.js';
import type { EncodingFacts, TypeFacts } from './type-facts.js';
import { checkValue, encodedProblem, engineeringProblem, initialValueProblem } from './values.js';

const UNCALIBRATED = 'I2.2.1, Table I2.2.1-1';
const CALIBRATED = 'I2.2.2, Table I2.2.2-1';

/** What Table 3.4.2.2-1 asks beyond the sizes that the appendix's tables check. */
const ENCODED_SIZES: Partial<Record<EncodingFacts['form'], readonly [string, (bits: number) => boolean]>> = {
  signed: ['at least 2', (bits) => bits >= 2],
  'UTF-8': ['a multiple of 8', (bits) => bits % 8 === 0],
  'UTF-16': ['a multiple of 16', (bits) => bits % 16 === 0],
  binary: ['at most 64, or a multiple of 8', (bits) => bits <= 64 || bits % 8 === 0],
};

const INITIAL_VALUE_RULES = new Map(
  ALLOWED_KINDS.map(({ kind, table, initialValue }) => [kind, `${initialValue}, Table I7.1-${table}`]),
);

function checkUnits(type: XmlElement, findings: FindingLog): void {
  for (const element of childrenNamed(childNamed(type, 'UnitSet'), 'Unit')) {
    const qname = element.text.trim();
    const unit = unitByQName(qname);
    if (!unit) {
      const message = `the unit ${quote(qname)} of ${label(type)} is not a QNAME of Appendix F`;
      findings.error('profile-unit', element, message, 'I2.1.1.5.1, Table I7.1-6');
    } else if (![unit.abbreviation, ...unit.printedAbbreviations].includes(element.attributes.description ?? '')) {
      const message = `the description of ${qname} must be its abbreviation, ${quote(unit.abbreviation)}`;
      findings.error('profile-unit', element, message, 'I2.1.1.5.1.1, Table I7.1-6');
    }
  }
}

function checkEncodedSize(type: XmlElement, { element, form, bits }: EncodingFacts, findings: FindingLog): void {
  const [wanted, holds] = ENCODED_SIZES[form] ?? [];
  if (bits === undefined || !holds || holds(bits)) return;
  const message = `the ${form} encoding of ${label(type)} has a size of ${bits}, which must be ${wanted}`;
  findings.error('profile-encoding-size', element, message, attributeTable('3.4.2.2'));
}

/** The attribute that holds a type's own size, and the value that its encoding calls for. */
function sizeCalledFor({ kind, encoding, calibrator }: TypeFacts): readonly [string, number | undefined] {
  const { form, bits = Infinity } = encoding ?? {};
  if (kind === 'String') return ['characterWidth', form === 'UTF-16' ? 16 : 8];
  if (kind === 'Integer') return ['sizeInBits', [16, 32, 64].find((size) => bits <= size)];
  if (kind === 'Float' && calibrator) return ['sizeInBits', 64];
  return ['sizeInBits', kind === 'Float' && form === 'float' ? encoding?.bits : undefined];
}

function checkTypeSize(type: XmlElement, facts: TypeFacts, findings: FindingLog): void {
  const { kind, calibrator } = facts;
  if (calibrator && kind !== 'Float') {
    const message = `${label(type)} has a calibrator, so it must be a 64-bit float type`;
    findings.error('profile-type-size', type, message, CALIBRATED);
    return;
  }
  const [attribute, wanted] = sizeCalledFor(facts);
  const given = type.attributes[attribute];
  const size = parseCount(given ?? (kind === 'String' ? undefined : '32'));
  if (wanted === undefined || size === undefined || size === wanted) return;
  const message = `${attribute} of ${label(type)} is ${size}${given ? '' : ' by default'}, but its encoding calls for ${wanted}`;
  findings.error('profile-type-size', type, message, calibrator ? CALIBRATED : UNCALIBRATED);
}

function checkValidRange(type: XmlElement, facts: TypeFacts, findings: FindingLog): void {
  const range = childNamed(type, 'ValidRange');
  if (!range) return;
  const isCommand = facts.side === 'command';
  const rule = attributeTable(isCommand ? '3.4.3.1.1' : '3.4.4.2');
  const isEncoded = !isCommand || parseBoolean(type.attributes.validRangeAppliesToCalibrated) === false;
  const judge = (text: string): string | undefined => (isEncoded ? encodedProblem : engineeringProblem)(facts, text);
  const [min, max] = ['minInclusive', 'maxInclusive'].map((bound) => {
    checkValue(range, bound, judge, rule, findings);
    return parseNumber(range.attributes[bound]);
  });
  if (min !== undefined && max !== undefined && (isCommand ? min >= max : min > max)) {
    const message = `the low limit of ${label(type)}, ${min}, must be below its high limit, ${max}`;
    findings.error('profile-range-order', range, message, rule);
  }
}

export function checkType(type: XmlElement, facts: TypeFacts, findings: FindingLog): void {
  checkUnits(type, findings);
  if (facts.encoding) {
    checkEncodedSize(type, facts.encoding, findings);
    checkTypeSize(type, facts, findings);
  }
  const initialRule = INITIAL_VALUE_RULES.get(facts.kind) ?? '';
  checkValue(type, 'initialValue', (text) => initialValueProblem(facts, text), initialRule, findings);
  if (facts.states) checkEnumerations(type, facts, findings);
  if (facts.kind !== 'Integer' && facts.kind !== 'Float') return;
  checkValidRange(type, facts, findings);
  checkCalibrator(type, facts, findings);
  if (facts.side === 'command') checkAncillaryData(type, facts.kind, findings);
  else checkNumericAlarm(type, findings);
}
