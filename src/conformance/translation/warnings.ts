import { isRecord } from '../../model/index.js';
import type { Failure, TranslationWarning } from '../results.js';
import type { Case } from '../suite/case.js';

/** A failure repeats at most this many. The results list them all. */
const MAX_WARNINGS_OF_FAILURE = 5;
const NAME_CHARACTER = /[\p{L}\d_-]/u;

/** Each warning once, though many databases of a run may give it. */
export function listDistinctWarnings(warnings: Iterable<TranslationWarning>): TranslationWarning[] {
  const byText = new Map<string, TranslationWarning>();
  for (const { code, message } of warnings) byText.set(`${code} ${message}`, { code, message });
  return [...byText.values()];
}

/** A warning begins with the items that it is about, then a colon. */
function isAbout({ message }: TranslationWarning, name: string): boolean {
  const [subject = ''] = message.split(': ', 1);
  for (let at = subject.indexOf(name); name && at >= 0; at = subject.indexOf(name, at + 1)) {
    const neighbours = subject.charAt(at - 1) + subject.charAt(at + name.length);
    if (!NAME_CHARACTER.test(neighbours)) return true;
  }
  return false;
}

/** The warnings of one translation, by the items that they are about. */
export class WarningIndex {
  readonly #warnings: readonly TranslationWarning[];
  readonly #byName = new Map<string, TranslationWarning[]>();

  constructor(warnings: readonly TranslationWarning[]) {
    this.#warnings = warnings;
  }

  findAbout(name: string): TranslationWarning[] {
    const found = this.#byName.get(name) ?? this.#warnings.filter((warning) => isAbout(warning, name));
    this.#byName.set(name, found);
    return found;
  }

  /** Those that may explain a failure. */
  findRelated(one: Case, failure: Pick<Failure, 'field'>): TranslationWarning[] {
    const related = listSuspects(one, failure).flatMap((name) => this.findAbout(name));
    return listDistinctWarnings(related).slice(0, MAX_WARNINGS_OF_FAILURE);
  }
}

/** The parameter or argument at fault, or all that the case holds if none is; then the packet or command. */
function listSuspects({ exchanges }: Case, { field }: Pick<Failure, 'field'>): string[] {
  const holdsFault = (name: string): boolean =>
    field === undefined || field === name || field.startsWith(`${name}[`) || field.startsWith(`${name}.`);
  const values = exchanges
    .flatMap(({ request, expect }) => [request.arguments, expect.raw, expect.eng, expect.alarms])
    .flatMap((named) => (isRecord(named) ? Object.keys(named) : []));
  const messages = exchanges.flatMap(({ request, expect }) => [request.name, request.container, expect.container]);
  return [...new Set([field, ...values.filter(holdsFault), ...messages])].filter((name) => typeof name === 'string');
}
