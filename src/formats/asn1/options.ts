export interface Asn1WriteOptions {
  /** Which form of DEM an ASN.1 module describes. The default is `dem`, the layout that the XTCE gives. */
  readonly encoding?: 'dem' | 'per';
}
