// Has a built release write a sample of each stored format, for this folder's tests to open from then on.
//   node test/release/freeze.js CHECKOUT_OF_THE_RELEASE test/release/VERSION
import { spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeFlags } from './flags.js';
import { OPENED } from './samples.js';

const release = resolve(process.argv[2]);
const folder = resolve(process.argv[3]);
const importBuilt = (path) => import(pathToFileURL(join(release, 'dist', path)));

function xtcekit(args, input = undefined) {
  const env = { ...process.env, SOURCE_DATE_EPOCH: '1767225600' };
  const done = spawnSync(process.execPath, [join(release, 'dist/cli/main.js'), ...args], { cwd: folder, env, input });
  if (done.status !== 0) throw new Error(`xtcekit ${args.join(' ')}: ${done.stderr}`);
  return String(done.stdout);
}

const run = (line) => xtcekit(line.split(' '));
const write = (name, content) => writeFileSync(join(folder, name), content);

function freezeDatabases() {
  const config = '--config sources/kestrel.config.json';
  run(`convert sources/itos --to xtce ${config} -o kestrel.xml`);
  run('convert sources/itos --to xtce --profile native -o kestrel.native.xml');
  run('convert sources/itos --to per -o kestrel.per');
  run(`convert sources/itos --to asn1 ${config} -o kestrel.dem.asn`);
  run(`convert sources/itos --to asn1 --encoding per ${config} -o kestrel.per.asn`);
  for (const side of ['dem', 'per']) rmSync(join(folder, `kestrel.${side}.map.json`));
  run('convert sources/xtce --to itos -o heron.dbx');
  run('convert sources/xtce --to xtce --profile native --xtce-version 1.1 -o heron.native.xml');
  run('convert sources/xtce --to xtce --keep-names -o heron.xml');
  for (const format of ['hosc', 'tmddat']) {
    run(`convert sources/${format} --to xtce --profile native -o ${format}.native.xml`);
    run(`convert sources/${format} --to xtce -o ${format}.xml`);
    run(`convert sources/${format} --to per -o ${format}.per`);
    run(`convert ${format}.native.xml --to ${format} -o ${format}.returned`);
  }
}

function freezeMessages() {
  const packets = 'sources/kestrel.packets.bin --db sources/itos';
  run(`decode ${packets} --format parquet -o kestrel.parquet`);
  for (const form of ['dem', 'per'])
    run(`transcode ${packets} --map kestrel.map.json --to ${form} -o kestrel.${form}.bin`);
}

function freezeCertification() {
  run('vectors --db kestrel.xml -o .');
  const claim = { requirement: 'C3I-1512', claim: 'The packing code was inspected.', reference: 'IR-1' };
  write('evidence.json', `${JSON.stringify({ version: 1, evidence: [claim] }, null, 2)}\n`);
  const cases = '--case signed/receive/8-* --case inclusive-limits/integer-10';
  run(`certify ${cases} --repeats 1 --export-requests requests.jsonl`);
  write('replies.jsonl', xtcekit(['adapter'], readFileSync(join(folder, 'requests.jsonl'))));
  run(`certify ${cases} --evidence evidence.json -o report`);
  copyFileSync(join(folder, 'report/results.json'), join(folder, 'results.json'));
  rmSync(join(folder, 'report'), { recursive: true });
}

async function freezeModels() {
  const { Diagnostics, loadDatabase } = await importBuilt('index.js');
  const { toModelJson, withoutSources } = await importBuilt('model/index.js');
  mkdirSync(join(folder, 'models'));
  for (const { name, input, map } of OPENED) {
    const { database } = await loadDatabase(join(folder, input), new Diagnostics(), { map: map && join(folder, map) });
    write(`models/${name}.json`, `${toModelJson(withoutSources(database))}\n`);
  }
}

async function freezeInterfaces() {
  const { Command } = await import(pathToFileURL(join(release, 'node_modules/commander/esm.mjs')));
  const program = new Command('xtcekit');
  const names = Array.from(
    xtcekit(['--help'])
      .split('Commands:')[1]
      .matchAll(/^ {2}(\w+)/gm),
    ([, name]) => name,
  );
  for (const name of names) {
    if (name !== 'help' && name !== 'xtcekit') (await importBuilt(`cli/${name}.js`)).register(program);
  }
  write('flags.txt', `${describeFlags(program).join('\n')}\n`);
  copyFileSync(join(release, 'test/api/public-api.txt'), join(folder, 'public-api.txt'));
  const pages = readdirSync(join(release, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
  const manual = pages.map((name) => readFileSync(join(release, 'docs', name), 'utf8')).join('\n');
  const built = readdirSync(join(release, 'dist'), { recursive: true }).filter((name) => name.endsWith('.js'));
  const source = built.map((name) => readFileSync(join(release, 'dist', name), 'utf8')).join('\n');
  const quoted = new Set(Array.from(source.matchAll(/'([a-z][a-z\d]*(?:-[a-z\d]+)+)'/g), ([, text]) => text));
  write(
    'codes.txt',
    `${[...quoted]
      .filter((code) => manual.includes(`\`${code}\``))
      .sort()
      .join('\n')}\n`,
  );
}

mkdirSync(folder, { recursive: true });
cpSync(join(release, 'examples'), join(folder, 'sources'), { recursive: true });
freezeDatabases();
freezeMessages();
freezeCertification();
await freezeModels();
await freezeInterfaces();
rmSync(join(folder, 'sources'), { recursive: true });
