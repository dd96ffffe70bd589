import type { Application, Tableau } from '../core/calculi';
import type { Closure, FormulaId } from '../core/closure';
import { FRAME_CONDITIONS } from '../core/frames';
import { blockRule } from './blocks';
import { knowledgeRule } from './knowledge-rules';
import type { RuleSchema } from './rule-schema';

const schema = (name: string, premise: string, ...conclusions: string[]): RuleSchema => ({
  name,
  premise: `Γ, ${premise}`,
  conclusions: conclusions.map((conclusion) => `Γ, ${conclusion}`),
});

function localRule(closure: Closure, principal: FormulaId): RuleSchema {
  const { formulas, unnamedSurface } = closure;
  const { kind, notation, args, block } = formulas[principal];
  if (block) return blockRule(closure, block);
  const ofKnowledge = knowledgeRule(closure, principal);
  if (ofKnowledge) return schema(...ofKnowledge);
  if (formulas[principal].figure) return schema(...formulas[principal].figure);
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
  return schema(binder, `${binder}Z. φ`, `φ[Z := ${binder}Z. φ]`);
}

export function ruleOf({ closure, calculus }: Tableau, application: Application): RuleSchema {
  switch (application.rule) {
    case 'local':
      return localRule(closure, application.principal);
    case 'saturate':
      return { name: 'SAT', premise: 'Γ', conclusions: ['a state for Γ', 'the others'] };
    case 'clash':
      return schema('clash', application.formulas.length === 1 ? '⊥' : 'p, ¬p');
    case 'circle':
      return schema('circle', 'μZ. φ, unfolded to itself in one state');
    case 'modal': {
      const { successors, parts, continuation } = application;
      if (continuation?.kind === 'restart')
        return { name: '@', premise: 'Γ, i, φ', conclusions: ['the root, what is settled, @i φ ∨ ¬@i φ'] };
      if (parts.length === 0) return { name: 'nominal', premise: 'Γ, i, all granted at i', conclusions: [] };
      if (continuation)
        return {
          name: `◇, ${continuation.axiom}`,
          premise: 'Γ',
          conclusions: ['its successors', `Γ, □¬□φ ∨ ${FRAME_CONDITIONS[continuation.axiom].cut?.consequence}`],
        };
      if (successors.some(({ selection }) => selection.some(({ literal, argument }) => literal === argument))) {
        return { name: '4', premise: 'Γ, □ψ₁, …, □ψₙ, ◇φ', conclusions: ['ψ₁, □ψ₁, …, ψₙ, □ψₙ, φ'] };
      }
      const assumed = closure.assumptions.length > 0 ? ', assumptions' : '';
      if (closure.linear) return { name: 'X', premise: 'Γ, X ψ₁, …, X ψₙ', conclusions: [`ψ₁, …, ψₙ${assumed}`] };
      if (closure.paths.length > 0) {
        return successors.some(({ relational }) => relational?.demandedBy !== undefined)
          ? { name: 'X₁', premise: 'Γ, E(X Π), A(X Σ₁), …, A(X Σₙ)', conclusions: [`E(Π), A(Σ₁), …, A(Σₙ)${assumed}`] }
          : { name: 'X₀', premise: 'Γ, A(X Σ₁), …, A(X Σₙ)', conclusions: [`A(Σ₁), …, A(Σₙ)${assumed}`] };
      }
      if (
        successors.length > 0 &&
        successors.every(({ relational }) => relational && relational.demandedBy === undefined)
      ) {
        return { name: 'serial', premise: 'Γ, □ψ₁, …, □ψₙ', conclusions: [`ψ₁, …, ψₙ${assumed}`] };
      }
      const rules = parts.map(({ component }) => calculus.components[component].oneStep.rule);
      return {
        name: rules.map(({ name }) => name).join(', '),
        premise: `Γ, ${rules.map(({ premise }) => premise).join(', ')}`,
        conclusions: rules.map(({ conclusion }) => conclusion + assumed),
      };
    }
  }
}

/** What the edge to a conclusion is labelled with. */
export function edgeLabel(tableau: Tableau, application: Application, index: number): string {
  if (application.rule === 'saturate' && index >= application.saturations) return index > 0 ? 'or else' : 'go on';
  if (application.rule !== 'modal') return ruleOf(tableau, application).name;
  const { continuation } = application;
  if (continuation && index === application.successors.length)
    return continuation.kind === 'cut' ? `cut ${continuation.axiom}` : 'again';
  const { label = 'or else', relational } = application.successors.at(index) ?? {};
  if (relational && (tableau.closure.paths.length > 0 || tableau.closure.linear))
    return ruleOf(tableau, application).name;
  const diamond = relational?.demandedBy;
  return diamond !== undefined && tableau.closure.formulas[diamond].notation === 'temporal' ? 'EX' : label;
}

/** How many conclusions come before the alternatives, the reserve or the continuation. */
export function properConclusions(application: Application): number {
  if (application.rule === 'modal') return application.successors.length;
  return (application.rule === 'saturate' && application.saturations) || application.conclusions.length;
}
