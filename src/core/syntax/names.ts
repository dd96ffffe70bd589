/**
 * The names that the tables of logics and frames are indexed by. The reasoner and the checker each have their own
 * tables, so a name that is added here is a compile error until both know it.
 */

export type LogicName =
  | ('K' | 'KD' | 'KT' | 'KB' | 'K4' | 'K5' | 'KDB' | 'KD4' | 'KD5' | 'K45' | 'KD45' | 'KB4' | 'KTB' | 'S4' | 'S5')
  | ('GL' | 'Grz' | 'S4.1' | 'S4.2' | 'S4.3')
  | 'IPC'
  | 'tense'
  | ('epistemic' | 'doxastic' | 'deontic')
  | ('CTL' | 'CTL*' | 'LTL' | 'LTLf')
  | ('graded' | 'ALCQ' | 'presburger' | 'prob' | 'subprob')
  | 'coalition'
  | ('E' | 'M' | 'MD')
  | ('CK' | 'CKID' | 'CKCEM' | 'CKCM' | 'SystemS')
  /** The structure that `+` puts above two logics. No `logic:` line names it. */
  | 'choice';

/** A frame condition goes by the usual name of its axiom. */
export type Axiom = 'D' | 'T' | 'B' | '4' | '5' | 'L' | 'Grz' | '.1' | '.2' | '.3';
