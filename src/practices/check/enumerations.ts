import { childrenNamed, type XmlElement } from '../../xml/tree.js';
import { attributeTable, firstClaims, label, quote, type FindingLog } from './findings.js';
import { descend, parseInteger } from './literals.js';
import { enumerationRule } from './tables/types.js';
import { enumerationsOf, type TypeFacts } from './type-facts.js';
import { checkValue, numberProblem, stateValueProblem } from './values.js';

const MAX_ENUMERATIONS = 256;
const MAX_ENUMERATION_ALARMS = 255;

function checkCount(type: XmlElement, all: XmlElement[], limit: number, rule: string, findings: FindingLog): void {
  const extra = all[limit];
  if (!extra) return;
  const message = `${label(type)} has ${all.length} ${extra.name} elements, over the limit of ${limit}`;
  findings.error('profile-too-many', extra, message, rule);
}

/** Labels are alike whatever their case, and values whatever their spelling. */
function checkUnique(all: XmlElement[], attribute: string, rule: string, findings: FindingLog): void {
  const claim = firstClaims<bigint | string>();
  for (const element of all) {
    const text = element.attributes[attribute];
    if (text === undefined) continue;
    const first = claim(attribute === 'label' ? text.toLowerCase() : (parseInteger(text) ?? text), element);
    if (!first) continue;
    const message = `${attribute} ${quote(text)} repeats that of the ${first.name} on line ${first.line}`;
    findings.error('profile-enumeration-repeat', element, message, rule);
  }
}

function checkAlarms(type: XmlElement, facts: TypeFacts, findings: FindingLog): void {
  const alarms = childrenNamed(descend(type, 'DefaultAlarm', 'EnumerationAlarmList'), 'EnumerationAlarm');
  const judge = (text: string): string | undefined => stateValueProblem(facts, text);
  for (const alarm of alarms) checkValue(alarm, 'enumerationValue', judge, 'I2.1.8.1.3.1.2, Table I7.1-19', findings);
  checkUnique(alarms, 'enumerationValue', 'I2.1.8.1.3.1, Table I7.1-19', findings);
  const raised = alarms.filter(({ attributes }) => attributes.alarmLevel !== 'normal');
  checkCount(type, raised, MAX_ENUMERATION_ALARMS, attributeTable('3.4.4.10.3'), findings);
}

export function checkEnumerations(type: XmlElement, facts: TypeFacts, findings: FindingLog): void {
  const { encoding, side } = facts;
  const rule = enumerationRule(side);
  const enumerations = enumerationsOf(type);
  if (encoding?.form === 'signed') {
    const message = `${label(type)} must be encoded as unsigned`;
    findings.error('profile-value', encoding.element, message, 'I2.2.1, Table I7.1-7');
  } else {
    const judge = (text: string): string | undefined => {
      const value = parseInteger(text) ?? 0n;
      return value < 0n ? undefined : numberProblem(encoding, value);
    };
    for (const enumeration of enumerations) checkValue(enumeration, 'value', judge, rule, findings);
  }
  checkCount(type, enumerations, MAX_ENUMERATIONS, rule, findings);
  checkUnique(enumerations, 'value', rule, findings);
  if (side === 'command') checkUnique(enumerations, 'label', rule, findings);
  else checkAlarms(type, facts, findings);
}
