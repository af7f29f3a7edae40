import type { Attributes, Tag } from 'sanitize-html';
import type { Described } from '../../model/index.js';
import { h, Markup, visible, type Html } from '../html/markup.js';
import { apidOf } from './phrases.js';
import type { PageKind, Website, PageSubject } from './site.js';

const KEPT_TAGS =
  `a abbr b blockquote br caption cite code dd del dfn div dl dt em h4 hr i ins kbd li ol p pre q s samp small
  span strong sub sup table tbody td tfoot th thead tr u ul var`.split(/\s+/);

/** Older tags, and those that would compete with the page's own. Any other tag is shown as text. */
const RENAMED_TAGS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(['h1', 'h2', 'h3', 'h5', 'h6'].map((tag) => [tag, 'h4'])),
  ...Object.fromEntries(['html', 'head', 'body', 'center'].map((tag) => [tag, 'div'])),
  ...{ font: 'span', big: 'span', tt: 'code', strike: 's' },
};
const KNOWN_TAG = new RegExp(
  `<\\/?(${[...KEPT_TAGS, ...Object.keys(RENAMED_TAGS), 'img'].join('|')})(\\s[^<>]*)?\\/?>`,
  'i',
);
const MAX_NESTING = 50;

/** The folders of ITOS's own dictionary, to which descriptions link (section 3.8.1 of its format document). */
const ITOS_FOLDERS: ReadonlyMap<string, PageKind> = new Map([
  ['mnemonics', 'parameters'],
  ['packets', 'packets'],
  ['commands', 'commands'],
  ['subsystems', 'subsystems'],
]);
const ITOS_PAGE = /^(?:\.\/)?(?:\.\.\/(\w+)\/)?([^/:?#]+)\.html?(?:#.*)?$/i;
const ITOS_CONTENTS = /^\.\.\/dir\.html?(#.*)?$/i;
const WEB_ADDRESS = /^(https?:\/\/|ftp:\/\/|mailto:)/i;
/** No scheme, and no start that a browser could take for another machine. */
const RELATIVE_PATH = /^[\w.][^:\\]*$/;

const itosPages = new WeakMap<Website['packets'], Map<string, PageSubject>>();

function itosPage(site: Website, kind: PageKind, name: string): PageSubject | undefined {
  let pages = itosPages.get(site.packets);
  if (!pages) {
    itosPages.set(site.packets, (pages = new Map()));
    for (const kind of ITOS_FOLDERS.values()) {
      for (const subject of site[kind].values()) pages.set(`${kind}/${subject.item.name.toUpperCase()}`, subject);
    }
    for (const packet of [...site.packets.values()].reverse()) {
      const apid = apidOf(site, site.layouts.get(packet.item));
      if (apid !== undefined) pages.set(`packets/APP${String(apid).padStart(4, '0')}`, packet);
    }
  }
  return pages.get(`${kind}/${name.toUpperCase()}`);
}

/** Where a description's link leads in this site; undefined if nowhere, or nowhere safe. */
function resolve(site: Website, href: string): string | undefined {
  if (WEB_ADDRESS.test(href)) return href;
  if (ITOS_CONTENTS.test(href)) return `${site.root}index.html`;
  const [, folder, name] = ITOS_PAGE.exec(href) ?? [];
  const kind = folder === undefined ? site.folder : ITOS_FOLDERS.get(folder.toLowerCase());
  if (name === undefined || !kind) return RELATIVE_PATH.test(href) ? href : undefined;
  const subject = itosPage(site, kind, name);
  return subject && site.root + subject.href;
}

function sanitised(site: Website, text: string, { source }: Described): Markup {
  const anchor = (address = '', label?: string): Tag => {
    const wanted = address.trim();
    const href = resolve(site, wanted);
    if (!href && wanted && !wanted.startsWith('#')) {
      const message = `a description links to "${wanted}", which is no page of the dictionary and no web address, so it is shown as text`;
      site.diagnostics.warning('dictionary-link-dropped', message, source);
    }
    const attribs: Attributes = href ? { href, rel: 'noreferrer' } : {};
    return { tagName: href ? 'a' : 'span', attribs, ...(label && { text: label }) };
  };
  const markup = site.sanitise(text, {
    allowedTags: KEPT_TAGS,
    allowedAttributes: { a: ['href', 'rel'], td: ['colspan', 'rowspan'], th: ['colspan', 'rowspan'], ol: ['start'] },
    allowedSchemes: ['http', 'https', 'ftp', 'mailto'],
    allowProtocolRelative: false,
    disallowedTagsMode: 'escape',
    nestingLimit: MAX_NESTING,
    transformTags: {
      ...RENAMED_TAGS,
      a: (_, { href }) => anchor(href),
      // A picture would be fetched, so it becomes a link to itself.
      img: (_, { src, alt }) => anchor(src, `[Picture: ${alt || src || 'no address'}]`),
    },
  });
  return new Markup(visible(markup));
}

/** A long description, which may hold markup. */
export function longDescription(site: Website, described: Described): Html {
  const text = described.longDescription?.trim();
  if (!text) return undefined;
  return KNOWN_TAG.test(text) ? h('div.prose', sanitised(site, text, described)) : h('div.prose.lines', text);
}

export function bothDescriptions(site: Website, described: Described | undefined): Html {
  return described && [described.shortDescription, longDescription(site, described)];
}
