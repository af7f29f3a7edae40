import type { InputFile } from '../io/files.js';
import { decodeText } from '../io/text.js';
import type { Diagnostics } from '../model/diagnostics.js';
import { scanXml } from './scan.js';

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  readonly prefix: string;
  /** By the name as written, namespace declarations included. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly XmlElement[];
  /** Its own text. White space between children is left out. */
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

export interface XmlDocument {
  readonly file: string;
  readonly root: XmlElement;
}

type OpenElement = { -readonly [Key in keyof XmlElement]: XmlElement[Key] } & { children: XmlElement[] };

export function childNamed(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((child) => child.name === name);
}

export function childrenNamed(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((child) => child.name === name) ?? [];
}

/** The root element of XML text. Undefined, with an error, when it is not well formed. */
export function parseXmlText(xml: string, file: string, diagnostics: Diagnostics): XmlElement | undefined {
  const open: OpenElement[] = [];
  let root: XmlElement | undefined;
  const wellFormed = scanXml(xml, file, diagnostics, {
    open(name, attributes, line, column) {
      const colon = name.indexOf(':');
      const prefix = colon < 0 ? '' : name.slice(0, colon);
      const element = { name: name.slice(colon + 1), prefix, attributes, children: [], text: '', line, column };
      const parent = open.at(-1);
      if (parent?.children.push(element) === 1 && !parent.text.trim()) parent.text = '';
      root ??= element;
      open.push(element);
    },
    text(text) {
      const element = open.at(-1);
      if (element && (element.children.length === 0 || text.trim())) element.text += text;
    },
    close: () => open.pop(),
  });
  return wellFormed ? root : undefined;
}

/** Parses a document, or reports why it is not well formed. DTDs and external entities are never loaded. */
export function parseXml(file: InputFile, diagnostics: Diagnostics): XmlDocument | undefined {
  const root = parseXmlText(decodeText(file, diagnostics), file.path, diagnostics);
  return root && { file: file.path, root };
}
