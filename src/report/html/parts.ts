import { h, isShown, render, type HtmlAttributes, type Html, type Markup } from './markup.js';

export type HtmlRow = readonly Html[];

export type LabelledValue = readonly [label: string, value: Html];

/** A good, bad or doubtful state, as a class of the stylesheet. */
export type Tone = 'good' | 'bad' | 'open' | 'quiet';

export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function badge(tone: string, text: string): Markup {
  return h(`span.badge.${tone}`, text);
}

/** Labelled values, without those that are absent. */
export function facts(pairs: readonly LabelledValue[]): Html {
  const shown = pairs.filter(([, value]) => isShown(value));
  const items = shown.map(([label, value]) => [h('dt', label), h('dd', value)]);
  return shown.length > 0 && h('dl.facts', items);
}

/** Leaves out the columns that are empty in every row, and itself if it has no rows. */
export function table(headings: readonly string[], rows: readonly HtmlRow[]): Html {
  if (rows.length === 0) return undefined;
  const used = [...headings.keys()].filter((column) => rows.some((row) => isShown(row[column])));
  const cells = (tag: string, row: HtmlRow): Markup[] => used.map((column) => h(tag, row[column]));
  const body = rows.map((row) => h('tr', cells('td', row)));
  return h('div.scroll', h('table', h('thead', h('tr', cells('th', headings))), h('tbody', body)));
}

/** A heading and its content, or nothing if there is no content. */
export function section(title: Html, ...content: Html[]): Html {
  return isShown(content) && h('section', h('h2', title), content);
}

export interface Page {
  readonly title: string;
  /** Sources that the page may use. Everything else is forbidden by its content security policy. */
  readonly allows: string;
  readonly generator: string;
  readonly head: Html;
  readonly body: Html;
  readonly bodyAttributes?: HtmlAttributes;
}

export function renderPage({ title, allows, generator, head, body, bodyAttributes = {} }: Page): string {
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; ${allows}`;
  const start = [
    h('meta', { charset: 'utf-8' }),
    h('meta', { name: 'generator', content: generator }),
    h('meta', { 'http-equiv': 'Content-Security-Policy', content: policy }),
    h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    h('title', title),
  ];
  return `<!doctype html>\n${render(h('html', { lang: 'en' }, h('head', start, head), h('body', bodyAttributes, body)))}\n`;
}
