import { toJson } from '../codec/output/json.js';
import { formsOf, inForms, remembered } from './database/forms.js';
import { PROTOCOL_VERSION, type Definition } from './shapes/protocol.js';
import type { Request } from './shapes/vectors.js';
import { sha256, type Case } from './suite/case.js';

/** A request as it travels. */
export interface Outgoing {
  readonly id: string;
  readonly line: string;
}

/** An id says nothing of the answer, and is the same in every run, so that a lab's replies can be matched later. */
const idOf = (key: string): string => `r${sha256(key).slice(0, 15)}`;
const outgoing = (id: string, json: string): Outgoing => ({ id, line: `{"id":"${id}",${json.slice(1)}` });

export const HELLO: Outgoing = outgoing('hello', toJson({ op: 'hello', protocol: PROTOCOL_VERSION }));

export function requestOf({ id }: Case, round: number, step: number, request: Request): Outgoing {
  const json = toJson(request);
  return outgoing(idOf(`${id} ${round} ${step} ${json}`), json);
}

/** Makes each definition's `load` once: in the best form that is declared, or in all where that is not known. */
export function loadRequests(declared?: ReadonlySet<string>): (definition: Definition) => Outgoing {
  return remembered((definition) => {
    const all = formsOf(definition);
    const forms = declared ? all.filter((form) => declared.has(form)).slice(0, 1) : all;
    return outgoing(idOf(toJson(definition)), toJson({ op: 'load', ...inForms(definition, forms) }));
  });
}

/** Every request of a run, a line each, for a lab that has no link to the harness. */
export function* requestLines(cases: readonly Case[], repeats: number): Generator<string> {
  const loadOf = loadRequests();
  let loaded: string | undefined;
  yield `${HELLO.line}\n`;
  for (let round = 1; round <= repeats; round++) {
    for (const one of cases) {
      const load = one.definition && loadOf(one.definition);
      const isNew = load && load.id !== loaded;
      const requests = one.exchanges.map(({ request }, step) => requestOf(one, round, step, request));
      loaded = load?.id ?? loaded;
      yield [...(isNew ? [load] : []), ...requests].map(({ line }) => `${line}\n`).join('');
    }
  }
}
