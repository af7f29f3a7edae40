import { createDecipheriv, type CipherGCMTypes } from 'node:crypto';
import { promisify } from 'node:util';
import type { XmlNode } from 'libxml2-wasm';
import xmlEncryption from 'xml-encryption';
import type { InputFile } from '../../io/files.js';
import { XtcekitError, type Diagnostics, type SourceLocation } from '../../model/diagnostics.js';
import { readCertificate, readPrivateKey } from './credentials.js';
import { base64Bytes, checkSize, NAMESPACES, outline, refuseAlgorithm, textAt, withTree } from './document.js';

const ENC_11 = 'http://www.w3.org/2009/xmlenc11#';
const RSA_OAEP = 'http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p';
const KEY_TRANSPORTS = [RSA_OAEP, `${ENC_11}rsa-oaep`];
const IV_BYTES = 12;
const TAG_BYTES = 16;
/** Each costs a private-key operation. */
const MAX_ENCRYPTED_KEYS = 1000;

/** Only ciphers that detect a change. */
const CIPHERS: ReadonlyMap<string, CipherGCMTypes> = new Map([
  [`${ENC_11}aes128-gcm`, 'aes-128-gcm'],
  [`${ENC_11}aes192-gcm`, 'aes-192-gcm'],
  [`${ENC_11}aes256-gcm`, 'aes-256-gcm'],
]);

/** Any file's bytes as an EncryptedData document (C3I-919) for the holder of the certificate's key. */
export async function encryptFile(file: InputFile, recipient: InputFile, diagnostics: Diagnostics): Promise<string> {
  const certificate = readCertificate(recipient, 'encrypt', diagnostics);
  if (certificate.publicKey.asymmetricKeyType !== 'rsa') {
    throw new XtcekitError('protect-key-type', 'encryption needs an RSA key', { file: recipient.path });
  }
  checkSize(file);
  if (file.bytes.length === 0) throw new XtcekitError('protect-empty', 'is empty', { file: file.path });
  const element = await promisify(xmlEncryption.encrypt)(Buffer.from(file.bytes).toString('latin1'), {
    input_encoding: 'binary',
    rsa_pub: certificate.publicKey.export({ type: 'spki', format: 'pem' }),
    pem: certificate.toString(),
    encryptionAlgorithm: `${ENC_11}aes256-gcm`,
    keyEncryptionAlgorithm: RSA_OAEP,
  });
  // With no Type the content is plain bytes, which any decrypter gives back exactly, prolog and all.
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element.trim().replace(/ Type="[^"]*"/, '')}\n`;
}

function contentKey(data: XmlNode, key: string, at: SourceLocation): Buffer {
  const candidates = data.find('ds:KeyInfo/xenc:EncryptedKey', NAMESPACES);
  if (candidates.length === 0) throw new XtcekitError('protect-no-key', 'its KeyInfo holds no EncryptedKey', at);
  for (const candidate of candidates) {
    const transport = textAt(candidate, 'xenc:EncryptionMethod/@Algorithm');
    if (!KEY_TRANSPORTS.includes(transport ?? '')) throw refuseAlgorithm(transport, 'RSA-OAEP', at);
    try {
      return xmlEncryption.decryptKeyInfo(`<KeyInfo>${candidate.toString()}</KeyInfo>`, { key });
    } catch {
      // It may be for another recipient.
    }
  }
  throw new XtcekitError('protect-wrong-key', 'was not encrypted for this key, or has been altered', at);
}

/** xml-encryption unwraps the key. Its `decrypt` returns text, which would damage any file that is not UTF-8. */
function plainBytes(data: XmlNode, key: string, at: SourceLocation): Buffer {
  const uri = textAt(data, 'xenc:EncryptionMethod/@Algorithm');
  const cipher = CIPHERS.get(uri ?? '');
  if (!cipher) throw refuseAlgorithm(uri, 'AES-GCM', at);
  const value = textAt(data, 'xenc:CipherData/xenc:CipherValue');
  if (value === undefined) throw new XtcekitError('protect-no-data', 'has no CipherValue; nothing is fetched', at);
  const secret = contentKey(data, key, at);
  const bytes = base64Bytes(value);
  try {
    const decipher = createDecipheriv(cipher, secret, bytes.subarray(0, IV_BYTES), { authTagLength: TAG_BYTES });
    decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]);
  } catch {
    throw new XtcekitError('protect-changed', 'has changed since it was encrypted', at);
  }
}

/** The bytes that an EncryptedData document holds, or a document with its encrypted elements put back. */
export function decryptFile(
  file: InputFile,
  recipient: { readonly key: InputFile; readonly passphrase?: string },
  diagnostics: Diagnostics,
): Uint8Array {
  const key = String(readPrivateKey(recipient.key, recipient.passphrase).export({ type: 'pkcs8', format: 'pem' }));
  const document = outline(file, diagnostics);
  const { text, encrypted } = document;
  const whole = { file: file.path };
  if (encrypted.length === 0) throw new XtcekitError('protect-not-encrypted', 'has no EncryptedData', whole);
  return withTree(document, (tree) => {
    if (Number(tree.eval('count(/descendant::xenc:EncryptedKey)', NAMESPACES)) > MAX_ENCRYPTED_KEYS) {
      throw new XtcekitError('protect-too-large', `has more than ${MAX_ENCRYPTED_KEYS} encrypted keys`, whole);
    }
    const nodes = tree.find('/descendant::xenc:EncryptedData', NAMESPACES);
    const pieces: Buffer[] = [];
    let done = 0;
    // Spans are in the order of their end tags, and nodes in that of their start tags.
    for (const [index, span] of encrypted.toSorted((a, b) => a.start - b.start).entries()) {
      const data = nodes[index];
      if (!data || span.start < done) continue;
      const bytes = plainBytes(data, key, span.at);
      const isXml = /^http:\/\/www\.w3\.org\/2001\/04\/xmlenc#(Element|Content)$/.test(textAt(data, '@Type') ?? '');
      // Some writers call a whole document, with its declaration, an element.
      if (span.depth === 0 && (!isXml || /^\uFEFF?<\?xml\s/.test(bytes.toString('utf8', 0, 12)))) return bytes;
      if (!isXml) throw new XtcekitError('protect-not-xml', 'its Type is not Element or Content', span.at);
      pieces.push(Buffer.from(text.slice(done, span.start)), bytes);
      done = span.end;
    }
    return Buffer.concat([...pieces, Buffer.from(text.slice(done))]);
  });
}
