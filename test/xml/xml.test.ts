import { expect, test } from 'vitest';
import { Diagnostics } from '../../src/model/index.js';
import { MAX_XML_DEPTH } from '../../src/xml/scan.js';
import { parseXml } from '../../src/xml/tree.js';
import { XmlWriter } from '../../src/xml/writer.js';
import { inputFile } from '../support/files.js';

function parse(text) {
  const diagnostics = new Diagnostics();
  return { root: parseXml(inputFile('a.xml', text), diagnostics)?.root, diagnostics: diagnostics.items };
}

test('elements know their prefix, text and place', () => {
  expect(parse('<a>\n  <p:b\n c="1">x<![CDATA[<]]></p:b>\n <d/></a>').root).toMatchObject({
    text: '',
    children: [
      { name: 'b', prefix: 'p', attributes: { c: '1' }, text: 'x<', line: 2 },
      { name: 'd', line: 4, column: 2 },
    ],
  });
});

test.each([
  ['a tag left open', '<a>\n<b></a>', 2],
  ['an entity from a document type', '<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]>\n<a>&e;</a>', 2],
  ['nesting past the limit', '<a>'.repeat(MAX_XML_DEPTH + 1), 1],
])('%s is one error', (_what, text, line) => {
  expect(parse(text)).toMatchObject({ root: undefined, diagnostics: [{ code: 'xml-malformed', line }] });
});

test('the writer escapes text, and reports what XML cannot hold', () => {
  const unwritable = [];
  const writer = new XmlWriter('p', (text) => unwritable.push(text));
  writer.element('a', { b: 'R&D;"\n', c: undefined }, '&lt;\u0001');
  expect(Buffer.concat(writer.finish()).toString()).toContain('<p:a b="R&amp;D;&quot;&#10;">&amp;lt;\ufffd</p:a>');
  expect(unwritable).toEqual(['&lt;\u0001']);
});
