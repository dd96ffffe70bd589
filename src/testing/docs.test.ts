import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';

const filesUnder = (folder: string, pattern: RegExp): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .filter((file) => pattern.test(file));

/** The anchor that GitHub gives a heading. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

function readPage(page: string) {
  const tokens = new MarkdownIt().parse(readFileSync(page, 'utf8'), {});
  const anchors = tokens
    .filter((_, index) => tokens[index - 1]?.type === 'heading_open')
    .map(({ children }) => anchorOf(children.map(({ content }) => content).join('')));
  const links = tokens
    .flatMap(({ children }) => children ?? [])
    .map((token) => token.attrGet('href') ?? token.attrGet('src'))
    .filter((address) => address !== null && !/^\w+:/.test(address))
    .map((address) => {
      const [path, anchor] = decodeURI(address).split('#');
      return { page, file: path ? posix.join(posix.dirname(page), path) : page, anchor };
    });
  return { anchors, links };
}

const pages = new Map(['README.md', ...filesUnder('docs', /\.md$/)].map((page) => [page, readPage(page)]));
const links = [...pages.values()].flatMap(({ links }) => links);

test('every relative link, anchor and picture of the docs resolves', () => {
  const broken = links.filter(({ file, anchor }) =>
    anchor === undefined ? !existsSync(file) : !pages.get(file)?.anchors.includes(anchor),
  );
  expect(broken).toEqual([]);
});

test('the README leads to every page and picture', () => {
  const reached = new Set(['README.md']);
  for (const page of reached) for (const { file } of pages.get(page)?.links ?? []) reached.add(file);
  expect(filesUnder('docs', /\.(md|png|svg)$/).filter((file) => !reached.has(file))).toEqual([]);
});

test('every page that the code names exists', () => {
  const sources = [
    ...['src', 'e2e'].flatMap((folder) => filesUnder(folder, /\.tsx?$/)),
    ...readdirSync('.').filter((file) => /\.(ts|cjs|html)$/.test(file)),
  ];
  const named = sources.flatMap((source) => readFileSync(source, 'utf8').match(/\bdocs\/[\w/-]+\.md/g) ?? []);
  expect(named).not.toEqual([]);
  expect(named.filter((page) => !existsSync(page))).toEqual([]);
});
