import type { Argument, Assignment, Command, CommandSequence, Significance, Verifier } from '../../../model/index.js';
import { formatDuration } from '../grammar/values.js';
import { element, listOf, type Node } from '../node.js';
import { STAGES } from '../vocabulary.js';
import { criterion } from './conditions.js';
import type { Planned } from './plan.js';
import { describedElement, differs, referenceTo, type Site } from './site.js';
import { typeReference } from './types.js';
import { formatValue } from './values.js';

/** XTCE demands a time limit on every verifier. */
export const DEFAULT_TIMEOUT_SECONDS = 60;

function argumentElement(argument: Argument, site: Site): Node {
  const { name, type, initialValue, hidden } = argument;
  if (hidden) differs(site, `the hiding of the argument ${name}`, 'other tools will let a user change it');
  const attributes = {
    name: site.plan.localNames.alias(name),
    argumentTypeRef: typeReference(type, 'argument', site),
    initialValue: formatValue(initialValue, type),
  };
  return describedElement('Argument', argument, attributes, [], site);
}

function callElement(tag: string, command: string, assignments: readonly Assignment[], site: Site): Node {
  const { named, localNames, standard } = site.plan;
  const target = named.command.get(command);
  const known = target && 'arguments' in target.item ? standard.argumentsOf(target.item as Command) : undefined;
  const list = assignments.map(({ argument, value }) =>
    element('ArgumentAssignment', {
      argumentName: localNames.alias(argument),
      argumentValue: formatValue(value, known?.get(argument)?.type),
    }),
  );
  return element(tag, { metaCommandRef: referenceTo(target, command, site) }, [listOf('ArgumentAssignmentList', list)]);
}

function verifierElement(verifier: Verifier, site: Site): Node {
  const { name, stage, condition, startSeconds, timeoutSeconds, afterPreviousVerifier, annotations } = verifier;
  const timed = !annotations?.['xtce.CheckWindowAlgorithms'];
  if (timed && timeoutSeconds === undefined) {
    differs(site, 'a verifier with no time limit', `other tools will wait ${DEFAULT_TIMEOUT_SECONDS} s`);
  }
  const window = element('CheckWindow', {
    timeToStartChecking: startSeconds === undefined ? undefined : formatDuration(startSeconds),
    timeToStopChecking: formatDuration(timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS),
    timeWindowIsRelativeTo: afterPreviousVerifier ? undefined : 'commandRelease',
  });
  return describedElement(STAGES[stage], verifier, { name }, [criterion(condition, site), timed && window], site);
}

/** Each version lacks one of the two gravest levels, and takes the nearest that still makes an operator stop. */
function significanceElement({ level, reason }: Significance, site: Site): Node {
  const first = site.version === '1.1';
  if (first && level === 'forbidden') differs(site, 'a forbidden command', 'other tools will see it as severe');
  const nearest: Record<string, string> = first ? { forbidden: 'hazardous' } : { hazardous: 'critical' };
  return element('DefaultSignificance', { consequenceLevel: nearest[level] ?? level, reasonForWarning: reason });
}

export function commandElement({ item, name }: Planned<Command>, container: Node | undefined, site: Site): Node {
  const base = item.base && callElement('BaseMetaCommand', item.base.command, item.base.assignments, site);
  const declared = item.arguments.map((argument) => argumentElement(argument, site));
  const significance = item.significance && significanceElement(item.significance, site);
  const verifiers = item.verifiers?.map((verifier) => verifierElement(verifier, site));
  const children = [base, listOf('ArgumentList', declared), container, significance, listOf('VerifierSet', verifiers)];
  return describedElement('MetaCommand', item, { name, abstract: item.abstract }, children, site);
}

export function sequenceElement({ item, name }: Planned<CommandSequence>, site: Site): Node {
  // A block must have a step, so an empty one is a command that cannot be sent.
  if (item.steps.length === 0) return describedElement('MetaCommand', item, { name, abstract: true }, [], site);
  const steps = item.steps.map(({ command, assignments }) =>
    callElement('MetaCommandStep', command, assignments, site),
  );
  return describedElement('BlockMetaCommand', item, { name }, [element('MetaCommandStepList', {}, steps)], site);
}
