import {
  compact,
  nonEmpty,
  type Argument,
  type Assignment,
  type Command,
  type CommandSequence,
  type DataType,
  type SequenceStep,
  type Significance,
  type Verifier,
} from '../../../model/index.js';
import { parseDuration, parseNumeric } from '../grammar/values.js';
import { at, detach, detachAll, flag, peek, take, takeAll, text, type Node } from '../node.js';
import { inverse, STAGES } from '../vocabulary.js';
import { listInheritedLayouts } from './command-bases.js';
import { opaque, requireCriteria } from './conditions.js';
import { readContainer } from './containers.js';
import { describe, profileData } from './described.js';
import { build, lookUp, modelName, reportDangling, type Declaration, type XtceScope } from './scope.js';
import { referencedType } from './types.js';
import { parseValue, readInitialValue } from './values.js';

type ArgumentTypes = ReadonlyMap<string, DataType>;

const stageOf = inverse(STAGES);
/** Each command's arguments, inherited ones included. */
const argumentTypes = new WeakMap<Command, ArgumentTypes>();

function readArgument(node: Node, scope: XtceScope): Argument {
  const type = referencedType(node, 'argumentTypeRef', 'argument type', scope);
  const name = text(node, 'name') ?? '';
  if (!scope.reading.arguments.has(name)) scope.reading.arguments.set(name, type);
  return describe(node, { name, type, initialValue: readInitialValue(node, type, scope) });
}

function readAssignments(parent: Node | undefined, types: ArgumentTypes | undefined, scope: XtceScope): Assignment[] {
  return takeAll(take(parent, 'ArgumentAssignmentList')).map((node) => {
    const argument = text(node, 'argumentName') ?? '';
    const written = text(node, 'argumentValue') ?? '';
    const type = types?.get(argument);
    const value = type && parseValue(written, type);
    if (!type) reportDangling('argument', argument, 'its assignment has no effect', node, scope);
    else if (value === undefined) {
      const message = `"${written}" is not a value of the argument ${argument}, so the command cannot be encoded`;
      scope.reading.diagnostics.breach('xtce-assignment-value', message, at(node));
    }
    return { argument, value: value ?? parseNumeric(written) ?? written };
  });
}

function readVerifier(node: Node, scope: XtceScope): Verifier {
  const arrival = detach(node, 'ContainerRef');
  const change = detach(node, 'ParameterValueChange');
  const event =
    (arrival && opaque(arrival, 'the arrival of a container')) ?? (change && opaque(change, 'a change of value'));
  const window = take(node, 'CheckWindow');
  const seconds = (attribute: string): number | undefined => parseDuration(text(window, attribute) ?? '');
  // The profile never writes this attribute, and counts from the command's release.
  const from = text(window, 'timeWindowIsRelativeTo') ?? (scope.profile || !window ? 'commandRelease' : 'previous');
  return describe(node, {
    name: text(node, 'name'),
    stage: stageOf(node.name) ?? 'complete',
    condition: event ?? requireCriteria(node, scope),
    startSeconds: seconds('timeToStartChecking'),
    timeoutSeconds: seconds('timeToStopChecking'),
    afterPreviousVerifier: from !== 'commandRelease' || undefined,
  });
}

function readSignificance(node: Node | undefined): Significance | undefined {
  const level = (text(node, 'consequenceLevel') ?? 'normal') as Significance['level'];
  return node && compact({ level, reason: text(node, 'reasonForWarning') });
}

/** The command that an element's `metaCommandRef` names. */
function findCalled(
  node: Node,
  effect: string,
  scope: XtceScope,
): { command: string; types: ArgumentTypes | undefined; declaration: Declaration } | undefined {
  const reference = node.attributes.metaCommandRef;
  const declaration = lookUp('command', reference, scope);
  if (!declaration) return void reportDangling('command', reference, effect, node, scope);
  const command = commandOf(declaration);
  const types = command && argumentTypes.get(command);
  node.taken = true;
  text(node, 'metaCommandRef');
  return { command: modelName(declaration), types, declaration };
}

export function commandOf(declaration: Declaration): Command | undefined {
  return build(declaration, (node): Command => {
    const { name, scope, own } = declaration;
    const inherits = peek(node, 'BaseMetaCommand');
    const base = inherits && findCalled(inherits, `${name} inherits no arguments and no entries`, scope);
    if (base?.declaration.item) declaration.base = base.declaration;
    if (inherits && !base) declaration.missingBase = inherits.attributes.metaCommandRef ?? '';
    const declared = detachAll(take(node, 'ArgumentList')).map((argument) => readArgument(argument, scope));
    const types = new Map(base?.types);
    const names = new Set<string>();
    for (const argument of declared) {
      if (names.has(argument.name)) {
        const message = `two arguments are named ${argument.name}`;
        scope.reading.diagnostics.error('xtce-duplicate-name', message, argument.source);
      }
      names.add(argument.name);
      types.set(argument.name, argument.type);
    }
    const assignable = new Map([...types, ...(base?.types ?? [])]);
    const call = base && { command: base.command, assignments: readAssignments(inherits, assignable, scope) };
    const layout = detach(node, 'CommandContainer');
    // A made-up command only holds a shared container, whose arguments belong to the commands that build on it.
    const layouts = { layout: declaration.container, inherited: listInheritedLayouts(declaration) };
    const inner = own.synthetic ? scope : { ...scope, ...layouts, arguments: types };
    const container = layout && readContainer(layout, declaration.container?.name ?? '', undefined, inner);
    if (declaration.container) Object.assign(declaration.container, { item: container, node: undefined });
    text(node, 'name');
    const command = describe(node, {
      name,
      system: scope.system,
      abstract: flag(node, 'abstract') || undefined,
      base: call,
      arguments: declared,
      container,
      verifiers: nonEmpty(detachAll(take(node, 'VerifierSet')).map((verifier) => readVerifier(verifier, inner))),
      significance: readSignificance(take(node, 'DefaultSignificance')),
      accessGroup: profileData(node, 'AccessGroup', scope),
    });
    argumentTypes.set(command, types);
    return command;
  });
}

export function sequenceOf(declaration: Declaration): CommandSequence | undefined {
  return build(declaration, (node): CommandSequence => {
    const { name, scope } = declaration;
    const steps = takeAll(take(node, 'MetaCommandStepList')).map((step): SequenceStep => {
      const block = lookUp('sequence', step.attributes.metaCommandRef, scope);
      const found = block ? undefined : findCalled(step, `${name} cannot be sent`, scope);
      if (found) return { command: found.command, assignments: readAssignments(step, found.types, scope) };
      if (block) sequenceOf(block);
      const reference = text(step, 'metaCommandRef') ?? '';
      return { command: block ? modelName(block) : reference, assignments: readAssignments(step, undefined, scope) };
    });
    text(node, 'name');
    return describe(node, { name, system: scope.system, steps });
  });
}
