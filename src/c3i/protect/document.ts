import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { ParseOption, XmlDocument, XmlParseError, type XmlNode } from 'libxml2-wasm';
import { SaxesParser } from 'saxes';
import type { InputFile } from '../../io/files.js';
import { decodeText } from '../../io/text.js';
import { XtcekitError, type Diagnostics, type SourceLocation } from '../../model/diagnostics.js';
import { MAX_XML_DEPTH, SIGNATURE_NAMESPACE } from '../../xml/scan.js';

export const NAMESPACES = {
  ds: SIGNATURE_NAMESPACE,
  ec: 'http://www.w3.org/2001/10/xml-exc-c14n#',
  xenc: 'http://www.w3.org/2001/04/xmlenc#',
};

export const MAX_PROTECTED_BYTES = 256 * 2 ** 20;
/** Base64 makes an encrypted file a third larger. */
const MAX_WRAPPED_BYTES = 1.5 * MAX_PROTECTED_BYTES;

/** Where an element lies in the text. */
export interface ElementSpan {
  readonly start: number;
  readonly end: number;
  readonly depth: number;
  readonly at: SourceLocation;
}

/** A well-formed document's text, with the places that signing and encryption change. */
export interface Outline {
  readonly file: string;
  readonly text: string;
  readonly root: ElementSpan & { readonly name: string };
  readonly signatures: readonly ElementSpan[];
  readonly encrypted: readonly ElementSpan[];
  readonly firstComment?: SourceLocation;
}

export function checkSize(file: InputFile, limit = MAX_PROTECTED_BYTES): void {
  if (file.bytes.length <= limit) return;
  throw new XtcekitError('protect-too-large', `is over the limit of ${limit / 2 ** 20} MiB`, { file: file.path });
}

const DECLARED_ENCODING = /^(\uFEFF?<\?xml\s[^>]{0,200}?encoding\s*=\s*["'])([\w.-]+)/;

/** UTF-8 is kept to the byte. Anything else is converted, and its declaration changed to match. */
function utf8Text(file: InputFile, diagnostics: Diagnostics): string {
  const bytes = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.byteLength);
  const declared = DECLARED_ENCODING.exec(bytes.toString('utf8', 0, 300))?.[2] ?? 'utf-8';
  if (/^utf-8$/i.test(declared) && isUtf8(bytes) && !bytes.includes(0)) return bytes.toString('utf8');
  if (!iconv.encodingExists(declared)) {
    throw new XtcekitError('xml-malformed', `declares the unknown encoding ${declared}`, { file: file.path, line: 1 });
  }
  return decodeText(file, diagnostics).replace(DECLARED_ENCODING, '$1UTF-8');
}

export function outline(file: InputFile, diagnostics: Diagnostics): Outline {
  checkSize(file, MAX_WRAPPED_BYTES);
  const text = utf8Text(file, diagnostics);
  const parser = new SaxesParser({ xmlns: true, position: true });
  const here = (): SourceLocation => ({ file: file.path, line: parser.line });
  const malformed = (cause: string): never => {
    throw new XtcekitError('xml-malformed', `not well-formed XML: ${cause}`, here());
  };
  const open: { start: number; at: SourceLocation }[] = [];
  const signatures: ElementSpan[] = [];
  const encrypted: ElementSpan[] = [];
  let root: Outline['root'] | undefined;
  let firstComment: SourceLocation | undefined;
  parser.on('error', (error) => malformed(error.message.replace(/^\d+:\d+: /, '')));
  parser.on('xmldecl', ({ version }) => {
    if (version !== '1.0') throw new XtcekitError('protect-not-canonical', 'only XML 1.0 can be protected', here());
  });
  parser.on('doctype', () => {
    const message = 'has a DOCTYPE, whose entities and defaults would change the content after it is protected';
    throw new XtcekitError('protect-doctype', message, here());
  });
  parser.on('comment', () => (firstComment ??= here()));
  parser.on('opentag', () => {
    if (open.length >= MAX_XML_DEPTH) malformed(`elements nest deeper than the limit of ${MAX_XML_DEPTH}`);
    open.push({ start: text.lastIndexOf('<', parser.position - 1), at: here() });
  });
  parser.on('closetag', ({ name, local, uri }) => {
    const { start = 0, at = here() } = open.pop() ?? {};
    const span = { start, at, end: parser.position, depth: open.length };
    if (open.length === 0) root = { ...span, name };
    if (local === 'Signature' && uri === NAMESPACES.ds) signatures.push(span);
    if (local === 'EncryptedData' && uri === NAMESPACES.xenc) encrypted.push(span);
  });
  parser.write(text).close();
  return { file: file.path, text, root: root ?? malformed('it has no element'), signatures, encrypted, firstComment };
}

/** Lends libxml2's tree of a document. An outline has no DOCTYPE, so there is nothing that it could fetch. */
export function withTree<T>({ file, text }: Outline, use: (tree: XmlDocument) => T): T {
  let tree: XmlDocument;
  try {
    const option = ParseOption.XML_PARSE_HUGE | ParseOption.XML_PARSE_NONET | ParseOption.XML_PARSE_COMPACT;
    tree = XmlDocument.fromBuffer(Buffer.from(text), { option });
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
    throw new XtcekitError('xml-malformed', `cannot be parsed: ${error.message.trim()}`, { file });
  }
  try {
    return use(tree);
  } finally {
    tree.dispose();
  }
}

export function refuseAlgorithm(uri: string | undefined, wanted: string, at: SourceLocation): XtcekitError {
  return new XtcekitError('protect-algorithm', `the algorithm "${uri ?? ''}" is weak or unknown; use ${wanted}`, at);
}

export function textAt(node: XmlNode, xpath: string): string | undefined {
  return node.get(xpath, NAMESPACES)?.content;
}

/** Empty for text that is not exactly the Base64 of some bytes, since Node's decoder passes over faults. */
export function base64Bytes(text = ''): Buffer {
  const packed = text.replace(/[ \t\r\n]+/g, '');
  const bytes = Buffer.from(packed, 'base64');
  return bytes.toString('base64') === packed ? bytes : Buffer.alloc(0);
}
