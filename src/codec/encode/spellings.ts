import { isRecord } from '../../model/index.js';
import type { NamedValues } from '../decode/decoder.js';
import { badValue } from '../faults.js';
import type { SettableSlots } from './inputs.js';

function respell(values: NamedValues | undefined, { names, slots }: SettableSlots): NamedValues | undefined {
  if (!isRecord(values) || Object.keys(values).every((key) => names.has(key))) return values;
  const byPath = new Map([...slots.values()].flatMap(({ name, paths = [] }) => paths.map((path) => [path, name])));
  const respelt = new Map<string, NamedValues[string]>();
  for (const [key, value] of Object.entries(values)) {
    const name = names.has(key) ? key : (byPath.get(key) ?? key);
    if (respelt.has(name)) throw badValue(`${name} is given twice`);
    respelt.set(name, value);
  }
  return Object.fromEntries(respelt);
}

/** The same values, with each that is given by its path under the name that the message has for it. */
export function respellPaths<Values extends { readonly raw?: NamedValues; readonly eng?: NamedValues }>(
  values: Values,
  settable: SettableSlots,
): Values {
  const raw = respell(values.raw, settable);
  const eng = respell(values.eng, settable);
  return raw === values.raw && eng === values.eng ? values : { ...values, raw, eng };
}
