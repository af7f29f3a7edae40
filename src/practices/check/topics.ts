import { HEADER_PARAMETERS, MAP_ID, MAP_ID_SIZE } from '../../formats/xtce/dem-header.js';
import { childNamed, childrenNamed, type XmlElement } from '../../xml/tree.js';
import { COMMAND_TYPE, MAX_CONTENT_ID, TELEMETRY_TYPE } from '../dem-header.js';
import { resolve, type XtceItem } from './catalogue.js';
import { attributeTable, label, quote, type FindingLog } from './findings.js';
import { hexDigits, parseCount } from './literals.js';

const MAX_MAP_ID_BYTES = 15;
const MAX_SYSTEM = 2047;

const SIDES = {
  telemetry: { type: TELEMETRY_TYPE, criteria: 'I3.1.1.8.2, Table I7.1-29', values: attributeTable('3.4.4.1') },
  command: { type: COMMAND_TYPE, criteria: 'I4.2.1.6.5.2, Table I7.1-40', values: attributeTable('3.4.3.3.1') },
};

/** Returns the container that already has a topic, if one does. */
export type TopicClaims = (topic: string, container: XmlElement) => XmlElement | undefined;

function headerComparisons(item: XtceItem, criteria: XmlElement, findings: FindingLog): Map<string, XmlElement> {
  const rule = SIDES[item.side].criteria;
  const byField = new Map<string, XmlElement>();
  for (const comparison of childrenNamed(childNamed(criteria, 'ComparisonList') ?? criteria, 'Comparison')) {
    const name = comparison.attributes.parameterRef?.split('/').at(-1) ?? '';
    if (HEADER_PARAMETERS.some((field) => field.name === name) && !byField.has(name)) {
      resolve(item.system, 'parameter', comparison, findings);
      byField.set(name, comparison);
    } else {
      const message = `the comparison of ${quote(name)} is not allowed: the criteria give each header field once`;
      findings.error('profile-criteria', comparison, message, rule);
    }
  }
  for (const { name } of HEADER_PARAMETERS) {
    if (byField.has(name) || (item.side === 'telemetry' && name === MAP_ID_SIZE)) continue;
    findings.error('profile-criteria', criteria, `the criteria give no value for ${name}`, rule);
  }
  return byField;
}

/** Checks how a packet or a command is identified. Returns the size of its content map ID in bytes, where known. */
export function checkTopic(
  item: XtceItem,
  container: XmlElement,
  claim: TopicClaims,
  findings: FindingLog,
): number | undefined {
  const base = childNamed(container, 'BaseContainer');
  if (base) resolve(item.system, 'container', base, findings);
  const criteria = childNamed(base, 'RestrictionCriteria');
  if (!criteria) return undefined;
  const { type, values: rule } = SIDES[item.side];
  const comparisons = headerComparisons(item, criteria, findings);

  const field = (name: string, wanted: string, read: (text: string) => number | undefined): number | undefined => {
    const comparison = comparisons.get(name);
    const text = comparison?.attributes.value;
    if (!comparison || text === undefined) return undefined;
    const value = read(text);
    if (value === undefined) {
      const message = `${name} of ${label(container)} is ${quote(text)} but must be ${wanted}`;
      findings.error('profile-topic', comparison, message, rule);
    }
    return value;
  };
  const within = (value: number | undefined, min: number, max: number): number | undefined =>
    value !== undefined && Number.isInteger(value) && value >= min && value <= max ? value : undefined;
  const number = (name: string, min: number, max: number): number | undefined =>
    field(name, min === max ? `${min}` : `from ${min} to ${max}`, (text) => within(parseCount(text), min, max));

  const idBytes = field(MAP_ID, `1 to ${MAX_MAP_ID_BYTES} whole bytes in hexadecimal`, (text) =>
    within((hexDigits(text)?.length ?? 0) / 2, 1, MAX_MAP_ID_BYTES),
  );
  number(MAP_ID_SIZE, idBytes ?? 1, idBytes ?? MAX_MAP_ID_BYTES);
  const topic = [
    number('DEMSystem', 0, MAX_SYSTEM),
    number('DEMType', type, type),
    number('DEMContentID', 1, MAX_CONTENT_ID),
  ];
  const first = topic.includes(undefined) ? undefined : claim(topic.join(), container);
  if (first) {
    const message = `${label(container)} has the system, type and content ID (${topic.join(', ')}) of ${label(first)} on line ${first.line}`;
    findings.error('profile-duplicate-topic', criteria, message, rule);
  }
  return idBytes;
}
