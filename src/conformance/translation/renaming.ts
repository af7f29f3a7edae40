import type { Rename } from '../../formats/format.js';
import { isRecord } from '../../model/index.js';
import { shortenPath } from '../judge/paths.js';
import type { Json, JsonObject } from '../results.js';

type NameKind = Rename['kind'];

/** Spells the names in requests and replies the other way, by a list of renames. Other names stay. */
class Respelling {
  readonly #names: Record<NameKind, Map<string, string>> = {
    parameter: new Map(),
    container: new Map(),
    command: new Map(),
    local: new Map(),
    change: new Map(),
  };

  constructor(renames: readonly Rename[]) {
    for (const { kind, from, to } of renames) this.#names[kind].set(from, to);
  }

  apply(line: JsonObject, op: string): JsonObject {
    const isCommand = op.endsWith('Command');
    const valueKind = isCommand ? 'local' : 'parameter';
    const respelled = { ...line };
    for (const key of ['name', 'container']) {
      const name = line[key];
      if (typeof name === 'string') respelled[key] = this.#spell(name, isCommand ? 'command' : 'container');
    }
    for (const key of ['arguments', 'raw', 'eng', 'alarms']) {
      const values = line[key];
      if (values !== undefined) respelled[key] = this.#spellKeys(values, valueKind);
    }
    for (const key of ['changeAlarms', 'invalid']) {
      const listed = line[key];
      if (Array.isArray(listed)) respelled[key] = listed.map((name: Json) => this.#spell(String(name), valueKind));
    }
    return respelled;
  }

  /** Takes an alarm on a parameter that stands for a change as the change alarm that it is. */
  gatherChangeAlarms(reply: JsonObject): JsonObject {
    const { alarms, changeAlarms = [] } = reply;
    const watched = this.#names.change;
    if (watched.size === 0 || !isRecord(alarms) || !Array.isArray(changeAlarms)) return reply;
    const findWatched = (name: string): string | undefined => watched.get(shortenPath(name, watched));
    const others = Object.entries(alarms as JsonObject).filter(([name]) => findWatched(name) === undefined);
    const changed = Object.keys(alarms).flatMap((name) => findWatched(name) ?? []);
    return { ...reply, alarms: Object.fromEntries(others), changeAlarms: [...changeAlarms, ...changed] };
  }

  #spell(name: string, kind: NameKind): string {
    const names = this.#names[kind];
    return names.get(shortenPath(name, names)) ?? name;
  }

  /** Whatever lies below the first level is a member. */
  #spellKeys(value: Json, kind: NameKind): Json {
    if (Array.isArray(value)) return value.map((element: Json) => this.#spellKeys(element, kind));
    if (!isRecord(value)) return value;
    const entries = Object.entries(value as JsonObject);
    return Object.fromEntries(entries.map(([name, part]) => [this.#spell(name, kind), this.#spellKeys(part, 'local')]));
  }
}

/** A system knows only the translation's names, and a case only the original's. */
export interface Renaming {
  toSystem<Line extends { readonly op: string }>(request: Line): Line;
  fromSystem(reply: JsonObject, op: string): JsonObject;
}

export function createRenaming(renames: readonly Rename[]): Renaming {
  const forward = new Respelling(renames);
  const back = new Respelling(renames.map(({ kind, from, to }) => ({ kind, from: to, to: from })));
  return {
    toSystem: (request) => forward.apply(request, request.op) as typeof request,
    fromSystem: (reply, op) => back.gatherChangeAlarms(back.apply(reply, op)),
  };
}
