import type { Application } from '../core/calculi';
import { BUILDER, REFUTER } from '../core/game';
import { winningMove } from '../core/witness';
import type { Moment } from './moment';

const ASCII_SPELLINGS = new Map(
  Object.entries({
    '¬': '~',
    '∧': '&',
    '∨': '|',
    '→': '->',
    '↔': '<->',
    '□': '[]',
    '◇': '<>',
    '⟨': '<',
    '⟩': '>',
    '⟪': '<<',
    '⟫': '>>',
    '⊤': 'true',
    '⊥': 'false',
    μ: 'mu ',
    ν: 'nu ',
    Δ: 'Delta',
    '≥': '>=',
    '≤': '<=',
    '∩': '&',
    '·': '*',
    '⁺': '+',
    '⁻': '^-',
    '′': "'",
    '✓': '#',
    '↑': '^',
    '⊩': 'T',
    '⊮': 'F',
    '⊓': '&',
    '⊔': '|',
    '⊑': '[=',
    '≡': '==',
    '∃': 'some ',
    '∀': 'all ',
    Ê: 'E^',
    Ĉ: 'C^',
    '\u0302': '^',
    '‹': '{',
    '›': '}',
    '…': '...',
    '"': "'",
    // The grammar allows it, but some readers split the file at each one.
    ';': ',',
  }),
);

const codeOf = (character: string) => `[U+${character.codePointAt(0)?.toString(16).toUpperCase()}]`;

/** PGSolver's manual allows as a name “any ASCII string not containing "”, and has no escapes. */
const quoted = (name: string) =>
  `"${name.replace(/["\\;]|[^ -~]/gu, (character) => ASCII_SPELLINGS.get(character) ?? codeOf(character))}"`;

/**
 * The game so far in PGSolver's format, where player 0 is the builder. That format has priorities on nodes and no dead
 * ends, so an edge with a priority becomes a node, and finished or unexpanded nodes lead to one of two sinks.
 */
export function pgsolverGame(moment: Moment): string {
  const { tableau, nodeCount } = moment;
  const { graph, solver } = tableau;
  const [won, lost] = [nodeCount, nodeCount + 1];
  const added = [
    `${won} 0 ${BUILDER} ${won} "satisfiable";`,
    `${lost} 1 ${REFUTER} ${lost} "unsatisfiable or unexpanded";`,
  ];
  const choice = (priority: number, successors: number[]) =>
    nodeCount + added.push(`${nodeCount + added.length} ${priority} ${BUILDER} ${successors};`) - 1;
  const via = (edge: number) =>
    graph.priority[edge] === 0 ? graph.target[edge] : choice(graph.priority[edge], [graph.target[edge]]);
  const movesOf = (node: number, application?: Application) => {
    const targets = moment.edgesOf(node).map(via);
    if (application?.rule !== 'modal') return targets;
    const { successors, alternatives, continuation } = application;
    // An alternative that is won settles its state, even if others were never expanded.
    const needed = moment.status(node) === 'sat' ? winningMove(tableau, node).needed : [];
    const settling = alternatives.find((alternative) => alternative !== undefined && needed.includes(alternative));
    if (settling !== undefined) return [targets[settling]];
    const demands = alternatives.map((alternative, index) =>
      alternative === undefined ? targets[index] : choice(0, [targets[index], targets[alternative]]),
    );
    // A cut, or a return to the root, must hold as well as the successors.
    return continuation ? [...demands, targets[successors.length]] : demands;
  };
  const lines = Array.from({ length: nodeCount }, (_, node) => {
    const application = moment.applicationAt(node);
    const owner =
      application?.rule === 'modal' && application.parts.every(({ solution }) => solution) ? REFUTER : BUILDER;
    const isTwin = moment.isDecided(node) && solver.prover(node) !== node;
    const successors = isTwin ? [solver.prover(node)] : [...new Set(movesOf(node, application))];
    const label = tableau
      .sequentOf(node)
      .label.slice(0, 8)
      .map((formula) => moment.text(formula, 40));
    return `${node} 0 ${owner} ${successors.length > 0 ? successors : owner === REFUTER ? won : lost} ${quoted(`${node + 1}: ${label.join(', ')}`)};`;
  });
  return `${[`parity ${nodeCount + added.length - 1};`].concat(lines, added).join('\n')}\n`;
}
