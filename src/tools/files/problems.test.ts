import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseProblem } from '../../core/reader';
import { decide } from '../../core/run';
import { positionOf } from '../../core/syntax';
import { MODEL_FILES, PROBLEM_FILES } from '../../testing/files';
import { casesIn } from '../../testing/problems';
import { contentsOf, LineIndex, offsetInFile } from '.';

const read = (text, name = 'file') => contentsOf({ name, text });
const problemsIn = (text, name) => read(text, name).entries.map(({ problem, refusal }) => problem ?? refusal.cause);

/** The line, name and verdict of each problem. */
const resultsOf = (name, text = PROBLEM_FILES[name]) =>
  read(text, name).entries.map(({ at, name, id, problem, refusal }) =>
    [positionOf(text, at).line, name ?? id, refusal?.severity ?? decide(problem).verdict].filter(Boolean).join(' '),
  );

function placeOfMistake(text, name) {
  const [{ problem, pieces }] = read(text, name).entries.filter(({ problem }) => !parseProblem(problem).ok);
  const { line, column } = positionOf(text, offsetInFile(pieces, decide(problem)));
  return `${line}:${column}`;
}

test.each([
  ['sheet.txt', ['4 1 valid', '5 2 invalid', '8 valid', '10 unsat']],
  ['lift.smv', ['5 sat', '9 both unsat', '11 sat', '12 unbuilt']],
  ['lock.pml', ['10 safe sat', '11 unsat', '14 unbuilt']],
  ['free.mcf', ['2 unsat']],
  ['kt_own_p.txt', ['3 1 valid', '4 2 invalid']],
  ['some.intohylo', ['2 unsat']],
  ['array.json', ['3 a,] sat', '4 unsat', '7 invalid']],
  ['batch.jsonl', ['2 7 sat', '4 unsat']],
])('%s gives a result for each problem, with or without its name', (name, results) => {
  expect(resultsOf(name)).toEqual(results);
  if (name !== 'free.mcf') expect(resultsOf('-', PROBLEM_FILES[name])).toEqual(results);
});

test.each([
  ['a.txt', 'logic: K\np\n3)  "𝑝" & & q\n', '3:11'],
  ['a.txt', 'p\nq\nassume: <>\nsat: r\n', '3:10'],
  ['a.smv', 'MODULE main\nINVARSPEC -- why\n\n  p & & q\n', '4:7'],
  ['a.pml', '#define long (p || q)\nltl { long && && q }', '2:15'],
  ['a.pml', '#define bad (p && && q)\nltl {\n [] bad }', '3:5'],
  ['a.mcf', '% title\n<a>true &&\n  && true', '3:3'],
  ['a.txt', 'title\nbegin\n1: p0\n2: p0 & & p1\nend', '4:9'],
  ['a.txt', 'begin\nA p1 & & p2\nend', '2:8'],
])('a mistake is placed in the file: %s %j', (name, text, place) => {
  expect(placeOfMistake(text, name)).toBe(place);
});

test('a text that has a verdict is one problem, whatever its name', () => {
  const texts = ['A\nB', 'p &\nq', 'begin', '[{"a"}]p', 'des', ...casesIn('typed').map(({ problem }) => problem)];
  for (const text of texts.filter((text) => parseProblem(text).ok))
    for (const name of ['a.txt', 'a.smv', 'a.pml', 'a.mcf', 'a.json', 'a.aut'])
      expect(read(text, name)).toEqual({ kind: 'problem' });
});

describe('a list', () => {
  test.each([
    '(a | b) &\n(c | d)\n(e | f) &\ng',
    'logic: CTL\nvalid: AG (p -> q)\n  & AG (q -> r\n  -> AG (p -> r)',
    'a\n  & b\n  c',
    'assume: p\nsat: p q',
    'Dear all,\nhere is the sheet\nfor next week\nand the one after',
  ])('is not made of one formula with a slip, or of prose: %j', (text) => {
    expect(read(text)).toEqual({ kind: 'problem' });
  });

  test('keeps a broken line to itself', () => {
    expect(resultsOf('a.txt', 'p &\nq\n(r\n~r & r\ns')).toEqual(['1 error', '2 sat', '3 error', '4 unsat', '5 sat']);
  });

  test.each(['SPEC p\nSPEC !p', 'ltl a { p }\nltl b { !p }'])('keeps the settings above %j', (lines) => {
    expect(problemsIn(`assume: p\n${lines}`)).toEqual(lines.split('\n').map((line) => `assume: p\n${line}`));
    expect(problemsIn(lines)).toHaveLength(2);
  });

  test('has axioms as the ontology of its questions, or else as claims', () => {
    expect(resultsOf('a.txt', 'A ⊑ B\nB ≡ C\nvalid: A ⊑ C\nvalid: C ⊑ A\nA ⊓ ¬C')).toEqual([
      '3 valid',
      '4 invalid',
      '5 unsat',
    ]);
    expect(resultsOf('a.txt', 'A ⊑ B\nA ⊓ B ⊑ B')).toEqual(['1 invalid', '2 valid']);
  });

  test('does not drop a setting that stands last', () => {
    expect(read('[]p -> p\nq\nlogic: S4').refusal.suggestion).toContain('Move it above');
  });
});

describe('in Promela', () => {
  const body = (lines) =>
    problemsIn(`${lines}\nproctype p() {}`, 'a.pml').map((text) => text.replace(/^ltl \{ ?| \}$/g, ''));

  test.each([
    ['#define p q && r\nltl { !p && pp }', '!q && r && pp'],
    ['#define p (p && q)\n#define q r\nltl { p }', '(p && r)'],
    ['#define or(a, b) (a || b)\nltl { or(or(x, f(y, z)), a) && or }', '((x || f(y, z)) || a) && or'],
    ['#define at(n) at ## n\nltl { at(1) }', 'at1'],
    ['#define p q\n#undef p\nltl { p }\n#define p r', 'p'],
    ['#define N 3\n#if N < 3\n#define p a\n#elif N == 3\n#define p b\n#else\n#define p c\n#endif\nltl { p }', 'b'],
    ['#if 0\n#if 1\n#define p a\n#else\n#define p b\n#endif\n#endif\nltl { p }', 'p'],
    ['#if !defined(p)\n#define p a\n#endif\nltl { p }', 'a'],
  ])('macros are replaced as in C: %j', (lines, formula) => {
    expect(body(lines)).toEqual([formula]);
  });

  test('a macro that is in doubt, or that explodes, spoils only its formula', () => {
    expect(body('#if A + B\n#define p a\n#endif\nltl { p }\nltl { q }')).toEqual([expect.stringContaining('#if'), 'q']);
    const doubling = Array.from({ length: 40 }, (_, n) => `#define m${n + 1} (m${n} && m${n} && ${'p'.repeat(999)})`);
    expect(body(`${doubling.join('\n')}\nltl { m40 }\nltl { q }`)).toEqual([expect.stringContaining('4 MB'), 'q']);
  });
});

test.each([
  [
    'a.smv',
    'MODULE m(last)\nVAR out : {on, off}; new : {on, off};\nSPEC out = new & out = last\nSPEC out = on & out = off',
  ],
  [
    'a.pml',
    'mtype = { on, off };\nmtype out, new = on, last;\n#define old last\nltl { out == new && out == old }\nltl { out == on && out == off }',
  ],
])('a variable that %s declares is not taken for a constant', (name, text) => {
  expect(problemsIn(text, name).map((problem) => decide(problem).verdict)).toEqual(['sat', 'unsat']);
});

test('a specification comes with a note that the system is not checked', () => {
  for (const name of ['lift.smv', 'lock.pml', 'free.mcf'])
    expect(read(PROBLEM_FILES[name], name).notes[0]).toContain('not checked against');
});

test('an LWB file says where its logic comes from', () => {
  const text = 'begin\n1: box p0 -> box box p0\nend';
  expect(resultsOf('lwb/s4_own_p.txt', text)).toEqual(['2 1 valid']);
  expect(read(text, 's4_own_p/mine.txt').notes[0]).toContain('in K, since neither');
});

test('InToHyLo’s A is global, and what is not decided is named', () => {
  expect(resultsOf('a', 'begin A p1 & <r1><r2>~p1 end')).toEqual(['1 unsat']);
  expect(resultsOf('a', 'begin ~p1 & <-r1>[]p1 end')).toEqual(['1 unsat']);
  expect(read('begin D p1 end').refusal).toMatchObject({ severity: 'unbuilt', span: { from: 6 } });
  expect(read('begin p1 -> p2 <-> p3 end').notes).toHaveLength(2);
  expect(read('begin (p1 -> p2) <-> p3 end').notes).toHaveLength(1);
});

test('an array keeps any texts apart, and a broken item spares the others', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'binary-ascii' }), { minLength: 1 }), fc.nat(2), (problems, indent) => {
      const text = JSON.stringify(
        problems.map((problem) => ({ problem })),
        undefined,
        indent,
      );
      expect(problemsIn(text)).toEqual(problems);
    }),
  );
  expect(resultsOf('a.json', '[{"problem": "p"},\n{"problem": p},\n{"problem": "q"},\n{"problem": "r')).toEqual([
    '1 sat',
    '2 error',
    '3 sat',
    '4 error',
  ]);
});

test.each([
  ['HOA', 'HOA: v1\nStates: 1\nStart: 0\n--BODY--\nState: 0\n[t] 0\n--END--'],
  ['PGSolver', 'parity 1;\n0 0 0 1 "a";\n1 1 1 0;'],
  ['tree automaton', 'initial: p\np a -> p q\npair: infinitely {p} finitely {}'],
  ['DIMACS', 'c small\np cnf 2 1\n1 -2 0'],
  ['QMLTP', 'qmf(con, conjecture, #box: p => p).'],
  ['OWL', 'Prefix(:=<urn:x#>)\nOntology(SubClassOf(:A :B))'],
  ['PRISM', "dtmc\nmodule m\n s : [0..1];\n [] s=0 -> (s'=1);\nendmodule"],
  ['TLA+', '---- MODULE Clock ----\nVARIABLE hr\n===='],
  ['LaTeX', '\\documentclass{article}\n\\begin{document}\np\nq\n\\end{document}'],
  ['no specification', 'MODULE main\nVAR x : boolean;'],
  ['no ltl block', 'active proctype p() { skip }'],
])('a file that is not read is named: %s', (name, text) => {
  expect(read(text).refusal.cause).toContain(name);
});

test('a model is not taken for a list of formulas', () => {
  const json = '{"verdict":"sat","certificate":{"model":{"initial":0,"states":[{"atoms":[],"edges":[]}]}}}';
  for (const text of [...Object.values(MODEL_FILES), json, 's0: p\ns0 -> s1\ns1 -> s0', 'init: a\na -> b\nb -> a'])
    expect(read(text).kind).toBe('model');
});

test('the index of lines counts as positionOf does', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', '𝑝', '\n', '\u2028') });
  fc.assert(
    fc.property(texts, fc.nat(), (text, cut) => {
      const offset = [...text].slice(0, cut % (text.length + 1)).join('').length;
      const lines = new LineIndex(text);
      expect(lines.positionOf(offset)).toEqual(positionOf(text, offset));
      expect(lines.offsetOf(positionOf(text, offset))).toBe(offset);
    }),
  );
});
