import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { ROOT } from '../support/files.js';
import { xtcekit } from '../support/run.js';
import { read } from './pages.js';

const help = xtcekit(['--help']).stdout;
const names = Array.from(help.split('Commands:')[1].matchAll(/^ {2}(?!help|xtcekit)(\w+)/gm), ([, name]) => name);

const program = new Command('xtcekit').exitOverride();
for (const name of names) (await import(`../../src/cli/${name}.ts`)).register(program);
const below = (command) => command.commands.flatMap((child) => [child, ...below(child)]);
const titleOf = (command) => (command.parent ? `${titleOf(command.parent)} ${command.name()}` : command.name());
const commands = below(program).map((command) => [titleOf(command), command]);
for (const [, command] of commands) command.action(() => {});

function helpOf(command) {
  let text = '';
  command.configureOutput({ writeOut: (piece) => (text += piece) }).outputHelp();
  return text;
}

test('the main help has an example, and the manual lists each of its commands', () => {
  expect(help).toMatch(/\nExample:\n {2}xtcekit convert /);
  const listed = read('docs/command-line.md').split('\n## ')[0];
  expect(Array.from(listed.matchAll(/^\| `(\w+)/gm), ([, name]) => name)).toEqual(names);
});

test.each(commands)('%s --help has an example that the command line accepts', (title, command) => {
  const [, example = ''] = helpOf(command).split('\nExample:\n');
  expect(example).toContain(title);
  for (const line of example.trim().split('\n')) {
    const words = line.slice(line.indexOf('xtcekit ')).match(/"[^"]*"|\S+/g);
    program.parse(
      words.slice(1).map((word) => word.replaceAll('"', '')),
      { from: 'user' },
    );
  }
});

test.each(commands)('%s is described by a sentence, and its options by phrases', (_, command) => {
  expect(command.description()).toMatch(/^[A-Z].*\.$/);
  const phrases = [...command.options, ...command.registeredArguments].map(({ description }) => description);
  expect(phrases.filter((phrase) => !/^([a-z]|[A-Z]{2}).*[^.]$/.test(phrase))).toEqual([]);
});

test('the manual lists each environment variable that is read', () => {
  const sources = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'));
  const text = sources.map((name) => readFileSync(join(ROOT, 'src', name), 'utf8')).join('');
  const used = Array.from(text.matchAll(/\benv(?:\.|: ')([A-Z_]+)/g), ([, name]) => name);
  const section = read('docs/command-line.md').split('## Environment')[1];
  expect(new Set(Array.from(section.matchAll(/^\| `(\w+)/gm), ([, name]) => name))).toEqual(new Set(used));
});
