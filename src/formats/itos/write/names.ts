import { stripAccents, type NameRules } from '../../../adapt/names.js';
import { NAME } from '../records/layouts.js';

/** The most characters in a mnemonic, a field's name or a value's name. */
export const MAX_NAME_LENGTH = 16;

function legalName(wanted: string): string {
  if (NAME.test(wanted)) return wanted;
  const plain = stripAccents(wanted).replace(/\W+/g, '_');
  return NAME.test(plain) ? plain : `X${plain}`;
}

/** Names tend to share their start and differ at their end, so more of the end is kept. */
function shortened(name: string, most: number): string {
  const head = Math.ceil(most / 3);
  return name.length <= most ? name : name.slice(0, head) + name.slice(head - most);
}

export const NAME_RULES: NameRules = {
  legalise: legalName,
  preferredLength: MAX_NAME_LENGTH,
  shorten: shortened,
  ignoresCase: true,
};
