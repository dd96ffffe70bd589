import type { StylesheetJson } from 'cytoscape';
import { CORNER_RADIUS } from '../../drawing/geometry';

/** Cytoscape paints on a canvas, out of the style sheet's reach, so the theme's colours are read and passed on. */
export function canvasStyle(): StylesheetJson {
  const theme = getComputedStyle(document.documentElement);
  const colour = (name: string) => theme.getPropertyValue(`--${name}`).trim();
  const stroke = (name: string) => ({ 'line-color': colour(name), 'target-arrow-color': colour(name) });
  return [
    {
      selector: 'node',
      style: {
        shape: 'round-rectangle',
        width: 'data(width)',
        height: 'data(height)',
        'border-width': 1.6,
        'background-color': colour('surface'),
        'border-color': colour('edge'),
        'overlay-opacity': 0,
        'z-index-compare': 'manual',
        'z-index': 3,
      },
    },
    ...Object.entries(CORNER_RADIUS).map(([shape, radius]) => ({
      selector: `node.${shape}`,
      style: { 'corner-radius': `${radius}` },
    })),
    ...['sat', 'unsat', 'undecided'].map((status) => ({
      selector: `node.${status}`,
      style: { 'background-color': colour(`${status}-fill`), 'border-color': colour(status) },
    })),
    { selector: 'node.group', style: { 'border-style': 'dotted', 'background-color': colour('hover') } },
    { selector: 'node.unexpanded', style: { 'border-style': 'dashed' } },
    {
      selector: 'node.box',
      style: { 'border-style': 'double', 'border-width': 5, 'background-color': colour('surface') },
    },
    {
      selector: 'node.world.lit',
      style: { 'background-color': colour('sat-fill'), 'border-color': colour('sat'), 'border-width': 3 },
    },
    { selector: 'node.loop, node.opened', style: { 'border-style': 'dashed', 'border-width': 1.2, events: 'no' } },
    {
      selector: 'node.loop',
      style: { 'z-index': 0, 'background-color': colour('loop-fill'), 'border-color': colour('focus') },
    },
    { selector: 'node.opened', style: { 'z-index': 1, 'background-color': colour('canvas') } },
    { selector: 'node.fork', style: { 'background-color': colour('edge'), events: 'no' } },
    { selector: 'node.note', style: { 'background-opacity': 0, 'border-width': 0, events: 'no' } },
    { selector: 'node.anchor', style: { width: 1, height: 1, opacity: 0, events: 'no' } },
    {
      selector: 'edge',
      style: {
        width: 1.6,
        'curve-style': 'unbundled-bezier',
        'target-arrow-shape': 'triangle',
        'arrow-scale': 1.05,
        events: 'no',
        // Edges run over frames, and under all other nodes.
        'z-index-compare': 'manual',
        'z-index': 2,
        ...stroke('edge'),
      },
    },
    { selector: 'edge.tracked', style: { width: 2.4, ...stroke('focus') } },
    {
      selector: 'edge.cache-hit',
      style: { width: 2.2, 'line-style': 'dashed', 'line-dash-pattern': [8, 5], ...stroke('accent') },
    },
    { selector: 'edge.trial', style: { 'line-style': 'dashed', 'line-dash-pattern': [2, 4] } },
    { selector: 'edge.lit', style: { width: 4, ...stroke('focus') } },
    { selector: '.faded', style: { opacity: 0.3 } },
  ];
}
