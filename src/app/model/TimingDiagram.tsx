import type { ModelView, Word } from '../../worker/protocol';
import { measureText } from '../graph/measure';
import { keyed } from '../ui/keyed';

const COLUMN = 46;
const ROW = 26;
const HEAD = 44;
const SWING = 14;
const LONGEST_NAME = 36;

type Subformula = ModelView['subformulas'][number];

interface Props {
  word: Word;
  /** The number of positions, which may be more than are drawn. */
  length: number;
  drawn: number;
  subformulas: Subformula[];
  pointedAt?: Subformula;
}

const shortened = (text: string) =>
  [...text].length > LONGEST_NAME ? `${[...text].slice(0, LONGEST_NAME - 1).join('')}…` : text;

const bringIntoView = (row: SVGGElement | null) => row?.scrollIntoView({ block: 'nearest' });

/**
 * The atoms of a word as signals, and below them the other subformulas. A short loop is drawn a second time, fainter, to
 * show how it goes on. A finite word has a bar at its end.
 */
export function TimingDiagram({ word: { loopStart, signals }, length, drawn, subformulas, pointedAt }: Props) {
  const once = [...Array(drawn).keys()];
  const isWhole = drawn === length;
  const again = isWhole && loopStart !== undefined ? once.slice(loopStart, loopStart + 8) : [];
  const positions = [...once, ...again];
  const rows = [
    ...signals.map(({ atom, values }) => ({ text: atom, values, isAtom: true })),
    ...subformulas
      .filter(({ text }) => !signals.some(({ atom }) => atom === text))
      .map(({ text, holdsAt }) => ({ text, values: once.map((at) => holdsAt.includes(at)), isAtom: false })),
  ];
  const left = 24 + Math.max(20, ...rows.map(({ text }) => measureText(shortened(text), 14)));
  const x = (column: number) => left + column * COLUMN;
  const height = HEAD + Math.max(1, rows.length) * ROW;
  const base = (row: number) => HEAD + (row + 1) * ROW - 6;
  const wave = (values: boolean[], row: number, from: number, to: number) => {
    const y = (column: number) => base(row) - (values[positions[Math.max(0, column)]] ? SWING : 0);
    const steps = positions.slice(from, to).map((_, index) => `V${y(from + index)}H${x(from + index + 1)}`);
    return `M${x(from)} ${y(from - 1)}${steps.join('')}`;
  };
  // A flat line alone does not show whether it is high or low.
  const shading = (values: boolean[], row: number) =>
    once.map((at) => (values[at] ? `M${x(at)} ${base(row)}v${-SWING}h${COLUMN}v${SWING}z` : '')).join('');
  const summary = signals.map(
    ({ atom, values }) =>
      `${atom} holds at ${
        once
          .filter((position) => values[position])
          .map((position) => `s${position}`)
          .join(', ') || 'no position'
      }`,
  );
  const ending =
    loopStart === undefined ? `The word ends at s${length - 1}.` : `After s${length - 1} comes s${loopStart}.`;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <figure className="timing" tabIndex={0} aria-label="Timing diagram">
      <svg
        width={Math.max(
          x(positions.length) + 44,
          x(loopStart !== undefined && loopStart < drawn ? loopStart : 0) + 140,
        )}
        height={height}
        role="img"
        aria-label={[...summary, ending].join('. ')}
      >
        {loopStart !== undefined && loopStart < drawn && (
          <>
            <rect className="loop" x={x(loopStart)} y={20} width={(drawn - loopStart) * COLUMN} height={height - 20} />
            <text className="caption" x={x(loopStart)} y={14}>
              ↻ repeats for ever
            </text>
          </>
        )}
        {keyed(positions).map(([column, position]) => (
          <g key={column} className={column < drawn ? undefined : 'again'}>
            <line x1={x(column)} x2={x(column)} y1={20} y2={height} />
            <text x={x(column + 0.5)} y={36} textAnchor="middle">
              s{position}
            </text>
          </g>
        ))}
        {isWhole && loopStart === undefined ? (
          <>
            <line className="end" x1={x(drawn)} x2={x(drawn)} y1={20} y2={height} />
            <text className="caption" x={x(drawn) + 8} y={36}>
              end
            </text>
          </>
        ) : (
          <text x={x(positions.length) + 6} y={36}>
            …
          </text>
        )}
        {keyed(rows).map(([row, { text, values, isAtom }]) => (
          <g
            key={row}
            ref={text === pointedAt?.text ? bringIntoView : undefined}
            className={text === pointedAt?.text ? 'pointed-at' : isAtom ? undefined : 'compound'}
          >
            <title>{text}</title>
            <text className="name" x={left - 10} y={base(row) - 2} textAnchor="end">
              {shortened(text)}
            </text>
            <path className="holds" d={shading(values, row)} />
            <path d={wave(values, row, 0, drawn)} />
            <path className="again" d={wave(values, row, drawn, positions.length)} />
          </g>
        ))}
      </svg>
    </figure>
  );
}
