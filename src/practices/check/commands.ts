import { childNamed, childrenNamed, type XmlElement } from '../../xml/tree.js';
import { checkAncillaryData } from './ancillary.js';
import { argumentsOf, resolve, typeOfArgument, typeOfParameter, type XtceItem } from './catalogue.js';
import { attributeTable, firstClaims, label, nameOf, quote, type FindingLog } from './findings.js';
import { checkLayout, type SizedEntry } from './layout.js';
import { hexDigits, parseBoolean, parseCount } from './literals.js';
import { checkTopic, type TopicClaims } from './topics.js';
import { checkValue, encodedProblem, engineeringProblem, significantBits } from './values.js';

function fixedValueProblem(text: string, bits: number): string | undefined {
  if (/^0?b([01]+)$/i.exec(text)?.[1]?.length === bits) return undefined;
  const digits = hexDigits(text);
  if (digits === undefined) return 'is not hexadecimal';
  const wholeBytes = 2 * Math.ceil(bits / 8);
  if (digits.length !== wholeBytes && digits.length !== Math.ceil(bits / 4)) {
    return `has ${digits.length} digits, where ${bits} bits take ${wholeBytes}`;
  }
  return significantBits(digits) > bits ? `does not fit in ${bits} bits` : undefined;
}

function fixedValueSize(entry: XmlElement, findings: FindingLog): number | undefined {
  const bits = parseCount(entry.attributes.sizeInBits) ?? 0;
  if (bits < 1) return undefined;
  checkValue(entry, 'binaryValue', (text) => fixedValueProblem(text, bits), 'I4.2.1.6.4.3.1, Table I7.1-39', findings);
  return bits;
}

function sizedEntries(command: XtceItem, entries: readonly XmlElement[], findings: FindingLog): SizedEntry[] {
  const declared = new Map(argumentsOf(command.element).map((argument) => [nameOf(argument), argument]));
  const unplaced = new Set(declared.values());
  const claim = firstClaims<XmlElement>();
  const place = (field: XmlElement, entry: XmlElement): void => {
    unplaced.delete(field);
    const first = claim(field, entry);
    if (!first) return;
    const message = `${label(field)} is already placed on line ${first.line}: a command holds one sample of each`;
    findings.error('profile-sampling', entry, message, '3.4.2.1.1');
  };
  const typeOf = (entry: XmlElement): XtceItem | undefined => {
    if (entry.name === 'ParameterRefEntry') {
      const parameter = resolve(command.system, 'parameter', entry, findings);
      if (parameter) place(parameter.element, entry);
      if (parameter?.side === 'telemetry') {
        const message = `${label(parameter.element)} is telemetry, and a command holds only command parameters`;
        findings.error('profile-wrong-kind', entry, message, 'I4.2.1.6.4.1, Table I7.1-37');
      }
      return typeOfParameter(parameter);
    }
    const name = entry.attributes.argumentRef;
    if (name === undefined) return undefined;
    const argument = declared.get(name);
    if (argument) place(argument, entry);
    else {
      const message = `${label(command.element)} has no argument ${quote(name)}`;
      findings.error('profile-unresolved', entry, message, 'I4.2.1.6.4.2.1, Table I7.1-38');
    }
    return typeOfArgument(command, argument);
  };
  const sized = entries.map((entry) => ({
    entry,
    bits: entry.name === 'FixedValueEntry' ? fixedValueSize(entry, findings) : typeOf(entry)?.facts?.encoding?.bits,
  }));
  for (const argument of unplaced) {
    const message = `${label(argument)} has no entry in its command's container`;
    findings.error('profile-unplaced-argument', argument, message, 'I4.2.1.5, Table I7.1-34');
  }
  return sized;
}

function checkVerifier({ system }: XtceItem, comparison: XmlElement, findings: FindingLog): void {
  const rule = attributeTable('3.4.3.3.3');
  const parameter = resolve(system, 'parameter', comparison, findings);
  if (parameter?.side === 'command') {
    const message = `${label(parameter.element)} is a command parameter, and a verifier watches telemetry`;
    findings.error('profile-wrong-kind', comparison, message, `I4.2.1.7.1.4.1 and ${rule}`);
  }
  const facts = typeOfParameter(parameter)?.facts;
  const judge = parseBoolean(comparison.attributes.useCalibratedValue) === false ? encodedProblem : engineeringProblem;
  if (facts)
    checkValue(comparison, 'value', (text) => judge(facts, text, false), `I4.2.1.7.1.4.5 and ${rule}`, findings);
}

export function checkCommand(command: XtceItem, topics: TopicClaims, findings: FindingLog): void {
  const { element } = command;
  checkAncillaryData(element, 'Command', findings);
  const container = childNamed(element, 'CommandContainer');
  if (container) {
    const entries = sizedEntries(command, childNamed(container, 'EntryList')?.children ?? [], findings);
    checkLayout(container, 'command', entries, checkTopic(command, container, topics, findings), findings);
  }
  for (const verifier of childrenNamed(childNamed(element, 'VerifierSet'), 'CompleteVerifier')) {
    for (const comparison of childrenNamed(childNamed(verifier, 'ComparisonList'), 'Comparison')) {
      checkVerifier(command, comparison, findings);
    }
  }
}
