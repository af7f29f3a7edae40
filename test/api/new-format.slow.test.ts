import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ESLint } from 'eslint';
import { describe, expect, test } from 'vitest';
import { ROOT, scratch } from '../support/files.js';
import { run } from '../support/run.js';

describe('a format that is a folder and one line of the registry', () => {
  const cwd = scratch();
  cpSync(join(ROOT, 'dist'), join(cwd, 'dist'), { recursive: true, filter: (path) => !path.endsWith('.d.ts') });
  for (const name of ['package.json', 'node_modules', 'schemas']) symlinkSync(join(ROOT, name), join(cwd, name));
  cpSync(join(ROOT, 'test/api/roster'), join(cwd, 'dist/formats/roster'), { recursive: true });
  appendFileSync(join(cwd, 'dist/registry/list.js'), "export { roster } from '../formats/roster/descriptor.js';\n");

  writeFileSync(join(cwd, 'a.dbx'), 'TLM|VOLTS|+|||U12|12\nTLM|MODE|+|||U1|3\n');
  const command = (line) => run(process.execPath, ['dist/cli/main.js', ...line.split(' ')], { cwd });
  const filesIn = (folder) => readdirSync(join(cwd, folder)).sort();

  test('is written, detected and read by the command, with its own options', () => {
    expect(command('convert a.dbx --to roster --tables each -o out').status).toBe(0);
    expect(readFileSync(join(cwd, 'out/table-2.roster'), 'utf8')).toBe('ROSTER\nMODE 3\n');
    mkdirSync(join(cwd, 'out/drafts'));
    const back = command('convert out --roster-prefix SC_ --to itos');
    expect(back.stdout).toMatch(/^TLM\|SC_VOLTS\|.*\|U12\|12/m);
    expect(back.stderr).toMatch(/drafts: note input-skipped: .* Roster database/);
  });

  test('has its help and its usage errors', () => {
    const help = command('convert --help').stdout.replace(/\s+/g, ' ');
    expect(help).toContain('--tables <count> for Roster: how many tables to write (choices: "one", "each")');
    expect(help).toContain('the folder for hosc or roster or tmddat');
    expect(command('convert a.dbx --to itos --tables one')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--tables goes with --to roster'),
    });
  });

  test('serves the library, and its folders are rewritten like any other', () => {
    const program = `
      import { readdirSync } from 'node:fs';
      import { convert, convertFiles, Diagnostics, loadDatabase, validate } from './dist/index.js';
      const diagnostics = new Diagnostics();
      await convertFiles('a.dbx', diagnostics, { to: 'roster', tables: 'each', output: 'again' });
      const unnamed = { path: 'unnamed', bytes: Buffer.from('ROSTER\\nAMPS 8\\n') };
      const { database, format } = await loadDatabase(unnamed, diagnostics, { rosterPrefix: 'X_' });
      const { files } = await convert(database, diagnostics, { to: 'roster', output: 'again' });
      console.log(JSON.stringify([format, files[1].text(), readdirSync('again'), (await validate('again')).valid]));
      await convert(database, diagnostics, { to: 'tmddat', output: 'again' });`;
    const { stdout, stderr } = run(process.execPath, ['--input-type=module', '-e', program], { cwd });
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual(['roster', 'ROSTER\nX_AMPS 8\n', ['index.roster', 'table-1.roster'], true]);
    expect(filesIn('again')).toContain('DECOM010.TXT');
    expect(filesIn('again').filter((name) => name.endsWith('.roster'))).toEqual([]);
  });
});

describe('ESLint', () => {
  const eslint = new ESLint({ cwd: ROOT, ruleFilter: ({ ruleId }) => ruleId.startsWith('layers/') });
  test.each([
    ['operations/a.ts', "f(to === 'hosc');", 'format-names'],
    ['model/a.ts', 'f(readItosRecord);', 'format-names'],
    ['formats/itos/a.ts', 'f(`tmddat.${key}`);', 'format-names'],
    ['operations/a.ts', "f(to === 'per');", 'format-names'],
    ['formats/itos/a.ts', "import { f } from '../../registry/index.js';", 'direction'],
    ['cli/a.ts', "import { readDatabase } from '../operations/read/database.js';", 'public-only'],
    ['cli/a.ts', "import { transcode } from '../practices/transcode/index.js';", 'public-only'],
    ['cli/a.ts', "const { runJob } = await import('../operations/job.js');", 'public-only'],
    ['cli/a.ts', "import { convertFiles } from '../operations/convert.js';", undefined],
    ['formats/itos/a.ts', "f('itos'); // Unlike HOSC.", undefined],
    ['codec/a.ts', "f(kind === 'per');", undefined],
  ])('in %s, judges %s', async (file, code, rule) => {
    const [{ messages }] = await eslint.lintText(code, { filePath: join(ROOT, 'src', file) });
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(rule ? [`layers/${rule}`] : []);
  });
});

test('the registry loads no reader or writer until one is needed', () => {
  const loaded = new Set([join(ROOT, 'dist/registry/index.js')]);
  for (const file of loaded) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/ from '(\.[^']*)';/g))
      loaded.add(join(file, '..', path));
  }
  const names = [...loaded].map((file) => relative(join(ROOT, 'dist'), file));
  expect(names).toContain(join('formats/hosc/descriptor.js'));
  expect(
    names.filter((name) => /^(codec|xml|per)\b|^(formats|practices)\b.*\b(index|read|write)\b/.test(name)),
  ).toEqual([]);
});
