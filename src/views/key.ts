import type { Setup } from '../core/run/setup';
import {
  type Binding,
  everyFormulaOf,
  type FormulaOf,
  type Problem,
  printName,
  printShort,
  type Term,
  visitTerms,
} from '../core/syntax';
import { type Prose, prose, wordsOf } from './prose';
import type { Scene } from './scene';
import { shortNamesOf } from './short-names';

/** Up to this many names of the problem are always listed, since a sentence about any step may use them. */
const ALWAYS_LISTED = 6;
const MOST_ENTRIES = 24;
const LONGEST_DEFINITION = 400;

/** Signs that occur in formulas of the tableau, and seldom in those that a user types. */
const SIGNS: [sign: RegExp, formula: string, meaning: string][] = [
  [/‹/, '‹φ›', 'the member that is being watched'],
  [/\bE\([^()]*(\(.*\))?[^()]*,/, 'E(φ, ψ)', 'some path has both'],
  [/\bA\([^()]*(\(.*\))?[^()]*,/, 'A(φ, ψ)', 'each path has one of them'],
  [/⊩/, '⊩ φ', 'this world forces φ'],
  [/⊮/, '⊮ φ', 'this world does not force φ'],
  [/↑/, '↑φ', 'every later world forces φ'],
  [/Ê_/, 'Ê_{G} φ', 'some agent of G considers φ possible'],
  [/Ĉ_/, 'Ĉ_{G} φ', 'some path along the agents of G leads to φ'],
  [/D̂_/, 'D̂_{G} φ', 'φ holds at a world that all of G consider possible'],
  [/⁺(?!⁻)/, '□⁺φ', 'φ holds at all that can be reached'],
  [/⁺⁻/, '□⁺⁻φ', 'φ holds here, and wherever edges lead in either direction'],
];

/** Beside comparisons, a plain equals sign would read as one more of them. */
export const definingSign = ({ style }: Problem): string => (style?.atoms.size ? ':=' : '=');

const wordsIn = (text: string) => text.match(/"(?:[^"\\]|\\.)*"|[\p{L}\p{N}_]+'*/gu) ?? [];

/** A program is printed as it was typed, so a test in it names a fixpoint by the variable that the user gave it. */
function typedFixpoints(problem: Problem): FormulaOf<'mu' | 'nu'>[] {
  const fixpoints: FormulaOf<'mu' | 'nu'>[] = [];
  const inTests = new Set<Term | undefined>();
  const tested = new Set<Binding>();
  visitTerms(everyFormulaOf(problem), (term, parent) => {
    if (term.kind === 'mu' || term.kind === 'nu') fixpoints.push(term);
    if (term.kind === 'test' || inTests.has(parent)) inTests.add(term);
    if (term.kind === 'variable' && inTests.has(term)) tested.add(term.binding);
  });
  return fixpoints.filter(({ binding }) => tested.has(binding));
}

/** The user's own `let` names, and the names by which fixpoints go inside other formulas. */
function namesOfProblem({ problem, closure }: Setup): Map<string, () => string> {
  return new Map([
    ...typedFixpoints(problem).map(
      (fixpoint) => [printName(fixpoint.binding.name), () => printShort(fixpoint, LONGEST_DEFINITION)] as const,
    ),
    ...problem.abbreviations.map(
      ({ name, body }) => [printName(name), () => printShort(body, LONGEST_DEFINITION)] as const,
    ),
    ...[...closure.names].map(
      ([id, name]) => [printName(name), () => printShort(closure.unnamedSurface[id], LONGEST_DEFINITION)] as const,
    ),
  ]);
}

/** What each name and each unusual sign in these scenes stands for, those in the definitions included. */
function keyFor(setup: Setup, scenes: readonly Scene[]): Prose[] {
  const own = namesOfProblem(setup);
  const short = shortNamesOf(setup.closure).definitions.map(({ name, text }) => [name, () => text] as const);
  const definitions = new Map([...short, ...own]);
  const texts = scenes.flatMap(({ nodes, edges, key = [] }) => [
    ...[...nodes.flatMap(({ lines }) => lines), ...key.flat()].flatMap(({ text, mark }) =>
      mark === 'aside' ? [] : text,
    ),
    ...edges.map(({ label }) => label),
  ]);
  const words = new Set([...(own.size <= ALWAYS_LISTED ? own.keys() : []), ...texts.flatMap(wordsIn)]);
  const used = new Map<string, string>();
  for (const word of words) {
    const text = definitions.get(word)?.();
    if (text === undefined) continue;
    used.set(word, text);
    for (const inner of wordsIn(text)) words.add(inner);
  }
  const all = [...texts, ...used.values()];
  const names = [...definitions.keys()].flatMap((name) => {
    const formula = used.get(name);
    return formula === undefined ? [] : [prose`${[{ formula: name }]} ${definingSign(setup.problem)} ${[{ formula }]}`];
  });
  const rest = names.length - MOST_ENTRIES;
  return [
    ...names.slice(0, MOST_ENTRIES),
    ...(rest > 0 ? [[`and ${rest.toLocaleString('en')} more names`]] : []),
    ...SIGNS.filter(([sign]) => all.some((text) => sign.test(text))).map(
      ([, formula, meaning]) => prose`${[{ formula }]}: ${meaning}`,
    ),
  ];
}

/** A scene with the key to its names, and to those that its `future` will bring. */
export const withKey = (setup: Setup, scene: Scene, future?: Scene): Scene => ({
  ...scene,
  key: [...(scene.key ?? []), ...keyFor(setup, future ? [scene, future] : [scene]).map(wordsOf)],
});
