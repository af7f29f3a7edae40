import type { GoodMessage, MessageValues } from '../../codec/index.js';
import { leafSamples, type Value } from '../../model/index.js';
import type { MessageRoute } from './routes.js';

/** Turns decoded messages into the values of others. It may hold some back until a later one, or the end. */
export interface Regrouper {
  push(message: GoodMessage): MessageValues[];
  /** Gives up whatever is held back. */
  flush(): MessageValues[];
}

export const oneOrAll = (samples: readonly Value[]): Value => (samples.length === 1 ? (samples[0] ?? null) : samples);

export function toDems(routes: readonly MessageRoute[]): Regrouper {
  const byContainer = new Map(routes.map((route) => [route.container, route]));
  const push = ({ container: name, raw, header }: GoodMessage): MessageValues[] =>
    (byContainer.get(name)?.parts ?? []).flatMap(({ container, leaves, perSample }, index): MessageValues[] => {
      const present = leaves
        .filter(({ sourceKey }) => Object.hasOwn(raw, sourceKey))
        .map(({ sourceKey, demKey, path }) => [demKey, leafSamples(raw[sourceKey], path)] as const)
        .filter(([, samples]) => samples.length > 0);
      if (perSample) {
        return present.flatMap(([key, samples]) => samples.map((one) => ({ container, raw: { [key]: one }, header })));
      }
      if (index > 0 && present.length === 0) return [];
      const values = Object.fromEntries(present.map(([key, samples]) => [key, oneOrAll(samples)]));
      return [{ container, raw: values, header }];
    });
  return { push, flush: () => [] };
}
