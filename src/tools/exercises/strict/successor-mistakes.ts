import type { Demanded } from '../../../core/calculi';
import type { FormulaId } from '../../../core/closure';
import { witnessFor } from '../../../core/frames';
import { oppositeOf } from '../../../core/syntax';
import { neighbourNoun } from '../../../views/converse';
import { type Prose, prose } from '../../../views/prose';
import type { Answer } from './answers';
import type { Board } from './board';
import type { Difference } from './matching';
import { fourWithoutTransitivity } from './naming-modal';
import { type Judgement, mistake, note } from './work';

function notInherited(board: Board, node: number, { relational, selection }: Demanded, answer: Answer): Judgement {
  const { formulas } = board.closure;
  const label = board.labelOf(node);
  const given: Prose = [{ formula: answer.text }];
  const modal = (kind: string) =>
    label.filter((id) => {
      const formula = formulas[id];
      return formula.kind === 'modal' && formula.operator.kind === kind;
    });
  const hasAsArgument = (id: FormulaId) => answer.is(formulas[id].args[0]);
  const applies = (id: FormulaId) => selection.some(({ literal }) => literal === id);

  if (board.closure.assumptions.some(answer.is))
    return note(
      prose`${given} does hold there. But this successor stands for a named state, which has the assumptions already. Leave them out.`,
    );
  const otherDiamond = modal('diamond').find(hasAsArgument);
  if (otherDiamond !== undefined)
    return mistake(
      'Two diamonds sent to one successor.',
      prose`${given} comes from ${board.say(otherDiamond)}, which promises some successor, but not this one. Each diamond gets a successor of its own.`,
    );
  const otherBox = modal('box').find((id) => !applies(id) && (hasAsArgument(id) || answer.is(id)));
  const opposite = formulas[otherBox ?? -1];
  if (
    otherBox !== undefined &&
    opposite.kind === 'modal' &&
    opposite.operator.kind === 'box' &&
    opposite.operator.relation === oppositeOf(relational?.relation ?? '')
  )
    return mistake(
      'A box of the other direction.',
      prose`${board.say(otherBox)} looks the other way, and says nothing of a ${neighbourNoun([{ relational }])}.`,
    );
  if (otherBox !== undefined)
    return mistake(
      'A box of another relation.',
      prose`${board.say(otherBox)} speaks of the successors along its own relation, and this one is reached along another.`,
    );
  if (label.some((id) => formulas[id].kind === 'literal' && answer.is(id)))
    return mistake(
      'A literal carried into a successor.',
      prose`${given} is true at this state, and the successor is another state, with atoms of its own. It gets only what modal formulas say of it.`,
    );
  const box = modal('box').find(answer.is);
  if (box !== undefined)
    return formulas[box].notation === 'temporal' || formulas[box].block
      ? mistake(
          'The step is used up.',
          prose`${given} speaks of the next state. That state gets what stands under the X.`,
        )
      : fourWithoutTransitivity(board, given);
  const diamond = modal('diamond').find(answer.is);
  if (diamond !== undefined)
    return mistake(
      'A diamond carried along.',
      diamond === relational?.demandedBy
        ? prose`This successor is what ${given} asked for, so it gets the argument, and the diamond is used up.`
        : prose`${given} asks for a successor of this state. It says nothing of what this successor can see.`,
    );
  return mistake(
    'Not inherited.',
    prose`Nothing in this state hands on ${given}. A successor gets arguments of modal formulas whole, to be taken apart there.`,
  );
}

function forgotten(board: Board, { relational, selection, facts }: Demanded, formula: FormulaId): Judgement {
  const neighbour = neighbourNoun([{ relational }]);
  const witness = witnessFor(board.setup.problem.axioms);
  if (witness && facts?.includes(formula))
    return mistake(
      'A part of the rule forgotten.',
      prose`The successor is taken to be ${witness.description}, so it also gets ${[{ formula: witness.conclusion }]}, where ${[witness.diamond ?? '◇φ']} is its diamond.`,
    );
  const sources = selection.filter(({ argument }) => argument === formula);
  const source = sources.find(({ literal }) => literal === relational?.demandedBy) ?? sources.at(0);
  if (!source)
    return board.closure.assumptions.includes(formula)
      ? mistake(
          'An assumption forgotten.',
          prose`${board.say(formula)} is assumed at every state, so also at this successor.`,
        )
      : mistake(
          'A global formula forgotten.',
          prose`What [*] says holds at every state, so the successor gets ${board.say(formula)}.`,
        );
  const from = board.say(source.literal);
  if (source.literal === relational?.demandedBy)
    return source.index === 0
      ? mistake(
          'The diamond’s argument forgotten.',
          prose`This ${neighbour} exists because of ${from}, so it must have what that asks for.`,
        )
      : mistake(
          'A part of the rule forgotten.',
          prose`In this logic, ${from} also gives its successor ${board.say(formula)}.`,
        );
  return source.literal === formula
    ? mistake(
        'The box itself forgotten.',
        prose`In ${board.setup.problem.logic}, ${from} speaks of all states further on too. So the successor gets the box itself, beside its argument.`,
      )
    : mistake(
        'A box’s argument forgotten.',
        prose`${from} speaks of every ${neighbour}, so of this one too. What does it say of it?`,
      );
}

/** Why the formulas that a student gave to a successor are not those that it inherits. */
export function diagnoseSuccessor(
  board: Board,
  node: number,
  successor: Demanded,
  { missing, extra }: Difference,
): Judgement {
  return extra.length > 0 ? notInherited(board, node, successor, extra[0]) : forgotten(board, successor, missing[0]);
}
