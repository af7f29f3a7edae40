import { formatDuration } from '../../formats/xtce/grammar/values.js';
import { conjunctsOf, type Command, type CommandSequence, type Parameter, type Verifier } from '../../model/index.js';
import type { XmlWriter } from '../../xml/writer.js';
import { writeContainer } from './containers.js';
import { valueText, writeDescription } from './values.js';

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
        value: typeof value === 'object' ? undefined : valueText(value, parameters.get(operand.name)?.type),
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
      const { name, type, shortDescription, longDescription } = argument;
      const initialValue = valueText(argument.initialValue, type);
      const attributes = { name, argumentTypeRef: `${name}Type`, shortDescription, initialValue };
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
        xml.list('ArgumentList', assignments, ({ argument, value }) => {
          const type = declared?.find(({ name }) => name === argument)?.type;
          xml.element('Argument', { name: argument, value: valueText(value, type) });
        });
      xml.element('MetaCommandStep', { metaCommandRef: command }, assignments.length > 0 ? writeArguments : undefined);
    });
  });
}
