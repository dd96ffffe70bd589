import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyProblem, ctlStarProblem, ltlProblem } from '../../testing/arbitraries';
import { casesIn, solved, started } from '../../testing/problems';
import { EVERY_LOGIC, repetitiveProblem } from '../../testing/repetitive';
import { plain, textOf } from '../../testing/scenes';
import { isVisibleAt } from '../levels';
import { traceAround } from '../loop';
import { Moment } from '../moment';
import { verdictOn } from './loop-verdict';
import { isModalStep, strategies, wholeGraph } from './parts';
import { refutedWorlds, worldsAt } from './world-graph';
import { inspectWorld } from './world-inspection';
import { narrateWorlds } from './world-narration';
import { worldScene } from './world-scene';

const EXERCISES = casesIn('exercises');
const problems = fc.oneof(
  anyProblem,
  ltlProblem,
  ctlStarProblem,
  ...[1, 2].map(() => fc.constantFrom(...EVERY_LOGIC).chain((logic) => repetitiveProblem(logic))),
);
const methods = fc.constantFrom(
  {},
  {},
  { order: 'breadth-first' },
  { engine: 'fast' },
  { subsetCaching: 'on', backjumping: 'on' },
);

function runOf(text, method) {
  const run = started(text, method);
  fc.pre(!run.setup.refusal);
  while (run.length < 250 && run.step());
  fc.pre(worldsAt(new Moment(run, run.length)).atlas.isWhole);
  return run;
}

const endOf = (run) => new Moment(run, run.length);
const sceneAt = (moment, view = {}) =>
  worldScene(worldsAt(moment), worldsAt(endOf(moment.run)), { detailed: [], ...view });
const finished = (text) => sceneAt(endOf(solved(text)));
const sentencesIn = ({ nodes }) => nodes.filter(({ shape }) => shape === 'loop').map(textOf);

/** The labels that modal steps give, read straight off the graph, each with its nodes. */
function labelsGiven(moment) {
  const { graph } = moment.tableau;
  const given = new Map([[moment.tableau.sequentIdOf(0), [0]]]);
  for (let edge = 0; edge < moment.edgeCount; edge++) {
    const rule = moment.applicationAt(graph.source[edge]);
    const index = edge - graph.firstEdge[graph.source[edge]];
    if (rule.rule !== 'modal' || (index >= rule.successors.length && rule.continuation?.kind !== 'restart')) continue;
    const label = moment.tableau.sequentIdOf(graph.target[edge]);
    given.set(label, [...(given.get(label) ?? []), graph.target[edge]]);
  }
  return [...given.values()];
}

/** A cycle of edges among some worlds, found by a walk that the numbers steer. Undefined if the walk runs out. */
function randomCycle(atlas, part, worlds, numbers) {
  const { graph } = atlas.moment.tableau;
  const stays = (edge) => !isModalStep(atlas.moment, edge) || worlds.includes(atlas.startingAt(graph.target[edge]));
  const walk = [];
  let node = worlds[numbers[0] % worlds.length].entries[0];
  for (let step = 1; !walk.some((edge) => graph.source[edge] === node); step++) {
    const edges = part.edgesOf(node).filter(stays);
    if (edges.length === 0) return undefined;
    walk.push(edges[numbers[step % numbers.length] % edges.length]);
    node = graph.target[walk.at(-1)];
  }
  return walk.slice(walk.findIndex((edge) => graph.source[edge] === node));
}

/** Does repeating the cycle put the region off for ever? It follows each trace for more rounds than there are formulas. */
function putsOff({ tableau }, cycle, { members, priority }) {
  const { graph } = tableau;
  const steps = cycle.map(
    (edge) => tableau.applicationAt(graph.source[edge]).conclusions[edge - graph.firstEdge[graph.source[edge]]].step,
  );
  const enough = members.length * cycle.length + 1;
  let unfoldings = new Map(
    tableau
      .sequentOf(graph.source[cycle[0]])
      .label.filter((id) => members.includes(id))
      .map((id) => [id, 0]),
  );
  for (let round = 0; round < enough * members.length && unfoldings.size > 0; round++) {
    for (const { principal, links, label } of steps) {
      const next = new Map();
      for (const [from, count] of unfoldings) {
        const onward =
          principal !== undefined && principal !== from
            ? [{ to: from, priority: 0 }]
            : links.filter((link) => link.from === from);
        for (const link of onward)
          if (members.includes(link.to) && link.priority <= priority && [...label].includes(link.to))
            next.set(link.to, Math.max(next.get(link.to) ?? 0, count + Number(link.priority === priority)));
      }
      unfoldings = next;
    }
    if (Math.max(...unfoldings.values()) >= enough) return true;
  }
  return false;
}

describe('the worlds agree with the graph', () => {
  it('in having one card for each label that a modal step gives, with its status, its formulas and its successors', () => {
    fc.assert(
      fc.property(problems, methods, fc.nat(), (text, method, when) => {
        const run = runOf(text, method);
        const moment = new Moment(run, when % 2 ? run.length : when % (run.length + 1));
        const given = labelsGiven(moment);
        const scene = sceneAt(moment, { detailed: [...given.keys()] });
        const cards = scene.nodes.filter(({ shape }) => shape === 'card');
        expect(cards.map(({ caption }) => caption)).toEqual(given.map((_, number) => `w${number}`));
        const shared = scene.key.flat().map((word) => word.text);
        for (const [number, entries] of given.entries()) {
          const decided = entries.filter((node) => moment.isDecided(node)).map((node) => moment.status(node));
          expect(decided.filter((status) => status !== cards[number].status)).toEqual([]);
          if (decided.length === 0) expect(['undecided', 'unexpanded']).toContain(cards[number].status);
          const label = moment.tableau.sequentOf(entries[0]).label.map(moment.drawn);
          const shown = [...cards[number].lines.map((line) => line.text), ...shared];
          if (label.length < 16) expect(label.filter((formula) => !shown.includes(formula))).toEqual([]);
          expect(label).toEqual(
            expect.arrayContaining(
              cards[number].lines.filter((line) => line.formula !== undefined).map((line) => line.text),
            ),
          );
        }
        // Every node belongs to one card, and every modal step is an arrow, maybe by way of a frame or a fork.
        expect(cards.flatMap(({ members }) => members).sort((a, b) => a - b)).toEqual([
          ...Array(moment.nodeCount).keys(),
        ]);
        const leadsTo = (ids) => scene.edges.filter(({ source }) => ids.includes(source)).map(({ target }) => target);
        const forks = scene.nodes.filter(({ shape }) => shape === 'fork').map(({ id }) => id);
        for (const [number, entries] of given.entries()) {
          for (const edge of [...Array(moment.edgeCount).keys()].filter(
            (own) => entries.includes(moment.tableau.graph.target[own]) && isModalStep(moment, own),
          )) {
            const from = cards.find(({ members }) => members.includes(moment.tableau.graph.source[edge]));
            const next = leadsTo([from.id, from.within]);
            const reached = [...next, ...leadsTo(next.filter((id) => forks.includes(id)))];
            expect(reached.some((id) => id === cards[number].id || id === cards[number].within)).toBe(true);
          }
        }
      }),
    );
  });

  it('in what each loop’s sentence says of the cycles there', () => {
    const checked = { lost: 0, fine: 0, left: 0 };
    const agrees = (text, method, walks) => {
      const moment = endOf(runOf(text, method));
      const graph = worldsAt(moment);
      const { atlas } = graph;
      const sentences = sentencesIn(worldScene(graph, graph, { detailed: [] }));
      expect(sentences).toHaveLength(graph.loops.length);
      for (const [index, loop] of graph.loops.entries()) {
        const { kind, worlds, culprits = [], status } = verdictOn(graph, loop);
        if (kind === 'open') expect(loop.filter((world) => moment.isDecided(world.entries[0]))).toEqual([]);
        if (kind === 'fine') expect(worlds.filter((world) => world.status !== 'sat')).toEqual([]);
        if (kind === 'lost')
          expect([culprits.length > 0, worlds.some((world) => world.status === 'unsat')]).toEqual([true, true]);
        if (kind === 'left') expect(worlds.filter((world) => world.status !== status)).toEqual([]);
        expect(/is fine/.test(sentences[index])).toBe(kind === 'fine');
        expect(/puts off|waits for/.test(sentences[index])).toBe(kind === 'lost');
        const named = culprits.filter(({ binders }) => !moment.closure.formulas[binders[0]].block);
        for (const { binders } of status === 'unsat' || named.length > 5 ? [] : named)
          expect(sentences[index]).toContain(moment.drawn(binders[0]));
        const isOfAllEdges = kind === 'left' && culprits.length > 0;
        for (const numbers of kind === 'open' || (kind === 'left' && !isOfAllEdges) ? [] : walks) {
          const cycle = randomCycle(atlas, isOfAllEdges ? wholeGraph(moment) : strategies(moment), worlds, numbers);
          if (!cycle) continue;
          checked[kind]++;
          if (kind === 'fine') expect(traceAround(moment, { stem: [], edges: cycle }, 1).trace).toEqual([]);
          else expect(culprits.some((region) => putsOff(moment, cycle, region))).toBe(true);
        }
      }
    };
    const walks = fc.array(fc.array(fc.nat(11), { minLength: 23, maxLength: 23 }), { minLength: 8, maxLength: 8 });
    fc.assert(fc.property(problems, methods, walks, agrees));
    fc.assert(fc.property(fc.constantFrom(...EXERCISES.map(({ problem }) => problem)), methods, walks, agrees), {
      numRuns: 100,
    });
    expect(Math.min(...Object.values(checked))).toBeGreaterThan(10);
  });

  it('at every step, as a part of the finished drawing that has words for all it shows', () => {
    fc.assert(
      fc.property(problems, methods, fc.nat(), (text, method, when) => {
        const run = runOf(text, method);
        const [moment, opened] = [new Moment(run, when % (run.length + 1)), when % 3];
        const [scene, plan] = [moment, endOf(run)].map((own) => sceneAt(own, { opened }));
        const isPlanned =
          (list) =>
          ({ id }) =>
            list.some((other) => other.id === id);
        const outer = scene.nodes.filter(({ shape }) => shape !== 'choice' && shape !== 'state');
        expect(outer.filter((node) => !isPlanned(plan.nodes)(node))).toEqual([]);
        expect(new Set(scene.nodes.map(({ id }) => id)).size).toBe(scene.nodes.length);
        expect(
          scene.edges.filter(({ source, target }) => ![source, target].every((id) => isPlanned(scene.nodes)({ id }))),
        ).toEqual([]);
        const graph = worldsAt(moment);
        const words = [scene, narrateWorlds(graph).text, graph.worlds.map((world) => inspectWorld(graph, world))];
        expect(JSON.stringify(words)).not.toMatch(/undefined|NaN/);
      }),
    );
  });

  it('and those of a refutation all fail', () => {
    fc.assert(
      fc.property(problems, methods, (text, method) => {
        const moment = endOf(runOf(text, method));
        fc.pre(moment.status(0) === 'unsat');
        expect(refutedWorlds(worldsAt(moment)).worlds.filter(({ status }) => status !== 'unsat')).toEqual([]);
      }),
    );
  });
});

const RESPONSE = 'logic: LTL\nvalid: G (p -> F q) & G F p -> G F q';

it('135 nodes are eight worlds in three loops, with what they share said once', () => {
  const scene = finished(RESPONSE);
  expect(scene.nodes.filter(({ shape }) => shape === 'card').map(textOf)).toEqual([
    '¬((G (p → F q) ∧ G F p) → G F q)',
    'F p, G ¬q',
    'F q, G ¬q',
    'F q, F p, G ¬q',
    'F p, F G ¬q',
    'F G ¬q',
    'F q, F G ¬q',
    'F q, F p, F G ¬q',
  ]);
  expect(scene.key.map((lines) => textOf({ lines }))).toEqual(['In every world but w0: G (p → F q), G F p']);
  expect(sentencesIn(scene)).toEqual([
    '↻ Staying here puts off F p for ever.',
    '↻ No way out: F q waits for q, which G ¬q forbids.',
    '↻ Staying among these puts off F G ¬q for ever.',
  ]);
  expect(scene.edges).toHaveLength(6);
});

it.each([
  ['logic: LTL\nG F p & G F ~p', 'Going round is fine: F p and F ¬p are fulfilled again and again.'],
  [
    'logic: LTL\nvalid: G F p & G F q -> G F (p & q)',
    'Staying would put off F G (¬p ∨ ¬q) for ever, but going on to w2 works.',
  ],
  ['logic: S4\nvalid: []<>[]<>p <-> []<>p', 'Going round does not help: w11 is needed too, and fails.'],
  ['logic: CTL*\nvalid: AG EF p -> E G F p', 'Staying among these puts off EF p or F G ¬p for ever.'],
])('a loop of %j says: %s', (text, sentence) => {
  expect(sentencesIn(finished(text))).toContain(`↻ ${sentence}`);
});

it('the diamonds of one case leave a fork, and alternatives leave the world', () => {
  const { nodes, edges } = finished('(<>p & <>q & []~q) | <>r');
  const from = (id) => edges.filter(({ source }) => source === id).map(({ label }) => label);
  const fork = nodes.find(({ shape }) => shape === 'fork');
  expect([textOf(fork), from(fork.id)]).toEqual(['both', ['◇p', '◇q']]);
  expect(from(nodes[0].id)).toEqual(['◇r', '']);
});

it('a cut is a case split, and what was tried before it is set apart', () => {
  const { nodes, edges } = finished('logic: KB\nvalid: <>[]p -> p');
  const arrows = edges.map(({ label, target, trial }) => {
    const node = nodes.find(({ id }) => id === target);
    return [label, node.status ?? textOf(node), trial];
  });
  expect(arrows).toEqual([
    ['try ◇□p', 'sat', true],
    ['case □¬□p', 'unsat', undefined],
    ['case p', '✗ clash', undefined],
  ]);
});

it('a side of a cut is shown even where its clash was met before the cut', () => {
  const { edges } = finished('logic: S5\n[](p -> []p), <>p |= p');
  expect(edges.map(({ label }) => label)).toEqual(['try ◇p', 'case □¬□p', 'case □p']);
});

it('a world’s cases are a short table, with the clashing ones summed up', () => {
  const graph = worldsAt(endOf(solved(RESPONSE)));
  const { cases, notes } = inspectWorld(graph, graph.worlds[1]);
  expect(cases.map(({ now, next, status, waiting }) => [now, plain(next), status, waiting])).toEqual([
    [['¬p, ¬q'], 'w1', 'unsat', ['F p']],
    [['p, ¬q'], 'w2', 'unsat', []],
    [['¬q'], 'w3', 'unsat', ['F p']],
  ]);
  expect(plain(notes[0].text)).toBe('Other cases clash: ¬p with p, or q with ¬q.');
});

it('a step is visible by worlds exactly if it changes their cards, verdicts, loops or the arrows between those', () => {
  for (const { problem } of EXERCISES.filter(({ id }) => /^(ltl|fixpoint)/.test(id))) {
    const run = solved(problem);
    const outlines = Array.from({ length: run.length + 1 }, (_, step) => {
      const graph = worldsAt(new Moment(run, step));
      const unit = (world) => (graph.loopOf(world)?.[0] ?? world).number;
      const verdicts = graph.worlds.map((world) => [unit(world), /^(un)?sat/.test(world.status)]);
      const arrows = graph.worlds.flatMap((world) =>
        graph.successorsOf(world).map((next) => `${unit(world)}>${unit(next)}`),
      );
      return String([verdicts, [...new Set(arrows)].sort()]);
    });
    const visible = outlines.map((_, step) => isVisibleAt('worlds', new Moment(run, step)));
    expect(visible).toEqual(outlines.map((outline, step) => outline !== outlines[step - 1]));
  }
});

it('a run with too many worlds draws the first, and a box for the rest', () => {
  const { nodes } = finished(`${'<>'.repeat(100)}p`);
  expect([nodes.filter(({ shape }) => shape === 'card').length, nodes.at(-1).shape]).toEqual([60, 'box']);
});
