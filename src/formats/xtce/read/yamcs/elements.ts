import { at, detach, peek, type Node } from '../../node.js';
import type { Departure, Departures } from './departures.js';

/** One way in which Yamcs reads an element, and the edit after which the standard reads it so too. */
interface ElementDeparture extends Departure {
  readonly elements: readonly string[];
  /** Set on a rule for the layouts of commands only. */
  readonly inCommands?: true;
  holds(node: Node, parent: Node): boolean;
  /** Absent for a fault, which is never followed. */
  restate?(node: Node, parent: Node): void;
}

const always = (): boolean => true;

function remove(node: Node, parent: Node): void {
  parent.children = parent.children.filter((child) => child !== node);
}

function ignoresAttribute(attribute: string): Pick<ElementDeparture, 'holds' | 'restate'> {
  return {
    holds: ({ attributes }) => attributes[attribute] !== undefined,
    restate: ({ attributes }) => void (attributes[attribute] = undefined),
  };
}

function skips(elements: string[], effect: string): ElementDeparture {
  return { elements, effect, isLoss: true, holds: always, restate: remove };
}

function isZero(node: Node): boolean {
  const fixed = peek(node, 'FixedValue');
  return fixed !== undefined && Number(fixed.text) === 0;
}

function hasWideCharacters({ attributes }: Node): boolean {
  return /^UTF-(16|32)/.test(attributes.encoding ?? '');
}

function listOverriddenTerms({ children }: Node): Node[] {
  const last = new Map(children.map((term) => [Number(term.attributes.exponent), term]));
  return children.filter((term) => term.name === 'Term' && last.get(Number(term.attributes.exponent)) !== term);
}

const SLOPE_AND_INTERCEPT = ['slope', 'intercept'];
const NUMBER_ENCODINGS = ['IntegerDataEncoding', 'FloatDataEncoding'];

const ENCODING_RULES: readonly ElementDeparture[] = [
  {
    elements: [...NUMBER_ENCODINGS, 'StringDataEncoding', 'BinaryDataEncoding'],
    effect: 'ignores bitOrder',
    ...ignoresAttribute('bitOrder'),
    holds: ({ attributes }) => attributes.bitOrder !== undefined && attributes.sizeInBits !== '1',
  },
  {
    elements: ['StringDataEncoding', 'BinaryDataEncoding'],
    effect: 'ignores the byte order of text and binary data',
    ...ignoresAttribute('byteOrder'),
    holds: (node) =>
      node.attributes.byteOrder !== undefined &&
      (node.name === 'BinaryDataEncoding' || hasWideCharacters(node) || !node.attributes.byteOrder.endsWith('First')),
  },
  {
    ...skips(['ByteOrderList'], 'ignores ByteOrderList'),
    holds: ({ children }) =>
      children.some(({ attributes }, sent) => Number(attributes.byteSignificance) !== children.length - 1 - sent),
  },
  {
    elements: ['ErrorDetectCorrect'],
    effect: 'neither computes nor checks ErrorDetectCorrect',
    isFault: true,
    holds: always,
  },
  {
    elements: ['Variable'],
    effect: 'goes by the terminator of text that also has a leading size',
    holds: ({ children }) => children.at(-1)?.name === 'TerminationChar' && children.at(-2)?.name === 'LeadingSize',
    restate: (node) => void detach(node, 'LeadingSize'),
  },
  {
    elements: ['PolynomialCalibrator'],
    effect: 'takes only the last term of each exponent',
    holds: (node) => listOverriddenTerms(node).length > 0,
    restate: (node) => listOverriddenTerms(node).forEach((term) => remove(term, node)),
  },
  {
    elements: ['SplineCalibrator', 'SplinePoint'],
    effect: 'joins the points of a spline with straight lines, whatever its order',
    ...ignoresAttribute('order'),
  },
  {
    elements: ['LinearAdjustment'],
    effect: 'drops the fractions of a LinearAdjustment',
    holds: ({ attributes }) => SLOPE_AND_INTERCEPT.some((name) => !Number.isInteger(Number(attributes[name] ?? 0))),
    restate({ attributes }) {
      for (const name of SLOPE_AND_INTERCEPT) attributes[name] &&= String(Math.trunc(Number(attributes[name])));
    },
  },
];

const ALARMS = ['DefaultAlarm', 'ContextAlarm'];

const ALARM_RULES: readonly ElementDeparture[] = [
  {
    elements: ['StaticAlarmRanges'],
    effect: 'alarms outside a range whose form is inside',
    ...ignoresAttribute('rangeForm'),
  },
  {
    elements: ['ContextAlarm'],
    effect: 'ignores defaultAlarmLevel in a context',
    isLoss: true,
    ...ignoresAttribute('defaultAlarmLevel'),
  },
  { elements: ALARMS, effect: 'ignores minConformance', isLoss: true, ...ignoresAttribute('minConformance') },
  { elements: ALARMS, effect: 'runs an alarm that is disabled', ...ignoresAttribute('disabled') },
  skips(['ChangeAlarmRanges'], 'raises no alarm on a change'),
  skips(['AlarmMultiRanges'], 'raises no alarm from AlarmMultiRanges'),
  skips(['AlarmConditions'], 'raises no alarm from AlarmConditions'),
];

const ENTRY_RULES: readonly ElementDeparture[] = [
  skips(['ParameterSegmentRefEntry', 'ContainerSegmentRefEntry', 'StreamSegmentEntry'], 'skips entries for segments'),
  skips(['ArrayArgumentRefEntry'], 'sends nothing for an ArrayArgumentRefEntry'),
  { ...skips(['ContainerRefEntry'], 'sends nothing for a ContainerRefEntry in a command'), inCommands: true },
  { ...skips(['RepeatEntry'], 'sends a repeated entry of a command once'), inCommands: true },
  { ...skips(['IncludeCondition'], 'sends every entry of a command, whatever its condition'), inCommands: true },
  { ...skips(['Offset'], 'leaves no gap between repeated samples'), holds: (node) => !isZero(node) },
  {
    elements: ['LocationInContainerInBits'],
    effect: 'takes a location that varies as 0',
    isLoss: true,
    holds: ({ children }) => children.some(({ name }) => name !== 'FixedValue'),
    restate(node) {
      node.children = [{ ...node, name: 'FixedValue', attributes: {}, children: [], text: '0' }];
    },
  },
];

const RULES = new Map<string, ElementDeparture[]>();
for (const rule of [...ENCODING_RULES, ...ALARM_RULES, ...ENTRY_RULES]) {
  for (const name of rule.elements) RULES.set(name, [...(RULES.get(name) ?? []), rule]);
}

/** Meets each departure below an item's element, which is edited if Yamcs is followed. */
export function meetElements(parent: Node, subject: string, isCommand: boolean, departures: Departures): void {
  for (const node of parent.children) {
    const rules = RULES.get(node.name) ?? [];
    for (const rule of rules) {
      if ((rule.inCommands && !isCommand) || !parent.children.includes(node) || !rule.holds(node, parent)) continue;
      if (departures.meet(rule, subject, at(node))) rule.restate?.(node, parent);
    }
    const isKept = rules.length === 0 || parent.children.includes(node);
    if (isKept) meetElements(node, subject, isCommand, departures);
  }
}
