/** How one agent's classes are told from another's. The line differs as well as the colour, for print and for all eyes. */
export interface Look {
  /** The line in words, for a key. */
  word: string;
  /** The lengths of dashes and gaps, in pixels. */
  dashes: number[];
  /** On paper. The page has `--agent-0` and so on, for each theme. */
  colour: string;
  /** The nearest style that Graphviz has. */
  dotStyle: string;
}

/** Green and red are left out, since they mean true and false. */
export const LOOKS: Look[] = [
  { word: 'solid', dashes: [], colour: '#1d5be0', dotStyle: 'solid' },
  { word: 'dashed', dashes: [8, 5], colour: '#b45309', dotStyle: 'dashed' },
  { word: 'dotted', dashes: [2, 3], colour: '#9d2bb5', dotStyle: 'dotted' },
  { word: 'dash-dotted', dashes: [10, 4, 2, 4], colour: '#0e7490', dotStyle: 'bold' },
  { word: 'long-dashed', dashes: [20, 6], colour: '#475569', dotStyle: 'bold,dashed' },
  { word: 'dash-dot-dotted', dashes: [10, 3, 2, 3, 2, 3], colour: '#be185d', dotStyle: 'bold,dotted' },
];

/** The looks repeat after the last, and then only the names tell agents apart. */
export const lookIndexOf = (agent: number): number => agent % LOOKS.length;
export const lookOf = (agent: number): Look => LOOKS[lookIndexOf(agent)];

export const OUTLINE_WIDTH = 1.8;
export const TINT_OPACITY = 0.06;

/** How to read the outlines. The agent without a name has the empty one. */
export function keyToOutlines(agents: readonly string[]): string {
  if (agents.length === 1) return `Outlines join the states that ${agents[0] || 'the agent'} cannot tell apart.`;
  const lines = agents.map((name, agent) => `${name || 'unnamed'} ${lookOf(agent).word}`).join(', ');
  return `Outlines join the states that an agent cannot tell apart: ${lines}.`;
}
