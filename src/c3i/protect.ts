import type { InputFile } from '../io/files.js';
import type { Diagnostics } from '../model/diagnostics.js';
import type { SignerFiles } from './protect/sign.js';
import type { Verified } from './protect/verify.js';

export type { SignerFiles, Verified };

// The XML security libraries are slow to load, so each operation loads its own when it is called.

/** The document, in UTF-8, with an enveloped XML Signature over all of it. */
export async function signXml(file: InputFile, signer: SignerFiles, diagnostics: Diagnostics): Promise<string> {
  return (await import('./protect/sign.js')).signXml(file, signer, diagnostics);
}

/** Rejects unless the whole document was signed with this certificate's key. */
export async function verifyXml(file: InputFile, certificate: InputFile, diagnostics: Diagnostics): Promise<Verified> {
  return (await import('./protect/verify.js')).verifyXml(file, certificate, diagnostics);
}

/** Any file, as an XML Encryption document for the holder of the certificate's key. */
export async function encryptFile(file: InputFile, certificate: InputFile, diagnostics: Diagnostics): Promise<string> {
  return (await import('./protect/encryption.js')).encryptFile(file, certificate, diagnostics);
}

export async function decryptFile(
  file: InputFile,
  recipient: Omit<SignerFiles, 'certificate'>,
  diagnostics: Diagnostics,
): Promise<Uint8Array> {
  return (await import('./protect/encryption.js')).decryptFile(file, recipient, diagnostics);
}
