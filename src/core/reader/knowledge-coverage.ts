import { LOGICS } from '../logics';
import {
  type Formula,
  type FormulaOf,
  mistake,
  type Problem,
  partsOf,
  type Term,
  unbuilt,
  visitTerms,
} from '../syntax';

const REDUCIBLE = new Set<Term['kind']>([
  ...(['constant', 'atom', 'abbreviation', 'not', 'and', 'or', 'implies', 'iff', 'announcement'] as const),
  ...(['box', 'diamond', 'relation', 'converse', 'test', 'sequence', 'choice', 'star', 'group'] as const),
]);

/** Subformulas, each counted once for each announcement before it. A `let` counts anew after other announcements. */
const MOST_REDUCED = 500_000;

function refuse({ kind, span }: Term): never {
  if (kind === 'everywhere' || kind === 'somewhere')
    throw unbuilt(span, 'the universal modality after an announcement', 'Use common knowledge, as in C_{a,b} p.');
  throw unbuilt(
    span,
    ['mu', 'nu', 'variable'].includes(kind) ? 'μ and ν after an announcement' : 'this operator after an announcement',
    'An announcement may be followed by knowledge, common knowledge, and programs such as [(a + b)*].',
  );
}

/** Refuses what the reduction axioms cannot move an announcement past. */
function requireReducible(formulas: Formula[]): void {
  const outermost: FormulaOf<'announcement'>[] = [];
  const covered = new Set<Term | undefined>();
  visitTerms(formulas, (term, parent) => {
    if (covered.has(parent) || (parent?.kind === 'announcement' && parent.operand === term)) covered.add(term);
    else if (term.kind === 'announcement') outermost.push(term);
  });
  let size = 0;
  for (const { operand, span } of outermost) {
    const stack: [term: Term, depth: number, bodiesSeen: Set<Term>][] = [[operand, 1, new Set()]];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const [term, depth, seen] = next;
      if (!REDUCIBLE.has(term.kind)) refuse(term);
      size += depth;
      if (size > MOST_REDUCED)
        throw mistake(span, 'These announcements are too many to reduce.', 'Nest fewer of them.');
      if (term.kind === 'announcement') stack.push([term.announced, depth, seen], [term.operand, depth + 1, new Set()]);
      else if (term.kind !== 'abbreviation') for (const part of partsOf(term)) stack.push([part, depth, seen]);
      else if (!seen.has(term.body)) stack.push([term.body, depth, seen.add(term.body)]);
    }
  }
}

/** Refuses groups and announcements outside Kripke models, and distributed knowledge outside S5. */
export function requireKnowledgeProcedure({ logic, axioms, components, pools }: Problem, formulas: Formula[]): void {
  const isRelational = components.every((component) => LOGICS[component.logic].isRelational);
  let announces = false;
  visitTerms(formulas, (term) => {
    announces ||= term.kind === 'announcement';
    if (!isRelational && (term.kind === 'announcement' || term.kind === 'group'))
      throw unbuilt(
        term.span,
        `${term.kind === 'group' ? 'groups of agents' : 'announcements'} in ${logic}`,
        'Write “logic: epistemic”.',
      );
    if (term.kind === 'group' && term.knowledge === 'D' && !(axioms.includes('T') && axioms.includes('5')))
      throw unbuilt(term.span, `distributed knowledge in ${logic}`, 'It is decided under “logic: epistemic”.');
    if (term.kind === 'relation' && pools && term.name.includes('∩'))
      throw mistake(term.span, 'Beside distributed knowledge, “∩” cannot be part of an agent’s name.', 'Rename it.');
  });
  if (announces) requireReducible(formulas);
}
