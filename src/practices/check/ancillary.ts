import { childNamed, type XmlElement } from '../../xml/tree.js';
import { attributeTable, label, nameOf, quote, type FindingLog } from './findings.js';
import { parseDouble } from './literals.js';

interface AncillaryItem {
  readonly name: string;
  readonly section: string;
  readonly wanted: string;
  readonly holds: (text: string) => boolean;
  /** Always, or whenever the named item is given. */
  readonly required?: true | string;
}

const RATE = {
  wanted: 'a number of DEMs per second',
  holds: (text: string) => (parseDouble(text) ?? -1) >= 0,
  required: true,
} as const;
const ACCESS_GROUP = { name: 'AccessGroup', wanted: 'filled in', holds: (text: string) => text !== '' };
const LIMIT_TYPE = {
  name: 'LimitType',
  wanted: 'inclusive or exclusive',
  holds: (text: string) => /^(in|ex)clusive$/i.test(text),
};

/** The only ancillary data that the profile defines, by the kind of element that holds it. */
const DEFINED = {
  Integer: { section: 'I2.1.4.5', table: 9, items: [{ ...LIMIT_TYPE, section: 'I2.1.4.5.1' }] },
  Float: { section: 'I2.1.6.4', table: 11, items: [{ ...LIMIT_TYPE, section: 'I2.1.6.4.1' }] },
  Parameter: {
    section: 'I2.3.1.4',
    table: 25,
    items: [
      {
        name: 'ConfidentialData',
        section: 'I2.3.1.4.1',
        wanted: 'true or false',
        holds: (text) => /^(true|false)$/i.test(text),
      },
      { ...ACCESS_GROUP, section: 'I2.3.1.4.2', required: 'ConfidentialData' },
    ],
  },
  Packet: {
    section: 'I3.1.1.5',
    table: 26,
    items: [
      { ...RATE, name: 'NominalRate', section: 'I3.1.1.5.1.1' },
      { ...RATE, name: 'MaximumRate', section: 'I3.1.1.5.1.2' },
    ],
  },
  Command: { section: 'I4.2.1.4', table: 33, items: [{ ...ACCESS_GROUP, section: 'I4.2.1.4.1', required: true }] },
} satisfies Record<string, { section: string; table: number; items: AncillaryItem[] }>;

/** Checks the items of a set that is present. The tables say whether the set itself must be. */
export function checkAncillaryData(owner: XmlElement, kind: keyof typeof DEFINED, findings: FindingLog): void {
  const set = childNamed(owner, 'AncillaryDataSet');
  if (!set) return;
  const { section, table } = DEFINED[kind];
  const items: readonly AncillaryItem[] = DEFINED[kind].items;
  const cite = (item?: AncillaryItem): string => `${item?.section ?? section}, Table I7.1-${table}`;
  const given = new Map<string, XmlElement>();
  for (const element of set.children) {
    const name = nameOf(element);
    const item = items.find((candidate) => candidate.name === name);
    const text = element.text.trim();
    if (!item) {
      const message = `${quote(name)} is not ancillary data that ${label(owner)} may have`;
      findings.error('profile-not-allowed', element, message, cite());
    } else if (given.has(name)) {
      findings.error('profile-repeated', element, `${label(owner)} has more than one ${name}`, cite(item));
    } else if (!item.holds(text)) {
      const message = `${name} of ${label(owner)} is ${quote(text)} but must be ${item.wanted}`;
      findings.error('profile-value', element, message, cite(item));
    }
    given.set(name, element);
  }
  for (const item of items) {
    const { name, required } = item;
    if (given.has(name) || !required || (required !== true && !given.has(required))) continue;
    const message = `${label(owner)} has no ${name}${required === true ? '' : ` to go with its ${required}`}`;
    findings.error('profile-required', set, message, cite(item));
  }
  if ((parseDouble(given.get('NominalRate')?.text) ?? NaN) > (parseDouble(given.get('MaximumRate')?.text) ?? NaN)) {
    const message = `the NominalRate of ${label(owner)} is above its MaximumRate`;
    findings.warning('profile-rate-order', set, message, attributeTable('3.4.4.1'));
  }
}
