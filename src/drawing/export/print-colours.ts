import type { SceneNode } from '../../views';
import { isFrame } from '../geometry';

/** Exports go onto paper and slides, so they keep the light colours whatever the theme. */
export const INK = { text: '#1b2433', muted: '#566175', edge: '#6b7587', focus: '#6d28d9', accent: '#1d5be0' };

const PLAIN = { stroke: INK.edge, fill: '#ffffff' };

export const NODE_COLOURS = {
  sat: { stroke: '#13733a', fill: '#e7f6ec' },
  unsat: { stroke: '#b92c22', fill: '#fdecea' },
  undecided: { stroke: '#8f5c00', fill: '#fff6dd' },
  unexpanded: PLAIN,
  plain: PLAIN,
  loop: { stroke: INK.focus, fill: '#f7f3fe' },
  note: { stroke: '#ffffff', fill: '#ffffff' },
};

export const toneOf = ({ shape, status }: SceneNode): keyof typeof NODE_COLOURS =>
  shape === 'loop' || shape === 'note' ? shape : (status ?? 'plain');

export const isDashed = (node: SceneNode): boolean =>
  node.status === 'unexpanded' || node.shape === 'box' || isFrame(node);

export const edgeColour = ({ tracked, cacheHit }: { tracked?: boolean; cacheHit?: boolean }): string =>
  cacheHit ? INK.accent : tracked ? INK.focus : INK.edge;

export const LINE_COLOURS = {
  focus: INK.focus,
  clash: NODE_COLOURS.unsat.stroke,
  done: INK.muted,
  origin: INK.muted,
  aside: INK.muted,
  plain: INK.text,
};
