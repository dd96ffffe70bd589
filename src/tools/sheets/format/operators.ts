/** The operators that `! only` can name, each with its other spellings. */
const SPELLINGS: Record<string, string[]> = {
  '¬': ['~', '!', 'not'],
  '∧': ['&', '&&', '/\\', 'and'],
  '∨': ['|', '||', '\\/', 'or'],
  '→': ['->', '=>', 'implies'],
  '↔': ['<->', '<=>', 'iff'],
  '□': ['[]', 'box'],
  '◇': ['<>', 'diamond'],
  '⊤': ['true'],
  '⊥': ['false'],
  μ: ['mu'],
  ν: ['nu'],
  '[*]': [],
  '⟨*⟩': ['<*>'],
  '[!]': [],
  '⟨!⟩': ['<!>'],
  '@': [],
};

/** Temporal operators with or without a path quantifier, the quantifiers alone, and the letters of knowledge and tense. */
const LETTERS = /^(?:[AE]?[XFGURWM]|[AEKCDHP])$/;

export const operatorSpelled = (word: string): string | undefined =>
  LETTERS.test(word) ? word : Object.keys(SPELLINGS).find((name) => name === word || SPELLINGS[name].includes(word));
