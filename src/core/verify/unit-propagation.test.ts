import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Budget } from './checking';
import { UnitPropagation } from './unit-propagation';

const VARIABLES = 14;

function conflicts(clauses, supposed) {
  const holds = new Set(supposed);
  if (supposed.some((literal) => holds.has(-literal))) return true;
  for (let size = -1; size < holds.size; ) {
    size = holds.size;
    for (const clause of clauses) {
      const open = new Set(clause.filter((literal) => !holds.has(-literal)));
      if (open.size === 0) return true;
      if (open.size === 1) holds.add([...open][0]);
    }
  }
  return false;
}

const denied = (clause) => clause.map((literal) => -literal);

it('agrees with plain unit propagation, also once clauses have been set aside', () => {
  const literal = fc
    .integer({ min: -VARIABLES, max: VARIABLES - 1 })
    .map((number) => (number < 0 ? number : number + 1));
  const clauses = (length, count) =>
    fc.noBias(
      fc.array(fc.array(literal, { minLength: length, maxLength: length }), { minLength: count, maxLength: count }),
    );
  fc.assert(
    fc.property(clauses(3, 40), clauses(4, 1200), (given, claims) => {
      const propagation = new UnitPropagation(VARIABLES, new Budget(Infinity));
      const known = [...given];
      for (const clause of given) propagation.add(clause);
      for (const [place, claim] of claims.entries()) {
        const follows = conflicts(known, denied(claim));
        expect(propagation.derive(claim)).toBe(follows);
        if (follows) known.push(claim);
        if (place % 20 > 0) continue;
        const [supposed, passing] = [claim.slice(0, 1), claim.slice(1, 3)];
        propagation.supposing(supposed, () => {
          propagation.add(passing);
          expect(propagation.implies([claim[3]])).toBe(conflicts([...known, passing], [...supposed, -claim[3]]));
        });
      }
    }),
    { numRuns: 4 },
  );
});
