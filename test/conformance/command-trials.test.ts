import { expect, test } from 'vitest';
import { commandTrials } from '../../src/conformance/generate/commands.js';
import { databaseOf, entry, equals, integer } from '../support/model.js';

const member = (name, value) => ({ ...equals('HEAD', value), operand: { name: 'HEAD', path: [name], on: 'eng' } });
const HEAD = { kind: 'aggregate', members: ['KIND', 'SPARE'].map((name) => ({ name, type: integer(4) })) };

test.each([
  ['a parameter', integer(8), equals('HEAD', 0x50), {}],
  ['a member', HEAD, member('KIND', 5), { HEAD: { SPARE: 0 } }],
])("a command's vectors leave %s to the criteria that identify it", (_what, type, condition, given) => {
  const header = { name: 'Header', abstract: true, role: 'command', entries: [entry('HEAD')] };
  const entries = [{ kind: 'argument', argument: 'LEVEL' }];
  const container = { name: 'SET', base: { container: 'Header', condition }, entries };
  const command = { name: 'SET', arguments: [{ name: 'LEVEL', type: integer(8) }], container };
  const { trials } = commandTrials(databaseOf({ HEAD: type }, { containers: [header], commands: [command] }), 'SET');
  const sent = trials.map(({ exchanges: [{ request, expect: answer }] }) => [request.arguments, answer.bytes]);
  expect(sent).toContainEqual([{ ...given, LEVEL: 255 }, '50ff']);
});
