import { childNamed, type XmlElement } from '../../xml/tree.js';
import type { System } from './catalogue.js';
import { label, nameOf, type FindingLog } from './findings.js';
import { CLASSIFICATIONS, VERSION } from './tables/systems.js';

const RELEASED = ['1.0.0 or later', (major: number): boolean => major >= 1] as const;

const VERSIONS_BY_STATUS = new Map<string | undefined, readonly [string, (major: number, minor: number) => boolean]>([
  ['Working', ['0.y.z with y at least 1', (major, minor) => major === 0 && minor >= 1]],
  ['Draft', ['0.9.z', (major, minor) => major === 0 && minor === 9]],
  ['Release', RELEASED],
  ['Released', RELEASED],
]);

function checkVersion(header: XmlElement, findings: FindingLog): void {
  const { version = '', validationStatus } = header.attributes;
  const numbers = VERSION.exec(version);
  const [wanted, holds] = VERSIONS_BY_STATUS.get(validationStatus) ?? [];
  if (!numbers || !holds || holds(Number(numbers[1]), Number(numbers[2]))) return;
  const message = `the status ${validationStatus} goes with version ${wanted}, not ${version}`;
  findings.error('profile-version-status', header, message, 'I1.4.4, Table I7.1-3');
}

/** Reports the first element that lacks the prefix: the rest usually share its cause. */
export function checkPrefixes(element: XmlElement, findings: FindingLog): boolean {
  if (element.prefix === 'xtce') return element.children.every((child) => checkPrefixes(child, findings));
  const message = `every element must have the prefix xtce, and ${element.name} is the first that does not`;
  findings.error('profile-prefix', element, message, 'I1.0, Table I7.1-1');
  return false;
}

export function checkSystems(systems: readonly System[], findings: FindingLog): void {
  const rootClass = childNamed(systems[0]?.element, 'Header')?.attributes.classification ?? '';
  const rootRank = CLASSIFICATIONS.indexOf(rootClass);
  for (const { element, parent } of systems) {
    const first = parent?.children.get(nameOf(element))?.element;
    if (first && first !== element) {
      const message = `${label(element)} has the name of its sibling on line ${first.line}`;
      findings.error('profile-duplicate-name', element, message, 'I1.6');
    }
    const header = childNamed(element, 'Header');
    if (!header) continue;
    checkVersion(header, findings);
    const { classification = '' } = header.attributes;
    if (rootRank >= 0 && CLASSIFICATIONS.indexOf(classification) > rootRank) {
      const message = `${label(element)} is classified ${classification}, more strictly than the root's ${rootClass}`;
      findings.error('profile-classification', header, message, 'I1.5, Table I7.1-1');
    }
  }
}
