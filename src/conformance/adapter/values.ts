import { parseCxCui } from '../../c3i/cxcui.js';
import { parseCxId } from '../../c3i/cxid.js';
import { decryptFile, encryptFile, signXml, verifyXml } from '../../c3i/protect.js';
import { decodeTimeCode, encodeTimeCode, RELATIVE_TIME, toAsciiTimeCode } from '../../c3i/time-codes.js';
import { unitConversion } from '../../c3i/unit-conversion.js';
import { allUnits, unitByQName, type C3iUnit } from '../../c3i/units.js';
import { hexOf } from '../../codec/values/bits.js';
import { fromJson, toJson } from '../../codec/output/json.js';
import { Diagnostics, isRecord, XtcekitError } from '../../model/index.js';
import * as per from '../../per/index.js';
import { certificateFile, keyFile, textFile } from './files.js';
import type { Handlers, Loaded } from './state.js';

function found<T>(item: T | undefined, cause: string): T {
  if (item === undefined) throw new XtcekitError('adapter-unknown', cause);
  return item;
}

const typeNamed = ({ modules }: Loaded, name: string): per.Asn1Type =>
  found(per.findType(modules, name), `no type is named ${name}`);
const unitNamed = (qname: string): C3iUnit => found(unitByQName(qname), `${qname} is not in Appendix F`);
const bytesOf = (hex: string): Buffer => Buffer.from(hex, 'hex');

/** X.697 text, in which a long integer is bare. The protocol has it as a string. */
function x697Text(type: per.Asn1Type | undefined, value: unknown): string {
  if (type?.kind === 'integer' && typeof value === 'string' && /^-?\d+$/.test(value)) return value;
  if (type && 'element' in type && Array.isArray(value))
    return `[${value.map((item) => x697Text(type.element, item)).join()}]`;
  if (!type || !('fields' in type) || !isRecord(value)) return toJson(value);
  const types = new Map(type.fields.map((field) => [field.name, field.type]));
  return `{${Object.entries(value)
    .map(([name, member]) => `${toJson(name)}:${x697Text(types.get(name), member)}`)
    .join()}}`;
}

export const PER_HANDLERS: Handlers<'encodePer' | 'decodePer'> = {
  encodePer(request, loaded) {
    const type = typeNamed(loaded, request.type);
    return { bytes: hexOf(per.compileType(type).encode(per.fromJson(type, x697Text(type, request.value)))) };
  },
  decodePer(request, loaded) {
    const type = typeNamed(loaded, request.type);
    return fromJson(`{"value":${per.toJson(type, per.compileType(type).decode(bytesOf(request.bytes)))}}`) as object;
  },
};

export const VOCABULARY_HANDLERS: Handlers<
  'encodeTime' | 'decodeTime' | 'encodeUnit' | 'decodeUnit' | 'convertUnit' | 'parseCxCui' | 'parseCxId'
> = {
  encodeTime({ format, utc }) {
    if (format.code === 'cuc' || format.code === 'cds') return { bytes: hexOf(encodeTimeCode(format, utc)) };
    if (format.code === 'relative') return { bytes: hexOf(encodeTimeCode(RELATIVE_TIME, utc)) };
    return { bytes: hexOf(Buffer.from(toAsciiTimeCode(utc, format.code === 'asciiA' ? 'A' : 'B'))) };
  },
  decodeTime({ format, bytes }) {
    if (format.code === 'cuc' || format.code === 'cds') return { utc: decodeTimeCode(format, bytesOf(bytes)) };
    if (format.code === 'relative') return { utc: decodeTimeCode(RELATIVE_TIME, bytesOf(bytes)) };
    return { utc: toAsciiTimeCode(bytesOf(bytes).toString('latin1'), 'A') };
  },
  encodeUnit: ({ qname }) => ({ code: unitNamed(qname).code }),
  decodeUnit({ code }) {
    const unit = allUnits().find((one) => one.code === code);
    return { qname: found(unit, `no unit has the code ${code}`).qname };
  },
  convertUnit({ value, from, to }) {
    const conversion = unitConversion(unitNamed(from), unitNamed(to));
    const { factor, offset } = found(conversion, `${from} does not convert to ${to}`);
    return { value: value * factor + offset };
  },
  parseCxCui({ text }) {
    const { vehicle, system, subsystem, unit, component, index, dataType, category } = parseCxCui(text);
    return {
      fields: [vehicle, system, subsystem, unit, component, String(index).padStart(3, '0'), dataType + category],
    };
  },
  parseCxId: ({ text }) => ({ perspectives: parseCxId(text).map(({ perspective }) => perspective) }),
};

export const SECURITY_HANDLERS: Handlers<'sign' | 'verifySignature' | 'encrypt' | 'decrypt'> = {
  async sign({ xml, key, certificate }) {
    const signer = { key: keyFile(key), certificate: certificateFile(certificate) };
    return { xml: await signXml(textFile('document.xml', xml), signer, new Diagnostics()) };
  },
  async verifySignature({ xml, certificate }) {
    await verifyXml(textFile('document.xml', xml), certificateFile(certificate), new Diagnostics());
    return { verified: true };
  },
  async encrypt({ bytes, certificate }) {
    return {
      xml: await encryptFile({ path: 'data', bytes: bytesOf(bytes) }, certificateFile(certificate), new Diagnostics()),
    };
  },
  async decrypt({ xml, key }) {
    return { bytes: hexOf(await decryptFile(textFile('document.xml', xml), { key: keyFile(key) }, new Diagnostics())) };
  },
};
