import { cxCuiFaults } from '../../../c3i/cxcui.js';
import { HEADER_CONTAINER } from '../../../formats/xtce/dem-header.js';
import { HEADER_NAMES } from '../../dem-header.js';
import { isHeader } from '../findings.js';
import {
  forbidden,
  leftAtDefault,
  optional,
  required,
  row,
  type ProfileRow,
  type RowScope,
  type RowUse,
  type ValueRule,
} from '../rows.js';
import { must, oneOf, wholeNumber, xtceName } from '../value-rules.js';

export function cxCui(suffix = ''): ValueRule {
  return {
    code: 'profile-cxcui',
    warning: true,
    problem: (name) => {
      const stem = name.endsWith(suffix) ? name.slice(0, name.length - suffix.length) : name;
      const [fault] = HEADER_NAMES.includes(name) ? [] : cxCuiFaults(stem);
      return fault && `is not a CxCUI${suffix && ` followed by ${suffix}`}: ${fault}`;
    },
  };
}

export function cxCuiName(section: string, path = ''): ProfileRow {
  return required(`${path}@name`, section, { values: [xtceName, cxCui()] });
}

/** The form of the items. Which items an element may have is in ancillary.ts. */
export function ancillaryItems(section: string): ProfileRow[] {
  return [
    required('AncillaryDataSet/AncillaryData', section, { repeats: true }),
    required('AncillaryDataSet/AncillaryData@name', section),
  ];
}

export function containerSize(section: string): ProfileRow[] {
  return [
    optional('BinaryEncoding', section),
    required('BinaryEncoding/SizeInBits', section),
    required('BinaryEncoding/SizeInBits/FixedValue', section, { values: [wholeNumber(1)] }),
  ];
}

/** I3.2.2 prints the header without the attribute, and I5.1.2.1 says to copy it. */
function referenceLocation({ parent }: RowScope): RowUse {
  const container = parent?.parent?.parent?.owner;
  return container && isHeader(container) ? 'expected' : 'required';
}

export function entryLocation(section: string): ProfileRow[] {
  return [
    required('LocationInContainerInBits', section),
    row('LocationInContainerInBits@referenceLocation', `${section}.1`, referenceLocation, {
      values: [oneOf('containerStart')],
      why: 'write containerStart, since standard XTCE would count from the previous entry',
    }),
    required('LocationInContainerInBits/FixedValue', `${section}.2`, { values: [wholeNumber(0)] }),
    ...forbidden('IncludeCondition'),
  ];
}

export const OTHER_ENTRIES = forbidden(
  'ParameterSegmentRefEntry',
  'ContainerRefEntry',
  'ContainerSegmentRefEntry',
  'StreamSegmentEntry',
  'IndirectParameterRefEntry',
  'ArrayParameterRefEntry',
);

export function baseContainer(section: string): ProfileRow[] {
  const comparison = 'RestrictionCriteria/ComparisonList/Comparison';
  const criteria = `${section}.2`;
  return [
    required('@containerRef', `${section}.1`, {
      values: [must(HEADER_CONTAINER, (text) => text.split('/').at(-1) === HEADER_CONTAINER)],
    }),
    required('RestrictionCriteria', criteria),
    required('RestrictionCriteria/ComparisonList', criteria),
    required(comparison, criteria, { repeats: true }),
    required(`${comparison}@parameterRef`, criteria),
    required(`${comparison}@value`, criteria),
    leftAtDefault(`${comparison}@comparisonOperator`, criteria),
  ];
}
