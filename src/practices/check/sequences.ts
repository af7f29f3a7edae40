import { childNamed, childrenNamed, type XmlElement } from '../../xml/tree.js';
import { argumentsOf, resolve, typeOfArgument, type XtceItem } from './catalogue.js';
import { attributeTable, firstClaims, label, nameOf, quote, type FindingLog } from './findings.js';
import { checkValue, engineeringProblem } from './values.js';

const LIST_RULE = 'I4.2.2.4.1.2, Table I7.1-43';
const VALUE_RULE = `I4.2.2.4.1.2.1.2 and ${attributeTable('3.4.3.4.2')}`;

function checkStep(step: XmlElement, command: XtceItem, findings: FindingLog): void {
  const declared = new Map(argumentsOf(command.element).map((argument) => [nameOf(argument), argument]));
  const list = childNamed(step, 'ArgumentList');
  if (list && declared.size === 0) {
    const message = `ArgumentList is not allowed: ${label(command.element)} has no arguments`;
    findings.error('profile-not-allowed', list, message, LIST_RULE);
    return;
  }
  const claim = firstClaims<string>();
  const omitted = new Map(declared);
  for (const given of argumentsOf(step)) {
    const name = nameOf(given);
    omitted.delete(name);
    if (!declared.has(name)) {
      const message = `${label(command.element)} has no argument ${quote(name)}`;
      findings.error('profile-unresolved', given, message, 'I4.2.2.4.1.2.1.1, Table I7.1-43');
    } else if (claim(name, given)) {
      findings.error('profile-repeated', given, `the step gives ${quote(name)} more than one value`, LIST_RULE);
    }
    const facts = typeOfArgument(command, declared.get(name))?.facts;
    if (facts) checkValue(given, 'value', (text) => engineeringProblem(facts, text), VALUE_RULE, findings);
  }
  for (const argument of omitted.values()) {
    const initial =
      argument.attributes.initialValue ?? typeOfArgument(command, argument)?.element.attributes.initialValue;
    const gap = `the step gives no value for ${label(argument)}`;
    if (initial === undefined) findings.error('profile-required', step, gap, LIST_RULE);
    else findings.warning('profile-assumed', step, `${gap}, so its initial value ${quote(initial)} is used`, LIST_RULE);
  }
}

export function checkSequence({ element, system }: XtceItem, findings: FindingLog): void {
  for (const step of childrenNamed(childNamed(element, 'MetaCommandStepList'), 'MetaCommandStep')) {
    const command = resolve(system, 'command', step, findings);
    if (command?.element.name === 'MetaCommand') {
      checkStep(step, command, findings);
    } else if (command) {
      const message = `a step names a MetaCommand, and ${label(command.element)} is not one`;
      findings.error('profile-wrong-kind', step, message, 'I4.2.2.4.1.1, Table I7.1-43');
    }
  }
}
