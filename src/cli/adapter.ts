import { createInterface } from 'node:readline';
import type { Command } from 'commander';
import { startAdapter } from '../operations/certify.js';
import { print, runAndPrint } from './job.js';

async function serve(): Promise<void> {
  const answer = await startAdapter();
  try {
    for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
      if (line.trim()) await print(`${await answer(line)}\n`);
    }
  } finally {
    process.stdin.destroy();
  }
}

export function register(program: Command): void {
  program
    .command('adapter')
    .description("Answer the adapter protocol with xtcekit's own codec.")
    .addHelpText('after', '\nExample:\n  xtcekit certify --adapter "xtcekit adapter"')
    .action(() => runAndPrint({}, serve));
}
