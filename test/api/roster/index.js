import { basename } from 'node:path';
import { emptyDatabase } from '../../model/index.js';
import { ACCOUNT } from './capabilities.js';

const LIST = 'index.roster';
const linesOf = ({ bytes }) => Buffer.from(bytes).toString().trim().split('\n').slice(1);
const textOf = (lines) => `ROSTER\n${lines.join('\n')}\n`;

export const format = {
  account: ACCOUNT,

  read(files, _diagnostics, { rosterPrefix = '' }) {
    const lines = files.filter(({ path }) => basename(path) !== LIST).flatMap(linesOf);
    const parameters = lines.map((line) => {
      const [name, size] = line.split(' ');
      const encoding = { kind: 'integer', form: 'unsigned', sizeInBits: Number(size) };
      return { name: rosterPrefix + name, type: { kind: 'integer', encoding } };
    });
    return { ...emptyDatabase('Roster'), parameters };
  },

  write({ parameters }, _diagnostics, { tables = 'one' }) {
    const groups = tables === 'one' ? [parameters] : parameters.map((parameter) => [parameter]);
    const files = groups.map((group, at) => ({
      name: `table-${at + 1}.roster`,
      content: textOf(group.map(({ name, type }) => `${name} ${type.encoding.sizeInBits}`)),
    }));
    return [{ name: LIST, content: textOf(files.map(({ name }) => name)) }, ...files];
  },

  listTables: linesOf,
};
