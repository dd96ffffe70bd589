import { addRationals, approximate, isReal, type Real } from '../../../core/numbers';

/** The exact value of a positive weight as typed: `2`, `2/6`, `0.25`, or a root as certificates write it. */
export function weightOf(typed: string): Real | undefined {
  const decimal = /^(\d*)\.(\d+)$/.exec(typed);
  const fraction = decimal
    ? `${BigInt(decimal[1] + decimal[2])}/1${'0'.repeat(decimal[2].length)}`
    : typed.replaceAll(' ', '');
  const rational = addRationals(fraction, '0');
  if (rational) return /^[1-9]/.test(rational) ? rational : undefined;
  return isReal(typed) && approximate(typed) > 0 ? typed : undefined;
}

/** Undefined if some weight is irrational. */
export const totalOf = (weights: Real[]): Real | undefined =>
  weights.reduce<Real | undefined>((sum, weight) => sum && addRationals(sum, weight), '0');
