import type { Attributes, Tag } from 'sanitize-html';
import type { LinkedPage } from '../../formats/format.js';
import type { Described, Numeric } from '../../model/index.js';
import { h, Markup, visible, type Html } from '../html/markup.js';
import { apidOf } from './phrases.js';
import { KINDS, type Website, type PageSubject } from './site.js';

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

const WEB_ADDRESS = /^(https?:\/\/|ftp:\/\/|mailto:)/i;
/** No scheme, and no start that a browser could take for another machine. */
const RELATIVE_PATH = /^[\w.][^:\\]*$/;

/** By site, each page under `kind/NAME`, and the first packet of each APID under that number. */
const linkTargets = new WeakMap<Website['packets'], Map<string | Numeric | undefined, PageSubject>>();

function findPage(site: Website, { kind: folder, name, apid }: LinkedPage): PageSubject | undefined {
  let pages = linkTargets.get(site.packets);
  if (!pages) {
    pages = new Map();
    linkTargets.set(site.packets, pages);
    for (const kind of KINDS) {
      for (const subject of site[kind].values()) pages.set(`${kind}/${subject.item.name.toUpperCase()}`, subject);
    }
    for (const packet of [...site.packets.values()].reverse())
      pages.set(apidOf(site, site.layouts.get(packet.item)), packet);
  }
  const kind = folder ?? site.folder;
  const byApid = kind === 'packets' && apid !== undefined ? pages.get(apid) : undefined;
  return byApid ?? pages.get(`${kind}/${name.toUpperCase()}`);
}

/** Where a description's link leads in this site; undefined if nowhere, or nowhere safe. */
function resolve(site: Website, href: string): string | undefined {
  if (WEB_ADDRESS.test(href)) return href;
  const [page] = site.formats.flatMap((format) => format.parseLink?.(href) ?? []);
  if (!page) return RELATIVE_PATH.test(href) ? href : undefined;
  const address = page === 'front' ? 'index.html' : findPage(site, page)?.href;
  return address && site.root + address;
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
