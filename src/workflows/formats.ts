import type { Format } from '../formats/format.js';
import { findFormat } from '../registry/index.js';
import type { FormatName, FormatReadOptions, FormatWriteOptions } from '../registry/types.js';

export async function formatNamed(name: FormatName): Promise<Format<FormatReadOptions, FormatWriteOptions>> {
  return findFormat(name).load();
}
