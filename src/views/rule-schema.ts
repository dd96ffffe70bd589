/** A rule in schematic form, as the papers print it. */
export interface RuleSchema {
  name: string;
  premise: string;
  conclusions: string[];
}
