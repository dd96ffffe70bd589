import type { Verdict } from '../../worker/protocol';

export interface Example {
  title: string;
  logic: string;
  topic: string;
  problem: string;
  verdict: Verdict;
  /** Two sentences on what to notice. */
  notice: string;
  source: string;
  /** Set if what there is to notice shows only on single nodes. */
  level?: 'rules';
}

const STANDARD = 'Standard textbook example';
export const OURS = 'Written for μscope';

type Entry = [title: string, verdict: Verdict, problem: string, notice: string, source?: string, level?: 'rules'];

export const byRules = ([title, verdict, problem, notice, source]: Entry): Entry => [
  title,
  verdict,
  problem,
  notice,
  source,
  'rules',
];

export const group = (logic: string, topic: string, entries: Entry[]): Example[] =>
  entries.map(([title, verdict, problem, notice, source = STANDARD, level]) => ({
    title,
    logic,
    topic,
    problem,
    verdict,
    notice,
    source,
    ...(level && { level }),
  }));
