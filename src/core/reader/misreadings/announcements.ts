import { everyFormulaOf, type Program, visitTerms, warning } from '../../syntax';
import { hasAgentLetters } from '../notations/announcements';
import type { Doubt } from './doubt';

const firstStep = (program: Program): Program => (program.kind === 'choice' ? program.left : program);

/** Textbooks write `[p]K_a q` for an announcement. Here that is the box of an agent p. */
export const announcementAsAgent: Doubt = ({ text, problem }) => {
  if (!problem || !hasAgentLetters(problem.style)) return [];
  const formulaNames = new Set([...problem.atoms, ...problem.abbreviations.map(({ name }) => name)]);
  const [bracketed, agents] = [new Map<Program, { name: string; start: number }>(), new Set<string>()];
  visitTerms(everyFormulaOf(problem), (term) => {
    if (term.kind !== 'box' && term.kind !== 'diamond') return;
    const step = firstStep(term.program);
    if (step.kind !== 'relation') return;
    const opener = /^(?:[[<⟨]|\\langle)\s*/.exec(text.slice(term.span.from, term.span.from + 20));
    if (!opener) agents.add(step.name);
    else if (formulaNames.has(step.name))
      bracketed.set(step, { name: step.name, start: term.span.from + opener[0].length });
  });
  return [...bracketed]
    .filter(([, { name }]) => !agents.has(name))
    .map(([{ span }, { name, start }]) =>
      warning(span, `In these brackets “${name}” is read as an agent.`, `To announce it, write [!${name}].`, [
        { from: start, to: start, insert: '!' },
      ]),
    );
};
