import { SignedXml } from 'xml-crypto';
import type { InputFile } from '../../io/files.js';
import { XtcekitError, type Diagnostics } from '../../model/diagnostics.js';
import { readCertificate, readPrivateKey } from './credentials.js';
import { checkSize, outline, withTree } from './document.js';
import {
  canonicalising,
  digestOf,
  ECDSA_SHA_256,
  ENVELOPED,
  EXCLUSIVE,
  INCLUSIVE,
  RSA_SHA_256,
  SHA_256,
} from './signature-algorithms.js';

export interface SignerFiles {
  readonly key: InputFile;
  readonly passphrase?: string;
  /** Published in the signature, so that a reader can see who signed. */
  readonly certificate?: InputFile;
}

/** The document with an enveloped signature (C3I-920) as the root's last child. The rest of its text is unchanged. */
export function signXml(file: InputFile, signer: SignerFiles, diagnostics: Diagnostics): string {
  const privateKey = readPrivateKey(signer.key, signer.passphrase);
  const certificate = signer.certificate && readCertificate(signer.certificate, 'sign', diagnostics);
  if (certificate && !certificate.checkPrivateKey(privateKey)) {
    const message = `is not the key of ${signer.certificate?.path}`;
    throw new XtcekitError('protect-key-mismatch', message, { file: signer.key.path });
  }
  checkSize(file);
  const document = outline(file, diagnostics);
  const [earlier] = document.signatures;
  if (earlier) throw new XtcekitError('protect-already-signed', 'is already signed', earlier.at);
  // The inclusive form covers a namespace that only an attribute's value uses.
  const digest = withTree(document, (tree) => canonicalising(file.path, () => digestOf(tree, 'sha256')));

  const { uri, Algorithm } = privateKey.asymmetricKeyType === 'ec' ? ECDSA_SHA_256 : RSA_SHA_256;
  const publicCert = certificate?.toString();
  const signature = new SignedXml({
    privateKey,
    publicCert,
    signatureAlgorithm: uri,
    canonicalizationAlgorithm: EXCLUSIVE,
  });
  signature.SignatureAlgorithms[uri] = Algorithm;
  // xml-crypto signs a stand-in that has the document's digest. The exclusive form of SignedInfo is the same in both.
  signature.HashAlgorithms[SHA_256] = class {
    getAlgorithmName = (): string => SHA_256;
    getHash = (): string => digest.toString('base64');
  };
  signature.addReference({
    xpath: '/*',
    isEmptyUri: true,
    transforms: [ENVELOPED, INCLUSIVE],
    digestAlgorithm: SHA_256,
  });
  signature.computeSignature('<document/>', { prefix: 'ds' });

  const { text, root } = document;
  const element = signature.getSignatureXml();
  const endTag = text.lastIndexOf('<', root.end - 1);
  return endTag === root.start
    ? `${text.slice(0, root.end - 2)}>${element}</${root.name}>${text.slice(root.end)}`
    : text.slice(0, endTag) + element + text.slice(endTag);
}
