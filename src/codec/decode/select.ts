import { UsageError, XtcekitError } from '../../model/index.js';
import type { Catalog, Message } from '../catalog.js';
import { planDerived } from '../derive/plan.js';
import { resultOrFault, shown } from '../faults.js';
import { planMessage, type ValueSlot } from '../plan.js';

/** Longer names are compared by their ends when looking for a suggestion. */
const MAX_COMPARED_LENGTH = 64;

/** A definition that cannot be planned has no values: each of its messages is reported as bad. */
export function slotsOf(message: Message, catalog: Catalog): readonly ValueSlot[] {
  const plan = resultOrFault(() => planMessage(message, catalog));
  return plan instanceof XtcekitError ? [] : [...plan.slots, ...planDerived(plan, catalog)];
}

/** `*` is any text and `?` any character. A regular expression could take exponential time on many stars. */
function matchesGlob(glob: string, name: string): boolean {
  let [next, star, resume] = [0, -1, 0];
  for (let at = 0; at < name.length;) {
    if (glob[next] === '*') [star, resume] = [next++, at];
    else if (glob[next] === '?' || glob[next] === name[at]) [next, at] = [next + 1, at + 1];
    else if (star < 0) return false;
    else [next, at] = [star + 1, ++resume];
  }
  return /^\**$/.test(glob.slice(next));
}

function editDistance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    let [diagonal, left] = [i, i + 1];
    for (let j = 1; j <= b.length; j++) {
      const above = row[j] ?? 0;
      row[j] = left = Math.min(above + 1, left + 1, diagonal + Number(a[i] !== b[j - 1]));
      diagonal = above;
    }
  }
  return row[b.length] ?? 0;
}

function suggestion(pattern: string, names: Iterable<string>): string | undefined {
  const wanted = pattern.toLowerCase();
  const tail = wanted.slice(-MAX_COMPARED_LENGTH);
  let best: string | undefined;
  let least = 1 + Math.max(1, Math.floor(tail.length / 3));
  for (const name of names) {
    const known = name.toLowerCase();
    if (matchesGlob(wanted, known) || known.endsWith(`/${wanted}`) || wanted.startsWith(`${known}.`)) return name;
    if (Math.abs(known.length - wanted.length) >= least) continue;
    const distance = editDistance(tail, known.slice(-MAX_COMPARED_LENGTH));
    if (distance < least) [best, least] = [name, distance];
  }
  return best;
}

/** The names, as decoded lines give them, that the patterns choose among the values of these messages. */
export function selectedNames(
  catalog: Catalog,
  messages: readonly Message[],
  patterns: readonly string[],
): Set<string> {
  const slots = messages.flatMap((message) => slotsOf(message, catalog));
  const names = new Map(slots.filter(({ isArgument }) => !isArgument).map(({ key, name }) => [key, name]));
  for (const { name } of slots) names.set(name, name);

  const byPath = new Map(slots.flatMap(({ name, paths = [] }) => paths.map((path) => [path, name] as const)));

  const selected = new Set<string>();
  const faults: string[] = [];
  // A name may itself hold a comma or a star, so it is tried whole first.
  for (const pattern of patterns.flatMap((list) => (names.has(list) || byPath.has(list) ? list : list.split(',')))) {
    const exact = names.get(pattern) ?? byPath.get(pattern);
    const known = pattern.startsWith('/') ? [...names, ...byPath] : [...names];
    const found = exact === undefined ? known.filter(([name]) => matchesGlob(pattern, name)) : [[pattern, exact]];
    for (const [, name = ''] of found) selected.add(name);
    if (found.length > 0) continue;
    const isDefined = catalog.database.parameters.some(({ name }) => name === pattern);
    const near = suggestion(pattern, new Set(names.values()));
    const fault =
      isDefined && !near?.endsWith(`/${pattern}`) ? 'is in none of the messages to decode' : 'matches no parameter';
    faults.push(`${shown(pattern)} ${fault}${near === undefined ? '' : ` (did you mean ${shown(near)}?)`}`);
  }
  if (faults.length > 0) throw new UsageError('decode-unknown-parameter', faults.join('; '));
  return selected;
}
