import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ROOT, shared } from '../../support/files.js';

const MAX_REAL_PACKETS = 200;
const example = (path) => join(ROOT, 'examples', path);
const corpus = readdirSync(shared('corpus'), { recursive: true }).filter((path) => /\.(xml|dbx)$/.test(path));

/** Every example and corpus file, as a title and a path. */
export const SOURCES = [
  ...['itos', 'hosc', 'tmddat', 'xtce/heron.xml'].map(example),
  shared('cases/c3i-example/example.xml'),
  ...corpus.sort().map((path) => shared('corpus', path)),
].map((path) => [relative(path.startsWith(ROOT) ? ROOT : shared(), path), path]);

function split(data, prefix) {
  const packets = [];
  for (let at = prefix; at < data.length; at += packets.at(-1).length + prefix) {
    packets.push(data.subarray(at, at + data.readUInt16BE(at + 4) + 7));
  }
  return packets.slice(0, MAX_REAL_PACKETS);
}

export function listRealPackets(path) {
  if (path === example('itos')) return split(readFileSync(example('kestrel.packets.bin')), 0);
  if (!path.endsWith('/definition.xml')) return [];
  const { skipBytesPerPacket } = JSON.parse(readFileSync(join(path, '../meta.json'), 'utf8'));
  return split(readFileSync(join(path, '../packets.bin')), skipBytesPerPacket);
}
