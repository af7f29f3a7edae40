import { NameTable } from '../../../../adapt/names.js';
import { inheritanceChain, layoutScope, messageContainers } from '../../../../layout/index.js';
import {
  addTo,
  listIncluded,
  listParts,
  qualifiedName,
  sameData,
  type Container,
  type Database,
  type DataType,
  type Diagnostics,
  type Parameter,
} from '../../../../model/index.js';
import { DIALECT_CODES } from '../dialect.js';
import { deriveChange } from './changes.js';
import type { TypePair, TypePairs } from './conditions.js';
import { fitContainer, type ContainerScope } from './containers.js';
import { isIdentified, openIncludes } from './includes.js';
import { decodeParameter, linkParameter, type FittedParameter } from './parameters.js';
import { surveyPlacements, unifyEncodings } from './placements.js';

/** Parameters that shared a type in the source share one again, where they were fitted alike. */
function createTypeSharing(): (source: DataType, fitted: DataType) => DataType {
  const variants = new Map<DataType, DataType[]>();
  return (source, fitted) => {
    const same = [source, ...(variants.get(source) ?? [])].find((type) => sameData(type, fitted));
    if (!same) addTo(variants, source, fitted);
    return same ?? fitted;
  };
}

/** A container that was only a part of others would pass for a message once none of them includes it. */
function withoutOrphans(containers: readonly Container[], source: Database): readonly Container[] {
  const messages = new Set(messageContainers(source).map(qualifiedName));
  const parts = new Set(source.containers.flatMap(listIncluded));
  const used = new Set(containers.flatMap(listParts));
  const kept = containers.filter((container) => {
    const name = qualifiedName(container);
    return used.has(name) || messages.has(name) || !parts.has(name);
  });
  return kept.length < containers.length ? withoutOrphans(kept, source) : containers;
}

/** The parameters and the telemetry containers of a database, as Yamcs decodes them. */
export function fitTelemetry(source: Database, diagnostics: Diagnostics): { database: Database; types: TypePairs } {
  const names = new NameTable({}, source.parameters.map(qualifiedName));
  const sourceScope = layoutScope(source);
  const bases = new Set(source.containers.flatMap(({ base, role }) => (role ? [] : (base?.container ?? []))));
  const received = source.containers.filter(({ role }) => !role);
  const opened = withoutOrphans(
    received.map((container) => openIncludes(container, sourceScope, bases)),
    source,
  );
  const database = unifyEncodings({ ...source, containers: opened, commands: [] }, names, diagnostics);

  const placements = surveyPlacements(database);
  const parameterScope = { placements, names, diagnostics };
  const watched = database.parameters.flatMap((parameter) =>
    placements.sampled.has(qualifiedName(parameter)) ? parameter : deriveChange(parameter, names, diagnostics),
  );
  const decoded = watched.map((parameter) => decodeParameter(parameter, parameterScope));
  const types = new Map<string, TypePair>(decoded.map((one) => [qualifiedName(one.parameter), one]));
  for (const { name, type } of decoded.flatMap(({ leaves }) => leaves.get('')?.pieces ?? [])) {
    types.set(name, { source: type, written: type, recoded: new Set() });
  }
  const share = createTypeSharing();
  const fitted = new Map<string, FittedParameter>();
  const parameters = decoded.flatMap((one) => {
    const linked = linkParameter(one, types, parameterScope);
    fitted.set(qualifiedName(one.parameter), linked);
    return linked.parameters.map((parameter) => ({ ...parameter, type: share(one.parameter.type, parameter.type) }));
  });

  const spacers: Parameter[] = [];
  const scope: ContainerScope = {
    layout: layoutScope(database),
    fitted,
    types,
    names,
    diagnostics,
    spacers,
    done: new Map(),
  };
  const containers = withoutOrphans(
    database.containers.map((container) => fitContainer(container, scope).container),
    source,
  );
  return { database: { ...database, parameters: [...parameters, ...spacers], containers }, types };
}

/** Yamcs starts every packet of a stream from one container: by default, the root system's first that has no base. */
export function putRootFirst(database: Database, diagnostics: Diagnostics): Database {
  const { containers: byName } = layoutScope(database);
  const families = new Map<string, Container[]>();
  for (const message of messageContainers(database)) {
    const root = inheritanceChain(message, byName)[0] ?? message;
    // The writer puts all that a signature or a topic identifies under one root of its own.
    addTo(families, isIdentified(root) ? '' : qualifiedName(root), root);
  }
  const [[name, [root]] = ['', []], ...others] = [...families].sort(([, a], [, b]) => b.length - a.length);
  if (!root) return database;
  const unreached = [...(name && root.system ? [name] : []), ...others.map(([other]) => other || 'Packet')];
  if (unreached.length > 0) {
    const listed = unreached.slice(0, 5).join(', ') + (unreached.length > 5 ? ` and ${unreached.length - 5} more` : '');
    const message = `Yamcs starts all packets of a stream from one container; to decode from ${listed}, name it as the rootContainer of a stream`;
    diagnostics.note(DIALECT_CODES.note, message, database.source);
  }
  return { ...database, containers: [root, ...database.containers.filter((container) => container !== root)] };
}
