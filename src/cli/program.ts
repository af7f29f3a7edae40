import { Command, CommanderError } from 'commander';
import { packageVersion } from '../io/package-files.js';

type Subcommand = () => Promise<{ register(program: Command): void }>;

/** Loaded on demand, so that a command pays only for the code that it uses. */
const SUBCOMMANDS: Readonly<Record<string, Subcommand>> = {
  convert: () => import('./convert.js'),
  validate: () => import('./validate.js'),
  inspect: () => import('./inspect.js'),
  diff: () => import('./diff.js'),
  decode: () => import('./decode.js'),
  encode: () => import('./encode.js'),
  command: () => import('./command.js'),
  transcode: () => import('./transcode.js'),
  asn1: () => import('./asn1.js'),
  vectors: () => import('./vectors.js'),
  certify: () => import('./certify.js'),
  adapter: () => import('./adapter.js'),
  protect: () => import('./protect.js'),
  dictionary: () => import('./dictionary.js'),
};

/** The command line, with only the named subcommand if there is one, else with them all. */
export async function createProgram(name = ''): Promise<Command> {
  const program = new Command('xtcekit')
    .description(
      'Translate spacecraft telemetry and command databases, code their messages, and certify other systems.',
    )
    .version(packageVersion())
    .showSuggestionAfterError()
    .exitOverride()
    .addHelpText('after', '\nExample:\n  xtcekit convert mission.dbx --to xtce -o mission.xml');
  const wanted = Object.hasOwn(SUBCOMMANDS, name) ? [SUBCOMMANDS[name]] : Object.values(SUBCOMMANDS);
  for (const load of wanted) (await load?.())?.register(program);
  return program;
}

/** Runs the command line, and returns the exit status. */
export async function runProgram(args: readonly string[]): Promise<number> {
  const program = await createProgram(args[0]);
  try {
    await program.parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    throw error;
  }
}
