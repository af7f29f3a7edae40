import { isRecord, type Diagnostics } from '../../model/index.js';
import { shortenPath } from '../judge/paths.js';
import type { JsonObject } from '../results.js';
import type { Answer, Exchange } from '../shapes/vectors.js';
import type { Case, TranslationAllowances } from '../suite/case.js';
import type { DatabaseTranslation, Translator } from './translator.js';

/** XTCE gives an instant no resolution, and a ground system may hold it to the millisecond. */
const INSTANT_MILLISECONDS = 1;

/** A translation keeps a parameter's engineering value, and may need another raw value to do so. */
function dropRawBehindEng(answer: Answer, isGenerated: boolean): Answer {
  const { raw, eng } = answer;
  if (!isRecord(raw) || !isRecord(eng)) return answer;
  // Generated vectors leave an undefined value out, though its raw value may have changed like any other.
  if (isGenerated) return { ...answer, raw: {} };
  const hasValue = (name: string): boolean => Object.hasOwn(eng, name) && ![eng[name]].flat().includes(null);
  return { ...answer, raw: Object.fromEntries(Object.entries(raw).filter(([name]) => !hasValue(name))) };
}

/** Whether a reply names no packet of the case's database, and gives none of its parameters. */
function isHeaderAlone({ definition }: Case, { container, raw, eng }: JsonObject): boolean {
  const packets = definition?.database?.telemetry;
  if (!packets) return false;
  const own = new Set(packets.flatMap(({ name, parameters }) => [name, ...parameters.map((one) => one.name)]));
  const given = [String(container), ...Object.keys(raw ?? {}), ...Object.keys(eng ?? {})];
  return !given.some((name) => own.has(shortenPath(name, own)));
}

/** A case as it is judged when its database was translated. */
export function fitCase(one: Case, { warningIndex }: DatabaseTranslation): Case {
  const fitAnswer = (answer: Answer): Answer => dropRawBehindEng(answer, one.generated === true);
  const exchanges = one.exchanges.map(({ expect, or, ...exchange }): Exchange => ({
    ...exchange,
    expect: fitAnswer(expect),
    or: or?.map(fitAnswer),
  }));
  const allowances: TranslationAllowances = {
    isWarnedOf: (name) => warningIndex.findAbout(name).length > 0,
    isHeaderAlone: (reply) => isHeaderAlone(one, reply),
    instantMilliseconds: INSTANT_MILLISECONDS,
  };
  return { ...one, exchanges, allowances };
}

/** The cases as a system that asks for a dialect gets them, for export. One that cannot be translated is an error. */
export async function translateCases(
  cases: readonly Case[],
  translator: Translator,
  diagnostics: Diagnostics,
): Promise<Case[]> {
  const given: Case[] = [];
  const reported = new Set<object>();
  for (const one of cases) {
    const translated = one.definition && (await translator.translate(one.definition));
    if (!translated) {
      given.push(one);
    } else if ('definition' in translated) {
      const { definition, renaming } = translated;
      const exchanges = one.exchanges.map((exchange) => ({
        ...exchange,
        request: renaming.toSystem(exchange.request),
      }));
      given.push({ ...one, definition, exchanges });
    } else if (!reported.has(translated)) {
      reported.add(translated);
      diagnostics.error(
        'certify-untranslatable',
        `the database of ${one.id} cannot be translated: ${translated.fault}`,
      );
    }
  }
  return given;
}
