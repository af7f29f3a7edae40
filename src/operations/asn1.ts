import { dirname, parse } from 'node:path';
import { asFile, pathOf, type Input } from '../io/files.js';
import { filesIn } from '../io/folders.js';
import { packagePath } from '../io/package-files.js';
import { decodeText } from '../io/text.js';
import { UsageError, XtcekitError, type Diagnostics } from '../model/diagnostics.js';
import { Asn1NotationError, Asn1ValueError } from '../per/errors.js';
import type * as Per from '../per/index.js';
import type { Asn1Module, Asn1Source, Asn1Type, Asn1Value } from '../per/types.js';
import { runJob, type Job, type JobOptions } from './job.js';

/** Unaligned PER and X.697 JSON for one type. Each function throws an Asn1ValueError for what the type forbids. */
export interface Asn1Codec {
  encode(value: Asn1Value): Uint8Array;
  /** The bytes are one complete encoding, with nothing after its padding. */
  decode(bytes: Uint8Array): Asn1Value;
  /** Reads a value from the start of the bytes, and leaves the rest. */
  decodePrefix(bytes: Uint8Array): { value: Asn1Value; bitLength: number };
  toJson(value: Asn1Value): string;
  fromJson(text: string): Asn1Value;
}

export interface Asn1Schema {
  /** Each as `Module.Type`. */
  readonly typeNames: readonly string[];
  /** `name` is `Module.Type`, or `Type` from the first module that defines it. */
  codec(name: string): Asn1Codec;
}

export interface RecodeAsn1Options extends JobOptions {
  readonly modules: Input | readonly Input[];
  readonly type: string;
}

const TYPES_LISTED = 20;

function readSource(input: Input, diagnostics?: Diagnostics): Asn1Source {
  return { file: pathOf(input), text: decodeText(asFile(input), diagnostics) };
}

function listModuleFiles(folder: string): string[] {
  try {
    return filesIn(folder).filter((path) => /\.asn1?$/i.test(path));
  } catch {
    // The module that was sought is then reported as not found.
    return [];
  }
}

/** In each folder, the file named after the module, or else the first that declares it. */
function findModule(name: string, folders: readonly string[], diagnostics: Diagnostics): Asn1Source | undefined {
  const header = new RegExp(`(?<![\\w-])${name}\\s*(\\{[^{}]*\\}\\s*)?DEFINITIONS\\b`);
  const declares = (file: string): boolean => header.test(readSource(file).text.replace(/--.*?(--|$)/gm, ' '));
  for (const files of folders.map(listModuleFiles)) {
    const file = files.find((path) => parse(path).name === name) ?? files.find(declares);
    if (file) return readSource(file, diagnostics);
  }
  return undefined;
}

/** Stops the job with all the faults in some notation, if it has any. */
function parseNotation<T>(job: Job, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Asn1NotationError)) throw error;
    for (const { code, message, ...at } of error.problems) job.diagnostics.error(code, message, at);
    job.stopOnErrors();
    throw error;
  }
}

function readModules(per: typeof Per, job: Job, inputs: readonly Input[]): Asn1Module[] {
  const [first] = inputs;
  const folders = [...(typeof first === 'string' ? [dirname(first)] : []), packagePath('schemas')];
  const sources = [...new Set(inputs)].map((input) => readSource(input, job.diagnostics));
  const options = { findModule: (name: string) => findModule(name, folders, job.diagnostics) };
  return parseNotation(job, () => per.parseModules(sources, options));
}

function requireType(per: typeof Per, modules: Asn1Module[], name: string, inputs: readonly Input[]): Asn1Type {
  const type = per.findType(modules, name);
  if (type) return type;
  const names = modules.flatMap((module) => [...module.types.keys()]);
  const known = names.slice(0, TYPES_LISTED).join(', ') + (names.length > TYPES_LISTED ? ', ...' : '');
  const at = { file: pathOf(inputs[0] ?? '') };
  throw new UsageError('asn1-unknown-type', `has no type ${name}; it has ${known || 'none'}`, at);
}

function createCodec(per: typeof Per, type: Asn1Type, diagnostics: Diagnostics, file?: string): Asn1Codec {
  const codec = per.compileType(type);
  const warned = new Set<string | undefined>();
  const options: Per.PerDecodeOptions = {
    onSkippedExtension({ type: holder, bitOffset, bytes }) {
      // One file's value is short, but a program may decode millions.
      if (file === undefined && warned.has(holder)) return;
      warned.add(holder);
      const what = `an extension${holder ? ` of ${holder}` : ''} that this module does not define`;
      const message = `at bit ${bitOffset}: skipped ${bytes.length} octets of ${what}`;
      diagnostics.warning('asn1-unknown-extension', message, file === undefined ? undefined : { file });
    },
  };
  return {
    encode: (value) => codec.encode(value),
    decode: (bytes) => codec.decode(bytes, options),
    decodePrefix: (bytes) => codec.decodePrefix(bytes, options),
    toJson: (value) => per.toJson(type, value),
    fromJson(text) {
      try {
        return per.fromJson(type, text);
      } catch (error) {
        throw error instanceof Asn1NotationError ? new XtcekitError('asn1-json', error.message) : error;
      }
    },
  };
}

/**
 * Reads ASN.1 modules, which may import each other, those beside the first, and xtcekit's own. Later decoding also
 * warns in `diagnostics`.
 */
export async function loadAsn1(inputs: Input | readonly Input[], diagnostics: Diagnostics): Promise<Asn1Schema> {
  const per = await import('../per/index.js');
  const given = [inputs].flat();
  const modules = await runJob(diagnostics, {}, (job) => readModules(per, job, given));
  return {
    typeNames: modules.flatMap(({ name, types }) => Array.from(types.keys(), (type) => `${name}.${type}`)),
    codec: (name) => createCodec(per, requireType(per, modules, name, given), diagnostics),
  };
}

function parseHex({ file, text }: Asn1Source): Uint8Array {
  const stray = /[^\s\da-f]/i.exec(text);
  if (stray) {
    const lines = text.slice(0, stray.index).split('\n');
    const at = { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
    throw new XtcekitError('asn1-hex', `${JSON.stringify(stray[0])} is not a hex digit`, at);
  }
  const digits = text.replace(/\s+/g, '');
  if (digits.length % 2) throw new XtcekitError('asn1-hex', `an odd number of hex digits (${digits.length})`, { file });
  return Buffer.from(digits, 'hex');
}

/** Encodes a file of X.697 JSON as unaligned PER in hex, or decodes a file of such hex as JSON. */
export function recodeAsn1(
  action: 'encode' | 'decode',
  value: Input,
  diagnostics: Diagnostics,
  options: RecodeAsn1Options,
): Promise<string> {
  return runJob(diagnostics, options, async (job) => {
    const per = await import('../per/index.js');
    const given = [options.modules].flat();
    if (value === '-' && given.includes('-')) {
      throw new UsageError('asn1-module-input', 'a module must be a file: standard input holds the value');
    }
    const type = requireType(per, readModules(per, job, given), options.type, given);
    const source = readSource(value, job.diagnostics);
    try {
      return parseNotation(job, () => {
        const codec = createCodec(per, type, job.diagnostics, source.file);
        if (action === 'decode') return codec.toJson(codec.decode(parseHex(source)));
        return Buffer.from(codec.encode(per.fromJson(type, source.text, source.file))).toString('hex');
      });
    } catch (error) {
      throw error instanceof Asn1ValueError
        ? new XtcekitError('asn1-value', error.message, { file: source.file })
        : error;
    }
  });
}
