import type { Diagnostics } from '../../model/index.js';
import { scanXml, type XmlAttribute, type XmlListener } from '../../xml/scan.js';
import type { XtceVersion } from './options.js';
import { NAMESPACES, ruleFor, type ChildRule, type ElementRule } from './grammar/rules.js';
import type { ValueKind } from './grammar/values.js';
import { at, type Node } from './node.js';

export interface XtceDocument {
  readonly file: string;
  readonly text: string;
  readonly version: XtceVersion;
  /** The root system's. */
  readonly name: string;
}

/** Hears of each element as it closes, below its open ancestors. Returning true leaves it out of the tree. */
export type OnClose = (node: Node, ancestors: readonly Node[]) => boolean;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Looks at the root element only. The namespace decides the version; without one of XTCE's, it is 1.2. */
export function openDocument(file: string, text: string, diagnostics: Diagnostics): XtceDocument | undefined {
  let document: XtceDocument | undefined;
  const open: XmlListener['open'] = (tag, attributes, line, column) => {
    if (localName(tag) !== 'SpaceSystem') {
      const message = `this is XML, but not XTCE: its root is ${tag}, not SpaceSystem`;
      diagnostics.error('xtce-not-xtce', message, { file, line });
      return false;
    }
    const namespace = attributes[tag.includes(':') ? `xmlns:${tag.split(':')[0]}` : 'xmlns'];
    const version = (['1.1', '1.2', '1.3'] as const).find((known) => NAMESPACES[known] === namespace);
    if (!version) {
      const found = namespace ? `the namespace ${namespace} is not XTCE's` : 'SpaceSystem has no namespace';
      diagnostics.breach('xtce-namespace', `${found}, so it is read as XTCE 1.2`, { file, line, column });
    }
    document = { file, text, version: version ?? '1.2', name: attributes.name ?? '' };
    return false;
  };
  scanXml(text, file, diagnostics, { open, text: () => undefined, close: () => undefined });
  return document;
}

interface CheckedElement {
  readonly node: Node;
  readonly rule: ElementRule;
  /** How many children each slot has had. */
  counts: number[] | undefined;
  furthest: number;
}

/** Checks each element against the grammar as it streams by, and puts it in neutral spelling. */
class Checker implements XmlListener {
  root: Node | undefined;
  readonly #frames: CheckedElement[] = [];
  readonly #ancestors: Node[] = [];
  readonly #document: XtceDocument;
  readonly #diagnostics: Diagnostics;
  readonly #onClose: OnClose;
  #skipping = 0;

  constructor(document: XtceDocument, diagnostics: Diagnostics, onClose: OnClose) {
    this.#document = document;
    this.#diagnostics = diagnostics;
    this.#onClose = onClose;
  }

  open(tag: string, _byName: unknown, line: number, column: number, written: readonly XmlAttribute[]): void {
    if (this.#skipping) return void this.#skipping++;
    const { file, version } = this.#document;
    const name = localName(tag);
    const node: Node = { name, attributes: {}, children: [], text: '', taken: false, file, line, column };
    const parent = this.#frames.at(-1);
    const child = parent?.rule.children.get(name);
    if (parent && !child) return this.#skip(node, parent.node);
    if (parent && child) this.#place(node, child, parent);
    const rule = ruleFor(child?.rule ?? 'SpaceSystem', version);
    this.#readAttributes(node, written, rule);
    this.root ??= node;
    this.#frames.push({ node, rule, counts: undefined, furthest: 0 });
    this.#ancestors.push(node);
  }

  text(text: string): void {
    const frame = this.#frames.at(-1);
    if (!frame || this.#skipping) return;
    if (frame.rule.text) frame.node.text += text;
    else if (/\S/.test(text)) {
      const message = `${frame.node.name} cannot hold text; "${text.trim().slice(0, 40)}" is left out`;
      this.#breach('xtce-stray-text', message, frame.node);
    }
  }

  close(): void {
    if (this.#skipping) return void this.#skipping--;
    const { node, rule, counts } = this.#frames.pop() as CheckedElement;
    this.#ancestors.pop();
    for (const { index, min, names } of rule.requiredSlots) {
      if ((counts?.[index] ?? 0) >= min) continue;
      this.#breach('xtce-missing-element', `${node.name} needs ${min > 1 ? `${min} of ` : ''}${names}`, node);
    }
    if (rule.text) node.text = this.#value(node, 'its text', node.text, rule.text) ?? '';
    if (!this.#onClose(node, this.#ancestors)) this.#ancestors.at(-1)?.children.push(node);
  }

  #breach(code: string, message: string, node: Node): void {
    this.#diagnostics.breach(code, message, at(node));
  }

  #skip(node: Node, parent: Node): void {
    this.#skipping = 1;
    if (node.name === 'Signature' && parent === this.root) {
      this.#diagnostics.note('xtce-signature', 'the XML signature is neither checked nor carried over', at(node));
    } else {
      const message = `XTCE has no ${node.name} in ${parent.name}; it is left out, with all that it holds`;
      this.#breach('xtce-unknown-element', message, node);
    }
  }

  #place(node: Node, child: ChildRule, parent: CheckedElement): void {
    const counts = (parent.counts ??= []);
    // Condition is the one element in which a name has two places: each side of the operator.
    const slot = parent.node.name === 'Condition' && counts.length === 0 ? { ...child.slot, index: 0 } : child.slot;
    const count = (counts[slot.index] = (counts[slot.index] ?? 0) + 1);
    if (!child.allowed) {
      const message = `XTCE ${this.#document.version} has no ${node.name} in ${parent.node.name}; it is read all the same`;
      this.#breach('xtce-other-version', message, node);
    } else if (count > slot.max) {
      this.#breach('xtce-repeated-element', `${parent.node.name} may hold only one ${slot.names}`, node);
    } else if (slot.index < parent.furthest) {
      this.#breach('xtce-element-order', `${node.name} is out of order in ${parent.node.name}`, node);
    } else parent.furthest = slot.index;
    node.name = child.name;
  }

  #readAttributes(node: Node, written: readonly XmlAttribute[], rule: ElementRule): void {
    for (const { name: spelling, value: text } of written) {
      const attribute = rule.attributes.get(spelling);
      if (!attribute) {
        if (/^xmlns(:|$)|:(schemaLocation|noNamespaceSchemaLocation|nil)$/.test(spelling)) continue;
        const message = `XTCE has no attribute ${spelling} on ${node.name}; "${text}" is left out`;
        this.#breach('xtce-unknown-attribute', message, node);
        continue;
      }
      if (!attribute.allowed) {
        const message = `XTCE ${this.#document.version} has no attribute ${spelling} on ${node.name}; it is read all the same`;
        this.#breach('xtce-other-version', message, node);
      }
      const value = this.#value(node, spelling, text, attribute.kind);
      if (value !== attribute.preset) node.attributes[attribute.name] = value;
      else (node.statedDefaults ??= []).push(attribute.name);
    }
    for (const { name, spelling, essential } of rule.requiredAttributes) {
      if (node.attributes[name] !== undefined || written.some((attribute) => attribute.name === spelling)) continue;
      const message = `${node.name} needs the attribute ${spelling}`;
      if (essential) this.#diagnostics.error('xtce-missing-attribute', message, at(node));
      else this.#breach('xtce-missing-attribute', message, node);
    }
  }

  #value(node: Node, what: string, written: string, kind: ValueKind): string | undefined {
    const { version } = this.#document;
    const value = kind.read(written);
    if (value === undefined) {
      const message = `${node.name}: ${what} must be ${kind.expected}, not "${written}"`;
      this.#diagnostics.error('xtce-bad-value', message, at(node));
    } else if (!kind.allows(written, version) && !kind.allows(written.trim(), version)) {
      const reading = value === written ? 'as it is' : `as ${value}`;
      const message = `${node.name}: XTCE ${version} does not allow "${written}" for ${what}; it is read ${reading}`;
      this.#breach('xtce-invalid-value', message, node);
    }
    return value;
  }
}

/** The root element, less whatever `onClose` took. Undefined when the document is not well formed. */
export function parseDocument(document: XtceDocument, diagnostics: Diagnostics, onClose: OnClose): Node | undefined {
  const checker = new Checker(document, diagnostics, onClose);
  return scanXml(document.text, document.file, diagnostics, checker) ? checker.root : undefined;
}
