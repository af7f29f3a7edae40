import { formatDuration } from '../../formats/xtce/grammar/values.js';
import {
  isScalarType,
  conjunctsOf,
  type Argument,
  type Command,
  type CommandSequence,
  type Parameter,
  type Value,
  type Verifier,
} from '../../model/index.js';
import type { XmlWriter } from '../../xml/writer.js';
import { writeContainer } from './containers.js';
import { valueText, writeDescription } from './values.js';

function textFor(value: Value | undefined, item: Argument | Parameter | undefined): string | undefined {
  return value === undefined ? undefined : valueText(value, item && isScalarType(item.type) ? item.type : undefined);
}

function writeVerifier(xml: XmlWriter, verifier: Verifier, parameters: ReadonlyMap<string, Parameter>): void {
  const { name, shortDescription, condition, timeoutSeconds = 0 } = verifier;
  const comparisons = conjunctsOf(condition).filter((part) => part.kind === 'comparison');
  xml.element('CompleteVerifier', { name, shortDescription }, () => {
    writeDescription(xml, verifier);
    xml.list('ComparisonList', comparisons, ({ operand, operator, value }) =>
      xml.element('Comparison', {
        parameterRef: operand.name,
        useCalibratedValue: operand.on === 'raw' ? false : undefined,
        comparisonOperator: operator === '==' ? undefined : operator,
        value: typeof value === 'object' ? undefined : textFor(value, parameters.get(operand.name)),
      }),
    );
    xml.element('CheckWindow', {
      timeToStopChecking: formatDuration(timeoutSeconds),
      timeWindowIsRelativeTo: 'commandRelease',
    });
  });
}

export function writeCommand(xml: XmlWriter, command: Command, parameters: ReadonlyMap<string, Parameter>): void {
  xml.element('MetaCommand', { name: command.name, shortDescription: command.shortDescription }, () => {
    writeDescription(xml, command, { AccessGroup: command.accessGroup });
    xml.list('ArgumentList', command.arguments, (argument) => {
      const { name, shortDescription, longDescription, initialValue } = argument;
      const attributes = {
        name,
        argumentTypeRef: `${name}Type`,
        shortDescription,
        initialValue: textFor(initialValue, argument),
      };
      xml.element('Argument', attributes, longDescription ? () => writeDescription(xml, argument) : undefined);
    });
    if (command.container) writeContainer(xml, 'CommandContainer', command.container);
    xml.list('VerifierSet', command.verifiers, (verifier) => writeVerifier(xml, verifier, parameters));
  });
}

export function writeSequence(xml: XmlWriter, sequence: CommandSequence, commands: ReadonlyMap<string, Command>): void {
  xml.element('BlockMetaCommand', { name: sequence.name, shortDescription: sequence.shortDescription }, () => {
    writeDescription(xml, sequence);
    xml.list('MetaCommandStepList', sequence.steps, ({ command, assignments }) => {
      const declared = commands.get(command)?.arguments;
      const writeArguments = (): void =>
        xml.list('ArgumentList', assignments, ({ argument, value }) =>
          xml.element('Argument', {
            name: argument,
            value: textFor(
              value,
              declared?.find(({ name }) => name === argument),
            ),
          }),
        );
      xml.element('MetaCommandStep', { metaCommandRef: command }, assignments.length > 0 ? writeArguments : undefined);
    });
  });
}
