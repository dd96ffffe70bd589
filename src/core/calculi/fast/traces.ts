import { type FormulaId, type TraceLink, worthToRefuter } from '../../closure';
import { type Literal, variableOf } from '../../sat';
import { assert } from '../../structures/assert';
import { type Encoding, Role } from './encoding';

/** The place in the encoding of the part that is chosen for a disjunction, or -1 if none is. */
export type Chosen = (disjunction: FormulaId) => number;

/**
 * Follows traces through one saturation. The textbook engine gets its trace links one rule at a time; here the whole
 * way from a formula of the label to the state's modal formulas is one link, found by a search along the chosen
 * disjuncts. Only formulas on the source's own loop of the closure are visited, since a trace that leaves it never
 * comes back.
 */
export class Traces {
  private readonly best: Int32Array;
  private readonly seen: Int32Array;
  private readonly cameFrom: Int32Array;
  private round = 0;

  constructor(private readonly encoding: Encoding) {
    [this.best, this.seen, this.cameFrom] = [0, 1, 2].map(() => new Int32Array(encoding.role.length));
  }

  /**
   * The links from each source, and the choices that they pass. Of several ways, a link has the refuter's best
   * priority.
   */
  follow(sources: readonly FormulaId[], chosen: Chosen): { links: TraceLink[]; choices: Literal[] } {
    const { role, firstPart, part, picks, closure } = this.encoding;
    const { best, seen } = this;
    const links: TraceLink[] = [];
    const choices: Literal[] = [];
    for (const from of sources) {
      const round = ++this.round;
      const first = links.length;
      const pending = [from, 0];
      for (let index = 0; index < pending.length; index += 2) {
        const id = pending[index];
        const priority =
          role[id] === Role.kept ? pending[index + 1] : Math.max(pending[index + 1], closure.priority[id]);
        if (seen[id] === round && worthToRefuter(best[id]) >= worthToRefuter(priority)) continue;
        if (seen[id] !== round && role[id] === Role.kept) links.push({ from, to: id, priority });
        [seen[id], best[id]] = [round, priority];
        const start = role[id] === Role.one ? chosen(id) : firstPart[id];
        for (let at = start; at >= 0 && at < (role[id] === Role.one ? start + 1 : firstPart[id + 1]); at++) {
          if (closure.loop[part[at]] !== closure.loop[from]) continue;
          if (role[id] === Role.one) choices.push(picks[at]);
          pending.push(part[at], priority);
        }
      }
      for (let index = first; index < links.length; index++) links[index].priority = best[links[index].to];
    }
    return { links, choices: choices.length > 1 ? [...new Set(choices)] : choices };
  }

  /**
   * The choices on a way from a least fixpoint back to itself, with no modal step and no outer fixpoint, if there is
   * one.
   */
  circleThrough(binder: FormulaId, chosen: Chosen): Literal[] | undefined {
    const { role, firstPart, part, picks, closure } = this.encoding;
    const { unguardedGroup, priority } = closure;
    const { seen, cameFrom } = this;
    const round = ++this.round;
    const reached = [binder];
    for (const id of reached) {
      const start = role[id] === Role.one ? chosen(id) : firstPart[id];
      for (let at = start; at < (role[id] === Role.one ? start + 1 : firstPart[id + 1]); at++) {
        const next = part[at];
        if (
          seen[next] === round ||
          unguardedGroup[next] !== unguardedGroup[binder] ||
          priority[next] > priority[binder]
        )
          continue;
        [seen[next], cameFrom[next]] = [round, id];
        if (next !== binder) reached.push(next);
      }
      if (seen[binder] !== round) continue;
      const choices: Literal[] = [];
      for (let back = id; back !== binder; back = cameFrom[back])
        if (role[back] === Role.one) choices.push(picks[chosen(back)]);
      return choices;
    }
    return undefined;
  }

  /** Turns the stored choices of a saturation back into the form that `follow` takes. */
  chosenBy(choices: readonly Literal[]): Chosen {
    const { firstPart, picks, role } = this.encoding;
    const places = new Map(
      choices.map((literal) => {
        const [id] = this.encoding.choices[variableOf(literal) - role.length];
        const place = picks.indexOf(literal, firstPart[id]);
        assert(place >= 0 && place < firstPart[id + 1], 'a choice picks a part of its own disjunction');
        return [id, place];
      }),
    );
    return (id) => places.get(id) ?? -1;
  }
}
