import { isBranchingTime, isLinearTime, LOGICS } from '../logics';
import {
  type Abbreviation,
  Cursor,
  type Diagnostic,
  type Formula,
  FormulaParser,
  markPaths,
  mistake,
  nameTokens,
  type Problem,
  quantifyBarePaths,
  type Reading,
  readAsLinear,
  requireMonotone,
  runDeep,
  type Span,
  type Surroundings,
  startsExtendedOperand,
  startsOperand,
  type Term,
  type Token,
} from '../syntax';
import { requireConverseDecided, requireProcedure } from './coverage';
import { readAsIntuitionistic } from './intuitionistic';
import { requireKnowledgeProcedure } from './knowledge-coverage';
import { dialectOf, hasAgents, type LogicExpression, logicNamed, nameOf, namesIn } from './logic-expressions';
import { settleLogic, usageOf } from './logic-inference';
import { formulasIn, type NotatedReading, Notations, type Statements } from './notations';
import { requireWord } from './past-coverage';
import { assignComponents } from './sorting';

/** Where the parts of the question stand in the text, for edits that change the question. */
export interface Landmarks {
  /** `sat:` or `valid:`; empty at the start of a bare question. */
  keyword: Span;
  commas: Span[];
  entails?: Span;
  /** Does a formula stand before the `|=`? */
  hasPremises: boolean;
}

type Question = Pick<Problem, 'premises' | 'conclusion'> & { landmarks: Landmarks; isBare: boolean };

/** The logic decides how formulas read, and any formula may use a `let`, so those lines are parsed first. */
const PARSE_ORDER = ['logic', 'agents', 'nominals', 'let'];

/** Reads the lines of one problem. Throws a `Refusal`. */
export class ProblemParser {
  readonly cursor: Cursor;
  private readonly notations?: Notations;
  private readonly surroundings: Surroundings;
  /** Made when the first formula is read, by which time the logic is known. */
  private formulas?: FormulaParser;
  /** What the `logic:` line names. */
  private logic?: LogicExpression;
  private agents?: string[];
  private readonly abbreviations: Abbreviation[] = [];
  private readonly assumptions: Formula[] = [];
  private readonly bareQuestions: number[] = [];
  private question?: Question;
  /** Until the last line has been read. After that a refusal is about the meaning, not the grammar. */
  isReading = true;

  /** With a `notated` reading, the notations of other tools are read too. */
  constructor(
    text: string,
    reading: Reading,
    warnings: Diagnostic[],
    private readonly notated?: NotatedReading,
  ) {
    const { tokens, declared, nominals } = reading;
    this.cursor = new Cursor(text, tokens);
    this.surroundings = { declared, nominals, abbreviations: new Map(), warnings };
    const soleLogic = () => (typeof this.logic === 'string' ? this.logic : notated?.logic);
    this.notations = notated && new Notations(notated, this.cursor, this.surroundings, soleLogic);
    this.surroundings.extension = this.notations;
    if (notated?.logic) this.surroundings.dialect = dialectOf(notated.logic);
  }

  parse(): { problem: Problem; landmarks: Landmarks } {
    const { cursor, abbreviations, assumptions } = this;
    if (!cursor.at('directive', 'end')) this.bareQuestions.push(0);
    for (const index of this.directivesInParseOrder()) {
      cursor.index = index;
      this.directive(cursor.next());
    }
    for (const index of this.bareQuestions) {
      cursor.index = index;
      this.ask();
    }
    if (!this.question) {
      const last = cursor.tokens[cursor.tokens.length - 1];
      const suggestion = 'Type a formula, such as “[]p & <>~p”, or a line that starts with “sat:” or “valid:”.';
      throw mistake(last, 'The problem asks no question.', suggestion);
    }
    this.isReading = false;
    const { landmarks, ...question } = this.question;
    const statements: Statements = { abbreviations, assumptions, ...question };
    const notation = this.notations?.finish(statements);
    const all = formulasIn(statements);
    if (typeof this.logic === 'string' && LOGICS[this.logic].isIntuitionistic) readAsIntuitionistic(all);
    const usage = usageOf(all);
    // A pass over a large problem takes time, so each is made only if there is something for it to find.
    const uses = (...kinds: Term['kind'][]) => kinds.some((kind) => usage.kinds.has(kind));
    if (uses('past', 'temporal')) requireWord(all, this.logic ?? this.notated?.logic);
    const settled = settleLogic(usage, this.logic ?? this.notated?.logic, this.agents, notation?.style);
    const problem: Problem = {
      universals: [],
      nominals: [...this.surroundings.nominals],
      ...settled.fields,
      ...notation,
      abbreviations,
      assumptions,
      premises: statements.premises,
      conclusion: statements.conclusion,
    };
    for (const assumption of namesIn(settled.logic).flatMap((name) => LOGICS[name].assumptions?.(problem) ?? [])) {
      assumptions.push(assumption);
      notation?.conventions.facts.add(assumption);
    }
    if (isLinearTime(problem) && uses('box', 'diamond', 'quantified')) readAsLinear(all);
    if (isBranchingTime(problem)) {
      markPaths(all);
      quantifyBarePaths(problem);
    }
    requireConverseDecided(problem, all);
    assignComponents(problem);
    if (uses('variable')) requireMonotone(all);
    if (uses('announcement', 'group')) requireKnowledgeProcedure(problem, all);
    if (uses('anyRelation') || problem.style || problem.nominals.length > 0) requireProcedure(problem, all);
    return { problem, landmarks };
  }

  private directivesInParseOrder(): number[] {
    const { tokens } = this.cursor;
    const indexes: number[] = [];
    tokens.forEach((token, index) => {
      if (token.kind !== 'directive') return;
      indexes.push(index);
      if (token.text === 'let') this.surroundings.abbreviations.set(tokens[index + 1].text, undefined);
    });
    const rank = (index: number) => PARSE_ORDER.indexOf(tokens[index].text) + 1 || PARSE_ORDER.length + 1;
    return indexes.sort((a, b) => rank(a) - rank(b));
  }

  private directive(keyword: Token): void {
    const { cursor } = this;
    switch (keyword.text) {
      case 'logic':
        this.logicLine(keyword);
        break;
      case 'agents':
        this.agentsLine(keyword);
        break;
      case 'nominals':
        nameTokens(cursor);
        break;
      case 'let':
        this.definition(keyword);
        break;
      case 'assume':
        do this.assumptions.push(this.formula());
        while (cursor.accept(','));
        break;
      default:
        this.ask(keyword);
    }
    if (cursor.at('directive', 'end')) return;
    const opensQuestion =
      (this.notations ? startsExtendedOperand : startsOperand)(cursor.peek()) ||
      cursor.at('entails', '<->') ||
      keyword.text === 'logic';
    if (!cursor.peek().opensLine || !opensQuestion) throw cursor.strayToken();
    this.bareQuestions.push(cursor.index);
  }

  private formula(): Formula {
    this.formulas ??= new FormulaParser(this.cursor, this.surroundings);
    return runDeep(this.formulas.formula());
  }

  private logicLine(keyword: Token): void {
    const { cursor } = this;
    if (this.logic) throw mistake(keyword, 'The logic is named twice.', 'Keep one “logic:” line.');
    const first = cursor.peek();
    let name = '';
    while (!cursor.at('directive', 'end') && !cursor.peek().opensLine) name += cursor.next().text;
    this.logic = logicNamed(name, name ? cursor.since(first) : keyword);
    this.surroundings.dialect = dialectOf(this.logic);
  }

  private agentsLine(keyword: Token): void {
    const { logic } = this;
    if (logic && !hasAgents(logic)) {
      throw mistake(keyword, `${nameOf(logic)} has no agents.`, 'Delete this line, or write “logic: coalition”.');
    }
    this.agents = [...new Set([...(this.agents ?? []), ...nameTokens(this.cursor).map(({ text }) => text)])];
  }

  private definition(keyword: Token): void {
    const { cursor } = this;
    const name = cursor.accept('name', 'quoted');
    if (!name || !cursor.accept('=')) {
      const suggestion = 'Write it like “let safe = ~(p & q)”. The name may not be a keyword.';
      throw mistake(cursor.since(keyword), '“let” needs a name and “=”.', suggestion);
    }
    if (this.surroundings.abbreviations.get(name.text)) {
      throw mistake(name, `“${name.text}” is defined twice.`, 'Give one of the two another name.');
    }
    const body = this.formula();
    this.surroundings.abbreviations.set(name.text, body);
    this.abbreviations.push({ name: name.text, body });
  }

  private ask(keyword?: Token): void {
    const { cursor } = this;
    const start = keyword ?? cursor.peek();
    const premises: Formula[] = [];
    const commas: Span[] = [];
    while (premises.length > 0 || !cursor.at('entails')) {
      premises.push(this.formula());
      const comma = cursor.accept(',');
      if (!comma) break;
      commas.push(comma);
    }
    const entails = cursor.accept('entails');
    if (entails && keyword?.text === 'sat' && !keyword.isImplied) {
      throw mistake(entails, 'A consequence is valid or not; “sat:” does not apply to it.', 'Delete “sat:”.');
    }
    if (!entails && keyword?.text === 'valid' && commas.length > 0) {
      throw mistake(commas[0], '“valid:” takes one formula.', 'Join them with “&”, or write “premises |= conclusion”.');
    }
    const conclusion = entails ? this.formula() : keyword?.text === 'valid' ? premises.pop() : undefined;
    if (!cursor.at('directive', 'end')) throw cursor.strayToken();
    if (this.question) {
      throw mistake(
        start,
        'The problem asks two questions.',
        'Keep one. To state a fact about all states, use “assume:”.',
      );
    }
    const landmarks = {
      keyword: keyword && !keyword.isImplied ? keyword : { from: start.from, to: start.from },
      commas,
      entails,
      hasPremises: premises.length > 0,
    };
    this.question = { premises, conclusion, landmarks, isBare: !keyword && !entails };
  }
}
