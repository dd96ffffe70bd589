import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { FUZZ_TIMEOUT, fuzz, mutantsOf } from '../../testing/fuzzing';
import { fromPlainText } from './commonmark';
import { withMathematics } from './mathematics';

const render = (text) => withMathematics.render(text);

test.each([
  ['**bold** and *slanted*', '<strong>bold</strong> and <em>slanted</em>'],
  ['p \\/ q /\\ r', 'p \\/ q /\\ r'],
  ['- one\n- two', '<li>two</li>'],
  ['[notes](https://example.org)', '<a href="https://example.org" target="_blank" rel="noreferrer">notes</a>'],
  ['`<a*>p & $q$`', '<span class="formula unbroken">&lt;a*&gt;p &amp; $q$</span>'],
  ['# Part', '<h3>Part</h3>'],
  ['$\\Box p \\to p$', '<mi mathvariant="normal">□</mi>'],
  ['$\\frac{p$', 'katex-error'],
  ['It costs $5 or $6.', 'It costs $5 or $6.'],
  ['K_a p and K_b q', 'K_a p and K_b q'],
  ['<b>raw</b>', '&lt;b&gt;raw&lt;/b&gt;'],
])('%j is rendered with %j', (text, html) => {
  expect(render(text)).toContain(html);
});

test('a prompt keeps all its marks, except the backticks around a formula', () => {
  expect(render(fromPlainText('*p* \\/ $q$\n    1. `a*b`'))).toBe(
    '<p>*p* \\/ $q$</p>\n<p>1. <span class="formula unbroken">a*b</span></p>\n',
  );
});

const MARKUP = [
  '<img src=x> <script>1</script>',
  '![a](https://example.org/a.png) [a](javascript:1)',
  '$\\href{javascript:1}{a} \\includegraphics{a.png} \\text{<img src=x>}$',
];

test('no text gives a script or an image', FUZZ_TIMEOUT, () => {
  // KaTeX warns of each character that its fonts lack.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  fuzz(mutantsOf(fc.constantFrom(...MARKUP), ['$', '$$', '`', '\n', '"', '\\']), (text) => {
    expect(render(text)).not.toMatch(/<(img|script)|href="javascript:/);
  });
});
