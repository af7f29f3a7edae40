import { compact, isScalarType, type DataType, type ScalarType } from '../../../../model/index.js';
import { at, peek, type Node } from '../../node.js';
import { FLOAT_FORMS, INTEGER_FORMS } from '../../vocabulary.js';
import type { Departure, Departures, StatedType } from './departures.js';

const LITTLE_ENDIAN = 'leastSignificantByteFirst';
const DEFAULT_HOST_BITS = 32;

const INHERITS: Departure = { effect: "fills in what an encoding leaves out from its base type's" };

function isStated(node: Node, attribute: string): boolean {
  return node.attributes[attribute] !== undefined || node.statedDefaults?.includes(attribute) === true;
}

function findEncoding(type: Node): Node | undefined {
  return (peek(type, 'Encoding') ?? type).children.find(({ name }) => name.endsWith('DataEncoding'));
}

/** The attributes of a base's encoding that a derived one leaves out, where they are not the defaults anyway. */
function listInherited(encoding: Node, base: ScalarType, isLittleEndian: boolean): [string, string][] {
  const inherited = base.encoding;
  const values: Record<string, string | undefined> = {};
  if (inherited?.kind === 'integer' && encoding.name === 'IntegerDataEncoding') {
    if (inherited.sizeInBits !== 8) values.sizeInBits = String(inherited.sizeInBits);
    if (inherited.form !== 'unsigned') values.encoding = INTEGER_FORMS[inherited.form];
  } else if (inherited?.kind === 'float' && encoding.name === 'FloatDataEncoding') {
    if (inherited.sizeInBits !== 32) values.sizeInBits = String(inherited.sizeInBits);
    if (inherited.form !== 'ieee754') values.encoding = FLOAT_FORMS[inherited.form];
  } else return [];
  if (isLittleEndian) values.byteOrder = LITTLE_ENDIAN;
  return Object.entries(values).flatMap(([name, value]) => (value && !isStated(encoding, name) ? [[name, value]] : []));
}

function readSigned(node: Node, base: StatedType | undefined): boolean | undefined {
  return isStated(node, 'signed') ? node.attributes.signed !== 'false' : base?.signed;
}

function readHostBits(node: Node, base: StatedType | undefined): number {
  const inherits = node.name.startsWith('Float') && !isStated(node, 'sizeInBits');
  return inherits && base ? base.hostBits : Number(node.attributes.sizeInBits ?? DEFAULT_HOST_BITS);
}

/** Reads a scalar type through `read`, and notes what only its element says. */
export function readStatedType(
  node: Node,
  base: DataType | undefined,
  subject: string,
  departures: Departures,
  read: () => ScalarType,
): ScalarType {
  const baseStated = base && departures.stated.get(base);
  const encoding = findEncoding(node);
  let calibrators: Pick<ScalarType, 'calibrator' | 'contextCalibrators'> = {};
  if (encoding && base && isScalarType(base)) {
    const attributes = listInherited(encoding, base, baseStated?.isLittleEndian ?? false);
    const inherited = compact({
      calibrator: peek(encoding, 'DefaultCalibrator') ? undefined : base.calibrator,
      contextCalibrators: peek(encoding, 'ContextCalibratorList') ? undefined : base.contextCalibrators,
    });
    const differs = attributes.length > 0 || Object.keys(inherited).length > 0;
    if (differs && departures.meet(INHERITS, subject, at(encoding))) {
      Object.assign(encoding.attributes, Object.fromEntries(attributes));
      calibrators = inherited;
    }
  }
  const isNumber = encoding?.name === 'IntegerDataEncoding' || encoding?.name === 'FloatDataEncoding';
  const isOwnLittleEndian = isNumber && encoding.attributes.byteOrder === LITTLE_ENDIAN;
  const stated: StatedType = {
    isArgument: node.name.endsWith('ArgumentType'),
    isLittleEndian: encoding ? isOwnLittleEndian : (baseStated?.isLittleEndian ?? false),
    signed: readSigned(node, baseStated),
    hostBits: readHostBits(node, baseStated),
  };
  const type = Object.assign(read(), calibrators);
  departures.stated.set(type, stated);
  return type;
}
