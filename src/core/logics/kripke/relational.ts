import { printLabel, printLetter, printRelation, printRole, type Style } from '../../syntax';
import { along, type OneStepLogic, otherRelation, type Signature, type Successor } from '../one-step';
import type { ModalLiteral, OneStepProblem } from '../one-step-problem';

export const relationOf = ({ operator }: ModalLiteral): string | undefined =>
  operator.kind === 'other' ? undefined : operator.relation;

export function diamondLabel(relation: string | undefined, style?: Style): string {
  const letter = relation === undefined ? undefined : printLetter('diamond', relation, style);
  if (letter) return letter;
  if (relation === '') return '◇';
  if (relation === undefined) return `⟨${style?.spelled.anyRelation ?? '-'}⟩`;
  const name = style?.description ? printRole(relation, style) : printRelation(relation);
  return !style?.description ? `⟨${name}⟩` : style.description.syntax === 'Manchester' ? name : `∃${name}`;
}

/**
 * K and KD, with any number of relations. `<->φ` is met along a relation of its own, to which only `[-]` applies: any
 * named relation would bring at least those boxes.
 */
export function relationalLogic(signature: Signature): OneStepLogic {
  const solve = ({ literals }: OneStepProblem) => {
    const boxes = literals.filter(({ operator }) => operator.kind === 'box');
    const diamonds = literals.filter(({ operator }) => operator.kind === 'diamond');
    const successor = (label: string, relation: string | undefined, diamond?: ModalLiteral): Successor => {
      const selected = boxes.filter((box) => relationOf(box) === undefined || relationOf(box) === relation);
      if (diamond) selected.push(diamond);
      const selection = selected.flatMap(({ id, args }) =>
        args.map((argument, index) => ({ literal: id, index, argument })),
      );
      return { selection, label, relational: { demandedBy: diamond?.id, relation } };
    };
    const successors = diamonds.map((diamond) =>
      successor(diamondLabel(relationOf(diamond), signature.style), relationOf(diamond), diamond),
    );
    for (const relation of signature.serial ? signature.relations : []) {
      if (diamonds.some((diamond) => relationOf(diamond) === relation)) continue;
      successors.push(successor(relation ? `serial ${printLabel(relation)}` : 'serial', relation));
    }
    const structure = (states: number[]) => ({
      edges: states.map((to, index) => ({
        to,
        ...along(successors[index].relational?.relation ?? otherRelation(signature)),
      })),
    });
    return { successors, structure };
  };
  const rule = { name: '◇', premise: '□ψ₁, …, □ψₙ, ◇φ', conclusion: 'ψ₁, …, ψₙ, φ' };
  return { rule, solve, isRigid: () => true, describe: () => [] };
}
