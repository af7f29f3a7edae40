import { ItemReport } from '../../../adapt/item-report.js';
import type { Described, Diagnostics, SourceLocation } from '../../../model/index.js';
import type { XtceVersion } from '../options.js';
import { graft } from '../carry.js';
import { element, type Attributes, type Children, type Node } from '../node.js';
import type { Plan, Planned, PlannedSystem } from './plan.js';

/** Where in the document something is being written, and for which item. */
export interface Site {
  readonly version: XtceVersion;
  readonly diagnostics: Diagnostics;
  readonly plan: Plan;
  readonly system: PlannedSystem;
  readonly owner: string;
  readonly source: SourceLocation | undefined;
  /** In the places where XTCE 1.2 and later can refer to an argument. */
  readonly seesArguments?: boolean;
}

/** For whatever other tools will see differently. Our own reader restores it from the item's facts. */
export function differs(
  site: Pick<Site, 'version' | 'diagnostics' | 'owner' | 'source'>,
  what: string,
  effect = 'other tools will not see it',
): void {
  const report = ItemReport.named(site.owner, site.source, site.diagnostics);
  report.warn('xtce-not-expressible', `XTCE ${site.version} cannot hold ${what}, so ${effect}`);
}

export function referenceTo(target: Planned | undefined, fallback: string, site: Site): string {
  if (!target) return fallback;
  return target.home === site.system ? target.name : `${target.home.path}/${target.name}`;
}

const REFERENCES = [
  ['parameterRef', 'parameter'],
  ['outputParameterRef', 'parameter'],
  ['containerRef', 'container'],
  ['metaCommandRef', 'command'],
] as const;

/** Carried elements must follow the items whose names had to change. */
export function followRenames(node: Node, site: Site): Node {
  for (const [attribute, kind] of REFERENCES) {
    const reference = node.attributes[attribute];
    if (reference === undefined) continue;
    const named = site.plan.named[kind];
    const target = named.get(`${site.system.qualifiedName}/${reference}`) ?? named.get(reference);
    if (target && target.name !== target.item.name) node.attributes[attribute] = referenceTo(target, reference, site);
  }
  for (const child of node.children) followRenames(child, site);
  return node;
}

/** An element with an item's descriptions, and with whatever was carried from the XTCE that it came from. */
export function describedElement(
  name: string,
  item: Described,
  attributes: Attributes,
  children: Children,
  site: Site,
): Node {
  const { shortDescription, longDescription, annotations } = item;
  const long = longDescription ? element('LongDescription', {}, longDescription) : undefined;
  const node = element(name, { ...attributes, shortDescription }, [long, ...children]);
  if (!annotations) return node;
  const report = ItemReport.named(site.owner, site.source, site.diagnostics);
  return graft(node, annotations, (carried) => followRenames(carried, site), report);
}
