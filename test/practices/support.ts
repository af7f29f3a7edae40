import { expect } from 'vitest';
import { createDecoder } from '../../src/codec/index.js';
import { diffDatabases, describeDifference } from '../../src/compare/diff.js';
import { Diagnostics } from '../../src/model/index.js';
import { checkProfile } from '../../src/practices/check/index.js';
import { parseMap } from '../../src/practices/index.js';
import { transcodeStream } from '../../src/practices/transcode/index.js';
import { translate } from '../../src/operations/translate.js';
import { readDatabase } from '../../src/operations/read/database.js';
import { parseXml } from '../../src/xml/tree.js';
import { inputFile, textOf } from '../support/files.js';

const errorsOf = (diagnostics) =>
  diagnostics.items.filter(({ severity }) => severity === 'error').map(({ message }) => message);

/** Lowers a database, and insists that the result meets the Required Practices. */
export async function lowered(source, options = {}) {
  const diagnostics = new Diagnostics();
  const { files, map } = await translate(source, diagnostics, {
    to: 'xtce',
    keepNames: true,
    date: new Date(0),
    ...options,
  });
  const xml = textOf(files[0]);
  checkProfile(parseXml(inputFile('out.xml', xml), diagnostics), diagnostics);
  expect(errorsOf(diagnostics)).toEqual([]);
  const findings = diagnostics.items.filter(({ code }) => code.startsWith('lower-') && code !== 'lower-defaults');
  return {
    source,
    xml,
    map: inputFile('out.map.json', textOf(map)),
    findings,
    codes: findings.map(({ code }) => code),
  };
}

/** Reads profile XTCE, with its map if one is given. */
export async function read(xml, map = undefined) {
  const diagnostics = new Diagnostics();
  const loaded = await readDatabase([inputFile('out.xml', xml)], diagnostics, { map });
  return { ...loaded, errors: errorsOf(diagnostics), codes: diagnostics.items.map(({ code }) => code) };
}

/** What differs from the source once the XTCE, perhaps edited, is read with its map. */
export async function changes({ source, xml, map }, from = '', to = '') {
  if (from) expect(xml).toMatch(from);
  const { database, errors } = await read(xml.replace(from, to), map);
  expect(errors).toEqual([]);
  return diffDatabases(source, database).map(describeDifference);
}

export async function transcoded({ source, map }, bytes, to, options = {}) {
  const errors = [];
  const settings = { to, map: parseMap(map), onError: ({ error }) => errors.push(error), ...options };
  const chunks = [];
  for await (const chunk of transcodeStream([bytes], source, new Diagnostics(), settings)) chunks.push(chunk);
  return { bytes: Buffer.concat(chunks), errors };
}

export function splitDems(bytes) {
  const dems = [];
  for (let at = 0; at < bytes.length; at += bytes.readUInt16BE(at))
    dems.push(bytes.subarray(at, at + bytes.readUInt16BE(at)));
  return dems;
}

export function decodeAll(database, messages) {
  const decoder = createDecoder(database);
  return messages.map((bytes) => decoder.decode(bytes));
}
