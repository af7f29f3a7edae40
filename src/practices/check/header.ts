import { HEADER_CONTAINER, HEADER_PARAMETERS, MAP_ID_SIZE } from '../../formats/xtce/dem-header.js';
import { childNamed, childrenNamed, type XmlElement } from '../../xml/tree.js';
import { HEADER_CONTAINER_BITS } from '../dem-header.js';
import { lookUp, resolve, typeOfParameter, type XtceItem } from './catalogue.js';
import { nameOf, quote, type FindingLog } from './findings.js';
import { descend, fixedValue } from './literals.js';

function isSizedByHeader(type: XtceItem): boolean {
  const size = descend(type.facts?.encoding?.element, 'SizeInBits', 'DynamicValue', 'ParameterInstanceRef');
  const parameter = lookUp(type.system, 'parameter', size?.attributes.parameterRef);
  return parameter !== undefined && nameOf(parameter.element) === MAP_ID_SIZE;
}

function typeProblem(type: XtceItem, bits: number | undefined): string | undefined {
  const { kind, encoding, calibrator } = type.facts ?? {};
  if (bits === undefined) {
    return kind === 'Binary' && isSizedByHeader(type) ? undefined : 'must be binary, sized by DEMContentMapIDSize';
  }
  const isRight = kind === 'Integer' && encoding?.form === 'unsigned' && encoding.bits === bits && !calibrator;
  return isRight ? undefined : `must be an unsigned integer encoded in ${bits} bits`;
}

/** Holds the header to the one definition that every system shares. */
export function checkHeader({ element, system }: XtceItem, findings: FindingLog): void {
  const fault = (at: XmlElement, message: string): void => findings.error('profile-header', at, message, 'I3.2.2');
  if (fixedValue(element, 'BinaryEncoding', 'SizeInBits') !== HEADER_CONTAINER_BITS) {
    const message = `${HEADER_CONTAINER} must give its size as ${HEADER_CONTAINER_BITS} bits`;
    fault(childNamed(element, 'BinaryEncoding') ?? element, message);
  }
  const unseen = new Map(HEADER_PARAMETERS.map((field) => [field.name, field]));
  for (const entry of childrenNamed(childNamed(element, 'EntryList'), 'ParameterRefEntry')) {
    const parameter = resolve(system, 'parameter', entry, findings);
    const name = entry.attributes.parameterRef?.split('/').at(-1) ?? '';
    const field = unseen.get(name);
    unseen.delete(name);
    if (!field) {
      const message = `the entry for ${quote(name)} is not part of ${HEADER_CONTAINER}, which lists each of its five fields once`;
      fault(entry, message);
      continue;
    }
    if (fixedValue(entry, 'LocationInContainerInBits') !== field.offset || childNamed(entry, 'RepeatEntry')) {
      fault(entry, `${name} must have one sample, at bit ${field.offset}`);
    }
    const type = typeOfParameter(parameter);
    const problem = type && typeProblem(type, field.sizeInBits);
    if (type && problem) fault(type.element, `the type of ${name} ${problem}`);
  }
  for (const [name, { offset }] of unseen) fault(element, `${HEADER_CONTAINER} lacks ${name} at bit ${offset}`);
}
