import { existsSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { outputDate } from '../io/date.js';
import { asFile, type Input, type InputFile, type OutputFile } from '../io/files.js';
import { piecesOf } from '../io/output.js';
import { UsageError, type Database, type Diagnostics } from '../model/index.js';
import { chooseTarget, findFormat, listFormats, pickReadOptions } from '../registry/index.js';
import type { FormatName, FormatWriteOptions } from '../registry/types.js';
import { readMission, type MissionOptions, type MissionSettings } from './config.js';
import { restoreSource } from './dem-source.js';
import { runJob, type Job, type JobOptions, type OutputTarget } from './job.js';
import { loadInput, mayBeInProfile, protectSources } from './load.js';
import type { DatabaseInput, ReadOptions } from './read/database.js';
import { translate, type Translation } from './translate.js';

export interface ConvertOptions extends FormatWriteOptions, MissionOptions, JobOptions {
  readonly to: FormatName;
  /** The file to write, or the folder for a format that is one. Without it, nothing is written. */
  readonly output?: string;
  /** For outputs that carry one. The default is that of `SOURCE_DATE_EPOCH`, else today. */
  readonly date?: Date;
  /**
   * The map whose identifiers are kept, if it exists. The new map is saved to the same path. By default, and for a map
   * in memory, that is `output` with the extension `.map.json`.
   */
  readonly map?: Input;
  /** Keep the source's names in place of CxCUIs. */
  readonly keepNames?: boolean;
}

/** For a target that has no map, `map` restores the input's source. */
export interface ConvertFilesOptions extends Omit<ConvertOptions, 'output'>, ReadOptions {
  readonly output: OutputTarget;
}

/** It serves as the input of any other function, whether or not it was saved. */
export interface ConvertedFile extends InputFile {
  /** The bytes, read as UTF-8. */
  text(): string;
}

export interface Conversion {
  /** One file, or several for a format that is a folder. */
  readonly files: readonly [ConvertedFile, ...ConvertedFile[]];
  /** Present when the database was lowered to the Required Practices. */
  readonly map?: ConvertedFile;
}

function nameMapBeside(path: string): string {
  return `${path.slice(0, path.length - extname(path).length)}.map.json`;
}

function locateMap({ map, output }: ConvertOptions): string | undefined {
  if (typeof map === 'string') return map;
  return output === undefined ? undefined : nameMapBeside(output);
}

function findPreviousMap(options: ConvertOptions): InputFile | undefined {
  if (typeof options.map === 'object') return options.map;
  const path = locateMap(options);
  return path !== undefined && existsSync(path) ? asFile(path) : undefined;
}

async function translateWithMap(
  job: Job,
  database: Database,
  options: ConvertOptions,
  { mission, assignedCuis }: MissionSettings,
): Promise<Translation> {
  const { dems } = chooseTarget(findFormat(options.to), options);
  const previousMap = dems && findPreviousMap(options);
  let source = database;
  if (previousMap && dems === 'defines' && mayBeInProfile(database)) {
    // A map that merely lies beside the output belongs to the file that is being replaced, unless it is the input's.
    const isInputsMap = job.inputs.some((path) => resolve(nameMapBeside(path)) === resolve(previousMap.path));
    if (options.map !== undefined || isInputsMap) source = await restoreSource(database, previousMap, job.diagnostics);
    job.stopOnErrors();
  }
  const date = options.date ?? outputDate();
  const context = { mission, assignedCuis, previousMap, date };
  const translation = await translate(source, job.diagnostics, { ...options, ...context });
  if (translation.files.length === 0 && !job.diagnostics.hasErrors) {
    throw new UsageError('input-empty', `the database holds nothing that ${options.to} can describe`);
  }
  return translation;
}

/** Stages the files and the map, where each has a path, and returns those paths. */
async function save(job: Job, { files, map }: Translation, options: ConvertOptions): Promise<string[]> {
  const { output } = options;
  const mapPath = locateMap(options);
  const saved: [string, OutputFile][] = [];
  // The map goes first: a new XTCE file must never stand beside a map that lacks its identifiers.
  if (map && mapPath !== undefined) saved.push([mapPath, map]);
  if (output !== undefined) for (const file of files) saved.push([placeFile(output, file), file]);
  for (const [path, { content }] of saved) job.outputs.add(path, content);
  const paths = saved.map(([path]) => path);
  const format = findFormat(options.to);
  if (format.folder && output !== undefined) {
    const { clearEarlierDelivery } = await import('./earlier-delivery.js');
    await clearEarlierDelivery(job, output, format, paths);
  }
  return paths;
}

function placeFile(output: string, { name }: OutputFile): string {
  return name === undefined ? output : join(output, name);
}

function gather({ name, content }: OutputFile): OutputFile & { content: Buffer } {
  return { name, content: Buffer.concat(Array.from(piecesOf(content), (piece) => Buffer.from(piece))) };
}

function present(path: string, bytes: Buffer): ConvertedFile {
  return { path, bytes, text: () => bytes.toString() };
}

/** Writes a database in another format, and returns the files. It rejects, and saves nothing, if there are errors. */
export function convert(database: Database, diagnostics: Diagnostics, options: ConvertOptions): Promise<Conversion> {
  return runJob(diagnostics, options, async (job) => {
    const format = findFormat(options.to);
    if (!chooseTarget(format, options).dems && options.map !== undefined) {
      throw new UsageError('map-unused', 'this conversion writes no map; to restore a source, give it to loadDatabase');
    }
    const settings = await readMission(job, options);
    job.stopOnErrors();
    protectSources(job, database);
    const translation = await translateWithMap(job, database, options, settings);
    const files = translation.files.map(gather);
    const map = translation.map && gather(translation.map);
    job.stopIfBlocked();

    const path = options.output ?? `database${format.extension}`;
    const placed = files.map((file) => present(placeFile(path, file), file.content));
    if (options.output !== undefined) await save(job, { files, map }, options);
    const mapPath = locateMap(options) ?? nameMapBeside(path);
    return { files: placed as [ConvertedFile], ...(map && { map: present(mapPath, map.content) }) };
  });
}

function checkWriteOptions(options: ConvertFilesOptions): void {
  const given = new Map(Object.entries(options));
  for (const { name, options: offered } of listFormats()) {
    const stray = name !== options.to && offered.write.find(({ key }) => given.get(key));
    if (stray) throw new UsageError('usage', `${stray.flag.split(' ')[0]} goes with --to ${name}`);
  }
  if (findFormat(options.to).folder && typeof options.output !== 'string') {
    throw new UsageError('usage', `--to ${options.to} writes a folder; name it with -o`);
  }
}

/** Reads a database and writes it in another format, without holding the output in memory. It gives the paths saved. */
export function convertFiles(
  inputs: DatabaseInput,
  diagnostics: Diagnostics,
  options: ConvertFilesOptions,
): Promise<string[]> {
  return runJob(diagnostics, options, async (job) => {
    checkWriteOptions(options);
    const { dems } = chooseTarget(findFormat(options.to), options);
    const settings = await readMission(job, options);
    const readOptions = { from: options.from, ...settings.readOptions, ...pickReadOptions(options) };
    const { database } = await loadInput(job, inputs, { ...readOptions, map: dems ? undefined : options.map });

    const { output } = options;
    const onDisk = { ...options, output: typeof output === 'string' ? output : undefined };
    const translation = await translateWithMap(job, database, onDisk, settings);
    if (translation.map && locateMap(onDisk) === undefined) {
      job.diagnostics.warning('map-not-written', 'no map file is written; name one with --map or -o');
    }
    job.stopIfBlocked();
    const paths = await save(job, translation, onDisk);
    if (typeof output === 'function') {
      for (const { content } of translation.files) for (const piece of piecesOf(content)) await output(piece);
    }
    return paths;
  });
}
