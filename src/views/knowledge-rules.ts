/** The rules for groups of agents and for announcements. Several announcements in a row count as one. */
import type { Closure, FormulaId } from '../core/closure';
import { agentsOf, type Formula, GROUP_LETTERS, printGroup, printLetter } from '../core/syntax';

type Rule = [name: string, premise: string, ...conclusions: string[]];

const MOST_AGENTS = 3;

/** An agent's box or diamond, as the problem writes it. */
function modalityOf(kind: 'box' | 'diamond', agent: string, { style }: Formula): string {
  const letter = printLetter(kind, agent, style);
  return letter ? `${letter} ` : kind === 'box' ? `[${agent}]` : `⟨${agent}⟩`;
}

function groupRule({ formulas, unnamedSurface }: Closure, principal: FormulaId): Rule | undefined {
  const { notation } = formulas[principal];
  const written = unnamedSurface[principal];
  if (written.kind !== 'box' && written.kind !== 'diamond') return undefined;
  const { kind, program } = written;
  if (notation === 'pooled')
    return program.kind === 'group' && agentsOf(program).length > 1
      ? ['D', 'D_{G} φ', 'φ ∧ D_{G} D_{G} φ ∧ D_{H} D_{G} φ, for each larger group H']
      : ['D', 'K_a φ', 'φ ∧ K_a K_a φ ∧ D_{G} K_a φ, for each group G with a'];
  if (program.kind !== 'group' || program.knowledge === 'D') return undefined;
  const agents = agentsOf(program);
  const name = GROUP_LETTERS[program.knowledge][kind];
  const listed = agents.length > MOST_AGENTS ? [agents[0], '…', agents[agents.length - 1]] : agents;
  const whole = `${printGroup(kind, program.knowledge, listed)} φ`;
  const each = (operand: string) =>
    listed.map((agent) => (agent === '…' ? agent : modalityOf(kind, agent, written) + operand));
  const sign = kind === 'box' ? ' ∧ ' : ' ∨ ';
  if (notation === 'common') return [name, whole, ['φ', ...each(whole)].join(sign)];
  if (notation === 'commonBelief') return [name, whole, each(`(φ${sign}${whole})`).join(sign)];
  if (notation !== 'everyone') return undefined;
  return kind === 'box' ? [name, whole, each('φ').join(', ')] : [name, whole, ...each('φ')];
}

/** The formula behind a row of announcements, names and negations, and whether it is negated. */
function announcedIn(written: Formula): { inner: Formula; isNegated: boolean } {
  let [inner, isNegated] = [written, false];
  while (inner.kind === 'announcement' || inner.kind === 'abbreviation' || inner.kind === 'not') {
    isNegated = isNegated !== (inner.kind === 'not');
    inner = inner.kind === 'abbreviation' ? inner.body : inner.operand;
  }
  return { inner, isNegated };
}

function junctionRule(own: string, branches: boolean, { kind }: Formula, not: string): Rule {
  const name = branches ? '!∨' : '!∧';
  const opposite = not ? '' : '¬';
  if (kind === 'iff') return [name, `${own}${not}(ψ ↔ χ)`, `${own}ψ ∧ ${own}${not}χ`, `${own}¬ψ ∧ ${own}${opposite}χ`];
  const sign = kind === 'implies' ? '→' : kind === 'and' ? '∧' : '∨';
  const parts = [`${own}${kind === 'implies' ? opposite : not}ψ`, `${own}${not}χ`];
  return [name, `${own}${not}(ψ ${sign} χ)`, ...(branches ? parts : [parts.join(', ')])];
}

function announcementRule({ formulas, unnamedSurface }: Closure, principal: FormulaId): Rule | undefined {
  const { kind, notation } = formulas[principal];
  const written = unnamedSurface[principal];
  if (written.kind !== 'announcement') return undefined;
  const { isDual } = written;
  const [own, other] = isDual ? ['⟨!φ⟩', '[!φ]'] : ['[!φ]', '⟨!φ⟩'];
  const [box, diamond] = [modalityOf('box', 'a', written), modalityOf('diamond', 'a', written)];
  const { inner, isNegated } = announcedIn(written);
  const not = isNegated ? '¬' : '';
  const ifTrue = (name: string, operand: string, rest: string): Rule =>
    isDual ? [name, own + operand, `φ, ${rest}`] : [name, own + operand, '¬φ', rest];
  switch (notation) {
    case 'announcedFact':
      return ifTrue('!p', 'ψ (no modality in ψ)', 'ψ');
    case 'announcedBox':
      return ifTrue(
        `!${written.style?.letters?.box ?? '□'}`,
        `${isNegated ? not + diamond : box}ψ`,
        `${box}[!φ]${not}ψ`,
      );
    case 'announcedDiamond':
      return ifTrue(
        `!${written.style?.letters?.diamond ?? '◇'}`,
        `${isNegated ? not + box : diamond}ψ`,
        `${diamond}⟨!φ⟩${not}ψ`,
      );
    case 'announcedTruth':
      return ifTrue('!', 'ψ', `${other}ψ`);
    case 'announcedJunction':
      return junctionRule(own, kind === 'or', inner, not);
    case 'announcedProgram':
      return ['!unfold', `${own}ψ`, `${own}χ, where ψ unfolds to χ`];
    default:
      return undefined;
  }
}

export const knowledgeRule = (closure: Closure, principal: FormulaId): Rule | undefined =>
  announcementRule(closure, principal) ?? groupRule(closure, principal);

const ACTIONS: Partial<Record<Closure['formulas'][number]['notation'], string>> = {
  announcedFact: 'drops the announcement, which changes no fact, from',
  announcedJunction: 'moves the announcement inwards in',
  announcedBox: 'moves the announcement past the modality in',
  announcedDiamond: 'moves the announcement past the modality in',
  announcedTruth: 'asks whether the announcement is true in',
  announcedProgram: 'unfolds what follows the announcement in',
  everyone: 'goes through the agents of',
  pooled: 'shares with the groups under a D',
};

/** What such a rule does to its formula, as a verb, where the usual one would not tell. */
export const knowledgeAction = ({ formulas }: Closure, principal: FormulaId): string | undefined =>
  ACTIONS[formulas[principal].notation];
