/** What stands out in a drawing, beyond the scene itself. */
export interface Emphasis {
  selected?: number;
  /** The node that the current step expanded. */
  active?: number;
  /** Nodes and edges to light. Where a set is given, all others of that kind fade. */
  lit?: ReadonlySet<number>;
  litEdges?: ReadonlySet<string>;
  /** Should this formula be marked in this node? */
  marks?(node: number, formula: number): boolean;
  /** Does a click on a formula of this node do something with that formula? */
  takesFormulas?(node: number): boolean;
}
