import { compact, type Container, type Entry } from '../../../model/index.js';
import { parseNumeric } from '../grammar/values.js';
import { at, detachAll, flag, number, peek, take, text, type Node } from '../node.js';
import { MISSING_BASE } from '../vocabulary.js';
import { readCriteria, readSize, readOperand } from './conditions.js';
import { findContainer } from './container-names.js';
import { describe, profileData } from './described.js';
import { readEntry } from './entries.js';
import { readErrorChecks } from './error-checks.js';
import { modelName, reportDangling, reportCarried, type XtceScope } from './scope.js';
import { joinSegments } from './segments.js';

function readRates(node: Node, scope: XtceScope): Pick<Container, 'nominalRate' | 'maximumRate'> {
  const stream = peek(node, 'DefaultRateInStream')?.attributes.basis ? undefined : take(node, 'DefaultRateInStream');
  const rate = (name: string, attribute: string): number | undefined => {
    const written = profileData(node, name, scope);
    if (written === undefined) return number(stream, attribute);
    const value = parseNumeric(written);
    if (value !== undefined) return Number(value);
    const message = `${name} must be a number; "${written}" is left out`;
    scope.reading.diagnostics.breach('xtce-invalid-value', message, at(node));
    return undefined;
  };
  return { nominalRate: rate('NominalRate', 'minimumValue'), maximumRate: rate('MaximumRate', 'maximumValue') };
}

export function readContainer(node: Node, name: string, role: Container['role'], scope: XtceScope): Container {
  const inherits = peek(node, 'BaseContainer');
  const reference = inherits?.attributes.containerRef;
  const parent = findContainer(reference, scope);
  const missing: Entry[] = [];
  if (parent) text(take(node, 'BaseContainer'), 'containerRef');
  else if (inherits) {
    reportDangling('container', reference, `${name} cannot be decoded or encoded`, inherits, scope);
    missing.push({ kind: 'opaque', what: `${MISSING_BASE} ${reference}` });
  }
  const next = peek(peek(inherits, 'RestrictionCriteria'), 'NextContainer');
  if (next) {
    const message = `NextContainer is carried, but plays no part in recognising ${name}`;
    reportCarried(message, next, scope);
  }
  const read = detachAll(take(node, 'EntryList')).map((entry) => readEntry(entry, scope));
  text(node, 'name');
  return describe(node, {
    name,
    system: scope.system,
    abstract: flag(node, 'abstract') || undefined,
    role,
    base:
      parent &&
      compact({
        container: modelName(parent),
        condition: readCriteria(take(inherits, 'RestrictionCriteria'), scope),
      }),
    entries: [...missing, ...joinSegments(read, inherits !== undefined, scope.reading.diagnostics)],
    sizeInBits: readSize(take(take(node, 'BinaryEncoding'), 'SizeInBits'), scope),
    checks: readErrorChecks(peek(node, 'BinaryEncoding'), (check) => readOperand(check, scope)),
    ...readRates(node, scope),
  });
}
