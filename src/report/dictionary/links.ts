import { h, joined, type Html } from '../html/markup.js';
import { grouped, table, type HtmlRow } from '../html/parts.js';
import type { PageKind, Website, PageSubject } from './site.js';
import { findSubsystems } from './subsystems.js';

const ROWS_PER_PAGE = 1000;
export const LISTS_FOLDER = 'lists';

export const KIND_TITLES: Readonly<Record<PageKind, string>> = {
  packets: 'Packets',
  parameters: 'Parameters',
  commands: 'Commands',
  sequences: 'Sequences',
  subsystems: 'Subsystems',
};

export function link(site: Website, subject: PageSubject, text = subject.title): Html {
  return h('a', { href: site.root + subject.href }, text);
}

/** A link to an item by the model's name for it, or the bare name if it has no page. */
export function linkByName(site: Website, kind: PageKind, key: string): Html {
  const subject = site[kind].get(key);
  return subject ? link(site, subject) : key;
}

export function subsystemLinks(site: Website, { item }: PageSubject): Html {
  return joined(findSubsystems(item, site.formats).map(({ key }) => linkByName(site, 'subsystems', key)));
}

export interface Listing {
  readonly headings: readonly string[];
  readonly rows: readonly HtmlRow[];
}

interface LongTable extends Listing {
  /** Names the files of its later pages. */
  readonly stem: string;
  readonly title: string;
  /** The address of the page that shows its first rows. */
  readonly home: string;
}

/** The first rows of a table. The rest go to pages of their own, so that no page is slow to open. */
export function pagedTable(site: Website, { stem, title, home, headings, rows }: LongTable): Html {
  const pages = Math.ceil(rows.length / ROWS_PER_PAGE);
  if (pages <= 1) return table(headings, rows);
  const fileOf = (page: number): string => (page === 0 ? home : `${LISTS_FOLDER}/${stem}.${page + 1}.html`);
  const pageOf = (page: number): Html => {
    const from = page * ROWS_PER_PAGE;
    const to = Math.min(rows.length, (page + 1) * ROWS_PER_PAGE);
    const numbers = Array.from({ length: pages }, (_, other) =>
      other === page ? h('b', other + 1) : h('a', { href: `../${fileOf(other)}` }, other + 1),
    );
    const pager = h(
      'nav.pager',
      h('span.note', `${grouped(from + 1)} to ${grouped(to)} of ${grouped(rows.length)}`),
      numbers,
    );
    return [pager, table(headings, rows.slice(from, to)), pager];
  };
  for (let page = 1; page < pages; page++) {
    site.overflow.push({ file: fileOf(page), title, content: [h('h1', title), pageOf(page)] });
  }
  return pageOf(0);
}

/** A long table on a subject's own page. `part` is one word of ours that tells it from the page's other tables. */
export function subjectTable(site: Website, subject: PageSubject, part: string, listing: Listing): Html {
  const stem = `${subject.kind}.${subject.id}.${part}`;
  return pagedTable(site, { stem, title: `${subject.title}: ${part}`, home: subject.href, ...listing });
}
