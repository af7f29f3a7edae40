import { MAX_CONTAINER_DEPTH, spanOf, countBits } from '../../../layout/index.js';
import type { Condition, Argument, BitRun, Container, Entry } from '../../../model/index.js';
import { carriedWhole } from '../carry.js';
import { element, listOf, type Attributes, type Children, type Node } from '../node.js';
import { shifted } from '../read/conditions.js';
import { findFixedSize } from '../read/entries.js';
import { MISSING_BASE } from '../vocabulary.js';
import { criteria, dimensionList, integerElement } from './conditions.js';
import { writeErrorChecks } from './error-checks.js';
import type { Planned } from './plan.js';
import { describedElement, differs, followRenames, referenceTo, type Site } from './site.js';
import { formatFixedValue } from './values.js';

function entryElement(name: string, entry: Entry, attributes: Attributes, children: Children, site: Site): Node {
  const { position, repeat, condition } = entry;
  const placing = [
    position &&
      integerElement('LocationInContainerInBits', position.offset, site, { referenceLocation: position.from }),
    repeat &&
      element('RepeatEntry', {}, [
        integerElement('Count', repeat.count, site),
        repeat.gap !== 0 && integerElement('Offset', repeat.gap, site),
      ]),
    criteria('IncludeCondition', condition, site),
  ];
  return describedElement(name, entry, attributes, [...placing, ...children], site);
}

/** Segments go in order of position, so that the last ends where the value does. `order` gives their significance. */
function segmentElements(
  name: string,
  entry: Entry,
  runs: readonly BitRun[],
  attributes: Attributes,
  site: Site,
): Node[] | undefined {
  const { position: { from, offset } = { from: 'previousEntry', offset: 0 }, repeat, condition } = entry;
  const { count = 1, gap = 0 } = repeat ?? {};
  const absolute = from === 'containerStart' && typeof offset === 'number';
  if (
    typeof gap !== 'number' ||
    (!absolute && (typeof count !== 'number' || from === 'containerEnd' || from === 'nextEntry'))
  )
    return undefined;
  const stride = spanOf(runs) + gap;
  const endOf = (run: BitRun): number => run.offset + run.sizeInBits;
  const ordered = runs.map((run, index) => ({ ...run, order: index + 1 })).sort((a, b) => endOf(a) - endOf(b));
  return ordered.map((run, index) => {
    const previous = ordered[index - 1];
    const position =
      absolute || !previous
        ? { from, offset: shifted(offset, run.offset) }
        : { from: 'previousEntry' as const, offset: run.offset - endOf(previous) - (Number(count) - 1) * stride };
    const placing = { position, condition, repeat: repeat && { count, gap: stride - run.sizeInBits } };
    const segment = previous ? { kind: 'opaque' as const, what: name, ...placing } : { ...entry, ...placing };
    return entryElement(name, segment, { ...attributes, order: run.order, sizeInBits: run.sizeInBits }, [], site);
  });
}

function entryElements(entry: Entry, known: ReadonlyMap<string, Argument> | undefined, site: Site): Children {
  const { named, localNames } = site.plan;
  const inPieces = (): void => differs(site, 'this value in pieces', 'other tools will take its bits as adjacent');
  switch (entry.kind) {
    case 'parameter':
    case 'argument': {
      const parameter = entry.kind === 'parameter' ? named.parameter.get(entry.parameter) : undefined;
      const [noun, attributes, type] =
        entry.kind === 'parameter'
          ? ['Parameter', { parameterRef: referenceTo(parameter, entry.parameter, site) }, parameter?.item.type]
          : ['Argument', { argumentRef: localNames.alias(entry.argument) }, known?.get(entry.argument)?.type];
      if (entry.runs) {
        const segments =
          parameter &&
          countBits(entry.runs) === findFixedSize(type) &&
          segmentElements('ParameterSegmentRefEntry', entry, entry.runs, attributes, site);
        if (segments) return segments;
        inPieces();
      }
      if (type?.kind !== 'array') return [entryElement(`${noun}RefEntry`, entry, attributes, [], site)];
      const dimensions = entry.dimensions ?? (site.version === '1.1' ? type.dimensions : undefined);
      const sizes =
        dimensions &&
        dimensionList(dimensions, { ...site, seesArguments: site.seesArguments && entry.kind === 'argument' });
      return [entryElement(`Array${noun}RefEntry`, entry, attributes, [sizes], site)];
    }
    case 'container': {
      const attributes = { containerRef: referenceTo(named.container.get(entry.container), entry.container, site) };
      const segments = entry.runs && segmentElements('ContainerSegmentRefEntry', entry, entry.runs, attributes, site);
      if (entry.runs && !segments) inPieces();
      return segments ?? [entryElement('ContainerRefEntry', entry, attributes, [], site)];
    }
    case 'fixed': {
      const { sizeInBits } = entry;
      const binaryValue = formatFixedValue(entry);
      const name = site.version === '1.1' ? undefined : entry.name;
      return [entryElement('FixedValueEntry', entry, { name, binaryValue, sizeInBits }, [], site)];
    }
    default: {
      const carried = carriedWhole(entry.annotations);
      if (!carried && !(entry.kind === 'opaque' && entry.what.startsWith(MISSING_BASE)))
        differs(site, entry.kind === 'opaque' ? entry.what : `a ${entry.kind} entry`);
      return [carried && followRenames(carried, site)];
    }
  }
}

/** `known` is given for a command's own container, and holds its arguments. */
export function containerElement(
  tag: string,
  { item, name }: Planned<Container>,
  known: ReadonlyMap<string, Argument> | undefined,
  site: Site,
): Node {
  const { base, sizeInBits, nominalRate, maximumRate } = item;
  const entrySite = { ...site, seesArguments: known !== undefined && site.version !== '1.1' };
  const hasRate = (nominalRate ?? maximumRate) !== undefined;
  const rate = hasRate && element('DefaultRateInStream', { minimumValue: nominalRate, maximumValue: maximumRate });
  const size = listOf('BinaryEncoding', [
    writeErrorChecks(item.checks, site),
    sizeInBits !== undefined && integerElement('SizeInBits', sizeInBits, site),
  ]);
  const entries = item.entries.flatMap((entry) => entryElements(entry, known, entrySite));
  const children = [
    rate,
    size,
    element('EntryList', {}, entries),
    base && baseElement(base, known !== undefined, site),
  ];
  return describedElement(tag, item, { name, abstract: known ? undefined : item.abstract }, children, site);
}

/** XTCE 1.1 demands criteria of a packet that inherits, so one with none gets a test that every message passes. */
function baseElement({ container, condition }: NonNullable<Container['base']>, inCommand: boolean, site: Site): Node {
  const parent = site.plan.named.container.get(container);
  const criterion = condition ?? (site.version === '1.1' && !inCommand ? alwaysTrue(parent?.item, site) : undefined);
  return element('BaseContainer', { containerRef: referenceTo(parent, container, site) }, [
    criteria('RestrictionCriteria', criterion, site),
  ]);
}

function alwaysTrue(container: Container | undefined, site: Site, depth = 0): Condition {
  const entry = container?.entries.find((candidate) => candidate.kind === 'parameter' && !candidate.condition);
  if (entry?.kind === 'parameter') {
    const operand = { name: entry.parameter, on: 'raw' } as const;
    return { kind: 'comparison', operand, operator: '==', value: operand };
  }
  const next =
    container?.base?.container ?? container?.entries.find((candidate) => candidate.kind === 'container')?.container;
  if (next === undefined || depth > MAX_CONTAINER_DEPTH)
    return { kind: 'opaque', what: 'inheritance with no criteria' };
  return alwaysTrue(site.plan.named.container.get(next)?.item, site, depth + 1);
}
