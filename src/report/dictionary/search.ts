import { spellOut, visible } from '../html/markup.js';
import { apidOf, hexText } from './phrases.js';
import { KINDS, type Website, type PageSubject } from './site.js';

const MAX_INDEXED_DESCRIPTION = 160;
const MAX_SHOWN_RESULTS = 100;

/** What else a reader might know a subject by. */
function keywordsOf(site: Website, { kind, item }: PageSubject): string {
  if (kind === 'commands') return item.arguments.map(({ name }) => name).join(' ');
  const apid = kind === 'packets' ? apidOf(site, site.layouts.get(item)) : undefined;
  return apid === undefined ? '' : `APID ${apid} ${hexText(apid, 11)}`;
}

/** A script, since a page opened from a file may not read JSON. Each row is a name, an address, a description and keywords. */
export function searchIndex(site: Website): string {
  const rows = KINDS.flatMap((kind) =>
    Array.from<PageSubject, string[]>(site[kind].values(), (subject) => {
      const { shortDescription, longDescription = '' } = subject.item;
      const text = shortDescription ?? longDescription.slice(0, 4 * MAX_INDEXED_DESCRIPTION).replace(/<[^<>]*>/g, ' ');
      const description = text.replace(/\s+/g, ' ').trim().slice(0, MAX_INDEXED_DESCRIPTION);
      return [visible(subject.title), subject.href, visible(description), keywordsOf(site, subject)];
    }),
  );
  // Browsers parse JSON much faster than a literal. In ASCII, it reads the same whatever a server says of its encoding.
  const literal = JSON.stringify(JSON.stringify(rows)).replace(/[^ -~]/g, spellOut);
  return `dictionaryIndex(JSON.parse(${literal}));\n`;
}

/** Runs in every page. The index is loaded when it is first needed, and its text only ever becomes text nodes. */
export const SEARCH_SCRIPT = `'use strict';
const root = document.body.dataset.root;
const input = document.querySelector('.top input');
const page = document.getElementById('-page');
const results = document.getElementById('-results');
let rows, loading;

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function load() {
  if (loading) return;
  loading = element('script');
  loading.src = root + 'search-index.js';
  loading.onerror = () => results.replaceChildren(element('p', 'The search index, search-index.js, is missing.'));
  document.head.append(loading);
}

window.dictionaryIndex = (index) => {
  rows = index.map(([name, href, description, keywords]) => ({
    name, href, description, lower: name.toLowerCase(), text: (name + ' ' + description + ' ' + keywords).toLowerCase(),
  }));
  search();
};

// The exact name, then names that start with the query, then names that hold every word, then the rest.
function matches(query) {
  const words = query.split(/\\s+/);
  const ranks = [[], [], [], []];
  for (const row of rows) {
    if (!words.every((word) => row.text.includes(word))) continue;
    const inName = words.every((word) => row.lower.includes(word));
    ranks[row.lower === query ? 0 : row.lower.startsWith(query) ? 1 : inName ? 2 : 3].push(row);
  }
  return ranks.flat();
}

function resultRow({ name, href, description }) {
  const link = Object.assign(element('a', name), { href: root + href });
  return element('tr', element('td', link), element('td', href.slice(0, href.indexOf('/') - 1)), element('td', description));
}

function search() {
  const query = input.value.trim().toLowerCase();
  page.hidden = query !== '';
  results.hidden = query === '';
  if (query === '') return;
  if (!rows) return load();
  const found = matches(query);
  const shown = found.slice(0, ${MAX_SHOWN_RESULTS});
  const count = found.length.toLocaleString('en') + (found.length === 1 ? ' match' : ' matches');
  const list = element('div', element('table', element('tbody', ...shown.map(resultRow))));
  list.className = 'scroll found';
  results.replaceChildren(element('h1', count), shown.length < found.length ? element('p', 'The first ' + shown.length + ' are shown.') : '', list);
}

function clear() {
  input.value = '';
  search();
}

function retitle() {
  const heading = page.querySelector('.group > :target h1');
  if (heading) document.title = heading.textContent + ' · ' + document.querySelector('.home').textContent;
}

input.hidden = false;
input.addEventListener('focus', load);
input.addEventListener('input', search);
results.addEventListener('click', (event) => {
  if (event.target.pathname === location.pathname && !event.ctrlKey && !event.metaKey) clear();
});
addEventListener('keydown', (event) => {
  const links = results.hidden ? [] : [...results.querySelectorAll('a')];
  const at = links.indexOf(document.activeElement);
  if (event.key === '/' && document.activeElement !== input) input.select(), input.focus();
  else if (event.key === 'Escape') clear();
  else if (event.key === 'Enter' && document.activeElement === input) links[0]?.click();
  else if (event.key === 'ArrowDown' && links.length > 0) links[at + 1]?.focus();
  else if (event.key === 'ArrowUp' && at >= 0) (links[at - 1] ?? input).focus();
  else return;
  event.preventDefault();
});
addEventListener('hashchange', retitle);
addEventListener('pageshow', () => {
  search();
  retitle();
});
`;
