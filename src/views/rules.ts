import type { Application } from '../core/calculi';
import type { Closure, FormulaId } from '../core/closure';
import { type Formula, isTemporal } from '../core/syntax';
import { blockRule } from './blocks';
import { clusterRule } from './converse';
import { OWN_DIAMOND_RULE } from './frame-reasons';
import { knowledgeRule } from './knowledge-rules';
import type { ModalRule } from './modal-reasons';
import type { Moment } from './moment';
import type { RuleSchema } from './rule-schema';
import { cutRule, successorRule } from './successor-rules';

const schema = (name: string, premise: string, ...conclusions: string[]): RuleSchema => ({
  name,
  premise: `Γ, ${premise}`,
  conclusions: conclusions.map((conclusion) => `Γ, ${conclusion}`),
});

/** What each temporal operator unfolds to. `later` stands for the formula at the next step, such as AX AF φ. */
const UNFOLDINGS = {
  F: 'φ ∨ later',
  G: 'φ ∧ later',
  U: 'ψ ∨ (φ ∧ later)',
  W: 'ψ ∨ (φ ∧ later)',
  R: 'ψ ∧ (φ ∨ later)',
  M: 'ψ ∧ (φ ∨ later)',
};

function temporalRule(name: string, written: Formula, next: string): RuleSchema | undefined {
  const path = written.kind === 'quantified' ? written.operand : written;
  if (!isTemporal(path) || path.operator === 'X') return undefined;
  const isAll = written.kind === 'quantified' && written.quantifier === 'A';
  const hasCoalition = written.kind === 'quantified' && written.coalition !== undefined;
  const prefix = written === path ? '' : hasCoalition ? (isAll ? '⟪C⟫' : '[[C]]') : isAll ? 'A' : 'E';
  const [before, after] = hasCoalition ? '()' : '[]';
  const until = prefix ? `${prefix}${before}φ ${path.operator} ψ${after}` : `φ ${path.operator} ψ`;
  const whole = path.kind === 'until' ? until : `${prefix}${path.operator} φ`;
  const later = `${prefix}${next} ${path.kind === 'until' && !prefix ? `(${whole})` : whole}`;
  return schema(name, whole, UNFOLDINGS[path.operator].replace('later', later));
}

/** Is this the case of a cut under B in which φ holds? It looks like φ, and its rule only takes note of that. */
export const takesNote = ({ formulas }: Closure, formula: FormulaId): boolean =>
  formulas[formula].kind === 'and' && formulas[formula].args.some((arg) => formulas[arg].kind === 'mark');

export function localRule(closure: Closure, principal: FormulaId): RuleSchema {
  const { formulas, unnamedSurface } = closure;
  const { kind, notation, args, block } = formulas[principal];
  if (block) return blockRule(closure, block);
  const ofKnowledge = knowledgeRule(closure, principal);
  if (ofKnowledge) return schema(...ofKnowledge);
  if (formulas[principal].figure) return schema(...formulas[principal].figure);
  const ofCluster = clusterRule(closure, principal);
  if (ofCluster) return schema(...ofCluster);
  if (takesNote(closure, principal)) return schema('note', 'φ', 'φ, a note that φ holds');
  const branches = kind === 'or';
  const written = unnamedSurface[principal].kind;
  switch (notation) {
    case 'implies':
      return branches ? schema('→', 'φ → ψ', '¬φ', 'ψ') : schema('¬→', '¬(φ → ψ)', 'φ, ¬ψ');
    case 'iff':
      return written === 'not'
        ? schema('¬↔', '¬(φ ↔ ψ)', 'φ ∧ ¬ψ', '¬φ ∧ ψ')
        : schema('↔', 'φ ↔ ψ', 'φ ∧ ψ', '¬φ ∧ ¬ψ');
    case 'test':
      return branches ? schema('?', '[ψ?]φ', '¬ψ', 'φ') : schema('?', '⟨ψ?⟩φ', 'ψ, φ');
    case 'choice':
      return branches ? schema('+', '⟨α + β⟩φ', '⟨α⟩φ', '⟨β⟩φ') : schema('+', '[α + β]φ', '[α]φ, [β]φ');
    case 'sequence':
      return written === 'box' ? schema(';', '[α;β]φ', '[α][β]φ') : schema(';', '⟨α;β⟩φ', '⟨α⟩⟨β⟩φ');
    case 'star':
      return kind === 'mu' ? schema('⟨*⟩', '⟨α*⟩φ', 'φ ∨ ⟨α⟩⟨α*⟩φ') : schema('[*]', '[α*]φ', 'φ ∧ [α][α*]φ');
    case 'reflexive':
      return schema('T', '□φ', 'φ, □φ');
    case 'dual':
      return written === 'box' ? schema('d', '[γᵈ]φ', '⟨γ⟩φ') : schema('d', '⟨γᵈ⟩φ', '[γ]φ');
    case 'demonicChoice':
      return branches ? schema('∩', '[γ ∩ δ]φ', '[γ]φ', '[δ]φ') : schema('∩', '⟨γ ∩ δ⟩φ', '⟨γ⟩φ, ⟨δ⟩φ');
    case 'demonicStar':
      return kind === 'mu' ? schema('[×]', '[γˣ]φ', 'φ ∨ [γ][γˣ]φ') : schema('⟨×⟩', '⟨γˣ⟩φ', 'φ ∧ ⟨γ⟩⟨γˣ⟩φ');
    case 'delta':
      return kind === 'nu' ? schema('Δ', 'Δ(α)', '⟨α⟩Δ(α)') : schema('¬Δ', '¬Δ(α)', '[α]¬Δ(α)');
    default:
      break;
  }
  const more = args.length > 2;
  if (kind === 'or') return more ? schema('∨', 'φ₁ ∨ … ∨ φₙ', 'φ₁', '…', 'φₙ') : schema('∨', 'φ ∨ ψ', 'φ', 'ψ');
  if (kind === 'and') return more ? schema('∧', 'φ₁ ∧ … ∧ φₙ', 'φ₁, …, φₙ') : schema('∧', 'φ ∧ ψ', 'φ, ψ');
  const binder = kind === 'mu' ? 'μ' : 'ν';
  const temporal =
    notation === 'temporal'
      ? temporalRule(binder, unnamedSurface[principal], closure.finite && kind === 'nu' ? 'WX' : 'X')
      : undefined;
  return temporal ?? schema(binder, `${binder}Z. φ`, `φ[Z := ${binder}Z. φ]`);
}

function modalRules({ tableau, run }: Moment, { successors, parts, continuation }: ModalRule): RuleSchema[] {
  if (continuation?.kind === 'restart')
    return [{ name: '@', premise: 'Γ, i, φ', conclusions: ['the root, what is settled, @i φ ∨ ¬@i φ'] }];
  if (parts.length === 0) return [{ name: 'nominal', premise: 'Γ, i, all granted at i', conclusions: [] }];
  if (continuation?.own) return [OWN_DIAMOND_RULE];
  const assumed = tableau.closure.assumptions.length > 0 ? ', assumptions' : '';
  const ofLogic = (component: number): RuleSchema => {
    const { name, premise, conclusion } = tableau.calculus.components[component].oneStep.rule;
    return { name, premise: `Γ, ${premise}`, conclusions: [conclusion + assumed] };
  };
  if (parts.some(({ solution }) => !solution)) return parts.map(({ component }) => ofLogic(component));
  if (successors.length === 0) return [{ name: 'state', premise: 'Γ, which needs no successor', conclusions: [] }];
  const figures = successors.map((successor): RuleSchema => {
    if (successor.relational) return successorRule(run.setup, successor);
    if (successor.component !== undefined) return ofLogic(successor.component);
    return successor.nominal
      ? { name: 'nominal', premise: 'the root', conclusions: [`i, all granted at i${assumed}`] }
      : { name: '⟨*⟩', premise: 'Γ, ⟨*⟩φ', conclusions: [`φ, what [*] and ⟨*⟩ say${assumed}`] };
  });
  const distinct = [...new Map(figures.map((figure) => [JSON.stringify(figure), figure])).values()];
  return continuation ? [...distinct, cutRule(tableau.closure, continuation)] : distinct;
}

/** The figures of a step. A state has several if its successors come about in different ways, or if it makes a cut. */
export function rulesOf(moment: Moment, application: Application): RuleSchema[] {
  const { tableau } = moment;
  switch (application.rule) {
    case 'local': {
      const figure = localRule(tableau.closure, application.principal);
      const { kind, args } = tableau.closure.formulas[application.principal];
      if (application.holds) return [{ ...figure, conclusions: ['Γ, which makes it true'] }];
      if (kind !== 'or' || application.cases.length === args.length) return [figure];
      return [{ ...figure, conclusions: ['Γ, each case that Γ does not make false'] }];
    }
    case 'saturate':
      return [{ name: 'SAT', premise: 'Γ', conclusions: ['a state for Γ', 'the others'] }];
    case 'clash': {
      const { formulas } = application;
      const isOfAtoms = formulas.every((formula) => tableau.closure.formulas[formula].kind === 'literal');
      return [schema('clash', formulas.length === 1 ? '⊥' : isOfAtoms ? 'p, ¬p' : 'φ, ¬φ')];
    }
    case 'circle':
      return [schema('circle', 'μZ. φ, unfolded to itself in one state')];
    case 'modal':
      return modalRules(moment, application);
  }
}

/** What the edge to a conclusion is labelled with. */
export function edgeLabel(moment: Moment, application: Application, index: number): string {
  const { tableau } = moment;
  if (application.rule === 'saturate' && index >= application.saturations) return index > 0 ? 'or else' : 'go on';
  if (application.rule !== 'modal') return rulesOf(moment, application)[0].name;
  const { continuation } = application;
  if (continuation && index === application.successors.length)
    return continuation.kind === 'cut' ? (rulesOf(moment, application).at(-1)?.name ?? '') : 'again';
  const { label = 'or else', relational } = application.successors.at(index) ?? {};
  if (relational && (tableau.closure.paths.length > 0 || tableau.closure.linear))
    return successorRule(moment.run.setup, application.successors[index]).name;
  const diamond = relational?.demandedBy;
  return diamond !== undefined && tableau.closure.formulas[diamond].notation === 'temporal' ? 'EX' : label;
}

/** How many conclusions come before the alternatives, the reserve or the continuation. */
export function properConclusions(application: Application): number {
  if (application.rule === 'modal') return application.successors.length;
  return (application.rule === 'saturate' && application.saturations) || application.conclusions.length;
}
