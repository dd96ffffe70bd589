import { groupBy } from '../core/structures/group-by';
import { type PeerRun, peerLabel, type Row } from './row';

/** Times below this are start-up noise, on either side. */
export const FLOOR_MS = 10;
/** A problem counts towards a mean only if it takes either side this long. */
export const THRESHOLD_MS = 100;
/** Recorded times are taken to have had this limit, unless they show a longer one. */
export const RECORDED_LIMIT_MS = 10_000;

/** A time-out counts as the limit. Against a recorded time it is at least that one's limit, so giving up early gains nothing. */
const ourMs = ({ ours, limitMs }: Row, peer: PeerRun): number =>
  ours.solved ? ours.ms : Math.max(limitMs, peer.recorded ? RECORDED_LIMIT_MS : 0);

/**
 * The peer's time over ours. There is none if nobody solved the problem, if a verdict is in doubt, or if the peer
 * broke down, which says nothing about its speed.
 */
export function ratioOf(row: Row, peer: PeerRun): number | undefined {
  if (!(row.ours.solved || peer.solved) || row.faults.length > 0 || peer.failure) return undefined;
  return Math.max(peer.ms, FLOOR_MS) / Math.max(ourMs(row, peer), FLOOR_MS);
}

export const counts = (row: Row, peer: PeerRun): boolean => Math.max(ourMs(row, peer), peer.ms) >= THRESHOLD_MS;

export interface Comparison {
  peer: string;
  /** The geometric mean of the ratios that count, if any does. */
  ratio?: number;
  counted: number;
  /** The problems that both sides were given, and how many of them each solved. */
  problems: number;
  solvedByUs: number;
  solvedByPeer: number;
}

export interface Tally {
  name: string;
  problems: number;
  solved: number;
  comparisons: Comparison[];
}

export interface Summary {
  families: Tally[];
  overall: Tally;
}

export interface Pair {
  row: Row;
  peer: PeerRun;
}

export const pairsOf = (rows: Row[]): Pair[] => rows.flatMap((row) => row.peers.map((peer) => ({ row, peer })));

function comparisonOf(peer: string, pairs: Pair[]): Comparison {
  const ratios = pairs.flatMap(({ row, peer }) => (counts(row, peer) ? (ratioOf(row, peer) ?? []) : []));
  const logSum = ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0);
  return {
    peer,
    ratio: ratios.length > 0 ? Math.exp(logSum / ratios.length) : undefined,
    counted: ratios.length,
    problems: pairs.length,
    solvedByUs: pairs.filter(({ row }) => row.ours.solved).length,
    solvedByPeer: pairs.filter(({ peer }) => peer.solved).length,
  };
}

function tallyOf(name: string, rows: Row[]): Tally {
  const pairs = pairsOf(rows);
  const comparisons = [...groupBy(pairs, ({ peer }) => peerLabel(peer))].map(([peer, own]) => comparisonOf(peer, own));
  if (comparisons.length > 1) comparisons.push(comparisonOf('all peers', pairs));
  return { name, problems: rows.length, solved: rows.filter(({ ours }) => ours.solved).length, comparisons };
}

export const summaryOf = (rows: Row[]): Summary => ({
  families: [...groupBy(rows, ({ family }) => family)].map(([family, own]) => tallyOf(family, own)),
  overall: tallyOf('overall', rows),
});
