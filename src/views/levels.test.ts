import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyProblem, problemText } from '../testing/arbitraries';
import { casesIn, solved, started } from '../testing/problems';
import { EVERY_LOGIC, repetitiveProblem } from '../testing/repetitive';
import { momentAfter, plain, textOf } from '../testing/scenes';
import { argumentFor } from './argument';
import { shownIn } from './cases';
import { forecast } from './forecast';
import { withKey } from './key';
import { treeScene } from './level-scene';
import { Moment } from './moment';
import { narrate } from './narration';
import { discoveryTree } from './spanning-tree';
import { refutedWorlds, worldsAt } from './worlds/world-graph';
import { worldScene } from './worlds/world-scene';

const end = (text, method) => momentAfter(text, Infinity, method);
const inAnyLogic = fc.oneof(
  anyProblem,
  fc.constantFrom(...EVERY_LOGIC).chain((logic) => repetitiveProblem(logic)),
);
const sceneAt = (moment, level) =>
  withKey(
    moment.run.setup,
    level === 'worlds'
      ? worldScene(worldsAt(moment), worldsAt(moment), { detailed: [] })
      : treeScene(moment, discoveryTree(moment), level, { foldDecided: false, pinned: [], opened: [] }),
  );

describe('by cases', () => {
  it('steps that do not branch are one card, and a branch is labelled with its disjunct', () => {
    const { nodes, edges } = sceneAt(end('valid: [](p -> q) -> ([]p -> []q)'), 'cases');
    expect(nodes.map(({ caption }) => caption)).toEqual(['3', '4', '5', '6']);
    expect(sceneAt(end('(p | q) & ~p & ~q'), 'cases').edges.map(({ label }) => label)).toEqual(['p', 'q']);
    expect(edges[0].label).toBe('◇');
  });

  it('the two cases of a cut hang from their state', () => {
    const { edges } = sceneAt(end('logic: KB\nvalid: <>[]p -> p'), 'cases');
    expect(edges.filter(({ source }) => source === 0).map(({ label, trial }) => [label, trial])).toEqual([
      ['try ◇', true],
      ['case □¬□p', false],
      ['case p', false],
    ]);
  });

  it('a card has the status of the node that it shows, also where a state is lost before its cut is expanded', () => {
    for (const { problem } of [...casesIn('exercises'), { problem: 'logic: KB\n<>(p & ~p) & <>[]q' }]) {
      const { run } = end(problem);
      if (run.setup.closure.frameCuts.size === 0) continue;
      for (let step = 0; step <= Math.min(run.length, 60); step++) {
        const moment = new Moment(run, step);
        for (const { members, status, caption } of sceneAt(moment, 'cases').nodes.filter(({ id }) => id >= 0))
          expect([caption, status], problem).toEqual([`${members.at(-1) + 1}`, moment.status(members.at(-1))]);
      }
    }
  });

  it('every node is on one card, with its status, and the narration names only cards', () => {
    fc.assert(
      fc.property(inAnyLogic, fc.nat(80), (text, steps) => {
        const moment = momentAfter(text, steps);
        const scene = sceneAt(moment, 'cases');
        expect(scene.nodes.flatMap(({ members }) => members).sort((a, b) => a - b)).toEqual([
          ...discoveryTree(moment).nodes(),
        ]);
        for (const { members, status } of scene.nodes)
          for (const node of members.filter((own) => moment.isDecided(own))) expect(status).toBe(moment.status(node));
        const named = narrate(moment, shownIn(scene)).flatMap((piece) =>
          piece.node === undefined ? [] : String(piece.node + 1),
        );
        expect(scene.nodes.map(({ caption }) => caption)).toEqual(expect.arrayContaining(named));
      }),
    );
  });
});

describe('the key', () => {
  const ALTERNATION = 'valid: (mu X. nu Y. (p & []X) | (~p & []Y)) -> nu Y. mu X. (p & []X) | (~p & []Y)';
  const definitionsIn = ({ key }) =>
    new Map(key.filter((words) => words[1].text === '=').map(([name, , body]) => [name.text, body.text]));

  it('gives a long part a short name, and defines the names of fixpoints', () => {
    const scene = sceneAt(end(ALTERNATION), 'worlds');
    expect(textOf(scene.nodes.find(({ world }) => world === 0))).toBe('¬(φ₁ → (νY. μX. (p ∧ □X) ∨ (¬p ∧ □Y)))');
    expect(Object.fromEntries(definitionsIn(scene))).toMatchObject({
      'φ₁': 'μX. νY. (p ∧ □X) ∨ (¬p ∧ □Y)',
      "X'": "νX'. (¬p ∨ ◇X') ∧ (p ∨ ◇Y')",
    });
  });

  it('defines a variable that stands in the test of a program', () => {
    const scene = sceneAt(end('let it = mu Z. Delta(Z?) & p\nvalid: it -> <>it'), 'rules');
    expect(definitionsIn(scene).get('Z')).toMatch(/^μZ\. .*Z\?/);
  });

  it('defines every name that is drawn or used in a definition, at each level', () => {
    fc.assert(
      fc.property(
        fc.oneof(problemText('mu', 14), problemText('mixed')),
        fc.constantFrom('rules', 'cases', 'worlds'),
        (text, level) => {
          const scene = sceneAt(momentAfter(text, 40), level);
          const definitions = definitionsIn(scene);
          fc.pre(definitions.size < 24);
          for (const formula of [
            ...scene.nodes.flatMap(({ lines }) => lines.map((line) => line.text)),
            ...definitions.values(),
          ]) {
            const names = formula.match(/φ[₀-₉]+|\bit\b|(?<![A-Z])Z\d+'*/g) ?? [];
            const isBoundHere = (name) => formula.includes(`μ${name}.`) || formula.includes(`ν${name}.`);
            expect(names.filter((name) => !definitions.has(name) && !isBoundHere(name))).toEqual([]);
          }
        },
      ),
    );
  });

  it.each(casesIn('exercises'))('leaves no formula of $id cut short', ({ problem }) => {
    for (const level of ['cases', 'worlds']) expect(JSON.stringify(sceneAt(end(problem), level))).not.toContain('…');
  });
});

describe('the narration gives the reason', () => {
  const told = (text) => {
    const run = solved(text);
    return Array.from({ length: run.length }, (_, step) => plain(narrate(new Moment(run, step + 1)))).join(' ');
  };

  it.each([
    ['<>~q, [](p -> q), []p', '◇¬q calls for a successor: node 2, which gets p → q and p from □(p → q) and □p'],
    ['logic: K4\n<>q, []p', 'which gets p from □p and keeps that box'],
    [
      '{>=2}(p & q) & {>=2}(p & ~q) & {<=3}p',
      'need at least 2 + 2 = 4 successors, as no successor serves two of them, but {≤3}p allows at most 3',
    ],
    [
      'P>1/2 p & P>=1/2 ~p',
      'need a probability of more than 1/2 + 1/2 = 1, as no successor serves two of them, but there is only 1 in all',
    ],
    [
      'valid: P>=2/3 p & P>=2/3 q -> P>=1/3 (p & q)',
      'at least 2/3 + 2/3 = 4/3, but ¬P≥1/3 (p ∧ q) and the total of 1 allow less than 1/3 + 1 = 4/3',
    ],
    ['<1>p & <>q & [1]false', '⟨1⟩p needs at least 2 successors, but [1]⊥ allows at most 1'],
    ['{2*#(p) = 1}', 'has no solution in the natural numbers'],
    ['[{1}]p & [{2}]~p', '{1} and {2} share no agent, so they can enforce [{1}]p and [{2}]¬p at once'],
    ['agents: 1, 2, 3\n[{1}]p & <{1,2}>~p', '{1}, being within {1,2}, can enforce [{1}]p'],
    [
      'logic: KB\nvalid: <>[]p -> p',
      'under B a successor with □p would speak of this state, so there are two cases: □¬□p or p',
    ],
  ])('in %j', (text, reason) => {
    expect(told(text)).toContain(reason);
  });
});

describe('the whole argument', () => {
  const argument = (text, method) => argumentFor(end(text, method)).map(plain);

  it('of a proof goes from the supposition to the conclusion', () => {
    expect(argument('logic: K\nvalid: [](p -> q) -> ([]p -> []q)')).toEqual([
      'Suppose the claim fails, at w0. Then □(p → q), □p and ◇¬q hold there.',
      'At w0, ◇¬q calls for a successor: w1, which gets p → q and p from □(p → q) and □p.',
      'At w1, split on p → q. Every case clashes: ¬p with p, or q with ¬q.',
      'So every way fails, and the claim is valid in K.',
    ]);
  });

  it('leaves out the worlds that the refutation does not need, and names the assumptions', () => {
    expect(argument('assume: ~q\nsat: <>p & <>(q & r)').join(' ')).toBe(
      'Suppose a model exists, starting at w0. Then ◇p and ◇(q ∧ r) hold there. The assumption holds everywhere. At w0, ◇(q ∧ r) calls for a successor: w2. At w2, ¬q clashes with q (from q ∧ r). So every way fails, and no model exists in K, under 1 assumption.',
    );
  });

  it('of a countermodel says why each side holds or fails there', () => {
    expect(argument('valid: []p -> p').slice(1)).toEqual([
      '□p holds at s0, because s0 has no successor.',
      'p fails at s0.',
      'So the claim fails at s0, and is not valid in K.',
    ]);
  });

  it('has a sentence for each world of any refutation, and links only to what exists', () => {
    const methods = fc.constantFrom(
      {},
      { engine: 'fast' },
      { simplification: 'on', backjumping: 'on', subsetCaching: 'on' },
    );
    fc.assert(
      fc.property(inAnyLogic, methods, (text, method) => {
        const moment = momentAfter(text, 200, method);
        fc.pre(moment.isDecided(0) && worldsAt(moment).atlas.isWhole);
        const sentences = argumentFor(moment);
        for (const sentence of sentences)
          expect(plain(sentence)).toMatch(/^(?!.*(undefined|NaN| {2}|[,:] ?\.)).{8,}\.$/);
        expect(sentences.flat().filter((piece) => piece.node >= moment.nodeCount)).toEqual([]);
        if (moment.status(0) === 'sat') return;
        const worlds = refutedWorlds(worldsAt(moment)).worlds.map(({ number }) => number);
        const named = new Set(sentences.flat().flatMap((piece) => piece.world ?? []));
        if (worlds.length <= 14) expect([...named].sort((a, b) => a - b)).toEqual(worlds);
      }),
    );
  });
});

it('a forecast is the run that automatic steps go on to make', () => {
  const run = started('(p | q) & <>(r | p) & []~r');
  run.expand(0, 0);
  const ahead = forecast(run.setup, run.moves);
  while (run.step());
  expect(ahead.run.history).toEqual(run.history);
});
