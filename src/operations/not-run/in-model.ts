import { catalogOf } from '../../codec/catalog.js';
import type { NotRunDeclaration, NotRunKind } from '../../formats/not-run.js';
import {
  MAX_DERIVATION_DEPTH,
  type Condition,
  type Database,
  type Item,
  type Parameter,
  type Trigger,
} from '../../model/index.js';
import type { RunReach } from './reach.js';

/** A declaration, and the item that has it. */
export interface ItemDeclaration extends NotRunDeclaration {
  readonly item: Item;
}

const TIMERS: NotRunKind = {
  says: 'periodic triggers never fire, so they derive no values',
  skippedBy: ['decode'],
  severity: 'note',
  isGlobal: true,
};

const NO_ARRIVAL: NotRunKind = { ...TIMERS, says: 'triggers on containers that no message holds never fire' };

const REFUSED: NotRunKind = {
  says: `formulas give no values by way of a circle, in a chain of over ${MAX_DERIVATION_DEPTH}, or to a type that takes no number`,
  skippedBy: ['decode'],
  severity: 'warning',
  isGlobal: true,
};

const RECEIVED: NotRunKind = {
  says: 'formulas are not run in a message that holds their parameter itself',
  skippedBy: ['decode'],
  severity: 'note',
};

const VERIFIERS: NotRunKind = {
  says: 'verifiers that are not conditions on values cannot be run',
  skippedBy: ['command'],
  severity: 'note',
};

const CRITERIA: NotRunKind = {
  says: 'criteria that are scripts are not checked, so a message may be built that they would not recognise',
  skippedBy: ['encode'],
  severity: 'warning',
};

function isOpaque(condition: Condition): boolean {
  return condition.kind === 'opaque' || ('conditions' in condition && condition.conditions.some(isOpaque));
}

function listTriggers({ derivations = [] }: Parameter): Trigger[] {
  return derivations.flatMap(({ triggers }) => triggers);
}

/** What the neutral model declares and the codec passes over. An opaque part of a message speaks when it is reached. */
export function findInModel(database: Database, { items, held, commands }: RunReach): ItemDeclaration[] {
  const { derivationRules, layout } = catalogOf(database);
  const isUnheld = (trigger: Trigger): boolean =>
    trigger.kind === 'arrival' && !layout.containers.has(trigger.container);
  const found: ItemDeclaration[] = derivationRules.refused.map((item) => ({ kind: REFUSED, item }));
  for (const item of derivationRules.ordered) {
    const triggers = listTriggers(item);
    if (triggers.some(({ kind }) => kind === 'timer')) found.push({ kind: TIMERS, item });
    if (triggers.some(isUnheld)) found.push({ kind: NO_ARRIVAL, item });
    if (held.has(item)) found.push({ kind: RECEIVED, item });
  }
  for (const item of commands) {
    if (item.verifiers?.some(({ condition }) => isOpaque(condition))) found.push({ kind: VERIFIERS, item });
  }
  for (const item of layout.containers.values()) {
    const criteria = items.has(item) ? item.base?.condition : undefined;
    if (criteria && isOpaque(criteria)) found.push({ kind: CRITERIA, item });
  }
  return found;
}
