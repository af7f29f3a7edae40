/** The stored databases of a release. `models/NAME.json` holds what that release read from each. */
export const OPENED = [
  ...['kestrel', 'heron', 'hosc', 'tmddat'].flatMap((mission) => [
    { name: `${mission}-map`, input: `${mission}.xml`, map: `${mission}.map.json` },
    { name: `${mission}-native`, input: `${mission}.native.xml` },
  ]),
  ...['kestrel', 'hosc', 'tmddat'].map((mission) => ({ name: `${mission}-per`, input: `${mission}.per` })),
  { name: 'kestrel-profile', input: 'kestrel.xml' },
  { name: 'heron-itos', input: 'heron.dbx' },
  { name: 'kestrel-dem-module', input: 'kestrel.dem.asn' },
  { name: 'kestrel-per-module', input: 'kestrel.per.asn' },
];
