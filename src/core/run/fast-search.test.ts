import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formulaText } from '../../testing/arbitraries';
import { parsed, solved } from '../../testing/problems';
import { verifiedVerdict } from '../../testing/verdicts';
import { toEnd } from '../syntax';
import { checkRefutation } from '../verify';
import { certificateOf, decide } from '.';

const FAST = { engine: 'fast' };
const FIRST = { engine: 'fast', revision: 1 };
const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 3);

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const all = (count, formula) =>
  upTo(count)
    .map((index) => `(${formula(index)})`)
    .join(' & ');

/** A lift that moves one floor a step, with a button on each floor that stays lit until it is served. */
const lift = (floors, demand) =>
  `logic: LTL
sat: f0 & G(${all(floors, (i) => `f${i} -> ${all(floors, (j) => (i === j ? 'true' : `~f${j}`))}`)})
  & ${all(floors, (i) => `G(f${i} -> X(f${Math.max(0, i - 1)} | f${i} | f${Math.min(floors - 1, i + 1)}))`)}
  & ${all(floors, (i) => `G(b${i} & ~f${i} -> X b${i}) & G(b${i} -> F f${i}) & G(X b${i} | X ~b${i})`)} & ${demand}`;

/** Each link lies two boxes deeper than the last, and together they contradict each other. */
const linksIn = (logic, count) =>
  `logic: ${logic}\nsat: <>true & ${all(count, (i) => `${'[][]'.repeat(i + 1)}(p${i} <-> ${i === 0 ? '~' : ''}p${(i + 1) % count})`)}`;

const nestedDiamonds = (count) =>
  `logic: S4\nsat: ${upTo(count).reduce((rest, i) => `[](p${i} | q${i}) & <>(r${i} & ${rest})`, 'true')}`;

describe.each([
  ['a lift that goes up and down for ever', lift(6, 'G F f5 & G F f0'), 'sat', 80, 250],
  ['a lift that cannot serve its top floor', lift(4, 'F b3 & G ~f2'), 'unsat', 20, 561],
  ['boxes that look back', linksIn('KB', 5), 'unsat', 5, 190],
  ['boxes that reach a cluster', linksIn('K5', 5), 'unsat', 5, 232],
  ['diamonds that a reflexive state can meet', nestedDiamonds(20), 'sat', 5, 42],
])('%s', (_, text, verdict, mostNodes, nodesAtFirst) => {
  it('takes few nodes', () => {
    const result = decide(text, FAST);
    expect(result).toMatchObject({ verdict, verified: true });
    expect(result.nodes).toBeLessThanOrEqual(mostNodes);
  });

  it('keeps its nodes under revision 1, by which stored runs replay', () => {
    expect(decide(text, { method: FIRST, verify: false })).toMatchObject({ verdict, nodes: nodesAtFirst });
  });
});

const literal = fc.tuple(fc.constantFrom('', '~'), fc.constantFrom(...'pqrs')).map((parts) => parts.join(''));
const constraint = fc
  .tuple(literal, literal, literal, fc.nat(9))
  .map(
    ([a, b, c, shape]) =>
      [
        `G(${a} -> X ${b})`,
        `G(${a} & ${b} -> X ${c})`,
        `G(${a} -> ${b} | X X ${c})`,
        `G(${a} <-> X ${b})`,
        `G(${a} -> ${b} U ${c})`,
        `G F(${a} & ${b})`,
        `F(${a} & G ${b})`,
        `${a} M (${b} | ${c})`,
        `G(${a} -> Y ${b})`,
        a,
      ][shape],
  );

it('both revisions give one verified verdict on specifications in LTL', () => {
  fc.assert(
    fc.property(fc.array(constraint, { minLength: 4, maxLength: 9 }), fc.boolean(), ([first, ...rest], isAssumed) => {
      const text = `logic: LTL\n${isAssumed ? `assume: ${first}\nsat:` : `sat: ${first},`} ${rest.join(', ')}`;
      expect(verifiedVerdict(text, FAST)).toBe(verifiedVerdict(text, FIRST));
    }),
    { numRuns },
  );
});

it('both revisions give one verified verdict on many formulas at once, in frames that look back or at themselves', () => {
  const logic = fc.constantFrom('KT', 'S4', 'KB', 'KDB', 'KTB', 'K5', 'KD5', 'K45', 'KD45', 'KB4', 'S5');
  fc.assert(
    fc.property(logic, fc.array(formulaText('twoRelations', 8), { minLength: 3, maxLength: 5 }), (name, parts) => {
      const text = `logic: ${name}\nsat: ${parts.map((part, place) => `${['[a]', '<a>', '[a][a]'][place % 3]}(${part})`).join(', ')}`;
      expect(verifiedVerdict(text, FAST)).toBe(verifiedVerdict(text, FIRST));
    }),
    { numRuns },
  );
});

it('successors that share their boxes have the labels that the modal rule gives', () => {
  const { tableau } = solved(`${all(30, (i) => `[](p${i} | q)`)} & <>r & <>(p3 | q) & <>~q & <>true`, FAST);
  const [state] = tableau.graph.successorsOf(0);
  const labels = tableau.graph.successorsOf(state).map((node) => tableau.sequentOf(node).label);
  expect(labels.map(({ length }) => length)).toEqual([31, 30, 31, 30]);
  expect(labels).toEqual(tableau.applicationAt(state).conclusions.map(({ sequent }) => sequent.label));
});

describe('the checker rejects', () => {
  const checked = (text, damage, against = text) => {
    const { refutation } = structuredClone(certificateOf(solved(text, FAST)));
    expect(toEnd(checkRefutation(parsed(text), refutation)).outcome).toBe('passed');
    damage(refutation);
    return toEnd(checkRefutation(parsed(against), refutation));
  };

  it.each(['KB', 'K5'])('the cuts of %s in K', (logic) => {
    expect(checked(linksIn(logic, 3), () => {}, linksIn('K', 3)).outcome).toBe('failed');
  });

  it('a box that is taken to look back from a successor that need not exist', () => {
    const [forced, free] = ['<>q', '[]q'].map((step) => `logic: KB\nsat: ${step} & [][]p & ~p`);
    const damage = ({ formulas }) =>
      Object.assign(
        formulas.find(({ op }) => op === 'diamond'),
        { op: 'box' },
      );
    expect(checked(forced, damage, free)).toMatchObject({
      outcome: 'failed',
      reason: expect.stringMatching(/leaves out/),
    });
  });

  const hopeless = 'logic: LTL\nsat: p & G(p -> X r) & G(r -> X p) & G(q -> ~p & ~r) & F q';
  const bounds = ({ nodes }) => nodes.filter(({ rule, children }) => rule === 'saturate' && children.length > 0);

  it('a bound that is not shown to put off its eventuality', () => {
    const damage = (refutation) => {
      for (const node of bounds(refutation)) node.choices = node.choices.map(() => []);
    };
    expect(checked(hopeless, damage).reason).toMatch(/puts off no least fixpoint/);
  });

  it('a bound with a way out', () => {
    const damage = (refutation) => Object.assign(bounds(refutation).at(-1), { children: [], choices: [] });
    expect(checked(hopeless, damage).reason).toMatch(/leaves out/);
  });
});
