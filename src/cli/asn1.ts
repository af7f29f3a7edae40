import type { Command } from 'commander';
import { recodeAsn1 } from '../operations/asn1.js';
import { runAndPrint, subcommand, type Flags } from './job.js';
import { collect } from './options.js';

const ACTIONS = [
  {
    name: 'encode',
    description: 'Read X.697 JSON from standard input, and print its unaligned PER as hex.',
    example: `echo '{"level":3}' | xtcekit asn1 encode Tank.asn Reading`,
    key: 'bytes',
  },
  {
    name: 'decode',
    description: 'Read unaligned PER as hex from standard input, and print its X.697 JSON.',
    example: 'echo 06 | xtcekit asn1 decode Tank.asn Reading',
    // Under --json the value stays text, since a parser of the whole object might round its integers.
    key: 'jer',
  },
] as const;

export function register(program: Command): void {
  const group = program
    .command('asn1')
    .description('Encode or decode a value of any ASN.1 type in unaligned PER.')
    .addHelpText('after', `\nExample:\n${ACTIONS.map(({ example }) => `  ${example}`).join('\n')}`);
  for (const { name, description, example, key } of ACTIONS) {
    subcommand(group, name, description, example)
      .argument('<module>', 'a file of ASN.1 modules')
      .argument('<type>', 'the name of a type, or Module.Type')
      .option('--import <file>', 'a file of modules that it imports; repeat it for several', collect)
      .action((path: string, type: string, flags: Flags<{ import?: string[] }>) =>
        runAndPrint(flags, async (diagnostics, options) => {
          const modules = [path, ...(flags.import ?? [])];
          const result = await recodeAsn1(name, '-', diagnostics, { ...options, modules, type });
          return { text: `${result}\n`, json: { [key]: result } };
        }),
      );
  }
}
