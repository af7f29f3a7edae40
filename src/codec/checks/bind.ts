import type { PlannedValue, ValueShape } from '../../layout/index.js';
import { compact, isScalarType, nonEmpty } from '../../model/index.js';
import type { DataType, ErrorCheck, ScalarType } from '../../model/index.js';
import { cached } from '../cache.js';
import { keyOf } from '../values/scope.js';

type ScalarRewrite = (type: ScalarType, path: readonly string[]) => ScalarType;

const checksByType = new WeakMap<DataType, readonly ErrorCheck[]>();

/** The checks that a type declares, at any depth. */
export function listChecks(type: DataType): readonly ErrorCheck[] {
  if (isScalarType(type)) return type.checks ?? [];
  if (type.kind === 'array') return listChecks(type.element);
  return cached(checksByType, type, () => [...new Set(type.members.flatMap((member) => listChecks(member.type)))]);
}

function rewriteType(type: DataType, path: readonly string[], rewrite: ScalarRewrite): DataType {
  if (isScalarType(type)) return rewrite(type, path);
  if (type.kind === 'array') return { ...type, element: rewriteType(type.element, path, rewrite) };
  const members = type.members.map((one) => ({ ...one, type: rewriteType(one.type, [...path, one.name], rewrite) }));
  return { ...type, members };
}

function rewriteShape(shape: ValueShape, path: readonly string[], rewrite: ScalarRewrite): ValueShape {
  if (shape.kind === 'scalar') return { ...shape, type: rewrite(shape.type, path) };
  if (shape.kind === 'array') return { ...shape, element: rewriteShape(shape.element, path, rewrite) };
  const members = shape.members.map((one) => ({
    ...one,
    shape: rewriteShape(one.shape, [...path, one.name], rewrite),
  }));
  return { ...shape, members };
}

/** Gives each check of a message to the scalar that holds its result. */
export class CheckBinder {
  readonly #declared = new Set<ErrorCheck>();
  readonly #held = new Set<ErrorCheck>();
  /** Those of the containers that are being bound, outermost first. */
  readonly #open: (readonly ErrorCheck[])[] = [];

  get holdsAny(): boolean {
    return this.#held.size > 0;
  }

  /** The checks that name no field, or one that their container does not have. */
  listUnheld(): ErrorCheck[] {
    return [...this.#declared].filter((check) => !this.#held.has(check));
  }

  open(checks: readonly ErrorCheck[] = []): void {
    this.#open.push(checks);
    for (const check of checks) this.#declared.add(check);
  }

  close(): void {
    this.#open.pop();
  }

  /** The value, with each scalar's `checks` being just those that it holds. */
  bind(value: PlannedValue, key: string): PlannedValue {
    const own = listChecks(value.type);
    if (own.length + this.#declared.size === 0) return value;
    const named = this.#open.flat().filter(({ field }) => field && keyOf(field) === key);
    if (own.length + named.length === 0) return value;
    for (const check of own) this.#declared.add(check);
    const rewrite: ScalarRewrite = (type, path) => {
      const isHeld = ({ field }: ErrorCheck): boolean =>
        !field || (keyOf(field) === key && (field.path ?? []).join('/') === path.join('/'));
      const checks = [...(type.checks ?? []), ...named].filter(isHeld);
      for (const check of checks) this.#held.add(check);
      return compact({ ...type, checks: nonEmpty(checks) });
    };
    return { ...value, type: rewriteType(value.type, [], rewrite), shape: rewriteShape(value.shape, [], rewrite) };
  }
}
