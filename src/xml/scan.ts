import { SaxesParser } from 'saxes';
import type { Diagnostics } from '../model/diagnostics.js';

export const MAX_XML_DEPTH = 200;
/** That of XML Signature, whose element may follow the content of any signed document. */
export const SIGNATURE_NAMESPACE = 'http://www.w3.org/2000/09/xmldsig#';

export interface XmlAttribute {
  readonly name: string;
  readonly value: string;
}

export interface XmlListener {
  /**
   * `name` has its prefix. The attributes are the listener's to keep; `list` has them too, and is quicker to walk.
   * Returning false ends the scan.
   */
  open(
    name: string,
    attributes: Record<string, string>,
    line: number,
    column: number,
    list: readonly XmlAttribute[],
  ): boolean | void;
  text(text: string): void;
  close(): void;
}

class Malformed extends Error {}
class Finished extends Error {}

/** Streams a document to a listener. False when it is not well formed. DTDs and external entities are never loaded. */
export function scanXml(text: string, file: string, diagnostics: Diagnostics, listener: XmlListener): boolean {
  const parser = new SaxesParser<{ xmlns: false; position: true }>({ xmlns: false, position: true });
  let depth = 0;
  let line = 1;
  let column = 1;
  let list: XmlAttribute[] = [];
  parser.on('error', (error) => {
    throw new Malformed(error.message.replace(/^\d+:\d+: /, ''));
  });
  parser.on('opentagstart', ({ name }) => {
    // The parser is one character past the name, which may have been a line end.
    line = parser.column === 0 ? parser.line - 1 : parser.line;
    column = Math.max(1, parser.column - name.length - 1);
    list = [];
  });
  parser.on('attribute', (attribute) => list.push(attribute));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_XML_DEPTH) throw new Malformed(`elements nest deeper than the limit of ${MAX_XML_DEPTH}`);
    if (listener.open(name, attributes, line, column, list) === false) throw new Finished();
  });
  parser.on('closetag', () => {
    depth--;
    listener.close();
  });
  parser.on('text', (piece) => listener.text(piece));
  parser.on('cdata', (piece) => listener.text(piece));
  try {
    parser.write(text).close();
  } catch (error) {
    if (error instanceof Finished) return true;
    if (!(error instanceof Malformed)) throw error;
    const at = { file, line: parser.line, column: Math.max(1, parser.column) };
    diagnostics.error('xml-malformed', `not well-formed XML: ${error.message}`, at);
    return false;
  }
  return true;
}
