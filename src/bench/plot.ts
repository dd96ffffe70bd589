import { groupBy } from '../core/structures/group-by';
import { peerLabel, type Row } from './row';
import { type Pair, pairsOf } from './summary';

const SIDE = 520;
const LEFT = 84;
const TOP = 36;
const WIDTH = LEFT + SIDE + 56;
const LEGEND_TOP = TOP + SIDE + 76;
const LEGEND_LINE = 20;
/** The top and right borders, where time-outs lie, are this far beyond the longest time. */
const GAP = 24;
const LEAST_MS = 1;

/** Okabe and Ito's, which the colour-blind can tell apart. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];

/** XML has no way to write most control characters. */
const escaped = (text: string) =>
  text.replace(/\p{Cc}/gu, ' ').replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

const at = (value: number) => value.toFixed(1);

const line = (x1: number, y1: number, x2: number, y2: number, style: string) =>
  `<line x1="${at(x1)}" y1="${at(y1)}" x2="${at(x2)}" y2="${at(y2)}" ${style}/>`;

const label = (x: number, y: number, text: string, anchor = 'middle', angle = 0) =>
  `<text transform="translate(${at(x)} ${at(y)}) rotate(${angle})" text-anchor="${anchor}">${escaped(text)}</text>`;

const dot = (x: number, y: number, colour: string, title: string) =>
  `<circle cx="${at(x)}" cy="${at(y)}" r="4" fill="${colour}" fill-opacity="0.55" stroke="${colour}"><title>${escaped(title)}</title></circle>`;

/** Both axes share it. It gives the distance of a time from the origin. */
type Scale = (ms: number) => number;

const xOf = (distance: number) => LEFT + distance;
const yOf = (distance: number) => TOP + SIDE - distance;

function axes(scale: Scale, mostMs: number): string[] {
  const parts: string[] = [];
  for (let ms = LEAST_MS; ms <= mostMs; ms *= 10) {
    const [x, y] = [xOf(scale(ms)), yOf(scale(ms))];
    const text = ms < 1000 ? `${ms === LEAST_MS ? '≤ ' : ''}${ms} ms` : `${ms / 1000} s`;
    parts.push(line(x, yOf(0), x, TOP, 'stroke="#e4e4e4"'), line(LEFT, y, xOf(SIDE), y, 'stroke="#e4e4e4"'));
    parts.push(label(x, yOf(0) + 20, text), label(LEFT - 9, y + 4, text, 'end'));
  }
  return [
    ...parts,
    `<rect x="${LEFT}" y="${TOP}" width="${SIDE}" height="${SIDE}" fill="none" stroke="#444"/>`,
    label(xOf(SIDE / 2), yOf(0) + 44, 'time of the peer'),
    label(22, yOf(SIDE / 2), 'time of μscope', 'middle', -90),
    label(xOf(SIDE / 2), TOP - 12, 'time-outs of μscope'),
    label(xOf(SIDE) + 14, yOf(SIDE / 2), 'time-outs of the peer', 'middle', 90),
  ];
}

function diagonals(scale: Scale): string[] {
  const [end, tenfold] = [SIDE - GAP, scale(10 * LEAST_MS)];
  const dashed = 'stroke="#777" stroke-dasharray="5 4"';
  return [
    line(xOf(0), yOf(0), xOf(end), yOf(end), 'stroke="#444"'),
    line(xOf(tenfold), yOf(0), xOf(end), yOf(end - tenfold), dashed),
    line(xOf(0), yOf(tenfold), xOf(end - tenfold), yOf(end), dashed),
    label(xOf(end - 14), yOf(end - tenfold - 32), 'μscope 10× faster', 'end', -45),
    label(xOf(end - tenfold - 22), yOf(end - 14), 'μscope 10× slower', 'end', -45),
  ];
}

const seriesName = ({ row, peer }: Pair) => `${row.file ?? 'generated families'}, against ${peerLabel(peer)}`;

/** A log–log scatter plot of our times against the peers', as SVG. */
export function scatterPlot(rows: Row[]): string {
  const pairs = pairsOf(rows).filter(({ row, peer }) => row.faults.length === 0 && !peer.failure);
  const mostMs = pairs.reduce((most, { row, peer }) => Math.max(most, row.limitMs, peer.ms), 1000);
  const scale: Scale = (ms) => ((SIDE - GAP) * Math.log(Math.max(1, ms / LEAST_MS))) / Math.log(mostMs / LEAST_MS);
  const place = ({ solved, ms }: { solved: boolean; ms: number }) => (solved ? scale(ms) : SIDE);
  const series = [...groupBy(pairs, seriesName)];
  const marks = series.flatMap(([name, own], index) => {
    const colour = COLOURS[index % COLOURS.length];
    const y = LEGEND_TOP + index * LEGEND_LINE;
    return [
      ...own.map(({ row, peer }) => dot(xOf(place(peer)), yOf(place(row.ours)), colour, row.id)),
      dot(LEFT + 4, y - 4, colour, name),
      label(LEFT + 16, y, `${name}: ${own.length} problem${own.length === 1 ? '' : 's'}`, 'start'),
    ];
  });
  const height = LEGEND_TOP + series.length * LEGEND_LINE;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="#222">`,
    '<title>The time of μscope against that of its peers</title>',
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    ...axes(scale, mostMs),
    ...diagonals(scale),
    ...marks,
    '</svg>\n',
  ].join('\n');
}
