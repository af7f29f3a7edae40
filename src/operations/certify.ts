import { join } from 'node:path';
import type { Claims } from '../conformance/claims.js';
import type { Results } from '../conformance/results.js';
import { checkSettings, readFilters, type CertifySettings } from '../conformance/settings.js';
import type { Suite } from '../conformance/suite/suite.js';
import type { WriteDatabase } from '../conformance/translation/translator.js';
import { Diagnostics, UsageError } from '../model/diagnostics.js';
import type { FormatWriteOptions } from '../registry/types.js';
import { runJob, type Job, type JobOptions } from './job.js';
import { makeVectors } from './vectors.js';

export interface CertifyOptions extends CertifySettings, JobOptions {
  /** Hears of the faults in your own files. */
  readonly diagnostics?: Diagnostics;
}

export interface ExportRequestsOptions extends CertifyOptions, Pick<FormatWriteOptions, 'dialect'> {}

/** Few runs translate, so the writers are loaded only then. */
const writeDatabase: WriteDatabase = async (...request) => (await import('./translate.js')).translate(...request);

async function prepareSuite(job: Job, options: CertifyOptions): Promise<{ suite: Suite; claims: Claims }> {
  checkSettings(options);
  const { loadSuite, readClaims, vectorFilesAt } = await import('../conformance/index.js');
  const { db, evidence = [], merge = [], knownFailures, replies } = options;
  const vectorFiles = (options.vectors ?? []).flatMap(vectorFilesAt);
  const claims = readClaims(options, job.diagnostics);
  job.protect(...vectorFiles, ...evidence, ...claims.attachments, ...merge, knownFailures, replies);
  if (db) {
    const { text } = await makeVectors(job, db, options);
    vectorFiles.push({ path: `generated from ${db.join(', ')}`, bytes: Buffer.from(text) });
  }
  const suite = await loadSuite(job.diagnostics, { featureFolders: options.features, vectorFiles });
  job.stopIfBlocked();
  return { suite, claims };
}

/** Tests a system against C3I's verification requirements. A failed certification is a result, not a rejection. */
export function certify(options: CertifyOptions = {}): Promise<Results> {
  return runJob(options.diagnostics ?? new Diagnostics(), options, async (job) => {
    const { suite, claims } = await prepareSuite(job, options);
    const { runSuite } = await import('../conformance/index.js');
    const { output } = options;
    const reports = output === undefined ? [] : (await import('../report/index.js')).REPORT_FILES;
    // Opened first, so that a folder that cannot be written does not cost a whole run.
    const files = reports.map(({ name, render }) => ({ render, write: job.outputs.open(join(output ?? '', name)) }));
    const results = await runSuite(suite, claims, options, { diagnostics: job.diagnostics, writeDatabase });
    job.stopIfBlocked();
    for (const { render, write } of files) write(render(results));
    return results;
  });
}

/**
 * Writes the requests of the cases that `certify` would put, for a lab to answer, and counts the cases. Give the `dialect`
 * that the lab's adapter asks for, if it asks for one.
 */
export function exportRequests(file: string, options: ExportRequestsOptions = {}): Promise<number> {
  return runJob(options.diagnostics ?? new Diagnostics(), options, async (job) => {
    const { suite } = await prepareSuite(job, options);
    const { createTranslator, requestLines, REQUIRED_REPEATS, select, translateCases } =
      await import('../conformance/index.js');
    const { selected } = select(suite.cases, readFilters(options));
    const { dialect } = options;
    const translator = dialect && createTranslator(dialect, writeDatabase);
    if (dialect !== undefined && !translator) throw new UsageError('usage', `the dialect ${dialect} is not supported`);
    const given = translator ? await translateCases(selected, translator, job.diagnostics) : selected;
    job.stopIfBlocked();
    job.outputs.add(file, requestLines(given, options.repeats ?? REQUIRED_REPEATS));
    return selected.length;
  });
}

/** xtcekit's own codec behind the adapter protocol: a function that answers a line with a line. */
export async function startAdapter(): Promise<(line: string) => Promise<string>> {
  const { createAdapter } = await import('../conformance/adapter/index.js');
  return createAdapter();
}
