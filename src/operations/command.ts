import { parseCommandWords } from '../codec/encode/command-words.js';
import { buildCommands, type BuiltCommand } from '../codec/encode/commands.js';
import type { Diagnostics, Framing } from '../model/index.js';
import { runJob, type OutputTarget } from './job.js';
import { loadForMessages, type DatabaseJobOptions } from './load.js';
import { reportNotRun } from './not-run/index.js';
import type { DatabaseInput } from './read/database.js';

export interface WriteCommandOptions extends DatabaseJobOptions {
  readonly framing?: Framing;
  /** For a line of hex to each command. Without it, nothing is written. */
  readonly output?: OutputTarget;
}

/** Builds a command, or each of a sequence, from words such as `temp=22.4`. Warnings and hazards go to `diagnostics`. */
export function writeCommand(
  [name, ...words]: readonly [string, ...string[]],
  inputs: DatabaseInput,
  diagnostics: Diagnostics,
  options: WriteCommandOptions = {},
): Promise<BuiltCommand[]> {
  return runJob(diagnostics, options, async (job) => {
    const { framing, output } = options;
    const loaded = await loadForMessages(job, inputs, options);
    const database = framing ? { ...loaded, framing } : loaded;
    const built = buildCommands(database, name, parseCommandWords(database, name, words, job.diagnostics));
    for (const { name: step, significance, warnings = [] } of built) {
      for (const { code, message } of warnings) job.diagnostics.warning(code, `${step}: ${message}`);
      const reason = significance?.reason ? `: ${significance.reason}` : '';
      if (significance) job.diagnostics.note('command-significance', `${step} is ${significance.level}${reason}`);
    }
    await reportNotRun(database, job.diagnostics, { job: 'command', names: [name, ...built.map((one) => one.name)] });
    job.stopIfBlocked();
    const lines = built.map(({ bytes }) => `${Buffer.from(bytes).toString('hex')}\n`);
    if (output !== undefined) await job.open(output)(lines.join(''));
    return built;
  });
}
