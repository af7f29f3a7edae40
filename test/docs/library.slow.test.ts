import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT, scratch } from '../support/files.js';
import { run } from '../support/run.js';
import { PRINTED, PROGRAM, writeCredentials } from './library-program.js';

test("the library page's program prints what its comments say", () => {
  const place = { cwd: scratch() };
  mkdirSync(join(place.cwd, 'node_modules'));
  symlinkSync(ROOT, join(place.cwd, 'node_modules/xtcekit'));
  symlinkSync(join(ROOT, 'examples'), join(place.cwd, 'examples'));
  writeCredentials(place.cwd);
  const { outputText } = ts.transpileModule(PROGRAM, { compilerOptions: { target: 'es2022', module: 'es2022' } });
  writeFileSync(join(place.cwd, 'program.mjs'), outputText);
  const { status, stdout, stderr } = run(process.execPath, ['program.mjs'], place);
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: PRINTED, stderr: '' });
});
