import type { MathOperation } from './calibration.js';
import type { Operand } from './condition.js';
import { XtcekitError } from './diagnostics.js';
import { toNumeric } from './value.js';

/** The largest factorial that is finite. */
const MAX_FACTORIAL = 170;
const MAX_SHIFT = 1024n;

const unsupported = (message: string): XtcekitError => new XtcekitError('codec-unsupported', message);

function factorial(x: number): number {
  if (!Number.isInteger(x) || x < 0 || x > MAX_FACTORIAL) return NaN;
  return x < 2 ? 1 : x * factorial(x - 1);
}

/** Bitwise operators work on the whole parts, at any width. */
function bitwise(operate: (a: bigint, b: bigint) => bigint): (a: number, b: number) => number {
  return (a, b) =>
    Number.isFinite(a + b) ? Number(toNumeric(operate(BigInt(Math.trunc(a)), BigInt(Math.trunc(b))))) : NaN;
}

const shifted = (a: bigint, by: bigint): bigint => a << (by > MAX_SHIFT ? MAX_SHIFT : by);

/** The operators that replace the top of the stack. */
export const UNARY_OPERATORS = new Map<string, (x: number) => number>([
  ['ln', Math.log],
  ['log', Math.log10],
  ['e^x', Math.exp],
  ['1/x', (x) => 1 / x],
  ['x!', factorial],
  ['int', Math.trunc],
  ['!', (x) => Number(x === 0)],
  ['~', (x) => -Math.trunc(x) - 1],
  ...(
    ['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh', 'abs'] as const
  ).map((name) => [name, Math[name]] as const),
]);

/** The operators that replace the top two items, the upper of which is `b`. */
export const BINARY_OPERATORS = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
  ['^', (a, b) => a ** b],
  ['y^x', (a, b) => b ** a],
  ['atan2', (a, b) => (a === 0 && b === 0 ? NaN : Math.atan2(b, a))],
  ['div', (a, b) => Math.sign(b) * Math.floor(a / Math.abs(b))],
  ['min', Math.min],
  ['max', Math.max],
  ['<<', bitwise(shifted)],
  ['>>', bitwise((a, b) => shifted(a, -b))],
  ['&', bitwise((a, b) => a & b)],
  ['|', bitwise((a, b) => a | b)],
  ['xor', bitwise((a, b) => a ^ b)],
  ['&&', (a, b) => Number(a !== 0 && b !== 0)],
  ['||', (a, b) => Number(a !== 0 || b !== 0)],
  ['>', (a, b) => Number(a > b)],
  ['>=', (a, b) => Number(a >= b)],
  ['<', (a, b) => Number(a < b)],
  ['<=', (a, b) => Number(a <= b)],
  ['==', (a, b) => Number(a === b)],
  ['!=', (a, b) => Number(a !== b)],
]);

/** How many items each one takes from the stack, and which of them it puts back. */
export const STACK_OPERATORS = new Map<string, readonly [taken: number, returned: readonly number[]]>([
  ['swap', [2, [1, 0]]],
  ['drop', [1, []]],
  ['dup', [1, [0, 0]]],
  ['over', [2, [0, 1, 0]]],
]);

function apply(operator: string, stack: number[]): number[] {
  const unary = UNARY_OPERATORS.get(operator);
  const binary = BINARY_OPERATORS.get(operator);
  const shuffle = STACK_OPERATORS.get(operator);
  const taken = unary ? 1 : binary ? 2 : shuffle?.[0];
  if (taken === undefined) throw unsupported(`the math operator "${operator}" is not known`);
  if (stack.length < taken) throw unsupported(`the math operator "${operator}" has too few operands`);
  const [a = NaN, b = NaN] = stack.splice(-taken);
  return unary ? [unary(a)] : binary ? [binary(a, b)] : (shuffle?.[1] ?? []).map((item) => (item ? b : a));
}

/** Undefined when an operand has no value, or a step has no finite result, as in a division by zero. */
export function evaluateMath(
  { steps }: MathOperation,
  input: number,
  read: (operand: Operand) => number | undefined,
): number | undefined {
  const stack: number[] = [];
  for (const step of steps) {
    if (step.kind === 'operator') stack.push(...apply(step.operator, stack));
    else
      stack.push(step.kind === 'input' ? input : step.kind === 'constant' ? step.value : (read(step.operand) ?? NaN));
    if (!Number.isFinite(stack.at(-1) ?? 0)) return undefined;
  }
  if (stack.length !== 1) throw unsupported(`the math operation leaves ${stack.length} values, not one`);
  return stack[0];
}
