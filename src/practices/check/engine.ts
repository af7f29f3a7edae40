import type { XmlElement } from '../../xml/tree.js';
import { label, nameOf, type FindingLog } from './findings.js';
import { SUMMARY_SECTION, type ProfileRow, type RowScope, type RowUse } from './rows.js';
import { TABLES } from './tables/index.js';

/** A table's rows as a tree, with a node for each step of their paths. */
interface RowNode {
  readonly table: number;
  row?: ProfileRow;
  readonly attributes: Map<string, RowNode>;
  readonly children: Map<string, RowNode>;
  /** Those of its attributes and children that can be missed. */
  readonly owed: { readonly name: string; readonly isAttribute: boolean; readonly node: RowNode }[];
}

function newNode(table: number): RowNode {
  return { table, attributes: new Map(), children: new Map(), owed: [] };
}

function compile(table: number, rows: readonly ProfileRow[]): RowNode {
  const root = newNode(table);
  for (const row of rows) {
    let node = root;
    const steps = row.item.match(/@?[^/@]+/g) ?? [];
    steps.forEach((step, at) => {
      const isAttribute = step.startsWith('@');
      const name = isAttribute ? step.slice(1) : step;
      const siblings = isAttribute ? node.attributes : node.children;
      const next = siblings.get(name) ?? newNode(table);
      siblings.set(name, next);
      const canBeMissed = typeof row.use === 'function' || row.use === 'required' || row.use === 'expected';
      if (at === steps.length - 1 && canBeMissed) node.owed.push({ name, isAttribute, node: next });
      node = next;
    });
    node.row = row;
  }
  return root;
}

const ROOTS = new Map(Object.entries(TABLES).map(([table, rows]) => [Number(table), compile(Number(table), rows)]));

function cite(table: number, row?: ProfileRow): string {
  return `${row?.section ?? SUMMARY_SECTION}, Table I7.1-${table}`;
}

function useOf({ row }: RowNode, scope: RowScope): RowUse {
  return typeof row?.use === 'function' ? row.use(scope) : (row?.use ?? 'optional');
}

/** The owner, and the nearest named element around it. */
function place(scope: RowScope): string {
  let named: RowScope | undefined = scope;
  while (named && !nameOf(named.owner)) named = named.parent;
  return named && named !== scope ? `${scope.owner.name} in ${label(named.owner)}` : label(scope.owner);
}

function because(row: ProfileRow | undefined): string {
  return row?.why ? `: ${row.why}` : '';
}

/** Judges an attribute or a child that is present, and says whether it may be there. */
function checkItem(
  findings: FindingLog,
  scope: RowScope,
  table: number,
  node: RowNode | undefined,
  { name, text, at }: { readonly name: string; readonly text: string; readonly at: XmlElement },
): node is RowNode {
  const use = node ? useOf(node, scope) : 'forbidden';
  const row = node?.row;
  if (use === 'forbidden') {
    const message = `${name} is not allowed in ${place(scope)}${because(row)}`;
    findings.error('profile-not-allowed', at, message, cite(table, row));
    return false;
  }
  if (use === 'default') {
    const message = `${name} of ${place(scope)} must be left out: only its default is allowed`;
    findings.error('profile-default-stated', at, message, cite(table, row));
    return false;
  }
  for (const { code, problem, warning, rule } of row?.values ?? []) {
    const fault = problem(text, scope);
    if (fault === undefined) continue;
    const report = warning ? findings.warning : findings.error;
    report(code, at, `${name} of ${place(scope)} ${fault}`, rule?.(scope) ?? cite(table, row));
  }
  return true;
}

function checkMissing(findings: FindingLog, scope: RowScope, { owed, table }: RowNode): void {
  const { owner } = scope;
  for (const { name, isAttribute, node } of owed) {
    if (isAttribute ? Object.hasOwn(owner.attributes, name) : owner.children.some((child) => child.name === name)) {
      continue;
    }
    const use = useOf(node, scope);
    if (use !== 'required' && use !== 'expected') continue;
    const message = `${place(scope)} has no ${name}${because(node.row)}`;
    if (use === 'required') findings.error('profile-required', owner, message, cite(table, node.row));
    else findings.warning('profile-assumed', owner, message, cite(table, node.row));
  }
}

function visit(findings: FindingLog, scope: RowScope, node: RowNode): void {
  const { owner, inDocument } = scope;
  for (const name in owner.attributes) {
    const rule = node.attributes.get(name);
    if (!rule && (name === 'xmlns' || name.startsWith('xmlns:'))) continue;
    checkItem(findings, scope, node.table, rule, { name, text: owner.attributes[name] ?? '', at: owner });
  }
  checkMissing(findings, scope, node);
  const seen = owner.children.length > 1 ? new Set<RowNode>() : undefined;
  for (const child of owner.children) {
    const next = node.children.get(child.name);
    if (!checkItem(findings, scope, node.table, next, { name: child.name, text: child.text, at: child })) continue;
    if (!next.row?.repeats && seen?.has(next)) {
      const message = `${place(scope)} has more than one ${child.name}`;
      findings.error('profile-repeated', child, message, cite(node.table, next.row));
    }
    seen?.add(next);
    const table = typeof next.row?.table === 'function' ? next.row.table(scope) : next.row?.table;
    const side = child.name === 'CommandMetaData' ? 'command' : scope.side;
    visit(findings, { owner: child, parent: scope, side, inDocument }, ROOTS.get(table ?? 0) ?? next);
  }
}

/** Checks a root SpaceSystem against table 1, and all that it holds against the tables that the rows lead to. */
export function runTables(root: XmlElement, inDocument: ReadonlySet<string>, findings: FindingLog): void {
  const scope: RowScope = { owner: root, parent: undefined, side: 'telemetry', inDocument };
  visit(findings, scope, ROOTS.get(1) ?? newNode(1));
}
