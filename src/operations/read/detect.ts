import { basename } from 'node:path';
import { HEAD_BYTES, type InputFile } from '../../io/files.js';
import { decodeText } from '../../io/text.js';
import { UsageError } from '../../model/diagnostics.js';
import { FORMATS, type RegisteredFormat } from '../../registry/index.js';

/** What people hand over in place of the text inside it, by its first bytes in hex. */
const PACKAGES = [
  ['504b0304', 'is a ZIP archive or an Office file; unpack it, or save the sheet as CSV'],
  ['d0cf11e0', 'is an Office file; save it as CSV or plain text'],
  ['1f8b08', 'is compressed with gzip; unpack it first'],
  ['255044462d', 'is a PDF document, not a database'],
  ['7b5c727466', 'is rich text; save it as plain text'],
] as const;

/** Refuses an archive or a document, saying what to do with it. */
export function checkNotPacked(file: InputFile): InputFile {
  const start = Buffer.from(file.bytes.subarray(0, 8)).toString('hex');
  const cause = PACKAGES.find(([mark]) => start.startsWith(mark))?.[1];
  if (cause) throw new UsageError('format-unknown', cause, { file: file.path });
  return file;
}

/** The format whose files are named so. */
export function formatByName(path: string): RegisteredFormat | undefined {
  return FORMATS.find(({ fileNames }) => fileNames.test(basename(path)));
}

/** A file's format, by its content and then by its name. */
export function detectFormat({ path, bytes }: InputFile): RegisteredFormat | undefined {
  const head = decodeText({ path, bytes: bytes.subarray(0, HEAD_BYTES) });
  for (const strength of ['start', 'line', 'hint'] as const) {
    const format = FORMATS.find(({ marks }) => marks[strength]?.test(head));
    if (format) return format;
  }
  return formatByName(path);
}

/** The one format of several files. A delivery's reader is given them all, and names those that are not its own. */
export function detectCommonFormat(files: readonly InputFile[]): RegisteredFormat {
  const found = files.map((file) => ({ file: file.path, format: detectFormat(file) }));
  const [first, ...others] = found.filter(({ format }) => format);
  if (!first?.format) {
    const cause = files[0]?.bytes.length === 0 ? 'is empty' : 'is in no format that xtcekit knows; --from names one';
    throw new UsageError('format-unknown', cause, { file: files[0]?.path ?? '-' });
  }
  const delivery = found.find(({ format }) => format?.folder)?.format;
  const other = others.find(({ format }) => format !== first.format);
  if (other && !delivery) {
    const message = `is ${other.format?.name}, but ${first.file} is ${first.format.name}; one database has one format`;
    throw new UsageError('format-mixed', message, { file: other.file });
  }
  return delivery ?? first.format;
}
