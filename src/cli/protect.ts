import { Argument, type Command } from 'commander';
import { UsageError, type Diagnostics } from '../model/diagnostics.js';
import { protectFile } from '../operations/protect.js';
import { chooseOutput, runAndPrint, subcommand, type Flags, type Outcome } from './job.js';

const ACTIONS = ['sign', 'verify', 'encrypt', 'decrypt'] as const;

type ProtectAction = (typeof ACTIONS)[number];
type ProtectFlags = Flags<{ readonly key?: string; readonly cert?: string }>;

async function run(
  action: ProtectAction,
  path: string,
  diagnostics: Diagnostics,
  flags: ProtectFlags,
): Promise<Outcome> {
  if (action !== 'verify' && flags.json && (flags.output ?? '-') === '-') {
    throw new UsageError('protect-usage', '--json uses standard output, so the result needs -o');
  }
  const output = action === 'verify' ? flags.output : chooseOutput(flags);
  const options = { ...flags, certificate: flags.cert, passphrase: process.env.XTCEKIT_KEY_PASSPHRASE, output };
  const signer = await protectFile(action, path, diagnostics, options);
  return signer ? { json: { signer }, text: `${path}: signed by ${signer.subject}, and unchanged\n` } : {};
}

export function register(program: Command): void {
  subcommand(
    program,
    'protect',
    'Sign, verify, encrypt or decrypt a deliverable.',
    'xtcekit protect sign mission.xml --key key.pem --cert cert.pem -o signed.xml',
  )
    .addArgument(new Argument('<action>', 'what to do').choices(ACTIONS))
    .argument('<file>', 'the deliverable, or - for standard input')
    .option('--key <pem>', 'your private key, to sign or decrypt; XTCEKIT_KEY_PASSPHRASE unlocks it')
    .option('--cert <pem>', "an X.509 v3 certificate: the signer's to sign or verify, the recipient's to encrypt")
    .option('-o, --output <file>', 'where to write the result (default: standard output)')
    .action((action: ProtectAction, path: string, flags: ProtectFlags) =>
      runAndPrint(flags, (diagnostics, options) => run(action, path, diagnostics, options)),
    );
}
