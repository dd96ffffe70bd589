import { isIntuitionistic } from '../../../core/logics';
import { goalOf, type Problem } from '../../../core/syntax';
import { axiomsOf } from './coverage';
import type { Fact } from './facts';
import type { FormulaRuleName } from './formula-rules';
import { type FrameRule, type FrameRuleName, frameRule, isFrameRule } from './frame-rules';
import { type Sentence, Sentences } from './sentences';

/** `assume` writes a global assumption at a world. */
export type RuleName = FormulaRuleName | FrameRuleName | 'assume';

/** One use of a rule. Several cases split the branch. */
export interface Step {
  rule: RuleName;
  sources: Fact[];
  cases: Fact[][];
}

/** The rules for one problem, which `refusalOf` has let through. */
export class Calculus {
  readonly sentences: Sentences;
  readonly goal: Sentence[];
  readonly assumptions: Sentence[];
  readonly frameRules: FrameRuleName[];

  constructor(readonly problem: Problem) {
    this.sentences = new Sentences(isIntuitionistic(problem));
    this.frameRules = axiomsOf(problem).filter(isFrameRule);
    this.goal = goalOf(problem).map((formula) => this.sentences.of(formula));
    this.assumptions = problem.assumptions.map((formula) => this.sentences.of(formula));
  }

  ruleThat(trait: keyof FrameRule): FrameRuleName | undefined {
    return this.frameRules.find((name) => frameRule(name)[trait]);
  }

  /** Otherwise each new world has shallower formulas than the one that made it, and every branch ends by itself. */
  get needsLoopCheck(): boolean {
    return (
      this.assumptions.length > 0 || (this.ruleThat('carriesBoxes') !== undefined && !this.ruleThat('formsClusters'))
    );
  }
}
