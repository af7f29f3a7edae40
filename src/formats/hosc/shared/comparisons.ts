import type { Comparison, ComparisonOperator, Operand, Scalar } from '../../../model/index.js';

/** A comparison for each operator that is given a value, in the order given. */
export function compareWith(operand: Operand, values: Partial<Record<ComparisonOperator, Scalar>>): Comparison[] {
  const tests = Object.entries(values) as [ComparisonOperator, Scalar | undefined][];
  return tests.flatMap(([operator, value]) =>
    value === undefined ? [] : { kind: 'comparison', operand, operator, value },
  );
}
