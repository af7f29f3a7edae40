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

/** How a format keeps its own cells and records in the model's annotations. Its files hold no other format's. */
export interface AnnotationCapabilities extends FactCapabilities {
  /** Its own annotations are keyed `namespace.name`. */
  readonly namespace: string;
  /** The code of the warning that names another format's annotation. */
  readonly lostCode: string;
  /** What the text of an annotation must be, by the last part of its dotted name. Others may hold any text. */
  readonly forms: ReadonlyMap<string, Pick<RegExp, 'test'>>;
}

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

function hasForm({ forms }: AnnotationCapabilities, name: string, text: string): boolean {
  return forms.get(name.slice(name.lastIndexOf('.') + 1))?.test(text) ?? true;
}

/** Binds the reading and writing of annotations to one format's namespace. */
export function accessFacts(capabilities: AnnotationCapabilities): FactAccess {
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

/** Names the annotations that a writer leaves out: its own that are damaged, and other formats'. */
export function reportUnwritten(
  capabilities: AnnotationCapabilities,
  database: Database,
  diagnostics: Diagnostics,
): void {
  const { namespace, lostCode } = capabilities;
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
  for (const [key, { owner, at, count }] of losses) {
    const others = count > 1 ? ` and ${count - 1} more` : '';
    const message = `${key} of ${owner}${others} has no place in ${namespace.toUpperCase()}`;
    diagnostics.warning(lostCode, message, at);
  }
}
