import { childNamed, type XmlElement } from '../../xml/tree.js';
import { argumentsOf, resolve, type XtceItem } from './catalogue.js';
import { attributeTable, firstClaims, label, nameOf, quote, type FindingLog } from './findings.js';
import { checkValue, initialValueProblem } from './values.js';

export function checkUniqueNames(items: readonly XtceItem[], findings: FindingLog): void {
  const claim = firstClaims<string>();
  const check = (element: XmlElement | undefined): void => {
    const first = element && nameOf(element) ? claim(nameOf(element), element) : undefined;
    if (!element || !first) return;
    const message = `${label(element)} has the name of the ${first.name} on line ${first.line}`;
    findings.error('profile-duplicate-name', element, message, 'I1.6');
  };
  for (const { element, area } of items) {
    check(element);
    if (area !== 'command') continue;
    argumentsOf(element).forEach(check);
    check(childNamed(element, 'CommandContainer'));
  }
}

/** Each parameter and argument has a type, starts from a value of it, and lends its name to a type that is its alone. */
export function checkTypeUsers(items: readonly XtceItem[], findings: FindingLog): void {
  const soleUsers = new Map<XtceItem, XmlElement | undefined>();
  const use = (user: XmlElement, type: XtceItem | undefined, rule: string): void => {
    if (!type) return;
    soleUsers.set(type, soleUsers.has(type) ? undefined : user);
    const { facts } = type;
    if (facts) checkValue(user, 'initialValue', (text) => initialValueProblem(facts, text), rule, findings);
  };
  for (const { element, area, system } of items) {
    if (area === 'parameter')
      use(element, resolve(system, 'parameter type', element, findings), 'I2.3.1.6, Table I7.1-25');
    if (area !== 'command') continue;
    for (const argument of argumentsOf(element)) {
      const type = resolve(system, 'argument type', argument, findings);
      use(argument, type, `I4.2.1.5.1.4 and ${attributeTable('3.4.3.3.2')}`);
    }
  }
  for (const [{ element }, user] of soleUsers) {
    if (!user || nameOf(element) === `${nameOf(user)}Type`) continue;
    const message = `${label(element)} has one user, so it should be named ${quote(`${nameOf(user)}Type`)}`;
    findings.warning('profile-type-name', element, message, 'I1.6 and I2.1.1.1');
  }
}
