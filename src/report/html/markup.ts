/** Text that is already markup. Everything else is escaped on its way into an element. */
export class Markup {
  readonly text: string;

  /** Only for our own constants, and for what a sanitiser has passed. */
  constructor(trusted: string) {
    this.text = trusted;
  }
}

/** Whatever is absent or false is left out, so that `condition && h(...)` reads well. */
export type Html = Markup | string | number | bigint | false | undefined | readonly Html[];

export type HtmlAttributes = Readonly<Record<string, string | number | boolean | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};
const PLAIN = /^[ !#-%'-;=?-~]*$/;
/** What XML cannot hold, and what would hide or reorder the text around it. */
const UNSHOWABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const VOID_ELEMENTS = new Set(['br', 'input', 'link', 'meta']);

/** A character as a script would write it, such as `\u001b`. */
export function spellOut(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Spells out control characters. */
export function visible(text: string): string {
  return text.replace(UNSHOWABLE, spellOut);
}

function escape(text: string): string {
  return PLAIN.test(text) ? text : visible(text).replace(/[&<>"\r]/g, (character) => ENTITIES[character] ?? '');
}

export function render(content: Html): string {
  if (typeof content === 'string') return escape(content);
  if (typeof content !== 'object') return content === undefined || content === false ? '' : String(content);
  if (content instanceof Markup) return content.text;
  // Joining makes one flat string. Adding makes a tree of them, which keeps the collector busy on a large page.
  return content.length === 1 ? render(content[0]) : content.map(render).join('');
}

function attributeText(value: string | number | true): string | number {
  if (typeof value !== 'string') return value === true ? '' : value;
  return PLAIN.test(value) ? value : escape(value).replace(/[\t\n]/g, (space) => `&#${space.charCodeAt(0)};`);
}

const tags = new Map<string, readonly [start: string, end: string]>();

function endsOf(tag: string): readonly [start: string, end: string] {
  let ends = tags.get(tag);
  if (!ends) {
    const [name = '', ...classes] = tag.split('.');
    const start = classes.length > 0 ? `<${name} class="${escape(classes.join(' '))}"` : `<${name}`;
    tags.set(tag, (ends = [start, VOID_ELEMENTS.has(name) ? '' : `</${name}>`]));
  }
  return ends;
}

function isAttributes(first: HtmlAttributes | Html): first is HtmlAttributes {
  return typeof first === 'object' && !(first instanceof Markup) && !Array.isArray(first);
}

/** An element of HTML, SVG or XML. `tag` may carry classes, as `td.number`; it and the attributes' names are ours. */
export function h(tag: string, first?: HtmlAttributes | Html, ...rest: Html[]): Markup {
  const ends = endsOf(tag);
  let text = ends[0];
  if (!isAttributes(first)) text += `>${render(first)}`;
  else {
    for (const key in first) {
      const value = first[key];
      if (value !== undefined && value !== false) text += ` ${key}="${attributeText(value)}"`;
    }
    text += '>';
  }
  return new Markup(rest.length > 0 ? text + render(rest) + ends[1] : text + ends[1]);
}

export function isShown(content: Html): boolean {
  if (Array.isArray(content)) return content.some(isShown);
  return content !== undefined && content !== false && content !== '';
}

/** The parts that are present, with a separator between them. */
export function joined(parts: readonly Html[], separator: Html = ', '): Html[] {
  return parts.filter(isShown).map((part, at) => (at === 0 ? part : [separator, part]));
}
