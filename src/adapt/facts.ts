import {
  forEachAnnotation,
  namespaceOf,
  type Annotated,
  type Annotations,
  type Database,
  type Diagnostics,
  type Numeric,
  type SourceLocation,
} from '../model/index.js';
import { reportDamaged, type FactCapabilities } from './carried.js';
import { ItemReport } from './item-report.js';

/** Facts by their names within one format. A blank one is no fact. */
export type FactTexts = Readonly<Record<string, string | undefined>>;

/** One format's way to its own annotations. */
export interface FactAccess {
  /** Puts each fact under the format's namespace. Undefined when all are blank. */
  readonly annotate: (facts: FactTexts) => Annotations | undefined;
  /** A fact that lacks its declared form reads as absent, and `reportUnwritten` names it. */
  readonly factOf: (item: Annotated | undefined, name: string) => string | undefined;
  /** For a fact whose declared form is a number. */
  readonly numberFact: (item: Annotated | undefined, name: string) => number | undefined;
}

function hasForm({ forms }: FactCapabilities, name: string, text: string): boolean {
  return forms?.get(name.slice(name.lastIndexOf('.') + 1))?.test(text) ?? true;
}

/** Binds the reading and writing of annotations to one format's namespace. */
export function accessFacts(capabilities: FactCapabilities): FactAccess {
  const prefix = `${capabilities.namespace}.`;
  const factOf: FactAccess['factOf'] = (item, name) => {
    const text = item?.annotations?.[prefix + name];
    return text !== undefined && hasForm(capabilities, name, text) ? text : undefined;
  };
  return {
    factOf,
    numberFact(item, name) {
      const text = factOf(item, name);
      return text === undefined ? undefined : Number(text);
    },
    annotate(facts) {
      let annotations: Record<string, string> | undefined;
      for (const name in facts) {
        const text = facts[name];
        if (!text) continue;
        annotations ??= {};
        annotations[prefix + name] = text;
      }
      return annotations;
    },
  };
}

/** A value as a fact, unless it is what the writer would derive without one. */
export function unlessUsual<T extends string | Numeric>(
  usual: T | undefined,
  value: T | undefined,
): string | undefined {
  return value === usual ? undefined : value?.toString();
}

/** Names the annotations that a writer leaves out: its own that are damaged, and other formats' if it holds none. */
export function reportUnwritten(capabilities: FactCapabilities, database: Database, diagnostics: Diagnostics): void {
  const { namespace, foreignFacts } = capabilities;
  const losses = new Map<string, { owner: string; at: SourceLocation | undefined; count: number }>();
  forEachAnnotation(database, (key, owner, at, text) => {
    if (namespaceOf(key) !== namespace) {
      const loss = losses.get(key) ?? { owner, at, count: 0 };
      loss.count++;
      losses.set(key, loss);
    } else if (!hasForm(capabilities, key, text)) {
      reportDamaged(capabilities, `${key} ${JSON.stringify(text)}`, ItemReport.named(owner, at, diagnostics));
    }
  });
  if (foreignFacts === 'carried') return;
  for (const [key, { owner, at, count }] of losses) {
    const others = count > 1 ? ` and ${count - 1} more` : '';
    const message = `${key} of ${owner}${others} has no place in ${namespace.toUpperCase()}`;
    diagnostics.warning(foreignFacts.lostCode, message, at);
  }
}
