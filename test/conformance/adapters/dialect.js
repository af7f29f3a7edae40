// xtcekit's codec, posing as a system that asks for a dialect. Usage: dialect.js DIALECT [PARAMETER TO MISREAD]
import { createInterface } from 'node:readline';
import { createAdapter } from '../../../dist/conformance/adapter/index.js';

const [dialect, misread] = process.argv.slice(2);
const answer = createAdapter();
const capabilities = ['source', 'decode', 'encodeCommand', 'calibration', 'alarms', 'switching'];

for await (const line of createInterface({ input: process.stdin })) {
  const { op, source, database, xtce } = JSON.parse(line);
  const text = Buffer.from(source?.files[0].base64 ?? '', 'base64').toString();
  if (op === 'load' && (database || xtce || !text.includes(`>${dialect}<`))) throw new Error('it got no translation');
  const reply = JSON.parse(await answer(line));
  if (op === 'hello') Object.assign(reply, { capabilities, dialect });
  if (misread && reply.raw) reply.raw[misread] = 'misread';
  process.stdout.write(`${JSON.stringify(reply)}\n`);
}
