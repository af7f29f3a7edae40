import type { InputFile } from '../io/files.js';
import { decodeText } from '../io/text.js';
import type { Diagnostics } from '../model/diagnostics.js';
import { CXCUI_UNIQUE_LENGTH, cxCuiFaults, isCxCui } from './cxcui.js';

const RULE = 'C3I K2.0';
const MAX_ROW_LINES = 50;
const CUI_HEADING = /^(assigned|new)?[ _-]*(cx)?[ _-]*cuis?$/i;
const NAME_HEADING = /^(source|parameter|item)?[ _-]*(name|mnemonic|msid|parameter)s?$/i;

/** Trimmed cells, less any empty ones at the end. Undefined when a quote is left open or followed by more text. */
function cellsOf(line: string, delimiter: string): string[] | undefined {
  const padding = `[^\\S${delimiter}]*`;
  const cell = new RegExp(
    `${padding}(?:"([^"]*(?:""[^"]*)*)"${padding}|(?![\\s"])([^${delimiter}]*)|)(${delimiter}|$)`,
    'y',
  );
  const cells: string[] = [];
  for (let more = true; more;) {
    const match = cell.exec(line);
    if (!match) return undefined;
    cells.push((match[1]?.replaceAll('""', '"') ?? match[2] ?? '').trim());
    more = match[3] !== '';
  }
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

/** A quoted cell may hold line ends, as a spreadsheet's notes do. */
function* rowsOf(
  lines: readonly string[],
  from: number,
  delimiter: string,
): Generator<{ line: number; cells?: string[] }> {
  for (let index = from; index < lines.length; index++) {
    const line = index + 1;
    let text = lines[index] ?? '';
    if (text.trimStart().startsWith('#')) continue;
    let cells = cellsOf(text, delimiter);
    for (const [more, next] of (cells ? [] : lines.slice(line, index + MAX_ROW_LINES)).entries()) {
      if (!cellsOf(`${text}"`, delimiter)) break;
      cells = cellsOf((text += `\n${next}`), delimiter);
      if (!cells) continue;
      index += more + 1;
      break;
    }
    yield { line, cells };
  }
}

/** The delimiter that splits the most of the first rows. */
function delimiterOf(lines: readonly string[]): string {
  const sample = lines.filter((line) => line.trim()).slice(0, 50);
  const score = (delimiter: string): number => sample.filter((line) => cellsOf(line, delimiter)?.[1]).length;
  return [',', ';', '\t'].reduce((best, next) => (score(next) > score(best) ? next : best));
}

/** Where the name and the CxCUI are, if this row is a header. */
function headerColumns(cells: readonly string[]): [name: number, cui: number] | undefined {
  const cui = cells.findIndex((cell) => CUI_HEADING.test(cell));
  if (cui < 0 || cells.some(isCxCui)) return undefined;
  const name = cells.findIndex((cell) => NAME_HEADING.test(cell));
  return [name >= 0 ? name : cui === 0 ? 1 : 0, cui];
}

/** Reads a user's `name,CxCUI` rows, as a spreadsheet saves them, into CxCUIs by name. */
export function readAssignedCuis(file: InputFile, diagnostics: Diagnostics): Map<string, string> {
  const lines = decodeText(file, diagnostics).split('\n');
  const declared = /^"?sep=([,;\t|])/i.exec(lines[0] ?? '')?.[1]?.replace('|', '\\|');
  const delimiter = declared ?? delimiterOf(lines);
  const assigned = new Map<string, string>();
  const lineOfName = new Map<string, number>();
  const owners = new Map<string, string>();
  const rows = [...rowsOf(lines, declared ? 1 : 0, delimiter)].filter(({ cells }) => cells?.length !== 0);
  // Whatever stands above a header, with no CxCUI in it, is a title.
  const top = rows.findIndex(({ cells = [] }) => cells.some(isCxCui) || headerColumns(cells));
  const heading = rows[top]?.cells ?? [];
  const header = headerColumns(heading);
  const [nameColumn, cuiColumn] = header ?? [0, 1];
  const width = header ? Math.max(2, heading.length) : 2;
  rows.slice(header ? top + 1 : 0).forEach(({ line, cells }) => {
    const at = { file: file.path, line };
    if (!cells) return diagnostics.error('cui-row', 'a quoted cell must end with its closing quote', at);
    const name = cells[nameColumn];
    const cui = cells[cuiColumn];
    if (!name || !cui || cells.length > width) {
      return diagnostics.error('cui-row', 'a row must hold a name and a CxCUI; more columns need a header', at);
    }
    const faults = cxCuiFaults(cui);
    const key = cui.slice(0, CXCUI_UNIQUE_LENGTH);
    const owner = owners.get(key);
    if (lineOfName.has(name)) {
      return diagnostics.error('cui-name-repeated', `${name} is also on line ${lineOfName.get(name)}`, at);
    }
    lineOfName.set(name, at.line);
    if (faults.length) diagnostics.error('cui-malformed', `"${cui}" is not a CxCUI: ${faults.join('; ')}`, at, RULE);
    else if (owner !== undefined) {
      const message = `${cui} has the same first 14 characters as the CxCUI of ${owner} on line ${lineOfName.get(owner)}`;
      diagnostics.error('cui-repeated', message, at, RULE);
    } else {
      owners.set(key, name);
      assigned.set(name, cui);
    }
  });
  if (rows.length === (header ? top + 1 : 0)) diagnostics.warning('cui-none', 'assigns no CxCUIs', { file: file.path });
  return assigned;
}
