/** Our lessons, in order, by the names of their files. Links hold these names. */
export const LESSON_TITLES = {
  'k-tableaux': 'Tableaux for K',
  frames: 'Frames and axioms',
  'beyond-the-cube': 'Frames beyond the cube',
  knowledge: 'Knowledge and announcements',
  caching: 'Why cache',
  fixpoints: 'Least against greatest fixpoints',
  eventualities: 'Eventualities and focus',
  alternation: 'Alternation and parity',
  counting: 'Counting and chance',
  coalitions: 'Coalitions',
};
