import { type Demanded, leavesAssumptions } from '../core/calculi';
import type { Closure, FormulaId, FrameCut } from '../core/closure';
import { FRAME_CONDITIONS, witnessFor } from '../core/frames';
import { isIntuitionistic } from '../core/logics';
import type { Setup } from '../core/run/setup';
import { converseCutRule, signsAlong } from './converse';
import { frameFigure } from './frame-reasons';
import type { RuleSchema } from './rule-schema';

/** The boxes that speak of a successor: those that hand on their argument alone, and those that also stay themselves. */
export function boxesOf({ selection, relational }: Demanded): { plain: FormulaId[]; kept: FormulaId[] } {
  const boxes = [...new Set(selection.map(({ literal }) => literal))].filter((box) => box !== relational?.demandedBy);
  const stays = (box: FormulaId) => selection.some(({ literal, argument }) => literal === box && argument === box);
  return { plain: boxes.filter((box) => !stays(box)), kept: boxes.filter(stays) };
}

/** The figure of the rule that gives one successor in a Kripke model. It is read off what that successor gets. */
export function successorRule({ closure, problem }: Setup, successor: Demanded): RuleSchema {
  const { demandedBy, relation } = successor.relational ?? {};
  const handed = successor.selection.map(({ argument }) => argument);
  const assumes = closure.assumptions.length > 0 && !leavesAssumptions(closure, handed);
  const figure = (name: string, premises: string[], conclusion: string[]): RuleSchema => ({
    name,
    premise: ['Γ', ...premises].join(', '),
    conclusions: [[...conclusion, ...(assumes ? ['assumptions'] : [])].join(', ')],
  });
  if (isIntuitionistic(problem)) {
    const [, unforced = '', later = ''] = closure.formulas[demandedBy ?? -1]?.figure ?? [];
    return figure('≤', ['↑χ₁, …, ↑χₙ', unforced], ['↑χ₁, …, ↑χₙ', 'what these say', later]);
  }
  if (closure.finite) return figure('X', ['X ⊤, WX ψ₁, …, WX ψₙ'], ['ψ₁, …, ψₙ']);
  if (closure.linear) return figure('X', ['X ψ₁, …, X ψₙ'], ['ψ₁, …, ψₙ']);
  if (closure.paths.length > 0)
    return demandedBy === undefined
      ? figure('X₀', ['A(X Σ₁), …, A(X Σₙ)'], ['A(Σ₁), …, A(Σₙ)'])
      : figure('X₁', ['E(X Π), A(X Σ₁), …, A(X Σₙ)'], ['E(Π), A(Σ₁), …, A(Σₙ)']);

  const { plain, kept } = boxesOf(successor);
  const isTemporal = successor.selection.some(({ literal }) => closure.formulas[literal].notation === 'temporal');
  const [box, diamond] = isTemporal ? ['AX ', 'EX '] : signsAlong(closure, relation);
  const keepsBoxes = kept.length > 0 || (plain.length === 0 && successor.facts !== undefined);
  const [premises, conclusion] = keepsBoxes
    ? [[`${box}ψ₁, …, ${box}ψₙ`], [`ψ₁, ${box}ψ₁, …, ψₙ, ${box}ψₙ`]]
    : [[`${box}ψ₁, …, ${box}ψₙ`], ['ψ₁, …, ψₙ']];
  // Under 5 without 4, only the boxes that come from cuts stay.
  if (kept.length > 0 && plain.length > 0) {
    premises.push(`${box}χ₁, …, ${box}χₘ`);
    conclusion.push('χ₁, …, χₘ');
  }
  if (demandedBy === undefined) return figure('serial', premises, conclusion);
  const inNotation = (text: string) => text.replaceAll('□', box).replaceAll('◇', diamond);
  const ofFrame = frameFigure(successor);
  if (ofFrame)
    return figure(
      ofFrame.name,
      [...premises, ...ofFrame.premises.map(inNotation)],
      [...conclusion, inNotation(ofFrame.conclusion)],
    );
  const witness = successor.facts && witnessFor(problem.axioms);
  if (witness)
    return figure(
      witness.rule,
      [...premises, inNotation(witness.diamond ?? '◇φ')],
      [...conclusion, 'φ', inNotation(witness.conclusion)],
    );
  const name = kept.length > 0 ? '4' : closure.formulas[demandedBy].notation === 'temporal' ? 'EX' : '◇';
  return figure(name, [...premises, `${diamond}φ`], [...conclusion, 'φ']);
}

/** The box that a cut is about: □φ, where the cut is □¬□φ ∨ …. */
export function boxOfCut({ formulas }: Closure, { cut }: FrameCut): FormulaId {
  const [never] = formulas[cut].args;
  return formulas[formulas[never].args[0]].args[0];
}

/** Is this a □⁺φ, which only a cut under 5 writes? It is stored as a box, but shown by a sign of its own. */
export function isLastingBox({ formulas, surface }: Closure, id: FormulaId): boolean {
  const formula = formulas[id];
  return (
    formula.kind === 'modal' &&
    formula.operator.kind === 'box' &&
    formula.args.includes(id) &&
    surface[id].kind === 'operator'
  );
}

export function cutRule(closure: Closure, cut: FrameCut): RuleSchema {
  if (cut.axiom === 'converse') return converseCutRule(closure, cut);
  const otherwise = isLastingBox(closure, closure.formulas[cut.cut].args[1])
    ? '□⁺φ'
    : FRAME_CONDITIONS[cut.axiom].cut?.consequence;
  return { name: `cut ${cut.axiom}`, premise: 'Γ', conclusions: [`Γ, □¬□φ ∨ ${otherwise}`] };
}
