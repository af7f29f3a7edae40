import { dirname, isAbsolute, join } from 'node:path';
import type { ZodType } from 'zod';
import { parseInteger } from '../c3i/integers.js';
import { asFile, pathOf, type Input, type InputFile } from '../io/files.js';
import { lineAt, parseJsonFile } from '../io/json.js';
import { compact, type Diagnostics } from '../model/index.js';
import type { MissionFacts } from '../practices/mission.js';
import { pickReadOptions, READ_OPTIONS } from '../registry/index.js';
import type { FormatReadOptions } from '../registry/types.js';
import type { Job } from './job.js';

/** What a `--config` file holds. */
export interface Config extends MissionFacts, FormatReadOptions {
  /** A CSV file of assigned CxCUIs. */
  readonly cuis?: string;
}

/** Reads a configuration file, reporting every fault in it. A path inside it is relative to the file. */
export async function parseConfig(file: InputFile, diagnostics: Diagnostics): Promise<Config> {
  const { z } = await import('zod');
  const { text, data } = parseJsonFile(file, 'config-invalid', { diagnostics });
  const rate = z.number().positive();
  const word = <const Word extends string>(words: readonly Word[]): ZodType<Word> =>
    z.preprocess(
      (given) =>
        words.find((one) => one.toLowerCase() === (typeof given === 'string' && given.trim().toLowerCase())) ?? given,
      z.enum(words),
    );
  const rates = { nominalRate: rate, maximumRate: rate };
  const formatKeys = READ_OPTIONS.filter(({ isConfigurable }) => isConfigurable);
  const schema = z.strictObject({
    systemCode: z.preprocess(
      (given) => (typeof given === 'string' ? (parseInteger(given) ?? given) : given),
      z.int().min(0).max(2047),
    ),
    name: z.string().min(1),
    author: z.string().min(1),
    classification: word(['Public', 'NASA', 'Constellation']),
    validationStatus: word(['Working', 'Draft', 'Release', 'Withdrawn']),
    documentVersion: z.string().regex(/^\d+\.\d+\.\d+$/, 'expected MAJOR.MINOR.MICRO'),
    ...rates,
    rates: z.record(z.string(), z.strictObject(rates).partial()),
    accessGroup: z.string().min(1),
    verifierTimeout: rate,
    cuiPrefix: z.string(),
    cuis: z.string().min(1),
    ...(Object.fromEntries(formatKeys.map(({ key }) => [key, z.string().min(1)])) as object),
    units: z.record(z.string(), z.string()),
  });
  const parsed = schema.partial().safeParse(data);
  for (const issue of parsed.error?.issues ?? []) {
    const key = 'keys' in issue ? issue.keys[0] : issue.path.at(-1);
    const at = { file: file.path, line: lineAt(text, text.indexOf(JSON.stringify(key))) };
    diagnostics.error('config-invalid', `${issue.path.join('.') || 'the configuration'}: ${issue.message}`, at);
  }
  const { cuis, ...facts } = parsed.data ?? {};
  return cuis ? { ...facts, cuis: isAbsolute(cuis) ? cuis : join(dirname(file.path), cuis) } : facts;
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
  const facts = compact(options.mission ?? {});
  const given = { path: 'options.mission', bytes: Buffer.from(JSON.stringify(facts)) };
  const config = {
    ...(options.config !== undefined && (await parseConfig(asFile(options.config), diagnostics))),
    ...(Object.keys(facts).length > 0 && (await parseConfig(given, diagnostics))),
  };
  const cuis = options.cuis ?? config.cuis;
  for (const input of [options.config, cuis]) if (input !== undefined) job.inputs.push(pathOf(input));
  const settings = { mission: config, readOptions: pickReadOptions(config) };
  if (cuis === undefined) return settings;
  const { readAssignedCuis } = await import('../c3i/assigned-cuis.js');
  return { ...settings, assignedCuis: readAssignedCuis(asFile(cuis), diagnostics) };
}
