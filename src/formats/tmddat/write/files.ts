import type { OutputFile } from '../../../io/files.js';
import type { Database } from '../../../model/index.js';
import type { WriteContext } from '../../format.js';
import type { TmddatWriteOptions } from '../options.js';
import { annotationOf } from '../facts.js';
import { factName, fileNames, isDefault, LABEL_FACTS } from '../records/labels.js';
import type { FileKind, Label, LabelFact, RadarMode } from '../records/labels.js';
import { joinLines, wrapSfdu } from '../records/sfdu.js';

const END_OF_FILE = '\x1a';
/** Beside plain text, the headers that its file names cannot stand for, as SFDUs with no records. */
const HEADERS_FILE = 'HEADERS.SFD';
const IN_FILE_NAMES: readonly LabelFact[] = ['mapSequence', 'version'];

export interface FileContent {
  readonly kind: FileKind;
  readonly lines: readonly string[];
  readonly radarMode?: RadarMode;
  /** The DECAL file of the mode that was not chosen. */
  readonly isOther?: boolean;
}

function labelOf({ kind, radarMode, isOther }: FileContent, database: Database): Label {
  const facts: Partial<Record<LabelFact, string>> = {};
  for (const fact of LABEL_FACTS) {
    const value = annotationOf(database, factName(isOther ? 'otherDecal' : kind, fact));
    if (value !== undefined && (kind === 'decom' || !fact.startsWith('map'))) facts[fact] = value;
  }
  return { kind, radarMode, ...facts };
}

export function writeFiles(
  contents: readonly FileContent[],
  database: Database,
  { sfdu, date = new Date() }: TmddatWriteOptions & WriteContext,
): OutputFile[] {
  const headers: string[] = [];
  const files = contents.map((content): OutputFile => {
    const { kind } = content;
    const label = labelOf(content, database);
    const text = joinLines(content.lines);
    const needsHeader = LABEL_FACTS.some((fact) => !IN_FILE_NAMES.includes(fact) && !isDefault(label, fact));
    if (kind !== 'ccl' && !sfdu && needsHeader) headers.push(wrapSfdu(kind, label, '', date));
    const whole = kind !== 'ccl' && sfdu ? wrapSfdu(kind, label, text, date) : text;
    return { name: fileNames(label)[sfdu ? 'sfoc' : 'pc'], content: whole + END_OF_FILE };
  });
  return headers.length > 0 ? [...files, { name: HEADERS_FILE, content: headers.join('') + END_OF_FILE }] : files;
}
