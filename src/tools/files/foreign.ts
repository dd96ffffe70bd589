/** Formats that μscope does not read. Naming one is kinder than a syntax error in its first line. */
import type { ForeignFormat } from './format';

const FORMULA = 'Give the formula that it was made from instead.';
const MODEL = 'As models, μscope reads Aldebaran (.aut), DOT and its own text.';
const RETYPE = 'Write its formulas in a text file, one to a line.';
const ONTOLOGY = 'Write each axiom on a line such as “assume: C ⊑ ∃r.D”.';

const ROWS: [title: string, pattern: RegExp, advice: string][] = [
  ['an automaton in the HOA format', /^[ \t]*HOA:\s*v\d/m, FORMULA],
  [
    'a parity game in PGSolver’s format',
    /^\s*(?:parity \d+;|\d+ \d+ [01] \d[\d,]*(?: "[^"\n]*")?;)/,
    'μscope writes such games, but to solve one use PGSolver or Oink.',
  ],
  ['a solution of a parity game in PGSolver’s format', /^\s*paritysol \d+;/, FORMULA],
  [
    'a tree automaton',
    /^[ \t]*(?:pair\b[^:\n]{0,40}:[ \t]*(?:infinitely|finitely|if)|acceptance:[ \t]*(?:Rabin|Streett))\b/m,
    'Paste it under Tools ▸ Tree automata, or run “muscope automaton” on it.',
  ],
  ['a DIMACS or QDIMACS file', /^p w?cnf +\d+ +\d+/m, 'Write its clauses as one formula, such as “(p1 | ~p2) & p3”.'],
  ['a TPTP or QMLTP problem', /^(?:qmf|fof|cnf|tff|thf)\(\s*\w+\s*,/m, RETYPE],
  ['an SMT-LIB script', /^\((?:set-logic|set-info|declare-fun|declare-const) /m, RETYPE],
  ['an OWL ontology', /^(?:(?:Prefix|Ontology)[(:]|@prefix )|<(?:rdf:RDF|Ontology)\s/m, ONTOLOGY],
  ['an ontology in KRSS', /^\((?:def(?:ine-)?(?:prim(?:itive-)?)?concept|implies(?:_c)?) /im, ONTOLOGY],
  ['a PRISM model', /^[ \t]*endmodule\b/m, 'Write its states and probabilities as lines such as “s0 -> s1 (1/2)”.'],
  ['an mCRL2 equation system (PBES)', /^pbes\s/m, 'Give the .mcf formula that it was made from instead.'],
  ['an mCRL2 process', /^proc\s[^=;]{1,200}=/m, 'Save its state space as an .aut file, which is read as a model.'],
  ['a TLA+ module', /^-{4,} *MODULE /m, RETYPE],
  ['a TLSF specification', /^INFO\s*\{/m, 'SyFCo turns it into a formula of LTL.'],
  ['an ISPL model for MCMAS', /^[ \t]*end Agent\b/m, RETYPE],
  ['an AIGER circuit', /^a[ai]g \d+ \d+ \d+ \d+ \d+/, MODEL],
  ['an UPPAAL model', /<nta>/, MODEL],
  ['a Petri net in PNML', /<pnml[\s>]/, MODEL],
  ['a graph in GraphML', /<graphml[\s>]/, MODEL],
  ['a picture in SVG', /<svg\s/, 'To open a model again, export it as DOT.'],
  ['an XML or HTML document', /^\s*<(?:\?xml|!DOCTYPE|html)/i, RETYPE],
  [
    'a LaTeX document',
    /^\\documentclass/m,
    'Copy its formulas into a text file, one to a line. They may stay in LaTeX.',
  ],
  ['a PDF document', /^%PDF-/, RETYPE],
];

export const FOREIGN_FORMATS = ROWS.map(
  ([title, pattern, advice]): ForeignFormat => ({
    kind: 'foreign',
    title,
    advice,
    recognises: (text) => pattern.test(text),
  }),
);
