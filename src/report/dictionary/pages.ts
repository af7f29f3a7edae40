import { h, type Html } from '../html/markup.js';
import { facts, grouped, renderPage, section, table } from '../html/parts.js';
import { headerFacts, sourceFacts } from './articles.js';
import { longDescription } from './descriptions.js';
import { KIND_TITLES, LISTS_FOLDER, pagedTable } from './links.js';
import { listing } from './lists.js';
import { KINDS, type PageKind, type ListPage, type Website } from './site.js';

/** The front page lists a kind's items itself when they are no more than this. */
const MAX_FRONT_ROWS = 150;

/** Says that a page is ours, and that this is its own name rather than a copy's. */
export function generatorOf(file: string): string {
  return `xtcekit dictionary 1 ${file}`;
}

function listFile(kind: PageKind): string {
  return `${LISTS_FOLDER}/${kind}.html`;
}

export function kindsIn(site: Website): PageKind[] {
  return KINDS.filter((kind) => site[kind].size > 0);
}

/** The ids of the frame start with `-`, which no item's can. */
export function framed(site: Website, { file, title, content }: ListPage): string {
  const { root, database } = site;
  const tabs = kindsIn(site).map((kind) => h('a', { href: root + listFile(kind) }, KIND_TITLES[kind]));
  const box = h('input', {
    type: 'search',
    placeholder: 'Search',
    'aria-label': 'Search',
    spellcheck: 'false',
    hidden: true,
  });
  const { version, classification } = database.header ?? {};
  return renderPage({
    title: `${title} · ${database.name}`,
    allows: "style-src 'self' file:; script-src 'self' file:",
    generator: generatorOf(file),
    head: [
      h('link', { rel: 'stylesheet', href: `${root}dictionary.css` }),
      h('script', { src: `${root}dictionary.js`, defer: true }),
    ],
    bodyAttributes: { 'data-root': root },
    body: [
      h('header.top', h('div', h('a.home', { href: `${root}index.html` }, database.name), h('nav', tabs), box)),
      h('main', h('div', { id: '-results', hidden: true }), h('div', { id: '-page' }, content)),
      h(
        'footer',
        `${database.name} data dictionary`,
        version && `, version ${version}`,
        classification && ` · ${classification}`,
      ),
    ],
  });
}

export function listPage(site: Website, kind: PageKind): ListPage {
  const file = listFile(kind);
  const title = KIND_TITLES[kind];
  const rows = pagedTable(site, { ...listing(site, kind, site[kind].values()), stem: kind, title, home: file });
  return { file, title, content: [h('h1', title), rows] };
}

export function frontPage(site: Website): ListPage {
  const { database } = site;
  const { framing } = database;
  const tiles = kindsIn(site).map((kind) =>
    h('a', { href: listFile(kind) }, h('b', grouped(site[kind].size)), KIND_TITLES[kind]),
  );
  const overview = (['subsystems', 'packets', 'commands'] as const).map((kind): Html => {
    const { headings, rows } = listing(site, kind, site[kind].size > MAX_FRONT_ROWS ? [] : site[kind].values());
    return section(KIND_TITLES[kind], table(headings, rows));
  });
  const content = [
    h('p.kind', 'Data dictionary'),
    h('h1', database.name),
    database.shortDescription && h('p.lead', database.shortDescription),
    longDescription(site, database),
    facts([
      ...headerFacts(database.header),
      ['Framing', framing?.kind === 'fixed' ? `${framing.sizeInBytes} bytes a message` : framing?.kind.toUpperCase()],
    ]),
    tiles.length > 0 ? h('div.tiles', tiles) : h('p', 'The database defines nothing.'),
    overview,
    sourceFacts(database),
  ];
  return { file: 'index.html', title: 'Data dictionary', content };
}
