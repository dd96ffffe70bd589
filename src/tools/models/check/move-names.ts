import { everyFormulaOf, type Problem, visitTerms } from '../../../core/syntax';

/** For each agent, the names of moves that explicit strategies of one component use. */
export function moveNamesOf(problem: Problem, component: number): string[][] {
  const names = problem.agents.map(() => new Set<string>());
  visitTerms(everyFormulaOf(problem), (term) => {
    if ((term.kind !== 'operator' && term.kind !== 'quantified') || (term.component ?? 0) !== component) return;
    const operator = term.kind === 'operator' ? term.operator : term.coalition;
    if (operator?.family !== 'coalition') return;
    for (const strategy of operator.strategies)
      for (const [place, agent] of operator.committed.entries())
        names[problem.agents.indexOf(agent)].add(strategy[place]);
  });
  return names.map((own) => [...own]);
}
