import type { Parameter, Trigger } from '../../model/index.js';
import { h, joined, type Html } from '../html/markup.js';
import { section, table } from '../html/parts.js';
import { bothDescriptions } from './descriptions.js';
import { linkByName } from './links.js';
import { curvePhrase, operandPhrase } from './phrases.js';
import type { Website } from './site.js';

function triggerPhrase(site: Website, trigger: Trigger): Html {
  if (trigger.kind === 'update') return [operandPhrase(site, trigger.operand), ' is updated'];
  if (trigger.kind === 'arrival') return [linkByName(site, 'packets', trigger.container), ' arrives'];
  return `every ${trigger.seconds} s`;
}

/** The formulas that give a parameter its value on the ground. */
export function derivationSection(site: Website, { derivations = [] }: Parameter): Html {
  const rows = derivations.map((derivation) => [
    derivation.name,
    curvePhrase(site, derivation.formula, ''),
    joined(
      derivation.triggers.map((trigger) => triggerPhrase(site, trigger)),
      h('br'),
    ),
    bothDescriptions(site, derivation),
  ]);
  return rows.length > 0 && section('Derived by', table(['Name', 'Formula', 'When', 'Description'], rows));
}
