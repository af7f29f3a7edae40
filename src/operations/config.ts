import { dirname, isAbsolute, join } from 'node:path';
import { parseInteger } from '../c3i/integers.js';
import { asFile, type Input, type InputFile } from '../io/files.js';
import { lineAt, parseJsonFile } from '../io/json.js';
import { isRecord, type Diagnostics } from '../model/index.js';
import type { MissionFacts } from '../practices/mission.js';
import { pickReadOptions, READ_OPTIONS } from '../registry/index.js';
import type { FormatReadOptions } from '../registry/types.js';
import type { Job } from './job.js';

/** What a `--config` file holds. */
export interface Config extends MissionFacts, FormatReadOptions {
  /** A CSV file of assigned CxCUIs. */
  readonly cuis?: string;
}

type RefuseValue = (path: readonly string[], cause: string) => undefined;
type ValueCheck = (value: unknown, path: readonly string[], refuse: RefuseValue) => unknown;

function expecting(expected: string, parse: (value: unknown) => unknown): ValueCheck {
  return (value, path, refuse) => parse(value) ?? refuse(path, `expected ${expected}`);
}

function textLike(pattern: RegExp, expected: string): ValueCheck {
  return expecting(expected, (value) => (typeof value === 'string' && pattern.test(value) ? value : undefined));
}

function oneOf(...words: string[]): ValueCheck {
  const isSpelt = (word: string, value: unknown): boolean =>
    typeof value === 'string' && word.toLowerCase() === value.trim().toLowerCase();
  return expecting(`one of ${words.join(', ')}`, (value) => words.find((word) => isSpelt(word, value)));
}

/** An object with these keys, or with any keys if one check is given for them all. */
function objectOf(checks: ValueCheck | Readonly<Record<string, ValueCheck>>): ValueCheck {
  return (value, path, refuse) => {
    if (!isRecord(value)) return refuse(path, 'expected an object');
    const entries = Object.entries(value).map(([key, given]) => {
      const check = typeof checks === 'function' ? checks : Object.hasOwn(checks, key) && checks[key];
      const place = [...path, key];
      return [key, check ? check(given, place, refuse) : refuse(place, `is none of ${Object.keys(checks).join(', ')}`)];
    });
    return Object.fromEntries(entries);
  };
}

const anyText = textLike(/^/, 'text');
const someText = textLike(/[^]/, 'text that is not empty');
const positive = expecting('a number above 0', (value) =>
  Number.isFinite(value) && Number(value) > 0 ? value : undefined,
);
const rates = { nominalRate: positive, maximumRate: positive };

const checkConfig = objectOf({
  systemCode: expecting('a whole number from 0 to 2047', (value) => {
    const code = typeof value === 'string' ? parseInteger(value) : value;
    return Number.isInteger(code) && Number(code) >= 0 && Number(code) <= 2047 ? code : undefined;
  }),
  name: someText,
  author: someText,
  classification: oneOf('Public', 'NASA', 'Constellation'),
  validationStatus: oneOf('Working', 'Draft', 'Release', 'Withdrawn'),
  documentVersion: textLike(/^\d+\.\d+\.\d+$/, 'MAJOR.MINOR.MICRO'),
  ...rates,
  rates: objectOf(objectOf(rates)),
  accessGroup: someText,
  verifierTimeout: positive,
  cuiPrefix: anyText,
  cuis: someText,
  units: objectOf(anyText),
  ...Object.fromEntries(READ_OPTIONS.filter(({ isConfigurable }) => isConfigurable).map(({ key }) => [key, someText])),
});

/** Reads a configuration file, reporting every fault in it. A path inside it is relative to the file. */
export function parseConfig(file: InputFile, diagnostics: Diagnostics): Config {
  const { text, data } = parseJsonFile(file, 'config-invalid', { diagnostics });
  const errorsBefore = diagnostics.errorCount;
  const config = checkConfig(data, [], (path, cause) => {
    const at = { file: file.path, line: lineAt(text, text.indexOf(JSON.stringify(path.at(-1)))) };
    diagnostics.error('config-invalid', `${path.join('.') || 'the configuration'}: ${cause}`, at);
  }) as Config;
  if (diagnostics.errorCount > errorsBefore) return {};
  const { cuis } = config;
  return cuis && !isAbsolute(cuis) ? { ...config, cuis: join(dirname(file.path), cuis) } : config;
}

export interface MissionOptions {
  /** A JSON file of mission facts. */
  readonly config?: Input;
  /** These take precedence over `config`. */
  readonly mission?: MissionFacts;
  /** A CSV file of assigned CxCUIs. */
  readonly cuis?: Input;
}

export interface MissionSettings {
  readonly mission: MissionFacts;
  readonly assignedCuis?: ReadonlyMap<string, string>;
  /** Those that the configuration gives. */
  readonly readOptions: FormatReadOptions;
}

/** Joins the facts of a configuration file and of the options, which meet the same checks. */
export async function readMission(job: Job, options: MissionOptions): Promise<MissionSettings> {
  const { diagnostics } = job;
  const given = { path: 'options.mission', bytes: Buffer.from(JSON.stringify(options.mission ?? {})) };
  const config = {
    ...(options.config !== undefined && parseConfig(asFile(options.config), diagnostics)),
    ...parseConfig(given, diagnostics),
  };
  const cuis = options.cuis ?? config.cuis;
  job.protect(options.config, cuis);
  const settings = { mission: config, readOptions: pickReadOptions(config) };
  if (cuis === undefined) return settings;
  const { readAssignedCuis } = await import('../c3i/assigned-cuis.js');
  return { ...settings, assignedCuis: readAssignedCuis(asFile(cuis), diagnostics) };
}
