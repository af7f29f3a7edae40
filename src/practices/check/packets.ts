import { childNamed } from '../../xml/tree.js';
import { checkAncillaryData } from './ancillary.js';
import { resolve, typeOfParameter, type XtceItem } from './catalogue.js';
import { firstClaims, label, type FindingLog } from './findings.js';
import { checkLayout, type SizedEntry } from './layout.js';
import { checkTopic, type TopicClaims } from './topics.js';

export function checkPacket(packet: XtceItem, topics: TopicClaims, findings: FindingLog): void {
  const { element, system } = packet;
  checkAncillaryData(element, 'Packet', findings);
  const claim = firstClaims<XtceItem>();
  const entries = (childNamed(element, 'EntryList')?.children ?? []).map((entry): SizedEntry => {
    const parameter = entry.name === 'ParameterRefEntry' ? resolve(system, 'parameter', entry, findings) : undefined;
    const first = parameter && claim(parameter, entry);
    if (parameter && first) {
      const message = `${label(parameter.element)} is already placed on line ${first.line}: further samples need a RepeatEntry`;
      findings.error('profile-sampling', entry, message, 'I3.1.1.7.1.3, Table I7.1-28');
    }
    return { entry, bits: typeOfParameter(parameter)?.facts?.encoding?.bits };
  });
  checkLayout(element, 'telemetry', entries, checkTopic(packet, element, topics, findings), findings);
}
