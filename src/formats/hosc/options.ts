export interface HoscReadOptions {
  /** The generator of the CRC in HOSC commands for AXAF, such as `x^8+x^2+x+1` or `0x07`. */
  readonly crcPolynomial?: string;
}
