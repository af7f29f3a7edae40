import { reportDamaged } from '../../../adapt/carried.js';
import { isText, parseFactJson } from '../../../adapt/fact-json.js';
import { ItemReport } from '../../../adapt/item-report.js';
import { compact, type Described } from '../../../model/index.js';
import { XTCE_FACTS } from '../capabilities.js';
import { remainder } from '../carry.js';
import { at, peek, take, text, type Node } from '../node.js';
import { OWN } from '../vocabulary.js';
import type { OwnData, XtceScope } from './scope.js';

/** Call this last: whatever the element still holds becomes annotations. */
export function described(node: Node): Described {
  const shortDescription = text(node, 'shortDescription') || take(node, 'ShortDescription')?.text || undefined;
  const longDescription = take(node, 'LongDescription')?.text || undefined;
  return compact({ shortDescription, longDescription, annotations: remainder(node), source: at(node) });
}

/** An item with no undefined properties, and with what its element still holds. Far quicker than spreading. */
export function describe<T extends object>(node: Node, item: T): T & Described {
  return Object.assign(compact(item), described(node));
}

/** Removes one item of ancillary data, and gives its text. */
function takeAncillary(node: Node, name: string): string | undefined {
  const items = peek(node, 'AncillaryDataSet')?.children;
  const index = items?.findIndex((item) => item.attributes.name === name) ?? -1;
  return index < 0 ? undefined : items?.splice(index, 1)[0]?.text;
}

/** Ancillary data that has a meaning in the Required Practices only. */
export function profileData(node: Node, name: string, scope: XtceScope): string | undefined {
  return scope.profile ? takeAncillary(node, name)?.trim() || undefined : undefined;
}

const NO_DATA: OwnData = {};

const isRewrite = (item: Node): boolean => item.attributes.name === OWN.rewrite;

export function takeOwnData(node: Node, scope: XtceScope): OwnData {
  const set = peek(node, 'AncillaryDataSet');
  if (!set) return NO_DATA;
  const [renaming, facts, synthetic] = [OWN.name, OWN.facts, OWN.synthetic].map((name) => takeAncillary(node, name));
  const dialect = takeAncillary(node, OWN.dialect)?.trim();
  const rewrites = set.children.filter(isRewrite).map((item) => item.text);
  if (rewrites.length > 0) set.children = set.children.filter((item) => !isRewrite(item));
  for (const item of set.children) {
    if (!item.attributes.name?.startsWith(OWN.prefix)) continue;
    const message = `${item.attributes.name} is not known to this version of xtcekit; it is carried, but not applied`;
    scope.reading.diagnostics.warning('xtce-unknown-fact', message, at(item));
  }
  return { name: sourceName(renaming, node, scope), facts, synthetic, dialect, rewrites };
}

/** The fact is the name as written, a space, and the source's in JSON. So renaming the element overrides it. */
function sourceName(renaming: string | undefined, node: Node, { reading }: XtceScope): string | undefined {
  const { name = '' } = node.attributes;
  if (!renaming?.startsWith(`${name} `)) return undefined;
  return (
    parseFactJson<string>(renaming.slice(name.length), isText) ??
    reportDamaged(XTCE_FACTS, OWN.name, ItemReport.named(name, at(node), reading.diagnostics))
  );
}
