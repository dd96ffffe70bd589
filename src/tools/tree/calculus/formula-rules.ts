const SEEN = 'that its own world sees';
const SEEING = 'that sees its own world';

const box = (sign: string, where = SEEN, of = `a formula with ${sign.trim()} in front`) => ({
  of,
  does: `${sign}φ gives ${sign[0] === '¬' ? '¬' : ''}φ at each world ${where}`,
});
const diamond = (sign: string, where = SEEN, of = `a formula with ${sign.trim()} in front`) => ({
  of,
  does: `${sign}φ gives a new world ${where}, with ${sign[0] === '¬' ? '¬' : ''}φ`,
});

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
  '□': box('□', SEEN, 'a box'),
  '¬□': diamond('¬□', SEEN, 'a negated box'),
  '◇': diamond('◇', SEEN, 'a diamond'),
  '¬◇': box('¬◇', SEEN, 'a negated diamond'),
  '□⁻': box('□⁻', SEEING, 'a box of a converse'),
  '¬□⁻': diamond('¬□⁻', SEEING, 'a negated box of a converse'),
  '◇⁻': diamond('◇⁻', SEEING, 'a diamond of a converse'),
  '¬◇⁻': box('¬◇⁻', SEEING, 'a negated diamond of a converse'),
  G: box('G '),
  '¬G': diamond('¬G '),
  F: diamond('F '),
  '¬F': box('¬F '),
  H: box('H ', SEEING),
  '¬H': diamond('¬H ', SEEING),
  P: diamond('P ', SEEING),
  '¬P': box('¬P ', SEEING),
  K: box('K '),
  '¬K': diamond('¬K '),
  M: diamond('M '),
  '¬M': box('¬M '),
  E: { of: 'what everyone knows', does: 'E φ gives K φ for each agent of the group' },
  '¬E': { of: 'what not everyone knows', does: '¬E φ splits the branch, with ¬K φ for each agent of the group' },
  // The frame rule of seriality has the name D.
  'D∩': box('D ', 'that its own world sees for all agents of the group', 'distributed knowledge'),
  '¬D∩': diamond('¬D ', 'that its own world sees for all agents of the group', 'negated distributed knowledge'),
  '!': {
    of: 'an announcement',
    does: 'a reduction axiom moves it inwards, as in [!φ]p = φ → p and [!φ]K ψ = φ → K [!φ]ψ',
  },
  '¬!': { of: 'a negated announcement', does: 'the same reduction axiom applies under the ¬' },
  '⊩∧': { of: 'a forced conjunction', does: '⊩ φ ∧ ψ gives ⊩ φ and ⊩ ψ, one below the other' },
  '⊮∧': { of: 'an unforced conjunction', does: '⊮ φ ∧ ψ splits the branch into ⊮ φ and ⊮ ψ' },
  '⊩∨': { of: 'a forced disjunction', does: '⊩ φ ∨ ψ splits the branch into ⊩ φ and ⊩ ψ' },
  '⊮∨': { of: 'an unforced disjunction', does: '⊮ φ ∨ ψ gives ⊮ φ and ⊮ ψ, one below the other' },
  '⊩→': { of: 'a forced implication', does: `⊩ φ → ψ splits the branch into ⊮ φ and ⊩ ψ, at each world ${SEEN}` },
  '⊮→': { of: 'an unforced implication', does: `⊮ φ → ψ gives a new world ${SEEN}, with ⊩ φ and ⊮ ψ` },
  '⊩¬': { of: 'a forced negation', does: `⊩ ¬φ gives ⊮ φ at each world ${SEEN}` },
  '⊮¬': { of: 'an unforced negation', does: `⊮ ¬φ gives a new world ${SEEN}, with ⊩ φ` },
  '⊩↔': { of: 'a forced equivalence', does: '⊩ φ ↔ ψ gives ⊩ φ → ψ and ⊩ ψ → φ, one below the other' },
  '⊮↔': { of: 'an unforced equivalence', does: '⊮ φ ↔ ψ splits the branch into ⊮ φ → ψ and ⊮ ψ → φ' },
  persist: { of: 'a forced atom', does: `⊩ p gives ⊩ p at each world ${SEEN}` },
  let: { of: 'a name that “let” defines', does: 'a name gives the formula that it stands for' },
};

export type FormulaRuleName = keyof typeof FORMULA_RULES;

export const isFormulaRule = (name: string): name is FormulaRuleName => Object.hasOwn(FORMULA_RULES, name);

export const CLASSICAL_RULES: FormulaRuleName[] = ['¬¬', '∧', '¬∧', '∨', '¬∨', '→', '¬→', '↔', '¬↔'];
export const FORCING_RULES: FormulaRuleName[] = ['⊩∧', '⊮∧', '⊩∨', '⊮∨', '⊩→', '⊮→', '⊩¬', '⊮¬', '⊩↔', '⊮↔', 'persist'];
