import * as protect from '../c3i/protect.js';
import { asFile, type Input } from '../io/files.js';
import { UsageError, type Diagnostics } from '../model/diagnostics.js';
import { runJob, type JobOptions, type OutputTarget } from './job.js';

export interface PrivateKey {
  /** In PEM form. */
  readonly key: Input;
  readonly passphrase?: string;
}

export interface Signer extends PrivateKey {
  /** Published in the signature, so that a reader can see who signed. */
  readonly certificate?: Input;
}

const keyOf = ({ key, passphrase }: PrivateKey): protect.SignerFiles => ({ key: asFile(key), passphrase });

/** The document, with an enveloped XML Signature over all of it. Save it as UTF-8. */
export function signXml(input: Input, diagnostics: Diagnostics, signer: Signer): Promise<string> {
  return runJob(diagnostics, {}, (job) => {
    const certificate = signer.certificate === undefined ? undefined : asFile(signer.certificate);
    return protect.signXml(asFile(input), { ...keyOf(signer), certificate }, job.diagnostics);
  });
}

/** Rejects unless the whole document was signed with this certificate's key. */
export function verifyXml(input: Input, diagnostics: Diagnostics, certificate: Input): Promise<protect.Verified> {
  return runJob(diagnostics, {}, (job) => protect.verifyXml(asFile(input), asFile(certificate), job.diagnostics));
}

/** Any file, as an XML Encryption document for the holder of the certificate's key. */
export function encryptFile(input: Input, diagnostics: Diagnostics, certificate: Input): Promise<string> {
  return runJob(diagnostics, {}, (job) => protect.encryptFile(asFile(input), asFile(certificate), job.diagnostics));
}

export function decryptFile(input: Input, diagnostics: Diagnostics, recipient: PrivateKey): Promise<Uint8Array> {
  return runJob(diagnostics, {}, (job) => protect.decryptFile(asFile(input), keyOf(recipient), job.diagnostics));
}

export interface ProtectOptions extends Partial<Signer>, JobOptions {
  /** For every action but `verify`. */
  readonly output?: OutputTarget;
}

/** Does one of the four actions above, and saves the result. For `verify`, it says who signed. */
export function protectFile(
  action: 'sign' | 'verify' | 'encrypt' | 'decrypt',
  input: Input,
  diagnostics: Diagnostics,
  options: ProtectOptions,
): Promise<protect.Verified | undefined> {
  return runJob(diagnostics, options, async (job) => {
    const { key, certificate, passphrase, output } = options;
    const misuse = (message: string): UsageError => new UsageError('protect-usage', message);
    const need = <T>(given: T | undefined, flag: string): T => {
      if (given === undefined) throw misuse(`${action} needs ${flag}`);
      return given;
    };
    job.protect(input, key, certificate);
    if (job.inputs.filter((path) => path === '-').length > 1) throw misuse('only one file can be standard input');
    if (action === 'verify') {
      if (output !== undefined) throw misuse('verify writes no file, so it takes no -o');
      const signer = await verifyXml(input, job.diagnostics, need(certificate, '--cert'));
      job.stopIfBlocked();
      return signer;
    }
    const target = need(output, '-o');
    const actions = {
      sign: () => signXml(input, job.diagnostics, { key: need(key, '--key'), passphrase, certificate }),
      encrypt: () => encryptFile(input, job.diagnostics, need(certificate, '--cert')),
      decrypt: () => decryptFile(input, job.diagnostics, { key: need(key, '--key'), passphrase }),
    };
    const result = await actions[action]();
    job.stopIfBlocked();
    await job.open(target)(result);
    return undefined;
  });
}
