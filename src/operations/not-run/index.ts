import { someOf } from '../../codec/faults.js';
import type { NotRunKind, SkippingJob } from '../../formats/not-run.js';
import { groupBy, qualifiedName, type Database, type Diagnostics } from '../../model/index.js';
import { findCarried, listAllAnnotations, listOwnAnnotations } from './carried.js';
import { findInModel, type ItemDeclaration } from './in-model.js';
import { findReach, type MessageRun, type RunReach } from './reach.js';

export type { MessageRun } from './reach.js';

function listJobs({ job }: MessageRun, { commands }: RunReach): SkippingJob[] {
  if (job === 'decode') return ['decode'];
  return commands.size > 0 ? ['encode', 'command'] : ['encode'];
}

/** The plain names of the containers, and of the parameters in them, that a run could have met and did not. */
function listUnmet({ containers, parameters }: Database, { items }: RunReach): Set<string> {
  const placed = new Set(
    containers.flatMap(({ entries }) =>
      entries.flatMap((entry) => (entry.kind === 'parameter' ? entry.parameter : [])),
    ),
  );
  const meetable = [...containers, ...parameters.filter((parameter) => placed.has(qualifiedName(parameter)))];
  const unmet = new Set(meetable.map(({ name }) => name));
  for (const { name } of items) unmet.delete(name);
  return unmet;
}

async function findDeclarations(database: Database, run: MessageRun, reach: RunReach): Promise<ItemDeclaration[]> {
  const inModel = findInModel(database, reach);
  const inReach = await findCarried(reach.items, listAllAnnotations);
  const local = [...inModel, ...inReach].filter(({ kind }) => !kind.isGlobal);
  if (run.job === 'decode' && !reach.hasTelemetry) return local;
  // What bears on a whole stream gives values that were not asked for.
  if (run.select) return [...local, ...inModel.filter(({ kind, item }) => kind.isGlobal && reach.items.has(item))];
  const anywhere = await findCarried([database, ...database.systems, ...database.parameters], listOwnAnnotations);
  const global = [...inModel, ...anywhere].filter(({ kind }) => kind.isGlobal);
  const unmet = global.some(({ triggers }) => triggers) ? listUnmet(database, reach) : undefined;
  return [...local, ...global.filter(({ triggers }) => !triggers?.every((name) => unmet?.has(name)))];
}

function report(kind: NotRunKind, found: readonly ItemDeclaration[], run: MessageRun, diagnostics: Diagnostics): void {
  const names = [...new Set(found.map(({ name, item }) => name ?? item.name))];
  const message = `${kind.says}: ${someOf(names)}`;
  const at = found[0]?.item.source;
  if (run.job === 'decode') diagnostics[kind.severity]('decode-not-run', message, at);
  else if (run.job === 'encode') diagnostics[kind.severity]('encode-not-run', message, at);
  else diagnostics[kind.severity]('command-not-run', message, at);
}

/** Says, once for each kind, what the database declares for the messages of a run and xtcekit does not run. */
export async function reportNotRun(database: Database, diagnostics: Diagnostics, run: MessageRun): Promise<void> {
  const reach = findReach(database, run);
  if (reach.items.size === 0) return;
  const jobs = listJobs(run, reach);
  const said = new Set(diagnostics.items.map(({ code }) => code));
  const skipped = (await findDeclarations(database, run, reach)).filter(
    ({ kind }) => kind.skippedBy.some((job) => jobs.includes(job)) && !said.has(kind.saidAs ?? ''),
  );
  for (const [kind, found] of groupBy(skipped, (declaration) => declaration.kind))
    report(kind, found, run, diagnostics);
}
