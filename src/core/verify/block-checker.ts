import type { Refutation, TableFormula, TablePath } from '../certificate';
import type { Formula } from '../syntax';
import { type Budget, demand, unknownToChecker } from './checking';
import { loopingParts } from './loops';

type Block = NonNullable<TableFormula['block']>;

const NEGATED = { and: 'or', or: 'and', X: 'X', F: 'G', G: 'F', U: 'R', R: 'U', W: 'M', M: 'W' } as const;

/** Checks that the blocks in a refutation's table follow the rules of the CTL* tableau, and that their odd loops are bad. */
export class BlockChecker {
  private readonly formulas: TableFormula[];
  private readonly paths: TablePath[];
  private readonly compared = new Map<Formula, Set<string>>();

  constructor(
    { formulas, paths = [] }: Refutation,
    private readonly budget: Budget,
  ) {
    this.formulas = formulas;
    this.paths = paths;
  }

  /** Compares a path formula as typed with an entry of `paths`, and hands its state formulas to `pair`. */
  compare(
    path: Formula,
    sign: boolean,
    entry: number,
    pair: (typed: Formula, positive: boolean, claimed: number) => void,
  ): void {
    const pending: [Formula, boolean, number][] = [[path, sign, entry]];
    for (const [formula, positive, id] of pending) {
      const seen = this.compared.get(formula) ?? new Set();
      if (seen.has(`${positive} ${id}`)) continue;
      this.compared.set(formula, seen.add(`${positive} ${id}`));
      this.budget.spend(20, 'comparing the formulas');
      const argsOf = (index: number, op: TablePath['op'], count: number) => {
        demand(
          this.paths[index]?.op === op && this.paths[index].args.length === count,
          `Path formula ${index} of the refutation is not the one in the problem.`,
        );
        return this.paths[index].args;
      };
      const signed = (op: keyof typeof NEGATED) => {
        if (!(op in NEGATED)) unknownToChecker(`the operator ${op}`);
        return positive ? op : NEGATED[op];
      };
      const compareParts = (op: keyof typeof NEGATED, parts: Formula[], firstSign = positive) =>
        argsOf(id, signed(op), parts.length).forEach((arg, place) => {
          pending.push([parts[place], place === 0 ? firstSign : positive, arg]);
        });
      if (!formula.isPath) pair(formula, positive, argsOf(id, 'state', 1)[0]);
      else if (formula.kind === 'abbreviation') pending.push([formula.body, positive, id]);
      else if (formula.kind === 'not') pending.push([formula.operand, !positive, id]);
      else if (formula.kind === 'and' || formula.kind === 'or') compareParts(formula.kind, formula.operands);
      else if (formula.kind === 'implies') compareParts('or', [formula.left, formula.right], !positive);
      else if (formula.kind === 'temporal') compareParts(formula.operator, [formula.operand]);
      else if (formula.kind === 'until') compareParts(formula.operator, [formula.left, formula.right]);
      else {
        if (formula.kind !== 'iff') unknownToChecker('an operator of a path formula');
        for (const [place, side] of argsOf(id, 'or', 2).entries()) {
          const [left, right] = argsOf(side, 'and', 2);
          pending.push([formula.left, place === 0, left], [formula.right, (place === 0) === positive, right]);
        }
      }
    }
  }

  check(): void {
    const blocks = [...this.formulas.keys()].filter((id) => this.formulas[id].block);
    for (const id of blocks) this.checkRule(id);
    for (const loop of loopingParts(blocks, (id) => this.formulas[id].args)) this.checkLoop(loop);
  }

  private blockAt(id: number): Block {
    const { block } = this.formulas[id];
    demand(block, `Formula ${id} is no block.`);
    return block;
  }

  /** The operator of a member, as an E-block would have it: an A-block is the negation of one. */
  private operatorIn({ quantifier }: Block, member: number): TablePath['op'] {
    const { op } = this.paths[member];
    return quantifier === 'E' || op === 'state' ? op : NEGATED[op];
  }

  private checkRule(id: number): void {
    const { op, name, args, component, priority = 0 } = this.formulas[id];
    const block = this.blockAt(id);
    const { quantifier, members, principal } = block;
    const fault = `Block ${id} does not follow its rule.`;
    this.budget.spend(20 * members.length, 'checking the blocks');
    demand(Number.isSafeInteger(priority) && priority >= 0 && members.every((member) => this.paths[member]), fault);
    /** Is the formula the block of these members, and of X applied to `later`? */
    const isBlockOf = (formula: number, now: number[], later?: number): boolean => {
      const claimed = this.formulas[formula];
      const isLater = (member: number) => this.paths[member]?.op === 'X' && this.paths[member].args[0] === later;
      if (later === undefined && now.every((member) => member === now[0])) {
        if (now.length === 0) return claimed?.op === (quantifier === 'E' ? 'true' : 'false');
        if (this.paths[now[0]].op === 'state') return formula === this.paths[now[0]].args[0];
      }
      const own = claimed?.block?.quantifier === quantifier ? claimed.block.members : undefined;
      return (
        own !== undefined &&
        now.every((member) => own.includes(member)) &&
        own.every((member) => now.includes(member) || isLater(member)) &&
        (later === undefined || own.some(isLater))
      );
    };
    if (principal === undefined) {
      const next = members.map((member) => this.paths[member].args[0]);
      demand(members.every((member) => this.paths[member].op === 'X') && name === '' && !component, fault);
      demand(op === (quantifier === 'A' ? 'box' : 'diamond') && args.length === 1 && isBlockOf(args[0], next), fault);
      return;
    }
    demand(members.includes(principal) && priority === 0, fault);
    const rest = members.filter((member) => member !== principal);
    const parts = this.paths[principal].args;
    const [one, all] = quantifier === 'E' ? ['or', 'and'] : ['and', 'or'];
    const operator = this.operatorIn(block, principal);
    demand(operator !== 'X', fault);
    if (operator === 'state') {
      demand(op === all && args.length === 2 && args[0] === parts[0] && isBlockOf(args[1], rest), fault);
      return;
    }
    const right = parts.slice(-1);
    const until: [number[], number?][] = [[right], [parts.slice(0, -1), principal]];
    const release: [number[], number?][] = [[parts], [right, principal]];
    const cases = {
      and: release.slice(0, 1),
      or: parts.map((part): [number[], number?] => [[part]]),
      G: release.slice(1),
      F: until,
      U: until,
      W: until,
      R: release,
      M: release,
    }[operator];
    demand(op === (cases.length === 1 ? 'and' : one) && args.length === cases.length, fault);
    demand(
      cases.every(([now, later], place) => isBlockOf(args[place], [...rest, ...now], later)),
      fault,
    );
  }

  /** An odd loop of E-blocks must have an until-thread, and one of A-blocks no release-thread. */
  private checkLoop(loop: number[]): void {
    const { formulas, paths } = this;
    const first = this.blockAt(loop[0]);
    const isOdd = (id: number) => (formulas[id].priority ?? 0) % 2 === 1;
    const threads = new Set(
      loop.flatMap((id) => this.blockAt(id).members.filter((member) => 'FUM'.includes(this.operatorIn(first, member)))),
    );
    /** Does the thread survive this block? It ends at a step that lacks it, and at the first conclusion of its own rule. */
    const carries = (id: number, thread: number) => {
      const { principal, members } = this.blockAt(id);
      return principal !== undefined || members.some((member) => paths[member].args[0] === thread);
    };
    const onward = (id: number, thread: number) =>
      formulas[id].args.slice(this.blockAt(id).principal === thread ? 1 : 0);
    this.budget.spend(20 * loop.length * threads.size, 'checking the blocks');
    const fault = 'The refutation gives an odd priority to a good loop of blocks.';
    demand(
      loop.every((id) => this.blockAt(id).quantifier === first.quantifier && (formulas[id].priority ?? 0) <= 2),
      fault,
    );
    if (first.quantifier === 'A') {
      for (const thread of threads) {
        const parts = loopingParts(
          loop.filter((id) => carries(id, thread)),
          (id) => onward(id, thread),
        );
        demand(!parts.some((part) => part.some(isOdd)), fault);
      }
      return;
    }
    for (const part of loopingParts(
      loop.filter((id) => formulas[id].priority !== 2),
      (id) => formulas[id].args,
    )) {
      const inside = new Set(part);
      const neverEnds = (thread: number) =>
        part.every(
          (id) => carries(id, thread) && !(this.blockAt(id).principal === thread && inside.has(formulas[id].args[0])),
        );
      demand(!part.some(isOdd) || [...threads].some(neverEnds), fault);
    }
  }
}
