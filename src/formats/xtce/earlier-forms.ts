import {
  Diagnostics,
  qualifiedName,
  withoutSources,
  type Database,
  type Item,
  type Parameter,
} from '../../model/index.js';
import { dropCarried, listCarried } from './carry.js';
import { detach } from './node.js';
import { readCriteria } from './read/conditions.js';
import { ALGORITHM_SET, attachDerivations } from './read/derivations.js';
import { settleOperands } from './read/operands.js';
import { XtceReading, type DeclaredKind, type Mutable, type XtceScope } from './read/scope.js';

/*
 * Release 0.1.0 carried `MathAlgorithm` and `ValidityCondition` as annotations, and its maps, PER databases and source
 * facts hold them so. They are read here as the document would be today, against the database that they are in.
 */

function enterSystem(system: string | undefined, reading: XtceReading): XtceScope {
  const path = system ? `${reading.rootPath}/${system}` : reading.rootPath;
  return { reading, profile: false, path, system, commanding: false };
}

/** Lets references find an item, as if it had just been read. */
function declareRead(kind: DeclaredKind, item: Item, scope: XtceScope, path = `${scope.path}/${item.name}`): void {
  scope.reading.declared[kind].set(path, {
    kind,
    path,
    name: item.name,
    own: {},
    scope,
    node: undefined,
    item,
    depth: 0,
  });
}

function adoptAlgorithms(system: Item, scope: XtceScope): void {
  declareRead('system', system, scope, scope.path);
  for (const node of listCarried(system, ALGORITHM_SET).flatMap(({ children }) => children)) {
    if (node.name === 'MathAlgorithm') scope.reading.algorithms.push({ node, scope });
  }
}

function adoptValidity(parameter: Mutable<Parameter>, scope: XtceScope): void {
  const [properties] = listCarried(parameter, 'ParameterProperties');
  const validWhen = readCriteria(detach(properties, 'ValidityCondition'), scope);
  if (!validWhen) return;
  parameter.validWhen = validWhen;
  dropCarried(parameter, 'ParameterProperties', ({ name }) => name === 'ValidityCondition');
}

/** The same database, with the algorithms and validity conditions that it carries as text in the model's own fields. */
export function adoptEarlierForms(source: Database): Database {
  // Whatever is wrong with them was the source's fault, and is found again when they are run.
  const reading = new XtceReading(new Diagnostics(), `/${source.name}`);
  const parameters = source.parameters.map((parameter): Mutable<Parameter> => ({ ...parameter }));
  const systems = source.systems.map((system) => ({ ...system }));
  const database = { ...source, parameters, systems };
  for (const item of parameters) declareRead('parameter', item, enterSystem(item.system, reading));
  for (const item of source.containers) declareRead('container', item, enterSystem(item.system, reading));

  adoptAlgorithms(database, enterSystem(undefined, reading));
  for (const system of systems) adoptAlgorithms(system, enterSystem(qualifiedName(system), reading));
  attachDerivations(reading);
  for (const parameter of parameters) adoptValidity(parameter, enterSystem(parameter.system, reading));
  settleOperands(reading);
  for (const parameter of parameters) {
    // Text that was carried has no place in a file.
    if (parameter.derivations) {
      parameter.derivations = parameter.derivations.map((one) => (one.source?.file ? one : withoutSources(one)));
    }
  }
  return database;
}
