import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { reportLosses } from '../../src/adapt/losses.js';
import { Diagnostics } from '../../src/model/index.js';
import { FORMATS } from '../../src/registry/index.js';
import { databaseOf, integer } from '../support/model.js';
import { ROOT } from '../support/files.js';

const SOURCE = join(ROOT, 'src');
const ACCOUNTS = readdirSync(SOURCE, { recursive: true })
  .filter((name) => /^(formats.\w+|practices).capabilities\.ts$/.test(name))
  .map((name) => join(SOURCE, name));

/** What the compiler says of each account, once the model's text is edited. */
function compileAccounts(edit) {
  const options = {
    strict: true,
    lib: ['lib.es2023.d.ts'],
    types: [],
    module: ts.ModuleKind.NodeNext,
    noErrorTruncation: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (relative(SOURCE, file).startsWith('model') ? edit : String)(readFileSync(file, 'utf8'));
  const program = ts.createProgram(ACCOUNTS, options, host);
  return ACCOUNTS.map((file) => {
    const faults = program.getSemanticDiagnostics(program.getSourceFile(file));
    return faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')).join();
  });
}

test('a new field of the model stops every writer from compiling, and is named', () => {
  const faults = compileAccounts((text) =>
    text
      .replace(/interface Parameter extends Item \{/, '$& readonly priority?: { readonly rank: number };')
      .replace(/interface FloatEncoding extends \w+ \{/, '$& readonly rounding?: string;'),
  );
  // One for each format, and one for the Required Practices.
  expect(faults).toHaveLength(FORMATS.length + 1);
  for (const fault of faults) {
    expect(fault).toContain('parameter.priority is neither handled nor lost');
    expect(fault).toContain('encoding.rounding is neither handled nor lost');
    expect(fault).toContain('rank belongs to a type that ModelParts lacks');
  }
});

test('a lost field is named for each item that has it, on the side where it is lost', () => {
  const account = {
    reports: { target: 'X', code: 'x-lost' },
    handled: {},
    lost: { member: 'descriptions' },
    lostInCommands: { scalarType: 'units' },
  };
  const volts = integer(8, { units: [{ text: 'V' }] });
  const pair = { kind: 'aggregate', members: [{ name: 'A', type: volts, longDescription: 'The first' }] };
  const commands = [{ name: 'GO', arguments: [{ name: 'N', type: pair }] }];
  const diagnostics = new Diagnostics();
  reportLosses(databaseOf({ PLAIN: volts, PAIR: pair }, { commands }), account, diagnostics);
  expect(diagnostics.items.map(({ message }) => message)).toEqual([
    'PAIR: X has no place for its member descriptions',
    'GO: N: X has no place for its member descriptions, units',
  ]);
});
