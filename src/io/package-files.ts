import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The path of a file or folder that ships with the package, such as `schemas/Dem.asn`. */
export function packagePath(relativePath: string): string {
  return fileURLToPath(new URL(`../../${relativePath}`, import.meta.url));
}

/** The text of one of the ASN.1 modules that ship with the package. */
export function schemaText(module: string): string {
  return readFileSync(packagePath(`schemas/${module}.asn`), 'utf8');
}

/** The version of xtcekit. */
export function packageVersion(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}
