import { type FormulaId, type FrameRule, type StateAlong, written } from '../closure';
import type { FrameCondition, RuleContext } from './condition';
import { metMark } from './met-marks';

/** The formulas that can turn up again and again along a path: those within a box, a fixpoint, [*] or an assumption. */
function recurringFormulas({ table, assumptions }: RuleContext): Set<FormulaId> {
  const formulas = [...table.entries()].map(([, formula]) => formula);
  const recurring = new Set(assumptions);
  for (const [id, formula] of formulas.entries()) {
    const kind = formula.kind === 'modal' ? formula.operator.kind : formula.kind;
    if (['box', 'mu', 'nu', 'everywhere'].includes(kind)) recurring.add(id);
  }
  for (const id of recurring) for (const arg of formulas[id].args) recurring.add(arg);
  return recurring;
}

function rule(context: RuleContext): FrameRule {
  const { table, boxes, diamonds } = context;
  const recurring = recurringFormulas(context);
  const byId = new Map(diamonds.map((diamond) => [diamond.literal, diamond]));
  const markOf = new Map(
    diamonds.flatMap(({ literal }) => (recurring.has(literal) ? [[literal, metMark(table, literal)] as const] : [])),
  );
  // Boxes are never lost along a path, so their number tells whether one is new.
  const underBoxes = Array.from({ length: markOf.size > 0 ? boxes.length + 1 : 0 }, (_, count) =>
    table.mark(`under ${count} boxes`, written([`✓ under ${count} ${count === 1 ? 'box' : 'boxes'}`], [])),
  );
  /** The diamonds that were met since the last new box, and so within this state's cluster. */
  const metAt = ({ relation, boxes, has }: StateAlong) =>
    new Map(
      has(underBoxes[boxes.length] ?? -1)
        ? [...markOf].filter(([diamond, mark]) => has(mark) && byId.get(diamond)?.relation === relation)
        : [],
    );
  const boxesGiving = new Map<FormulaId, FormulaId[]>();
  for (const { literal, argument, whole } of boxes)
    for (const given of [argument, whole]) boxesGiving.set(given, [...(boxesGiving.get(given) ?? []), literal]);
  /** Does the label show that the state itself has the diamond's argument? */
  const isMetHere = (diamond: FormulaId, { has }: StateAlong) => {
    const argument = byId.get(diamond)?.argument ?? -1;
    return has(argument) || (boxesGiving.get(argument) ?? []).some(has);
  };
  return {
    untraced: ['box', 'diamond'],
    successors(state) {
      const met = metAt(state);
      const open = state.diamonds.filter((diamond) => !met.has(diamond) && !isMetHere(diamond, state));
      const candidates = open.filter((diamond) => !state.ruledOut.includes(diamond));
      return candidates.slice(0, 1).map((diamond) => {
        const others = open.filter((other) => other !== diamond);
        const marks = [...met.values(), markOf.get(diamond) ?? []].flat();
        return {
          kind: others.length > 0 ? 'first' : 'plain',
          diamond,
          others,
          facts: [...others, ...marks, ...(marks.length > 0 ? [underBoxes[state.boxes.length]] : [])],
          hasAlternative: candidates.length > 1,
        };
      });
    },
    // A state that relies on a mark gets edges back to where its diamond was met. The boxes are the same all the way.
    complete(sees, states) {
      const met = states.map(metAt);
      const predecessors = states.map((): number[] => []);
      for (const [from, successors] of sees.entries()) for (const to of successors) predecessors[to].push(from);
      for (const [start, state] of states.entries()) {
        for (const diamond of state.diamonds.filter((own) => met[start].has(own) && !isMetHere(own, state))) {
          const way = new Set([start]);
          for (const later of way)
            for (const earlier of predecessors[later].filter((other) => met[other].has(diamond))) {
              sees[later].add(earlier);
              way.add(earlier);
            }
        }
      }
    },
  };
}

/**
 * The axiom .3, □(□φ → ψ) ∨ □(□ψ → φ): together with T and 4, all that a state sees lies on one line of clusters. One of
 * its diamonds is met first, so it has a single successor, which meets that one and is handed the others. The rule tries
 * each diamond in turn.
 *
 * With □◇p that alone could meet ◇p for ever, and never another diamond. So a diamond that can come back is marked when
 * it is met, and left alone until a new box turns up. States with the same boxes can see each other, so the state that
 * met it still serves. Each path is therefore finite.
 */
export const CONNECTED: FrameCondition = {
  adjective: 'weakly connected',
  key: '✓◇φ: met in this cluster, unless there are more boxes now than it was met under',
  excludesNominals: true,
  rule,
};
