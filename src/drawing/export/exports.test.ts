import { readdirSync, readFileSync } from 'node:fs';
import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { started } from '../../testing/problems';
import { EVERY_LOGIC, repetitiveProblem } from '../../testing/repetitive';
import { momentAfter, sceneOf } from '../../testing/scenes';
import { Moment, modelViewOf } from '../../views';
import { estimateWidth } from '../font';
import { layOut } from '../layout';
import { toDot } from './dot';
import { latexFormula, latexText } from './latex-text';
import { toSvg } from './svg';
import { toTikz } from './tikz';

const NASTY = String.raw`"<b>&lt;\"\\N}$%"`;
const drawing = layOut(sceneOf(momentAfter(`<${NASTY}>${NASTY}`, 9)), estimateWidth);

const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"' };
const textsOf = (svg) =>
  [...svg.matchAll(/>([^<>]+)</g)].map(([, text]) =>
    text.trim().replace(/&#?(\w+);/g, (_, name) => ENTITIES[name] ?? String.fromCharCode(name)),
  );

describe('a name full of markup stays text', () => {
  it('in SVG', () => {
    expect(textsOf(toSvg(drawing))).toEqual(expect.arrayContaining([NASTY, `⟨${NASTY}⟩`]));
  });

  it('in DOT, as Graphviz itself reads it', async () => {
    const drawn = textsOf((await instance()).renderString(toDot(drawing), { format: 'svg' }));
    expect(drawn).toEqual(expect.arrayContaining([NASTY, `⟨${NASTY}⟩`]));
  });

  it('in TikZ', () => {
    expect(toTikz(drawing)).toContain(
      String.raw`{\textless}b{\textgreater}{\&}lt;{\textbackslash}{\textquotedbl}{\textbackslash}{\textbackslash}N{\}}{\$}{\%}`,
    );
  });
});

it.each([
  ['μX. p1 ∨ ◇X', String.raw`\mu X.\, p_{1} \vee  \Diamond X`],
  ['AG E[p U req_ok]', String.raw`\mathsf{AG}\, E[p\mathbin{\mathsf{U}}\text{\itshape req{\_}ok}]`],
  ['"--!`"', String.raw`\text{{\textquotedbl}-{}-!{\textasciigrave}{\textquotedbl}}`],
  ['[!p]K_a D̂_{a,b} Ĉ_{1,2} q', String.raw`[!p]K_{a}\, \hat{D}_{a,b}\, \hat{C}_{1,2}\, q`],
  ['G ready', String.raw`G\,\text{\itshape ready}`],
  ['P≥1/2 p', String.raw`P{\geq}1/2\,p`],
  ['Aℓ', String.raw`A\ell `],
  ['X₁', 'X{}_{1}'],
  ['"😀"', String.raw`\text{{\textquotedbl}[U+1F600]{\textquotedbl}}`],
])('%s is written in LaTeX', (formula, latex) => {
  expect(latexFormula(formula)).toBe(latex);
});

describe('LaTeX has a translation for', () => {
  it('every character in the sources that print formulas, rules, drawings and sentences', () => {
    const sources = new URL('../../', import.meta.url);
    const printing =
      /^(views|tools.compare|core.(logics|frames|closure|calculi|translation|syntax.(print|pieces|groups|operators))\w*)\b.*(?<!\.test)\.ts$/;
    const files = readdirSync(sources, { recursive: true }).filter((file) => printing.test(file));
    const code = files.map((file) =>
      readFileSync(new URL(file, sources), 'utf8').replace(/\/\*.*?\*\/|^ *\/\/.*?$/gms, ''),
    );
    const characters = [...new Set(code.join('').match(/D̂|[^\0-~]/gu))];
    expect(characters).toEqual(expect.arrayContaining(['ℓ', '₁', '□']));
    expect(characters.filter((one) => (latexText(one) + latexFormula(one)).includes('[U+'))).toEqual([]);
  });

  it.each(EVERY_LOGIC)('all that is drawn of a run in %s', (logic) => {
    const drawsAll = (text) => {
      const run = started(text);
      while (run.length < 40 && run.step());
      const moment = new Moment(run, run.length);
      const scenes = [sceneOf(moment), ...(moment.status(0) === 'sat' ? [modelViewOf(run).scene] : [])];
      for (const scene of scenes) expect(toTikz(layOut(scene, estimateWidth))).not.toContain('[U+');
    };
    fc.assert(fc.property(repetitiveProblem(logic, 3), drawsAll), { numRuns: 10 });
  });
});
