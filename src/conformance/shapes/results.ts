import { z } from 'zod';
import { RESULTS_VERSION } from '../results.js';
import { fieldRunShape } from './vectors.js';

const [text, count, yes] = [z.string(), z.int().min(0), z.literal(true).optional()];
const [maybe, texts] = [text.optional(), z.array(text)];
const object = z.strictObject;
const list = (fields: z.ZodRawShape): z.ZodType => z.array(object(fields));
const countsOf = ({ options }: { options: string[] }): z.ZodType =>
  object(Object.fromEntries(options.map((name) => [name, count])));

const caseOutcome = z.enum([
  'passed',
  'wrongAnswer',
  'wrongfulRejection',
  'unsupported',
  'crash',
  'timeout',
  'malformedReply',
  'notRun',
]);
const requirementOutcome = z.enum(['passed', 'failed', 'notSupported', 'notApplicable', 'needsEvidence', 'notRun']);
const hashed = { path: text, sha256: text.regex(/^[0-9a-f]{64}$/) };
const observation = object({ bytes: maybe, values: z.unknown().optional(), rejected: maybe });
const translationWarnings = list({ code: text, message: text });
const failure = object({
  message: text,
  request: z.unknown().optional(),
  expected: observation,
  actual: observation,
  layout: z.array(fieldRunShape).optional(),
  field: maybe,
  stderr: maybe,
  translationWarnings: translationWarnings.optional(),
  rerun: text,
});
export const resultsShape = object({
  format: z.literal('xtcekit-results'),
  version: z.literal(RESULTS_VERSION),
  tool: object({ name: text, version: text }),
  standard: text,
  date: text,
  system: object({
    name: text,
    version: maybe,
    capabilities: texts,
    dialect: maybe,
    link: z.enum(['builtin', 'adapter', 'replies']),
    source: maybe,
    restarts: count,
  }),
  translation: object({ dialect: text, warnings: translationWarnings }).optional(),
  vectors: list({ ...hashed, count, generated: yes }),
  features: list(hashed),
  selection: object({
    complete: z.boolean(),
    system: maybe,
    mission: maybe,
    tags: maybe,
    cases: texts.optional(),
    shard: object({ index: count, count }).optional(),
    features: texts.optional(),
    database: texts.optional(),
  }),
  repeats: count,
  verdict: z.enum(['passed', 'failed', 'inconclusive']),
  summary: texts,
  totals: object({ requirements: countsOf(requirementOutcome), cases: countsOf(caseOutcome) }),
  staleKnownFailures: texts,
  requirements: list({
    id: text,
    section: text,
    title: text,
    methods: z.array(z.enum(['inspection', 'test'])),
    applicability: list({ system: text, missions: texts }),
    outcome: requirementOutcome,
    reason: text,
    test: z.enum(['passed', 'failed', 'partial', 'notSupported', 'notRun', 'none']),
    cases: object({ total: count, passed: count, failed: count, unsupported: count }),
    evidence: list({ claim: text, by: maybe, date: maybe, reference: maybe, file: object(hashed).optional() }),
  }),
  cases: list({
    id: text,
    feature: text,
    scenario: text,
    location: text,
    requirements: texts,
    outcome: caseOutcome,
    role: z.enum(['send', 'receive']).optional(),
    verdict: z.enum(['valid', 'invalid', 'acceptable']).optional(),
    origin: maybe,
    targets: maybe,
    note: maybe,
    knownFailure: maybe,
    failure: failure.optional(),
  }),
});
