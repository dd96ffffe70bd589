import { describe, expect, it } from 'vitest';
import { claiming, entriesFor, fenced, questionOf, treeMovesFor } from '../../../testing/sheets';
import { treeMove } from '../../../testing/trees';
import { checkAnswer, markAnswer } from '..';

const right = { status: 'right', points: 1, mistake: undefined };
const wrong = (mistake) => ({ status: 'wrong', points: 0, mistake });

describe('valid or not', () => {
  const [valid, invalid] = ['valid: []p -> [](p | q)', 'valid: []p -> p'];
  const ask = (problem, ...lines) => questionOf(problem, '! question valid', ...lines);
  const tree = (problem) => ({ moves: treeMovesFor(problem) });

  it.each([
    [valid, claiming('valid', tree(valid)), right],
    [invalid, claiming('invalid', { model: 's:' }), right],
    [valid, claiming('valid'), wrong('No proof')],
    [valid, claiming('valid', { moves: tree(valid).moves.slice(0, -1) }), wrong('Unfinished tree')],
    [valid, claiming('valid', tree('valid: p -> p')), wrong('Unfinished tree')],
    [valid, claiming('invalid', { model: 's:', ...tree(valid) }), wrong('Called a valid claim invalid')],
    [invalid, claiming('valid', tree(invalid)), wrong('Called an invalid claim valid')],
    [invalid, claiming('invalid', { model: 's: p' }), wrong('The claim holds in the model')],
    [invalid, claiming(undefined, { model: 's:' }), wrong('No verdict')],
    [invalid, claiming(undefined), { status: 'blank' }],
  ])('%s, answer %#', async (problem, answer, mark) => {
    expect(await markAnswer(ask(problem), answer)).toMatchObject(mark);
  });

  it('is proved by a tableau where there is no tree', async () => {
    const question = ask('valid: AG p -> EF p');
    expect(await markAnswer(question, claiming('valid', { entries: entriesFor(question) }))).toMatchObject(right);
  });

  it('gives half for the right verdict alone, if the sheet says so', async () => {
    const question = ask(valid, '! partial', '! points 3');
    expect(await markAnswer(question, claiming('valid'))).toMatchObject({ status: 'partial', points: 1.5 });
    expect(await markAnswer(question, claiming('invalid'))).toMatchObject({ status: 'wrong', points: 0 });
  });

  it.each([claiming('valid'), claiming('invalid'), claiming('invalid', { model: 's: p' })])(
    'tells a student the same of %j whether the claim is valid or not',
    async (answer) => {
      const [first, second] = [await checkAnswer(ask(valid), answer), await checkAnswer(ask(invalid), answer)];
      expect(first.status).toBe(second.status);
      expect(first.feedback + second.feedback).not.toMatch(/valid|verdict/);
    },
  );
});

describe('a tree or a tableau', () => {
  const problem = 'p & ~p';

  it('keeps its points after a wrong step, which is named', async () => {
    const moves = [treeMove('∧ 1: p @0 / ~p @0'), ...treeMovesFor(problem)];
    const mark = await markAnswer(questionOf(problem, '! question tree'), { kind: 'tree', moves });
    expect(mark).toMatchObject({ ...right, slips: ['Branching on ∧'] });
  });

  it('earns nothing for the machine’s steps', async () => {
    const moves = treeMovesFor(problem).map((move) => ({ ...move, help: 'machine' }));
    const mark = await markAnswer(questionOf(problem, '! question tree'), { kind: 'tree', moves });
    expect(mark).toMatchObject(wrong('Not in strict mode'));
  });

  it('earns nothing for a status that is only claimed', async () => {
    const entries = [{ kind: 'status', node: 0, status: 'unsat' }];
    const mark = await markAnswer(questionOf('<>p & []~p', '! question tableau'), { kind: 'tableau', entries });
    expect(mark).toMatchObject(wrong('Unfinished tableau'));
  });
});

it.each([
  ['<>p & <>~p', 'a: p\nb:\na -> a, b', right],
  ['<>p & <>~p', 'a:\nb: p\na -> b, c', wrong('Too many states')],
  ['<>p & <>~p', 'a -> a', wrong('The formula fails in the model')],
  ['logic: KT\np', 'a: p', wrong('The model does not meet “reflexive”')],
  ['assume: q\nsat: p', 'a: p', wrong('An assumption fails in the model')],
  ['p', 'a -> ->', wrong('The model cannot be read')],
])('for %j, the model %j', async (problem, model, mark) => {
  const question = questionOf(problem, '! question model', '! at most 2 states');
  expect(await markAnswer(question, { kind: 'model', model })).toMatchObject(mark);
});

it.each([
  ['~[]p', 'form nnf', '<>~p', right],
  ['~[]p', 'form nnf', '~[]p', wrong('Not in negation normal form')],
  ['p -> q', 'form nnf', 'p -> q', wrong('Not in negation normal form')],
  ['~[]p', 'form nnf', '[]~p', wrong('Not equivalent')],
  ['p & q', 'form nnf', 'p', wrong('Too weak')],
  ['p | q', 'form nnf', 'p', wrong('Too strong')],
  ['p', 'form nnf', 'p &', wrong('The formula cannot be read')],
  ['p', 'form nnf', 'q\nassume: false', wrong('The formula cannot be read')],
  ['p', 'form nnf', 'q\nlogic: S5', wrong('The formula cannot be read')],
  ['let secret = p & q\nsat: secret', 'form nnf', 'secret', wrong('Not equivalent')],
  ['let a = p & q\nlet b = a\nassume: b -> r\nsat: b', 'form nnf', 'p & q & r', right],
  ['logic: IPC\np', 'only ~', '~~p', wrong('Too weak')],
  ['[]p', 'only ~ <>', '~<>~p', right],
  ['[]p', 'only ~ <>', '[]p', wrong('Uses □')],
  ['p & q', 'only ~ |', 'p, q', wrong('Uses ∧')],
  ['AF p', 'only ~ EG', '~EG ~p', right],
  ['AF p', 'only ~ E G', '~EG ~p', right],
  ['AF p', 'only ~ EG F', 'AF p', wrong('Uses AF')],
  ['logic: LTL\np | X p', 'only | X', 'F[0..1] p', wrong('Uses F[0..1]')],
  ['logic: CTL*\nvalid: F G p', 'only F G', 'F G p', right],
  ['M_a p', 'only ~ K', '~K_a ~p', right],
  ['logic: tense\nP p', 'only ~ G', '~H ~p', wrong('Uses H')],
  ['[]p & []q & []r', 'at most 6 symbols', '[](p & q & r)', right],
  ['[]p & []q & []r', 'at most 6 symbols', '[](p & q) & []r', wrong('Too many symbols')],
  ['logic: S4\n[][]p', 'at most 2 symbols', '[]p', right],
])('for %j with “%s”, the formula %j', async (problem, form, formula, mark) => {
  const question = questionOf(problem, '! question formula', `! ${form}`);
  expect(await markAnswer(question, { kind: 'formula', formula })).toMatchObject(mark);
});

it('a formula that is shown earns nothing when it is copied back', async () => {
  const question = questionOf('~[]p', '! question formula shown', '! partial');
  expect(await markAnswer(question, { kind: 'formula', formula: '¬□(p)' })).toMatchObject(wrong('Copied the question'));
});

describe('a choice', () => {
  const states = questionOf('[]p', '! question states', '! partial', '! model', fenced('a -> b -> c -> d\nc: p'));
  const traces = questionOf('G F p', '! question traces', '! traces', fenced('{p} ({})\n{} ({} {p})^ω\n({p, q})'));
  const logics = questionOf('logic: S5\nvalid: []p -> p', '! question logics K KT K4');

  it.each([
    [states, ['d', 'b'], right],
    [states, ['b'], { status: 'partial', points: 0.5, mistake: 'Left out d' }],
    [states, ['a', 'b'], wrong('Chose a. Left out d')],
    [states, ['b', 'd', 'z'], { status: 'unmarked', points: 0 }],
    [traces, [1, 2], right],
    [traces, [0, 1, 2], wrong('Chose trace 1')],
    [logics, ['KT'], right],
    [logics, [], wrong('Left out KT')],
  ])('%#', async (question, chosen, mark) => {
    expect(await markAnswer(question, { kind: question.kind, chosen })).toMatchObject(mark);
  });

  it('has its solution in the mark, and not in what the student is told', async () => {
    const answer = { kind: 'logics', chosen: [] };
    expect((await markAnswer(logics, answer)).feedback).toContain('KT');
    expect(await checkAnswer(logics, answer)).toEqual({ status: 'wrong', feedback: 'These are not the right logics.' });
  });
});

it('while feedback is held back, right and wrong are told alike, and only a broken form is pointed out', async () => {
  const question = questionOf('~[]p', '! question formula', '! form nnf', '! feedback held');
  const told = (formula) => checkAnswer(question, { kind: 'formula', formula });
  expect(await told('<>~p')).toEqual(await told('q'));
  expect(await told('q')).toMatchObject({ status: 'held' });
  expect(await told('p -> q')).toEqual(await told('[]p -> false'));
  expect(await told('p -> q')).toMatchObject({ status: 'unfinished' });
});

it.each([
  ['formula', { formula: `p${' & p'.repeat(600)}` }],
  ['formula', { formula: 'X[3000] p' }],
  ['model', { model: Array.from({ length: 201 }, (_, state) => `s${state}: p`).join('\n') }],
  ['tableau', { entries: Array(2001).fill({ kind: 'hint' }) }],
])('a %s beyond the budget is not marked, and its author is told', async (kind, work) => {
  const question = questionOf('logic: LTL\np', `! question ${kind}`, '! feedback held');
  expect(await markAnswer(question, { kind, ...work })).toMatchObject({ status: 'unmarked', points: 0 });
  expect((await checkAnswer(question, { kind, ...work })).feedback).toMatch(/the most that is marked/);
});
