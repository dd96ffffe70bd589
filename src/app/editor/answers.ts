import type { Verdict } from '../../worker/protocol';

interface Wording {
  headline: string;
  tone: string;
  tab: 'model' | 'refutation';
  witness: string;
}

export const ANSWERS: Record<Verdict, Wording> = {
  sat: { headline: '✓ Satisfiable', tone: 'sat', tab: 'model', witness: 'model' },
  unsat: { headline: '✗ Unsatisfiable', tone: 'unsat', tab: 'refutation', witness: 'refutation' },
  valid: { headline: '✓ Valid', tone: 'sat', tab: 'refutation', witness: 'refutation' },
  invalid: { headline: '✗ Not valid', tone: 'unsat', tab: 'model', witness: 'countermodel' },
};
