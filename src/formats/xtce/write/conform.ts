import { ruleFor, type ElementRule } from '../grammar/rules.js';
import type { Node } from '../node.js';
import { toFirstVersionShape } from '../reshape.js';
import { differs, type Site } from './site.js';

/** An element that one version of XTCE allows, in its spelling and order. */
export interface Conformed {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly text: string;
  readonly children: readonly Conformed[];
  /** Further children, made one at a time so that a large set is never held whole. */
  readonly members?: () => Iterable<Conformed>;
}

/** An element whose children are made on demand, each with the site that names it in warnings. */
export interface LazySet extends Node {
  readonly members: () => Iterable<[Node, Site]>;
}

function conformAttributes(node: Node, rule: ElementRule, site: Site): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const name in node.attributes) {
    const value = node.attributes[name];
    if (value === undefined) continue;
    const attribute = rule.writableAttributes.get(name);
    const written = attribute?.kind.write(value, site.version);
    if (attribute && written !== undefined) attributes[attribute.spelling] = written;
    else differs(site, `${name}="${value.slice(0, 60)}" on ${node.name}`);
  }
  return attributes;
}

function conformChildren(node: Node, rule: ElementRule, site: Site, counts: number[]): Conformed[] {
  const placed: [index: number, child: Conformed][] = [];
  for (const child of node.children) {
    const allowed = rule.writableChildren.get(child.name);
    // Condition is the one element in which a name has two places: each side of the operator.
    const index = node.name === 'Condition' && placed.length === 0 ? 0 : (allowed?.slot.index ?? 0);
    const count = counts[index] ?? 0;
    if (!allowed || count >= allowed.slot.max) {
      differs(site, `${allowed ? 'another ' : ''}${child.name} in ${node.name}`);
      continue;
    }
    const conformed = conform(child, allowed.spelling, allowed.rule, site);
    if (!conformed) continue;
    counts[index] = count + 1;
    placed.push([index, conformed]);
  }
  return placed.sort(([a], [b]) => a - b).map(([, child]) => child);
}

function* conformMembers(set: LazySet, rule: ElementRule): Iterable<Conformed> {
  for (const [member, site] of set.members()) {
    const allowed = rule.writableChildren.get(member.name);
    const conformed = allowed && conform(member, allowed.spelling, allowed.rule, site);
    if (conformed) yield conformed;
  }
}

/** Leaves out, with a warning, whatever the version does not allow, and any element that cannot do without it. */
export function conform(source: Node, name: string, ruleName: string, site: Site): Conformed | undefined {
  const node = site.version === '1.1' ? toFirstVersionShape(source) : source;
  const rule = ruleFor(ruleName, site.version);
  const attributes = conformAttributes(node, rule, site);
  const counts: number[] = [];
  const children = conformChildren(node, rule, site, counts);
  if ('members' in node)
    return { name, attributes, text: '', children, members: () => conformMembers(node as LazySet, rule) };
  const lacking =
    rule.requiredAttributes.find(({ spelling }) => attributes[spelling] === undefined)?.spelling ??
    rule.requiredSlots.find(({ index, min }) => (counts[index] ?? 0) < min)?.names;
  if (lacking) return void differs(site, `${node.name} without ${lacking}`);
  const text = rule.text ? rule.text.write(node.text, site.version) : '';
  if (text === undefined) return void differs(site, `"${node.text.slice(0, 60)}" in ${node.name}`);
  return { name, attributes, text, children };
}
