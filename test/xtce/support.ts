import { create } from 'xmlbuilder2';
import { buildCommand, createDecoder } from '../../src/codec/index.js';
import { describeDifference, diffDatabases } from '../../src/compare/diff.js';
import { format } from '../../src/formats/xtce/index.js';
import { Diagnostics } from '../../src/model/index.js';
import { inputFile, textOf } from '../support/files.js';

export const NAMESPACE = {
  1.1: 'http://www.omg.org/space/xtce',
  1.2: 'http://www.omg.org/spec/XTCE/20180204',
  1.3: 'http://www.omg.org/spec/XTCE/20250214',
};
export const VERSIONS = Object.keys(NAMESPACE);

/** An element as `[name, attributes, ...children]`; text is a string or number. */
export const x = (name, attributes = {}, ...children) => [name, attributes, ...children];
const set = (name, members) => members?.length > 0 && x(name, {}, ...members);

function append(parent, node) {
  if (node === false || node === undefined) return;
  if (!Array.isArray(node)) return void parent.txt(String(node));
  const [name, attributes, ...children] = node;
  const element = parent.ele(name, attributes);
  for (const child of children) append(element, child);
}

export function system(name, { types, parameters, containers, argumentTypes, commands, telemetry = [], more = [] }) {
  const sets = [set('ParameterTypeSet', types), set('ParameterSet', parameters), set('ContainerSet', containers)];
  const commanding = [set('ArgumentTypeSet', argumentTypes), set('MetaCommandSet', commands)];
  return x(
    'SpaceSystem',
    { name },
    set('TelemetryMetaData', [...sets, ...telemetry].filter(Boolean)),
    set('CommandMetaData', commanding.filter(Boolean)),
    ...more,
  );
}

/** A document built by xmlbuilder2, so that inputs owe nothing to our own writer. */
export function xtce(parts, version = '1.2', name = 'Sat') {
  const [, attributes, ...children] = system(name, parts);
  const root = create().ele(NAMESPACE[version], 'SpaceSystem', attributes);
  for (const child of children) append(root, child);
  return root.end({ prettyPrint: true });
}

export const fixed = (name, value, attributes = {}) => x(name, attributes, x('FixedValue', {}, value));
export const bits = (sizeInBits, attributes = {}, ...children) =>
  x('IntegerDataEncoding', { sizeInBits, ...attributes }, ...children);
export const integerType = (name, encoding = bits(8), ...more) =>
  x('IntegerParameterType', { name }, x('UnitSet'), encoding, ...more);
export const parameter = (name, parameterTypeRef = 'U8', ...children) =>
  x('Parameter', { name, parameterTypeRef }, ...children);
export const field = (parameterRef, ...children) => x('ParameterRefEntry', { parameterRef }, ...children);
export const container = (name, entries, ...more) =>
  x('SequenceContainer', { name }, x('EntryList', {}, ...entries), ...more);
export const comparison = (parameterRef, value, more = {}) => x('Comparison', { parameterRef, value, ...more });
export const inherits = (containerRef, ...criteria) =>
  x('BaseContainer', { containerRef }, set('RestrictionCriteria', criteria));
export const states = (labels) =>
  x('EnumerationList', {}, ...Object.entries(labels).map(([value, label]) => x('Enumeration', { value, label })));
export const terms = (...pairs) =>
  x('PolynomialCalibrator', {}, ...pairs.map(([exponent, coefficient]) => x('Term', { exponent, coefficient })));
export const calibrated = (curve) => bits(8, {}, x('DefaultCalibrator', {}, curve));

/** The parts of a document whose one packet holds one parameter, P, of the type named T. */
export const single = (type) => ({
  types: [type],
  parameters: [parameter('P', 'T')],
  containers: [container('C', [field('P')])],
});

export function read(texts, options = {}, readOptions = { fromDialect: 'standard' }) {
  const diagnostics = new Diagnostics(options);
  const files = [texts].flat().map((text, index) => inputFile(`${index}.xml`, text));
  const database = format.read(files, diagnostics, readOptions);
  const typeOf = (name) => database.parameters.find((item) => item.name === name).type;
  return { database, typeOf, diagnostics: diagnostics.items, codes: diagnostics.items.map(({ code }) => code) };
}

export function write(database, xtceVersion = '1.2') {
  const diagnostics = new Diagnostics();
  const text = textOf(format.write(database, diagnostics, { xtceVersion })[0]);
  const findings = diagnostics.items.filter(({ code }) => code !== 'xtce-dialect-note');
  return { text, diagnostics: findings, messages: findings.map(({ message }) => message).join('\n') };
}

export const differences = (before, after) => diffDatabases(before, after).map(describeDifference);

/** The document as a tool that knows nothing of our ancillary data sees it. */
export const standardPart = (text) =>
  text
    .replace(/\s*<xtce:AncillaryData name="xtcekit\.[^<]*<\/xtce:AncillaryData>/g, '')
    .replace(/\s*<xtce:AncillaryDataSet>\s*<\/xtce:AncillaryDataSet>/g, '');

export const asOthersSee = (database, version = '1.2') => read(standardPart(write(database, version).text)).database;
export const decode = (database, hex) => createDecoder(database).decode(Buffer.from(hex.replaceAll(' ', ''), 'hex'));
export const command = (database, name, values = {}) =>
  Buffer.from(buildCommand(database, name, values)).toString('hex');
