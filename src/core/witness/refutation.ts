import {
  type Application,
  type Demanded,
  type Exhaustion,
  FastTableau,
  type Hopeless,
  type Lemma,
  ROOT,
  type Tableau,
} from '../calculi';
import type { ProofStep, Refutation, RefutationNode } from '../certificate';
import type { Closure } from '../closure';
import { type Literal, variableOf } from '../sat';
import { UNNAMED_RELATION } from '../syntax';
import { conclusionNode, winningMove } from './strategy';
import { ofComponent, tableOf } from './table';

function localRule({ formulas }: Closure, { principal, cases, holds }: Application & { rule: 'local' }) {
  if (holds) return { rule: 'weaken' } as const;
  const { kind, args } = formulas[principal];
  return { rule: 'local', principal, ...(kind === 'or' && cases.length < args.length && { cases }) } as const;
}

/**
 * The successors that the refuter beats at a state and then at its alternatives, until one component has no way left.
 */
function beatenSuccessors(
  tableau: Tableau,
  state: number,
): { component?: number; beaten: (Demanded & { node: number })[] } {
  const beaten: (Demanded & { node: number })[] = [];
  for (let node = state; ; ) {
    const { application, needed } = winningMove(tableau, node);
    if (application.rule !== 'modal') throw new Error('An alternative of a state is no state.');
    if (needed.length > 0)
      beaten.push({ ...application.successors[needed[0]], node: conclusionNode(tableau, node, needed[0]) });
    if (needed.length < 2) {
      const { byFrame, relational } = beaten.at(-1) ?? {};
      // Under a frame's rule each relation has alternatives of its own, and the last one has run out of them.
      if (byFrame) return { beaten: beaten.filter((other) => other.relational?.relation === relational?.relation) };
      const { component } = application.parts.find(({ solution }) => !solution) ?? application.successors[needed[0]];
      return {
        component,
        beaten:
          component === undefined ? beaten.slice(-1) : beaten.filter((successor) => successor.component === component),
      };
    }
    node = tableau.solver.prover(conclusionNode(tableau, node, needed[1]));
  }
}

function modalRule(beaten: Demanded[], component = 0) {
  const { relational, somewhere, nominal, byFrame } = beaten.at(0) ?? {};
  if (byFrame?.kind === 'first')
    return { rule: 'first', diamonds: beaten.flatMap((each) => each.byFrame?.diamond ?? []) } as const;
  if (nominal) return { rule: 'nominal', name: nominal.name } as const;
  if (somewhere !== undefined) return { rule: 'somewhere', principal: somewhere } as const;
  if (relational?.demandedBy !== undefined) return { rule: 'diamond', principal: relational.demandedBy } as const;
  if (relational) return { rule: 'serial', relation: relational.relation ?? '', ...ofComponent(component) } as const;
  const successors = beaten.map(({ selection, side }) => ({
    selects: selection.map(({ literal, index }): [number, number] => [literal, index]),
    ...(side ? { side } : {}),
  }));
  return { rule: 'one-step', ...ofComponent(component), successors } as const;
}

const kripkeRule = ({ diamond, relation }: { diamond: number; relation: string }) =>
  diamond >= 0 ? ({ rule: 'diamond', principal: diamond } as const) : ({ rule: 'serial', relation } as const);

/** A literal as a certificate writes it: the variable, counted from 1, with its sign. */
const written = (literal: Literal): number => (literal & 1 ? -1 : 1) * (variableOf(literal) + 1);

const stepsOf = ({ after, steps }: Exhaustion) => ({
  after,
  ...(steps && { steps: steps.map((clause) => clause.map(written)) }),
});

/**
 * Writes out the part of the graph that the refuter's strategy can reach.
 * A node that took its status from another is replaced by that one.
 */
class Extraction {
  private readonly indexes = new Map<number | object, number>();
  private readonly unwritten: (() => RefutationNode)[] = [];

  constructor(private readonly tableau: Tableau) {}

  refutation(): Refutation {
    const { tableau } = this;
    this.indexOf(ROOT);
    const proof = tableau instanceof FastTableau && this.proofOf(tableau);
    const nodes: RefutationNode[] = [];
    for (const write of this.unwritten) nodes.push(write());
    // Two formulas can be written alike and so share one negation, which then points back to only one of them.
    const duals = [...tableau.duals].flatMap((dual, id): [number, number][] =>
      dual >= 0 && (dual > id || tableau.duals[dual] !== id) && tableau.closure.formulas[id].kind !== 'literal'
        ? [[id, dual]]
        : [],
    );
    // The checker knows that an atom and its negation clash, but has to be told of X ⊤ and WX ⊥.
    const { complement, formulas, finite } = tableau.closure;
    for (const [id, other] of finite ? complement.entries() : [])
      if (other > id && formulas[id].kind === 'modal') duals.push([id, other]);
    return { ...tableOf(tableau.closure), ...(duals.length > 0 && { duals }), ...proof, nodes };
  }

  /** The index of a node of the refutation. The node is written later, since its children may lead back to it. */
  private placeFor(key: number | object, write: () => RefutationNode): number {
    const index = this.indexes.get(key) ?? this.unwritten.push(write) - 1;
    this.indexes.set(key, index);
    return index;
  }

  private indexOf(start: number): number {
    const node = this.tableau.solver.prover(start);
    return this.placeFor(node, () => this.nodeAt(node));
  }

  private nodeAt(node: number): RefutationNode {
    const { tableau } = this;
    const { expanded, sort } = tableau.sequentOf(node);
    const common = {
      label: tableau.coreOf(node),
      ...(sort > 0 && { sort }),
      ...(expanded.size > 0 && { expanded: [...expanded] }),
    };
    if (tableau instanceof FastTableau && !tableau.isState(node)) {
      const { edges, exhaustion = { after: 0 } } = tableau.casesOf(node);
      const choices = edges.map((edge) => tableau.saturationAlong(edge).choices.map(written));
      const children = edges.map((edge) => this.indexOf(tableau.graph.target[edge]));
      return { rule: 'saturate', ...common, ...stepsOf(exhaustion), choices, children };
    }
    const step = tableau instanceof FastTableau && tableau.beatenAt(node);
    if (step) return { ...kripkeRule(step), ...common, children: [this.indexOf(step.target)] };
    const { application, needed } = winningMove(tableau, node);
    const childrenAt = (indexes: number[]) =>
      indexes.map((index) => this.indexOf(conclusionNode(tableau, node, index)));
    if (application.rule === 'local')
      return { ...localRule(tableau.closure, application), ...common, children: childrenAt(needed) };
    if (application.rule !== 'modal')
      return { rule: application.rule === 'circle' ? 'circle' : 'clash', ...common, children: [] };
    if (application.continuation && needed[0] === application.successors.length) {
      const { kind, cut } = application.continuation;
      return { rule: kind, cut, ...common, children: childrenAt([needed[0]]) };
    }
    const { component, beaten } = beatenSuccessors(tableau, node);
    return {
      ...modalRule(beaten, component),
      ...common,
      children: beaten.map((successor) => this.indexOf(successor.node)),
    };
  }

  private proofOf({ saturator: { proof, encoding } }: FastTableau): Pick<Refutation, 'proof' | 'choices'> {
    const steps = proof.map((step): ProofStep => {
      if (Array.isArray(step)) return step.map(written);
      if ('hopeless' in step)
        return {
          node: step.denies === 'label' ? this.indexOfHopeless(step.hopeless) : this.indexBefore(step.hopeless),
        };
      return 'circle' in step ? { circle: step.circle.map(written) } : { node: this.indexOfLemma(step) };
    });
    return { choices: encoding.choices, proof: steps };
  }

  private indexOfHopeless(hopeless: Hopeless): number {
    const { label, exhaustion, choices, onward } = hopeless;
    return this.placeFor(hopeless, () => ({
      rule: 'saturate',
      label,
      ...stepsOf(exhaustion),
      choices: onward.map(() => choices.map(written)),
      children: onward.map((next) => this.indexBefore(next)),
    }));
  }

  /** The state of the position before. */
  private indexBefore(hopeless: Hopeless): number {
    const { state = [] } = hopeless;
    return this.placeFor(state, () => ({
      rule: 'serial',
      relation: UNNAMED_RELATION,
      label: state,
      children: [this.indexOfHopeless(hopeless)],
    }));
  }

  private indexOfLemma(lemma: Lemma): number {
    const { node, label, successor } = lemma;
    if (!successor) return this.indexOf(node);
    const { core } = successor;
    return this.placeFor(lemma, () => {
      const child = core
        ? this.placeFor(core, () => ({
            rule: 'saturate',
            label: core.label,
            ...stepsOf(core),
            choices: [],
            children: [],
          }))
        : this.indexOf(successor.node);
      return { ...kripkeRule(successor), label, children: [child] };
    });
  }
}

export const extractRefutation = (tableau: Tableau): Refutation => new Extraction(tableau).refutation();
