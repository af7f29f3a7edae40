import { toJson } from '../../codec/output/json.js';
import type { Results } from '../../conformance/results.js';

/** JSON with a line for each member, and for each element of one, so that two runs can be compared line by line. */
export function renderJson(results: Results): string {
  const members = Object.entries(results).map(([key, value]: [string, unknown]) => {
    const isList = Array.isArray(value) && value.length > 0;
    return `"${key}": ${isList ? `[\n${value.map(toJson).join(',\n')}\n]` : toJson(value)}`;
  });
  return `{\n${members.join(',\n')}\n}\n`;
}
