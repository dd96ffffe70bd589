import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyProblem, ctlStarProblem, formulaText, ltlProblem } from '../../testing/arbitraries';
import { COMBINATIONS, LOGICS, sampleOf } from '../../testing/logics';
import { parsed, solved, started } from '../../testing/problems';
import { sceneOf } from '../../testing/scenes';
import { verifiedVerdict } from '../../testing/verdicts';
import { inspect, Moment, modelViewOf, narrate, pgsolverGame, refutationTree } from '../../views';
import { CUBE_LOGICS } from '../frames';
import { toEnd } from '../syntax';
import { checkRefutation } from '../verify';
import { certificateOf, decide } from '.';

const { numRuns } = fc.readConfigureGlobal();
const FAST = { engine: 'fast' };

const onOrOff = fc.constantFrom('on', 'on', 'off');
const switches = fc.record({
  simplification: onOrOff,
  semanticBranching: onOrOff,
  backjumping: onOrOff,
  subsetCaching: onOrOff,
  worklist: onOrOff,
});

const problemIn = (logic, options) =>
  sampleOf(logic, options).map(
    ({ heading, formulas: [first, second, ...rest] }) =>
      `${heading}assume: ${first} | ${second}\nsat: ${rest.join(', ')}`,
  );

const inCube = fc
  .tuple(
    fc.constantFrom(...CUBE_LOGICS),
    formulaText('twoRelations', 9),
    formulaText('twoRelations', 9),
    formulaText('mu', 6),
  )
  .map(([logic, first, second, third]) => `logic: ${logic}\n${first}, ${second}, ${third}`);

describe.each([
  ['K, KD, CTL, PDL and the μ-calculus', anyProblem, 1],
  ['CTL*', ctlStarProblem, 2],
  ['LTL', ltlProblem, 2],
  ['the modal cube', inCube, 1],
  ...[...Object.keys(LOGICS), ...Object.keys(COMBINATIONS)].map((logic) => [logic, problemIn(logic), 10]),
  ...['K', 'graded', 'prob', 'ATL', 'CK'].map((logic) => [
    `${logic} with nominals`,
    problemIn(logic, { hybrid: true }),
    10,
  ]),
])('in %s', (_, problems, rarity) => {
  it('both engines, with any optimisations, give the same verified verdict', () => {
    fc.assert(
      fc.property(problems, switches, (text, method) => {
        const verdict = verifiedVerdict(text, FAST, 4000);
        expect(verifiedVerdict(text, method, 4000)).toBe(verdict);
      }),
      { numRuns: Math.ceil(numRuns / rarity) },
    );
  });
});

it('the fast engine gives one verdict under every tracker, order and rate of propagation', () => {
  const method = fc.record({
    tracker: fc.constantFrom('auto', 'focus', 'permutation', 'safra'),
    order: fc.constantFrom('depth-first', 'breadth-first'),
    propagation: fc.constantFrom('adaptive', 'once', 'each-step'),
  });
  fc.assert(
    fc.property(anyProblem, method, (text, settings) => {
      fc.pre(!started(text, { ...FAST, ...settings }).setup.objection);
      expect(verifiedVerdict(text, { ...FAST, ...settings }, 2000)).toBe(verifiedVerdict(text, FAST));
    }),
  );
});

it('every view can be made of a fast run, and of an optimised one, and both replay', () => {
  fc.assert(
    fc.property(
      fc.oneof(anyProblem, ctlStarProblem, problemIn('graded')),
      fc.oneof(fc.constant(FAST), switches),
      (text, method) => {
        const run = started(text, method);
        fc.pre(!run.setup.refusal);
        while (run.length < 80 && run.step());
        const moment = new Moment(run, run.length);
        const steps = Array.from({ length: run.length }, (_, step) => narrate(new Moment(run, step + 1)));
        const nodes = Array.from({ length: moment.nodeCount }, (_, node) => inspect(moment, node));
        const witness =
          moment.status(0) === 'sat' ? modelViewOf(run) : moment.status(0) === 'unsat' && refutationTree(moment).size;
        expect(JSON.stringify([steps, nodes, sceneOf(moment), pgsolverGame(moment), witness])).not.toMatch(
          /undefined|NaN/,
        );
        const again = started(text, method);
        toEnd(again.replay(run.moves));
        expect(again.history).toEqual(run.history);
      },
    ),
    { numRuns: Math.ceil(numRuns / 3) },
  );
});

it.each([
  '((p -> ~p) & (p & ~p)) | (mu X. [](p <-> p)) |= ((p -> ~p) & (p & ~p)) | (nu X. [](p <-> p))',
  'logic: CTL*\nlet it = (p -> p) & X p\nit, X (X p & (p & p)) |= X (X p & (p <-> p)) | F it',
])('a refutation names both of two formulas that share a negation, in %s', (text) => {
  expect(verifiedVerdict(text, { simplification: 'on', semanticBranching: 'on' })).toBe('valid');
});

const choices = (count) => Array.from({ length: count }, (_, index) => `(a${index} | b${index})`).join(' & ');

it.each([
  ['simplification', `p & ${choices(4).replaceAll('(', '(<>q | ')} & <>q & []~q`],
  ['semanticBranching', '(p | q) & (p | r) & (p | s) & (~p | <>false) & (~q | <>false) & (~s | ~r | <>false)'],
  ['backjumping', `${choices(6)} & <>p & []~p`],
  ['subsetCaching', '<>(p & (q | r) & s) & <>(p & (q | r)) & <>(q | r)'],
])('%s saves nodes', (name, text) => {
  expect(decide(text, { method: { [name]: 'on' } }).nodes).toBeLessThan(decide(text).nodes);
});

it('worklist propagation saves steps', () => {
  const text = `${choices(3)} & <>p & []~p`;
  expect(solved(text).length).toBeLessThan(solved(text, { worklist: 'off' }).length);
});

it.each([
  ['EF p & AG EX EF p & AG ~p', 'unsat'],
  ['(mu X. <>X | p) & (nu Y. ~p & []Y) & <>(mu X. <>X | p)', 'unsat'],
  ['(nu X. mu Y. <>X & []Y) & (mu Y. nu X. []X | <>Y)', 'unsat'],
  ['(mu Y. nu X. p & <>X | <>Y) & (mu X. nu Y. (~p | []X) & []Y)', 'unsat'],
  ['(nu X. mu Y. p & <>X | <>Y) & (nu Y. mu X. (~p | []X) & []Y)', 'sat'],
])('a disjunct that is there already, or a look-alike of a negation, does not settle %s', (text, verdict) => {
  const all = { simplification: 'on', semanticBranching: 'on', backjumping: 'on', subsetCaching: 'on' };
  for (const method of [{}, all, FAST]) expect(decide(text, { method })).toMatchObject({ verdict, verified: true });
});

describe('the fast engine', () => {
  it('learns from a core, and so tries one of 2²⁰ states', () => {
    const boxes = choices(20).replaceAll(/[ab]/g, '[]$&');
    expect(decide(`${boxes} & <>p & []~p`, FAST).nodes).toBeLessThan(10);
  });

  it('takes F G one at a time', () => {
    const links = Array.from({ length: 40 }, (_, index) => `F G (a${index} <-> a${index + 1})`);
    const result = decide(`${links.join(' & ')} & F G (a40 <-> ~a0)`, FAST);
    expect(result).toMatchObject({ verdict: 'unsat', verified: true });
    expect(result.nodes).toBeLessThan(200);
  });

  it('spreads a hard label over several steps, so that it can be stopped', () => {
    const [pigeons, holes] = [
      [0, 1, 2, 3, 4, 5, 6, 7],
      [0, 1, 2, 3, 4, 5, 6],
    ];
    const placed = pigeons.map((pigeon) => `(${holes.map((hole) => `p${pigeon}${hole}`).join(' | ')})`);
    const apart = holes.flatMap((hole) =>
      pigeons.flatMap((a) => pigeons.slice(a + 1).map((b) => `~(p${a}${hole} & p${b}${hole})`)),
    );
    const result = decide([...placed, ...apart].join(' & '), FAST);
    expect(result).toMatchObject({ verdict: 'unsat', verified: true });
    expect(result.nodes).toBeGreaterThan(1);
  });
});

describe('the refutation checker rejects a fast refutation with', () => {
  const reasonAfter = (text, damage, method = FAST) => {
    const { refutation } = structuredClone(certificateOf(solved(text, method)));
    expect(toEnd(checkRefutation(parsed(text), refutation)).outcome).toBe('passed');
    damage(refutation);
    const check = toEnd(checkRefutation(parsed(text), refutation));
    expect(check.outcome).toBe('failed');
    return check.reason;
  };
  const modal = '([]p | []q) & (<>(~p & ~q) | <>(~q & ~p & r))';
  const looping = 'AF p & EG q & AG (q -> ~p)';
  const opposed = 'AF p & (q | EG ~p) & (~q | EG ~p)';

  it('a clause that does not follow', () => {
    expect(reasonAfter(modal, ({ proof, goal }) => proof.unshift([-goal[0] - 1]))).toMatch(
      /does not follow from those before/,
    );
  });

  it('a lemma that rests on itself', () => {
    const damage = ({ proof, nodes }) => {
      proof.push({ node: 0 });
      nodes[0].after = proof.length;
    };
    expect(reasonAfter(modal, damage)).toMatch(/rests on itself/);
  });

  it('a saturation left out', () => {
    const damage = ({ nodes }) => Object.assign(nodes[0], { children: [], choices: [], after: 0 });
    expect(reasonAfter(modal, damage)).toMatch(/saturation that its node leaves out/);
  });

  it('a loop without the choices that make it bad', () => {
    const damage = ({ nodes }) => {
      for (const node of nodes) if (node.rule === 'saturate') node.choices = node.choices.map(() => []);
    };
    expect(reasonAfter(looping, damage)).toMatch(/puts off no least fixpoint/);
  });

  it('a circle that is none', () => {
    const damage = ({ proof }) => proof.find(({ circle }) => circle).circle.pop();
    expect(reasonAfter('~p & mu X. p | X', damage)).toMatch(/make no circle/);
  });

  it('two formulas that are not each other’s negation', () => {
    expect(reasonAfter(opposed, ({ duals }) => duals.push([duals[0][0], duals[0][0]]))).toMatch(
      /not each other’s negation/,
    );
  });

  it('two greatest fixpoints as each other’s negation', () => {
    const damage = ({ formulas }) => {
      for (const formula of formulas) formula.priority = 0;
    };
    expect(reasonAfter(opposed, damage)).toMatch(/agree on a loop/);
  });

  it('a branch that denies a disjunct which puts off a fixpoint', () => {
    const text = '(mu X. <>X | p) & ~(mu X. <>X | p)';
    const damage = ({ nodes, formulas, duals }) => {
      const node = nodes.find(({ principal }) => formulas[principal]?.op === 'or');
      const [deferral] = formulas[node.principal].args;
      const denial = duals.find((pair) => pair.includes(deferral)).find((id) => id !== deferral);
      node.label = node.label.filter((id) => id !== denial);
    };
    expect(reasonAfter(text, damage, { semanticBranching: 'on' })).toMatch(/does not follow/);
  });
});
