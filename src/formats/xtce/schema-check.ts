import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readInputFile, type InputFile } from '../../io/files.js';
import { decodeText } from '../../io/text.js';
import { Diagnostics, UsageError } from '../../model/index.js';
import { SIGNATURE_NAMESPACE } from '../../xml/scan.js';
import { openDocument } from './parse.js';

type Libxml = typeof import('libxml2-wasm');

/** The address under which the 1.2 and 1.3 schemas import xml.xsd. It is only ever answered from the folder. */
const XML_SCHEMA_ADDRESS = 'http://www.w3.org/2001/03/xml.xsd';
const LAST_EXACT_LINE = 65_535;

/** With no document type, nothing is left that could name an entity or a DTD. Line numbers stay as they were. */
function plainXml(text: string): string {
  const blank = (part: string): string => part.replace(/[^\n]/g, '');
  const root = /<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>|\s+/y;
  let end = 0;
  while (root.test(text)) end = root.lastIndex;
  return blank(text.slice(0, end)) + text.slice(end);
}

function schemaFile(folder: string, name: string): InputFile {
  const path = join(folder, name);
  if (!existsSync(path))
    throw new UsageError('xtce-schema-missing', `the schema folder has no ${name}`, { file: folder });
  return readInputFile(path);
}

function loadValidator(libxml: Libxml, folder: string, version: string): InstanceType<Libxml['XsdValidator']> {
  const schema = schemaFile(folder, `SpaceSystemV${version}.xsd`);
  const imports =
    version === '1.1' ? {} : { [XML_SCHEMA_ADDRESS]: Buffer.from(plainXml(decodeText(schemaFile(folder, 'xml.xsd')))) };
  libxml.xmlRegisterInputProvider(new libxml.XmlBufferInputProvider(imports as Record<string, Uint8Array>));
  try {
    return libxml.XsdValidator.fromDoc(libxml.XmlDocument.fromString(plainXml(decodeText(schema))));
  } catch (error) {
    if (!(error instanceof libxml.XmlError)) throw error;
    const message = `is not a usable schema: ${error.message.trim()}`;
    throw new UsageError('xtce-schema-unusable', message, { file: schema.path });
  } finally {
    libxml.xmlCleanupInputProvider();
  }
}

/** Checks a file against OMG's schema for its version, offline. Each finding is an error. */
export async function checkSchema(file: InputFile, schemaFolder: string, diagnostics: Diagnostics): Promise<void> {
  const text = decodeText(file);
  const findings = new Diagnostics();
  const opened = openDocument(file.path, text, findings);
  if (!opened) return findings.items.forEach((finding) => diagnostics.add(finding));
  const libxml = await import('libxml2-wasm');
  const validator = loadValidator(libxml, schemaFolder, opened.version);
  const { XML_PARSE_NONET, XML_PARSE_NO_XXE, XML_PARSE_HUGE, XML_PARSE_BIG_LINES } = libxml.ParseOption;
  let document: InstanceType<Libxml['XmlDocument']> | undefined;
  try {
    const option = XML_PARSE_NONET | XML_PARSE_NO_XXE | XML_PARSE_HUGE | XML_PARSE_BIG_LINES;
    document = libxml.XmlDocument.fromBuffer(Buffer.from(plainXml(text)), { option });
    // The schemas have no place for an enveloped signature, which is no part of what it signs.
    for (const signature of document.root.find('ds:Signature', { ds: SIGNATURE_NAMESPACE })) signature.remove();
    validator.validate(document);
  } catch (error) {
    if (!(error instanceof libxml.XmlError)) throw error;
    const details =
      error instanceof libxml.XmlLibError && error.details.length > 0
        ? error.details
        : [{ message: error.message, line: 0 }];
    for (const { message, line } of details) {
      const doubt = line >= LAST_EXACT_LINE ? ' (the line number may be out)' : '';
      const finding = message.trim().replace(/\{http:\/\/www\.omg\.org[^}]*\}/g, '');
      diagnostics.error('xtce-schema', finding + doubt, { file: file.path, ...(line > 0 && { line }) });
    }
  } finally {
    document?.dispose();
    validator.dispose();
  }
}
