import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decideWithRun } from '../../core/run/decide';
import { positionOf } from '../../core/syntax';
import { toDot } from '../../drawing/export/dot';
import { estimateWidth } from '../../drawing/font';
import { layOut } from '../../drawing/layout';
import { MODEL_FILES } from '../../testing/files';
import { LOGICS, sampleOf } from '../../testing/logics';
import { parsed } from '../../testing/problems';
import { modelViewOf } from '../../views';
import { openInquiry } from '../models';
import { readAnyModel } from '.';

const linesOf = async (text, problem = 'p') =>
  (await readAnyModel(text, parsed(problem))).imported.text.trim().split('\n');
const overviewOf = async (problem, model) => (await openInquiry({ problem, model, names: 'fixed' })).overview();

async function refusalOf(text) {
  const { span, cause } = (await readAnyModel(text)).read.refusal;
  return `${positionOf(text, span.from).line}: ${cause}`;
}

describe('Aldebaran', () => {
  test('gives a relation for each label', async () => {
    const model = MODEL_FILES['coffee.aut'];
    expect((await overviewOf('<coin>(<i>[-]false & <-><coin>true)', model)).report.isModel).toBe(true);
    expect((await overviewOf('<i>true', model)).report.isModel).toBe(false);
    expect((await overviewOf('<coin.pour(tea,hot).coin>true && ![true*]<true>true', model)).report.isModel).toBe(true);
  });

  test.each(['<put(m_1, 2)>true', '<"put(m_1,2)">true'])('matches a label with %s', async (problem) => {
    expect((await overviewOf(problem, 'des (0,1,1)\n(0,"put(m_1,2)",0)')).report.isModel).toBe(true);
  });

  test('says if transitions are missing', async () => {
    expect((await readAnyModel('des (0, 2, 1)\n(0, a, 0)')).imported.notes[1]).toContain('the file has 1');
  });

  test.each([
    ['des (0, 1, 2)\n\n(0, a, 2)', '3: There is no state 2'],
    ['des (0, 1, 2)\n(0 a 1)', '2: This is no transition'],
    ['des (0, 1, 3)\n(0, "a", 1 1/2 2)', '2: Probabilistic'],
    ['des (0, 0, 99999999999)', '1: The system has more than'],
  ])('refuses %j', async (text, message) => {
    expect(await refusalOf(text)).toContain(message);
  });
});

describe('DOT', () => {
  test('is read by the customs of drawn models', async () => {
    expect(await linesOf(MODEL_FILES['drawn.dot'])).toEqual([
      'initial: s1',
      's0: p',
      's1: p, q1',
      's2: r',
      ...['s0 -go-> s1', 's0 -stay-> s1', 's0 -go-> s2', 's0 -stay-> s2', 's1 -> s2', 's2 -> s1'],
    ]);
  });

  test.each([
    ['graph { a -- b }', ['a:', 'b:', 'a -> b', 'b -> a']],
    ['digraph { a [label="p\\nq"]; b [label="!p q"]; c [label="p && !q"] }', ['a: p, q', 'b: q', 'c: p']],
    ['digraph { a [label="∅"]; b [xlabel="p"]; a -> b [style=invis] }', ['a:', 'b: p']],
    ['digraph { a [shape=record, label="{a|p|q}"]; layout=neato }', ['a: p, q']],
    ['digraph { a -> a [label="1"]; a -> a [label="0.5"] }', ['a:', 'a -1-> a', 'a -> a (0.5)']],
  ])('%s', async (text, lines) => {
    expect(await linesOf(text)).toEqual(['initial: a', ...lines]);
  });

  test.each(['x = 1', 'x == 1'])('matches a comparison with %s', async (problem) => {
    expect((await overviewOf(problem, 'digraph { a [label="x=1"] }')).report.isModel).toBe(true);
  });

  test('has a whole number for a weight in a logic with weights', async () => {
    expect(await linesOf('digraph { a -> a [label=2] }', '<1>p')).toContain('a -> a (2)');
  });

  test('places a mistake, and reads the next text afresh', async () => {
    expect(await refusalOf('digraph {\n a -> b\n c -> ;\n}')).toMatch(/^3: Graphviz cannot read/);
    expect(await refusalOf('digraph {\n a [label="b }')).toMatch(/^2: .*endquote/);
    expect(await linesOf('digraph { a } digraph { b } /* c')).toEqual(['initial: a', 'a:']);
    expect(await linesOf('digraph { d }')).toEqual(['initial: d', 'd:']);
  });
});

describe('an exported model', () => {
  function exportOf(problem) {
    const { result, run } = decideWithRun(problem, { verify: false, timeoutSeconds: 2 });
    return result.verdict === 'sat' ? toDot(layOut(modelViewOf(run).scene, estimateWidth)) : undefined;
  }

  test.each(Object.keys(LOGICS))('of %s is a model again, or is refused for what it does not show', async (logic) => {
    const problems = fc
      .sample(sampleOf(logic), 4)
      .flatMap(({ heading, formulas }) => formulas.map((one) => heading + one));
    for (const problem of problems) {
      const dot = exportOf(problem);
      const { report, refusal } = dot ? await overviewOf(problem, dot) : { report: { isModel: true } };
      if (refusal) expect(refusal.cause, problem).toContain('does not show');
      else expect(report.isModel, `${problem}\n${dot}`).toBe(true);
    }
  });

  test.each([
    '"a, \\"b\\" &lt;" & <a>r & <b>r & <>r & <"x y">~r & <*>(z & ~r)',
    'logic: S5\n<1>p & <2>~p',
    'logic: prob\nP>=1/3 p & P>=1/2 ~p',
    '{>=3 a}p & {>=2 a}~p',
    'logic: E\n[]p & ~[]q & [a]q',
    'logic: SystemS\n(p ~> q) & ~(p & r ~> q)',
    '[{1}]p & [{1}]~p',
    'mode = idle & <put(m1, 2)>(pump.on & busy[2] & x >= 3)',
  ])('is read back whole: %j', async (problem) => {
    expect((await overviewOf(problem, exportOf(problem))).report).toMatchObject({ isModel: true });
  });

  test('is refused where the drawing cuts a name short', async () => {
    expect(await refusalOf(exportOf('a_name_that_is_longer_than_a_node'))).toMatch(/^4: .*ends of their names/);
  });
});

test('another format is named', async () => {
  expect(await refusalOf('HOA: v1\nStates: 1\n--BODY--')).toContain('HOA');
  expect(await refusalOf('MODULE main\nVAR x : boolean;')).toContain('SMV');
  expect(await refusalOf('a -> b\nb -> c\nc ->')).toContain('3: The line ends');
});
