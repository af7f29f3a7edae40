// A throwaway format: a folder of text tables, each line a parameter's name and size, with a list of the tables.
export const roster = {
  name: 'roster',
  title: 'Roster',
  extension: '',
  fileNames: /\.roster$/i,
  marks: { start: /^ROSTER\n/ },
  folder: { lists: /^index\.roster$/ },
  readOptions: { rosterPrefix: { flag: '--roster-prefix <text>', help: 'put before each name' } },
  writeOptions: { tables: { flag: '--tables <count>', help: 'how many tables to write', choices: ['one', 'each'] } },
  load: async () => (await import('./index.js')).format,
};
