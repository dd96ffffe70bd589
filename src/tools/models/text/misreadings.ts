/**
 * `init: s1`, `states: s0, s1` and `p: w2` each read as a state with its atoms, and keep that reading. These are the
 * lines that were most likely meant otherwise, each with the lines that say so. A name in quotes is left alone.
 */
import { type Diagnostic, warning } from '../../../core/syntax';
import type { Line } from './lines';
import { asInFormulas, printState, printStatement, type Statement, statesIn } from './statements';

const INITIAL = /^(?:init|initial|initials|initial_?states?|start|start_?state|root|actual|designated|current|point)$/i;
const STATES = /^(?:states|worlds|nodes|vertices|points)$/i;
const HEADINGS =
  /^(?:atoms|props|propositions|ap|variables|vars|agents|actions|alphabet|nominals|logic|labels|labell?ing|valuation|edges|transitions|relations?|accessibility|model|frame|name)$/i;
/** Words that may well name a state, such as the letters of M = (W, R, V). They count only if the rest of the line fits. */
const MAYBE = {
  states: /^(?:[WS]|[Ss]tate|[Ww]orld|[Dd]omain|[Uu]niverse)$/,
  initial: /^(?:I|S0)$/,
  heading: /^[RVLT]$/,
};
const LIKE_A_STATE = /^[sw]\d+$/;
const LIKE_AN_ATOM = /^[pqr]\d*$/;

export interface Misreading {
  line: Line;
  warning: Diagnostic;
  /** What should stand in the line's place. */
  meant: Statement[];
}

/** A line `name: items`. */
interface Listing {
  line: Line;
  name: string;
  items: string[];
}

type Finding = [cause: string, advice: string, meant: Statement[]];

const stateLine = (state: string, ...atoms: string[]): Statement => ({ kind: 'state', state, atoms });

const NEEDLESS = 'A model needs no headings or declarations, so leave it out.';

const shown = ([first]: Statement[]) => `“${printStatement(first).slice(0, 80)}”`;

function listingsIn(lines: Line[]): Listing[] {
  return lines.flatMap((line) => {
    const [statement] = line.statements;
    const isListing = statement?.kind === 'state' && /^\s*[^"\s][^:]*:/.test(line.text);
    return isListing ? [{ line, name: statement.state, items: statement.atoms }] : [];
  });
}

class Reviewer {
  private readonly listings: Listing[];
  /** The names that an edge, `initial:` or the like has as a state. */
  private readonly used: Set<string>;
  /** Those, and the others that must be states, by their spelling as atoms: the state `w_1` is the atom `w1`. */
  private readonly states: Map<string, string>;
  /** A state's own name among its atoms is a nominal, unless other lines plainly list successors. */
  private readonly listsSuccessors: boolean;
  /** Does some line such as `p: w1` list the states of an atom? */
  private readonly hasValuation: boolean;
  private hasInitial: boolean;

  constructor(lines: Line[]) {
    const others = lines.flatMap(({ statements }) => statements).filter(({ kind }) => kind !== 'state');
    this.listings = listingsIn(lines);
    this.used = new Set(others.flatMap(statesIn));
    this.hasInitial = others.some(({ kind }) => kind === 'initial');
    const listed = new Set(this.listings.map(({ name }) => name));
    const declared = this.listings.flatMap(({ name, items }) => {
      if (STATES.test(name) && !this.used.has(name)) return items;
      if ((INITIAL.test(name) || LIKE_AN_ATOM.test(name)) && !this.used.has(name))
        return items.filter((item) => item !== name && listed.has(item) && !LIKE_AN_ATOM.test(item));
      return LIKE_A_STATE.test(asInFormulas(name)) ? [name] : [];
    });
    this.states = new Map([...declared, ...this.used].map((state) => [asInFormulas(state), state]));
    const namesAnother = ({ name, items }: Listing) =>
      this.states.has(asInFormulas(name)) && items.some((item) => (this.states.get(item) ?? name) !== name);
    this.listsSuccessors = others.every(({ kind }) => kind === 'initial') && this.listings.some(namesAnother);
    this.hasValuation = this.listings.some(
      ({ name, items }) => LIKE_AN_ATOM.test(name) && !this.states.has(name) && items.some(this.isState),
    );
  }

  misreadings(): Misreading[] {
    return this.listings.flatMap((listing) => {
      const found = this.states.has(asInFormulas(listing.name)) ? this.successors(listing) : this.nonState(listing);
      if (!found) return [];
      const [cause, advice, meant] = found;
      return [{ line: listing.line, warning: warning(listing.line.span, cause, advice), meant }];
    });
  }

  private stateFor = (item: string) => this.states.get(item) ?? item;
  private isState = (item: string) => this.states.has(item) || LIKE_A_STATE.test(item);

  /** `s0: s1, s2` in a model with no edge at all. */
  private successors({ name, items }: Listing): Finding | undefined {
    if (!this.listsSuccessors || items.length === 0 || !items.every((item) => this.states.has(item))) return undefined;
    const edges: Statement = {
      kind: 'edges',
      state: name,
      targets: items.map((item) => ({ to: this.stateFor(item) })),
    };
    const cause = `This line gives ${printState(name)} atoms with the names of states, and no edges.`;
    return [cause, `For edges, write ${shown([edges])}.`, [stateLine(name), edges]];
  }

  private nonState({ name, items }: Listing): Finding | undefined {
    const cause = `This line makes a state named “${name}”.`;
    const states = items.map(this.stateFor);
    const listsStates = items.some(this.isState);
    if (STATES.test(name) || (MAYBE.states.test(name) && listsStates)) {
      const meant = states.map((state) => stateLine(state));
      const advice = meant.length > 0 ? `To list states, give each a line, as in ${shown(meant)}.` : NEEDLESS;
      return [cause, advice, meant];
    }
    if ((INITIAL.test(name) || MAYBE.initial.test(name)) && listsStates) {
      if (this.hasInitial) return [cause, 'Another line gives the initial state already, so leave this one out.', []];
      this.hasInitial = true;
      const meant: Statement[] = [{ kind: 'initial', state: states[0] }];
      const only = states.length > 1 ? ' A model has only one, so check the others in turn.' : '';
      return [cause, `For the initial state, write ${shown(meant)}.${only}`, meant];
    }
    if (this.states.size > 0 && (HEADINGS.test(name) || (MAYBE.heading.test(name) && items.length === 0)))
      return [cause, NEEDLESS, []];
    if (items.length === 0 && LIKE_AN_ATOM.test(name) && this.hasValuation)
      return [cause, 'An atom that is true nowhere needs no line, so leave it out.', []];
    if (!listsStates) return undefined;
    const meant = states.map((state) => stateLine(state, asInFormulas(name)));
    return [cause, `To make the atom ${name} true at a state, put the state first, as in ${shown(meant)}.`, meant];
  }
}

export const misreadingsIn = (lines: Line[]): Misreading[] => new Reviewer(lines).misreadings();
