import { HEADER_PARAMETERS } from '../../formats/xtce/dem-header.js';
import { NAMESPACES } from '../../formats/xtce/grammar/rules.js';
import { extentOf, flatFields, layoutScope } from '../../layout/index.js';
import {
  byQualifiedName,
  isScalarType,
  type Argument,
  type Database,
  type Diagnostics,
  type DocumentHeader,
  type Parameter,
} from '../../model/index.js';
import { XmlWriter } from '../../xml/writer.js';
import { writeCommand, writeSequence } from './commands.js';
import { writeContainer, writeHeaderContainer, writeHeaderTypes } from './containers.js';
import { writeType, type TypeOwner } from './types.js';
import { valueText, writeDescription } from './values.js';

const NAMESPACE = NAMESPACES['1.1'];

function writeHeader(xml: XmlWriter, header: DocumentHeader): void {
  const { validationStatus, classification, date, version } = header;
  xml.element('Header', { validationStatus, classification, date, version }, () => {
    xml.list('AuthorSet', header.authors, (text) => xml.element('Author', undefined, text));
    xml.list('NoteSet', header.notes, (text) => xml.element('Note', undefined, text));
    xml.list('HistorySet', header.history, (text) => xml.element('History', undefined, text));
  });
}

function writeTypeOf(xml: XmlWriter, { name, type }: Parameter | Argument, owner: TypeOwner): void {
  if (isScalarType(type)) writeType(xml, name, type, owner);
}

/** A telemetry enumeration starts from a value, and a command's from a label (I2.1.3.1). */
function initialText({ type, role, initialValue }: Parameter): string | undefined {
  if (initialValue === undefined || !isScalarType(type)) return undefined;
  const state =
    type.kind === 'enumerated' && !role ? type.states.find(({ label }) => label === initialValue) : undefined;
  return valueText(state?.value ?? initialValue, type);
}

function writeParameter(xml: XmlWriter, parameter: Parameter): void {
  const { name, shortDescription, longDescription, confidential, accessGroup } = parameter;
  const attributes = { name, parameterTypeRef: `${name}Type`, shortDescription, initialValue: initialText(parameter) };
  const children = (): void =>
    writeDescription(xml, parameter, { ConfidentialData: confidential, AccessGroup: accessGroup });
  xml.element('Parameter', attributes, (longDescription ?? accessGroup) ? children : undefined);
}

function writeTelemetry(xml: XmlWriter, database: Database): void {
  const parameters = database.parameters.filter(({ role }) => !role);
  const scope = layoutScope(database);
  xml.element('ParameterTypeSet', undefined, () => {
    writeHeaderTypes(xml);
    for (const parameter of parameters) writeTypeOf(xml, parameter, 'telemetry');
  });
  xml.element('ParameterSet', undefined, () => {
    for (const { name } of HEADER_PARAMETERS) xml.element('Parameter', { name, parameterTypeRef: `${name}Type` });
    for (const parameter of parameters) writeParameter(xml, parameter);
  });
  xml.element('ContainerSet', undefined, () => {
    writeHeaderContainer(xml);
    for (const container of database.containers) {
      writeContainer(xml, 'SequenceContainer', container, extentOf(flatFields(container, scope)));
    }
  });
}

function writeCommanding(xml: XmlWriter, database: Database): void {
  const own = database.parameters.filter(({ role }) => role);
  const parameters = byQualifiedName(database.parameters);
  const commands = byQualifiedName(database.commands);
  const allArguments = database.commands.flatMap((command) => command.arguments);
  xml.list('ParameterTypeSet', own, (parameter) => writeTypeOf(xml, parameter, 'commandParameter'));
  xml.list('ParameterSet', own, (parameter) => writeParameter(xml, parameter));
  xml.list('ArgumentTypeSet', allArguments, (argument) => writeTypeOf(xml, argument, 'argument'));
  xml.element('MetaCommandSet', undefined, () => {
    for (const command of database.commands) writeCommand(xml, command, parameters);
    for (const sequence of database.sequences) writeSequence(xml, sequence, commands);
  });
}

/** Writes a database that `lower` produced as XTCE 1.1 under the Required Practices. */
export function writeProfileXtce(database: Database, diagnostics: Diagnostics): Uint8Array[] {
  const xml = new XmlWriter('xtce', (text) =>
    diagnostics.error('lower-unwritable', `XML cannot hold the text ${JSON.stringify(text)}`),
  );
  const attributes = {
    name: database.name,
    shortDescription: database.shortDescription,
    'xmlns:xtce': NAMESPACE,
    'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
    'xsi:schemaLocation': `${NAMESPACE} SpaceSystemV1.1.xsd`,
  };
  xml.element('SpaceSystem', attributes, () => {
    writeDescription(xml, database);
    if (database.header) writeHeader(xml, database.header);
    xml.element('TelemetryMetaData', undefined, () => writeTelemetry(xml, database));
    if (database.commands.length > 0) xml.element('CommandMetaData', undefined, () => writeCommanding(xml, database));
  });
  return xml.finish();
}
