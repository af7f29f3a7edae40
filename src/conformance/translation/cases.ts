import { isRecord, type Diagnostics } from '../../model/index.js';
import type { Answer, Exchange } from '../shapes/vectors.js';
import type { Case } from '../suite/case.js';
import type { DatabaseTranslation, Translator } from './translator.js';

/** A translation keeps a parameter's engineering value, and may need another raw value to do so. */
function dropRawBehindEng(answer: Answer): Answer {
  const { raw, eng } = answer;
  if (!isRecord(raw) || !isRecord(eng)) return answer;
  const hasValue = (name: string): boolean => Object.hasOwn(eng, name) && ![eng[name]].flat().includes(null);
  return { ...answer, raw: Object.fromEntries(Object.entries(raw).filter(([name]) => !hasValue(name))) };
}

/** A case as it is judged when its database was translated. */
export function fitCase(one: Case, { warningIndex }: DatabaseTranslation): Case {
  const exchanges = one.exchanges.map(({ expect, or, ...exchange }): Exchange => ({
    ...exchange,
    expect: dropRawBehindEng(expect),
    or: or?.map(dropRawBehindEng),
  }));
  return { ...one, exchanges, isWarnedOf: (name) => warningIndex.findAbout(name).length > 0 };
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
