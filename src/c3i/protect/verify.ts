import type { X509Certificate } from 'node:crypto';
import type { C14NOptions, XmlDocument, XmlNode } from 'libxml2-wasm';
import type { InputFile } from '../../io/files.js';
import { XtcekitError, type Diagnostics, type SourceLocation } from '../../model/diagnostics.js';
import { readCertificate, subjectOf } from './credentials.js';
import { base64Bytes, NAMESPACES, outline, refuseAlgorithm, textAt, withTree } from './document.js';
import {
  CANONICAL_FORMS,
  canonicalising,
  DIGESTS,
  digestOf,
  ENVELOPED,
  INCLUSIVE,
  SIGNATURE_METHODS,
} from './signature-algorithms.js';

/** The signer, as the trusted certificate names it. */
export interface Verified {
  readonly subject: string;
  /** SHA-256, of the certificate. */
  readonly fingerprint: string;
}

/** A signature does not cover itself, so it must hold nothing that a reader could take for content. */
const UNSIGNED_CONTENT = [
  '*[not(self::ds:SignedInfo or self::ds:SignatureValue or self::ds:KeyInfo)]',
  ".//*[not(self::ds:* or self::ec:* or namespace-uri()='http://www.w3.org/2009/xmldsig11#')]",
  'text()[normalize-space()]',
  'ds:SignedInfo[2]',
].join('|');

function accepted<T>(table: ReadonlyMap<string, T>, uri: string | undefined, at: SourceLocation): T {
  const entry = table.get(uri ?? '');
  if (entry !== undefined) return entry;
  throw refuseAlgorithm(uri, `one of ${[...table.keys()].join(', ')}`, at);
}

function canonicalForm(method: XmlNode | null | undefined, at: SourceLocation): C14NOptions {
  const form = accepted(CANONICAL_FORMS, method ? textAt(method, '@Algorithm') : INCLUSIVE, at);
  const prefixes = method && textAt(method, 'ec:InclusiveNamespaces/@PrefixList')?.match(/\S+/g);
  return prefixes ? { ...form, inclusiveNamespacePrefixes: prefixes } : form;
}

/** The one reference, if it is to the whole document and its transforms take out nothing but the signature. */
function wholeDocumentReference(signature: XmlNode, at: SourceLocation): XmlNode {
  const refuse = (cause: string): never => {
    const message = `the signature must cover the whole document, but ${cause}`;
    throw new XtcekitError('protect-partial-signature', message, at);
  };
  if (signature.get(UNSIGNED_CONTENT, NAMESPACES)) refuse('it holds unsigned content of its own');
  const [reference, ...others] = signature.find('ds:SignedInfo/ds:Reference', NAMESPACES);
  if (!reference || others.length) return refuse('it does not have exactly one Reference');
  if (textAt(reference, '@URI') !== '') refuse('its Reference does not have URI=""');
  const transforms = reference.find('ds:Transforms/*', NAMESPACES).map((node) => textAt(node, '@Algorithm') ?? '');
  const [first, second = INCLUSIVE, ...more] = transforms;
  if (first !== ENVELOPED || !CANONICAL_FORMS.has(second) || more.length) {
    refuse('its transforms are not enveloped-signature and, at most, one canonicalisation');
  }
  return reference;
}

function checkSigner(signature: XmlNode, certificate: X509Certificate, at: SourceLocation): void {
  const signedInfo = signature.get('ds:SignedInfo', NAMESPACES);
  const method = accepted(SIGNATURE_METHODS, textAt(signature, 'ds:SignedInfo/ds:SignatureMethod/@Algorithm'), at);
  const form = canonicalForm(signature.get('ds:SignedInfo/ds:CanonicalizationMethod', NAMESPACES), at);
  const value = base64Bytes(textAt(signature, 'ds:SignatureValue')).toString('base64');
  const { publicKey } = certificate;
  const genuine =
    signedInfo &&
    method.keyType === publicKey.asymmetricKeyType &&
    new method.Algorithm().verifySignature(signedInfo.canonicalizeToString(form), publicKey, value) === true;
  if (!genuine) {
    const message = `the signature was not made with the key of ${subjectOf(certificate)}, or has been altered`;
    throw new XtcekitError('protect-wrong-signer', message, at);
  }
  const published = signature.find('ds:KeyInfo//ds:X509Certificate[normalize-space()]', NAMESPACES);
  if (published.length && !published.some((node) => base64Bytes(node.content).equals(certificate.raw))) {
    const message = 'the signature publishes a certificate other than the one given';
    throw new XtcekitError('protect-wrong-signer', message, at);
  }
}

function checkTree(tree: XmlDocument, certificate: X509Certificate, at: SourceLocation): void {
  const signature = tree.get('/*/ds:Signature', NAMESPACES);
  if (!signature) throw new XtcekitError('protect-partial-signature', 'the signature must be a child of the root', at);
  const reference = wholeDocumentReference(signature, at);
  const hash = accepted(DIGESTS, textAt(reference, 'ds:DigestMethod/@Algorithm'), at);
  const form = canonicalForm(reference.find('ds:Transforms/*', NAMESPACES)[1], at);
  const signed = base64Bytes(textAt(reference, 'ds:DigestValue'));
  checkSigner(signature, certificate, at);
  signature.remove();
  // URI="" leaves comments out, whatever the canonical form.
  if (!digestOf(tree, hash, { ...form, withComments: false }).equals(signed)) {
    throw new XtcekitError('protect-changed', 'has changed since it was signed', { file: at.file });
  }
}

/** Throws unless the whole document was signed with this certificate's key. No other key is trusted. */
export function verifyXml(file: InputFile, trusted: InputFile, diagnostics: Diagnostics): Verified {
  const certificate = readCertificate(trusted, 'verify', diagnostics);
  const document = outline(file, diagnostics);
  const [signature, second] = document.signatures;
  if (!signature) throw new XtcekitError('protect-unsigned', 'has no signature', { file: file.path });
  if (second) throw new XtcekitError('protect-several-signatures', 'has more than one signature', second.at);
  withTree(document, (tree) => canonicalising(file.path, () => checkTree(tree, certificate, signature.at)));
  if (document.firstComment) {
    diagnostics.warning('protect-comments', 'a signature does not cover comments', document.firstComment);
  }
  return { subject: subjectOf(certificate), fingerprint: certificate.fingerprint256 };
}
