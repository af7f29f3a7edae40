import { Argument, type Command } from 'commander';
import { UsageError } from '../model/diagnostics.js';
import { protectFile } from '../operations/protect.js';
import { chooseOutput, runAndPrint, subcommand, type Flags } from './job.js';

const ACTIONS = ['sign', 'verify', 'encrypt', 'decrypt'] as const;

type ProtectFlags = Flags<{ readonly key?: string; readonly cert?: string }>;

export function register(program: Command): void {
  const example = 'xtcekit protect sign mission.xml --key key.pem --cert cert.pem -o signed.xml';
  subcommand(program, 'protect', 'Sign, verify, encrypt or decrypt a deliverable.', example)
    .addArgument(new Argument('<action>', 'what to do').choices(ACTIONS))
    .argument('<file>', 'the deliverable, or - for standard input')
    .option('--key <pem>', 'your private key, to sign or decrypt; XTCEKIT_KEY_PASSPHRASE unlocks it')
    .option('--cert <pem>', "an X.509 v3 certificate: the signer's to sign or verify, the recipient's to encrypt")
    .option('-o, --output <file>', 'where to write the result (default: standard output)')
    .action((action: (typeof ACTIONS)[number], path: string, flags: ProtectFlags) =>
      runAndPrint(flags, async (diagnostics, options) => {
        if (action !== 'verify' && flags.json && (flags.output ?? '-') === '-') {
          throw new UsageError('protect-usage', '--json uses standard output, so the result needs -o');
        }
        const output = action === 'verify' ? flags.output : chooseOutput(flags);
        const keys = { certificate: flags.cert, passphrase: process.env.XTCEKIT_KEY_PASSPHRASE };
        const signer = await protectFile(action, path, diagnostics, { ...options, ...keys, output });
        return signer && { json: { signer }, text: `${path}: signed by ${signer.subject}, and unchanged\n` };
      }),
    );
}
