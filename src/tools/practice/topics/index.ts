import type { QuestionKind } from '../../sheets/format';

/** An operator and its dual, each as text with a `#` for every operand. */
export type Pair = readonly [string, string];

/** What can be practised in one logic. */
export interface Topic {
  operators: readonly Pair[];
  kinds: readonly QuestionKind[];
  /** The relations of its models. Those of agents are partitions. */
  relations: readonly string[];
  frame?: 'partitions' | 'acyclic' | 'serial';
}

const COMMON = ['valid', 'tableau', 'model', 'formula'] as const;

const BASIC: Topic = {
  operators: [['[]#', '<>#']],
  kinds: ['valid', 'tree', 'tableau', 'model', 'formula', 'states'],
  relations: [''],
};

/** Links hold these names, which are also what `logic:` takes. */
export const TOPICS = {
  K: { ...BASIC, kinds: [...BASIC.kinds, 'logics'] },
  KD: { ...BASIC, frame: 'serial' },
  KT: BASIC,
  KB: BASIC,
  K4: BASIC,
  KD45: { ...BASIC, frame: 'serial' },
  S4: BASIC,
  S5: BASIC,
  GL: { ...BASIC, kinds: [...COMMON, 'states'], frame: 'acyclic' },
  epistemic: {
    ...BASIC,
    operators: [
      ['K_a #', 'M_a #'],
      ['K_b #', 'M_b #'],
    ],
    relations: ['a', 'b'],
    frame: 'partitions',
  },
  LTL: {
    operators: [
      ['G #', 'F #'],
      ['F #', 'G #'],
      ['X #', 'X #'],
      ['(# U #)', '(# R #)'],
    ],
    kinds: [...COMMON, 'traces'],
    relations: [''],
  },
  CTL: {
    operators: [
      ['AX #', 'EX #'],
      ['AG #', 'EF #'],
      ['AF #', 'EG #'],
    ],
    kinds: [...COMMON, 'states'],
    relations: [''],
    frame: 'serial',
  },
  PDL: {
    operators: [
      ['[a]#', '<a>#'],
      ['[a*]#', '<a*>#'],
      ['[a+b]#', '<a+b>#'],
      ['[a;b]#', '<a;b>#'],
    ],
    kinds: [...COMMON, 'states'],
    relations: ['a', 'b'],
  },
} satisfies Record<string, Topic>;

export type PracticeLogic = keyof typeof TOPICS;

export const isPracticeLogic = (name: string): name is PracticeLogic => Object.hasOwn(TOPICS, name);
