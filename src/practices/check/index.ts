import { HEADER_CONTAINER } from '../../formats/xtce/dem-header.js';
import type { Diagnostic, Diagnostics } from '../../model/diagnostics.js';
import { SIGNATURE_NAMESPACE } from '../../xml/scan.js';
import type { XmlDocument, XmlElement } from '../../xml/tree.js';
import { checkAncillaryData } from './ancillary.js';
import { catalogueOf, type XtceItem } from './catalogue.js';
import { checkCommand } from './commands.js';
import { runTables } from './engine.js';
import { findingsInto, firstClaims, isHeader, type FindingLog } from './findings.js';
import { checkHeader } from './header.js';
import { checkTypeUsers, checkUniqueNames } from './names.js';
import { checkPacket } from './packets.js';
import { checkSequence } from './sequences.js';
import { checkPrefixes, checkSystems } from './systems.js';
import type { TopicClaims } from './topics.js';
import { checkType } from './types.js';

function withoutSignature(root: XmlElement): XmlElement {
  const isSignature = ({ name, prefix, attributes }: XmlElement): boolean => {
    const declaration = prefix ? `xmlns:${prefix}` : 'xmlns';
    return name === 'Signature' && (attributes[declaration] ?? root.attributes[declaration]) === SIGNATURE_NAMESPACE;
  };
  return { ...root, children: root.children.filter((child) => !isSignature(child)) };
}

function checkItem(item: XtceItem, topics: TopicClaims, findings: FindingLog): void {
  const { element, area, side, facts } = item;
  if (facts) checkType(element, facts, findings);
  else if (area === 'container' && isHeader(element)) checkHeader(item, findings);
  else if (element.name === 'SequenceContainer') checkPacket(item, topics, findings);
  else if (element.name === 'MetaCommand') checkCommand(item, topics, findings);
  else if (element.name === 'BlockMetaCommand') checkSequence(item, findings);
  else if (area === 'parameter' && side === 'telemetry') checkAncillaryData(element, 'Parameter', findings);
}

function checkDocument(root: XmlElement, findings: FindingLog): void {
  if (root.name !== 'SpaceSystem') {
    const message = `the root element is ${root.name} but must be SpaceSystem`;
    findings.error('profile-root', root, message, 'I1.0, Table I7.1-1');
    return;
  }
  const { systems, items, present } = catalogueOf(root);
  checkPrefixes(root, findings);
  runTables(root, present, findings);
  checkSystems(systems, findings);
  checkUniqueNames(items, findings);
  checkTypeUsers(items, findings);
  const topics = firstClaims<string>();
  for (const item of items) checkItem(item, topics, findings);
  if (!items.some(({ area, element }) => area === 'container' && isHeader(element))) {
    findings.error('profile-header', root, `the document does not define ${HEADER_CONTAINER}`, 'I3.2.1 and I4.4');
  }
}

/** Reports, in document order, every breach of the XTCE Required Practices (C3I Appendix I and 3.4.2 to 3.4.4). */
export function checkProfile(document: XmlDocument, diagnostics: Diagnostics): void {
  const found: Diagnostic[] = [];
  checkDocument(withoutSignature(document.root), findingsInto(found, document.file));
  found.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  for (const diagnostic of found) diagnostics.add(diagnostic);
}
