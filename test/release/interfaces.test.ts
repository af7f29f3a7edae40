import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createProgram } from '../../src/cli/program.js';
import { compile } from '../api/surface.js';
import { ROOT, scratch } from '../support/files.js';
import { describeFlags } from './flags.js';

const frozen = (name) => readFileSync(join(ROOT, 'test/release/0.1.0', name), 'utf8');
const linesOf = (name) => frozen(name).trim().split('\n');

test('every command, flag, choice and default of 0.1.0 is still there', async () => {
  const today = new Set(describeFlags(await createProgram()));
  expect(linesOf('flags.txt').filter((line) => !today.has(line))).toEqual([]);
});

test('every diagnostic code of 0.1.0 is still in the source', () => {
  const names = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'));
  const source = names.map((name) => readFileSync(join(ROOT, 'src', name), 'utf8')).join('\n');
  expect(linesOf('codes.txt').filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});

/** A list of names may grow, and a class with private fields is one type only. Programs use today's. */
const GROWING = ['FormatName', 'Diagnostics'];

/** A program that compiles only while each released export can be used as it was declared then. */
function releasedProgram(snapshot) {
  // The snapshot prints two things that only a source file may hold: a module's alias, and a renamed parameter.
  const declared = snapshot.replaceAll('protect.', '').replace('clock: name', 'clock');
  const [exported, reached] = declared.split('// REACHED BY THOSE, AND NOT EXPORTED BY NAME');
  const declarations = [];
  const checks = [];
  for (const block of exported.trim().split('\n\n').slice(1)) {
    const [, alias, kind, name, generic] = /^(?:\/\/ Exported as (\w+)\n)?(\w+) (\w+)(<)?/.exec(block);
    const then = GROWING.includes(name) ? `${name}Then` : name;
    const now = `now.${alias ?? name}`;
    declarations.push(block.replace(`${kind} ${name}`, `${kind} ${then}`).replace('#private;', ''));
    const applied = generic ? '<number>' : '';
    if (kind !== 'type' && kind !== 'interface') checks.push(`Fits<typeof ${now}, typeof released.${then}>`);
    if (kind === 'type' || kind === 'interface') checks.push(`Fits<released.${then}${applied}, ${now}${applied}>`);
    if (kind === 'interface') checks.push(`Fits<keyof released.${then}${applied}, keyof ${now}${applied}>`);
  }
  return [
    `import * as now from ${JSON.stringify(join(ROOT, 'dist/index.js'))};`,
    `import type { ${GROWING.join(', ')} } from ${JSON.stringify(join(ROOT, 'dist/index.js'))};`,
    `declare namespace released {\n${declarations.join('\n')}\n${reached}\n}`,
    'type Fits<Given extends Wanted, Wanted> = Given;',
    ...checks.map((check, at) => `export type Check${at} = ${check};`),
  ].join('\n');
}

test('a program written against the API of 0.1.0 still compiles', () => {
  const folder = scratch();
  const snapshot = frozen('public-api.txt');
  const programs = {
    'released.mts': releasedProgram(snapshot),
    'control.mts': releasedProgram(snapshot.replace('readonly keepNames?:', 'readonly withdrawn?:')),
  };
  for (const [name, text] of Object.entries(programs)) writeFileSync(join(folder, name), text);
  const program = compile(Object.keys(programs).map((name) => join(folder, name)));
  const faultsIn = (name) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(join(folder, name)))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  expect(faultsIn('released.mts')).toEqual([]);
  expect(faultsIn('control.mts').join()).toContain('withdrawn');
});
