import { isScalarType, type DataType, type Parameter } from '../../../model/index.js';
import { element, type Node } from '../node.js';
import { TYPE_KINDS } from '../vocabulary.js';
import { dimensionList } from './conditions.js';
import { addValidity } from './derivations.js';
import type { Planned } from './plan.js';
import { scalarParts, type TypeParts } from './scalar-types.js';
import { describedElement, differs, referenceTo, type Site } from './site.js';
import { formatValue } from './values.js';

type Use = 'parameter' | 'argument';

export function typeReference(type: DataType, use: Use, site: Site): string {
  return referenceTo(site.plan.types[use].get(type) as Planned | undefined, '', site);
}

function partsOf(type: DataType, use: Use, site: Site): TypeParts {
  if (isScalarType(type)) return scalarParts(type, use === 'argument', site);
  const first = site.version === '1.1';
  const inner = type.kind === 'array' ? [type.element] : type.members.map((member) => member.type);
  if (first && inner.some(({ kind }) => kind === 'array')) differs(site, 'the size of an array inside another type');
  if (type.kind === 'array') {
    const attributes = {
      arrayTypeRef: typeReference(type.element, use, site),
      numberOfDimensions: first ? type.dimensions.length : undefined,
    };
    const dimensions = !first && dimensionList(type.dimensions, { ...site, seesArguments: use === 'argument' });
    return { kind: 'array', attributes, children: [dimensions] };
  }
  if (type.members.length === 0) return { kind: 'binary', attributes: {}, children: [element('UnitSet')] };
  const members = type.members.map((member) => {
    const name = site.plan.localNames.alias(member.name);
    const attributes = {
      name,
      typeRef: typeReference(member.type, use, site),
      initialValue: formatValue(member.initialValue, member.type),
    };
    return describedElement('Member', member, attributes, [], site);
  });
  return { kind: 'aggregate', attributes: {}, children: [element('MemberList', {}, members)] };
}

export function typeElement({ item, name, kind: set }: Planned<DataType>, site: Site): Node {
  const use = set === 'argument type' ? 'argument' : 'parameter';
  const { kind, attributes, children } = partsOf(item, use, site);
  const tag = `${TYPE_KINDS[kind]}${use === 'argument' ? 'Argument' : 'Parameter'}Type`;
  const initialValue = formatValue(item.initialValue, item);
  return describedElement(tag, item, { name, ...attributes, initialValue }, children, site);
}

export function parameterElement({ item, name }: Planned<Parameter>, site: Site): Node {
  const parameterTypeRef = typeReference(item.type, 'parameter', site);
  const initialValue = formatValue(item.initialValue, item.type);
  const node = describedElement('Parameter', item, { name, parameterTypeRef, initialValue }, [], site);
  return addValidity(node, item, site);
}
