import { groupBy, type Database, type Diagnostics } from '../../model/index.js';
import { FORMATS } from '../../registry/index.js';
import { h, type Html } from '../html/markup.js';
import { STYLESHEET } from '../html/stylesheet.js';
import { commandArticle, packetArticle, parameterArticle, sequenceArticle, subsystemArticle } from './articles.js';
import { KIND_TITLES } from './links.js';
import { framed, frontPage, kindsIn, listPage } from './pages.js';
import { SEARCH_SCRIPT, searchIndex } from './search.js';
import { indexSite, type PageKind, type ListPage, type Website, type PageSubject, type PageSubjects } from './site.js';

export { removeStalePages } from './stale.js';

export interface SiteFile {
  /** Relative to the dictionary's folder, with `/` between its parts. */
  readonly path: string;
  readonly text: string;
}

const MISSING = h('p.missing', 'The dictionary has no item at this address. Search for it by name.');

function* pagesOf<K extends PageKind>(
  wholeSite: Website,
  kind: K,
  article: (site: Website, subject: PageSubject<K>) => Html,
): Generator<ListPage> {
  const site = { ...wholeSite, folder: kind };
  const subjects: PageSubjects[K] = wholeSite[kind];
  for (const [file, group] of groupBy(subjects.values(), (subject) => subject.file)) {
    const articles = group.map((subject) => article(site, subject));
    const [first] = group;
    if (first?.href === file) yield { file, title: first.title, content: articles };
    else if (first) yield { file, title: KIND_TITLES[kind], content: h('div.group', articles, MISSING) };
    yield* site.overflow.splice(0);
  }
}

function* allPagesOf(site: Website): Generator<ListPage> {
  yield* pagesOf(site, 'packets', packetArticle);
  yield* pagesOf(site, 'parameters', parameterArticle);
  yield* pagesOf(site, 'commands', commandArticle);
  yield* pagesOf(site, 'sequences', sequenceArticle);
  yield* pagesOf(site, 'subsystems', subsystemArticle);
  for (const kind of kindsIn(site)) yield* [listPage(site, kind), ...site.overflow.splice(0)];
}

function* filesOf(site: Website): Generator<SiteFile> {
  for (const page of allPagesOf(site)) yield { path: page.file, text: framed(site, page) };
  yield { path: 'dictionary.css', text: STYLESHEET };
  yield { path: 'dictionary.js', text: SEARCH_SCRIPT };
  yield { path: 'search-index.js', text: searchIndex(site) };
  const top: Website = { ...site, root: '' };
  yield { path: 'index.html', text: framed(top, frontPage(top)) };
}

/** The files of a database's dictionary, each made as it is asked for. `diagnostics` is complete after the last. */
export async function renderDictionary(database: Database, diagnostics: Diagnostics): Promise<Iterable<SiteFile>> {
  const { default: sanitise } = await import('sanitize-html');
  const formats = await Promise.all(FORMATS.flatMap((format) => format.loadDictionaryFacts?.() ?? []));
  return filesOf(indexSite({ database, diagnostics, sanitise, formats }));
}
