/** The rules that take a formula apart, each named after the connectives that it removes. */
export const FORMULA_RULES = {
  '¬¬': { of: 'a double negation', does: '¬¬φ gives φ' },
  '∧': { of: 'a conjunction', does: 'φ ∧ ψ gives φ and ψ, one below the other' },
  '¬∧': { of: 'a negated conjunction', does: '¬(φ ∧ ψ) splits the branch into ¬φ and ¬ψ' },
  '∨': { of: 'a disjunction', does: 'φ ∨ ψ splits the branch into φ and ψ' },
  '¬∨': { of: 'a negated disjunction', does: '¬(φ ∨ ψ) gives ¬φ and ¬ψ, one below the other' },
  '→': { of: 'an implication', does: 'φ → ψ splits the branch into ¬φ and ψ' },
  '¬→': { of: 'a negated implication', does: '¬(φ → ψ) gives φ and ¬ψ, one below the other' },
  '↔': { of: 'an equivalence', does: 'φ ↔ ψ splits the branch: φ and ψ on one side, ¬φ and ¬ψ on the other' },
  '¬↔': {
    of: 'a negated equivalence',
    does: '¬(φ ↔ ψ) splits the branch: φ and ¬ψ on one side, ¬φ and ψ on the other',
  },
  '□': { of: 'a box', does: '□φ gives φ at each world that its own world sees' },
  '¬□': { of: 'a negated box', does: '¬□φ gives a new world that its own world sees, with ¬φ' },
  '◇': { of: 'a diamond', does: '◇φ gives a new world that its own world sees, with φ' },
  '¬◇': { of: 'a negated diamond', does: '¬◇φ gives ¬φ at each world that its own world sees' },
  let: { of: 'a name that “let” defines', does: 'a name gives the formula that it stands for' },
};

export type FormulaRuleName = keyof typeof FORMULA_RULES;

export const isFormulaRule = (name: string): name is FormulaRuleName => Object.hasOwn(FORMULA_RULES, name);
