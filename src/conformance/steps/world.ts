import { After, defineStep, setWorldConstructor, type IWorldOptions } from '@cucumber/cucumber';
import { toJson } from '../../codec/output/json.js';
import { faultsOf } from '../shapes/common.js';
import { OPERATIONS } from '../shapes/protocol.js';
import { exchangeShape, expectsSomething } from '../shapes/vectors.js';
import { Drafting } from './draft.js';

class World extends Drafting {
  constructor(readonly options: IWorldOptions) {
    super();
  }
}

setWorldConstructor(World);

/** A scenario that could not fail, or whose definitions are malformed, is refused before any system sees it. */
After(function (this: World, { result }) {
  if (String(result?.status) !== 'PASSED') return;
  const { definition = {}, exchanges, groups } = this.draft;
  if (!expectsSomething(exchanges) && (exchanges.length > 0 || groups.length === 0))
    throw new Error('the scenario expects nothing');
  const faults = exchanges.map((one) => faultsOf(exchangeShape, one));
  const fault = faultsOf(OPERATIONS.load.request, definition) ?? faults.find(Boolean);
  if (fault) throw new Error(fault);
  this.options.attach(toJson(this.draft), 'application/json');
});

/** Defines a step whose action takes the world, then the pattern's groups, then any table or text block. */
export function step<Parts extends unknown[]>(
  pattern: RegExp,
  action: (world: Drafting, ...parts: Parts) => void,
): void {
  const code = function (this: World, ...parts: unknown[]): void {
    // Cucumber adds a callback of its own, and turns a group of digits into a number.
    const texts = parts.slice(0, -1).map((part) => (typeof part === 'number' ? String(part) : (part ?? undefined)));
    action(this, ...(texts as Parts));
  };
  defineStep(pattern, Object.defineProperty(code, 'length', { value: action.length - 1 }));
}
