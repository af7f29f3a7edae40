import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, shared } from './files.js';

export const COMMAND = join(ROOT, 'dist/cli/main.js');

/** Runs a program to its end. A missing program is a failure. */
export function run(program, args, { input = undefined, env = {}, cwd = ROOT } = {}) {
  const result = spawnSync(program, args, { input, cwd, env: { ...process.env, ...env }, maxBuffer: 1 << 30 });
  if (result.error && result.error.code !== 'EPIPE') throw result.error;
  return { status: result.status, bytes: result.stdout, stdout: String(result.stdout), stderr: String(result.stderr) };
}

/** Runs the built command. */
export function xtcekit(args, options = {}) {
  return run(process.execPath, [COMMAND, ...args], options);
}

export function jsonLines(text) {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** Checks a file, or several, against one of OMG's schemas. Interop tests only. */
export function xmllint(file, version) {
  const schema = shared('xtce-schemas', `SpaceSystemV${version}.xsd`);
  const env = { XML_CATALOG_FILES: shared('xtce-schemas', 'catalog.xml') };
  return run('xmllint', ['--noout', '--nonet', '--huge', '--schema', schema, ...[file].flat()], { env });
}
