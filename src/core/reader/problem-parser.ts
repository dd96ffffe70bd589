import { isBranchingTime, isLinearTime, LOGICS } from '../logics';
import {
  type Abbreviation,
  Cursor,
  type Diagnostic,
  type Formula,
  FormulaParser,
  MAX_TEXT_LENGTH,
  markPaths,
  mistake,
  NOWHERE,
  nameTokens,
  type Problem,
  quantifyBarePaths,
  Refusal,
  readAsLinear,
  requireMonotone,
  runDeep,
  type Span,
  type Surroundings,
  warning,
} from '../syntax';
import { readTokens } from '../syntax/readings';
import { startsOperand, type Token } from '../syntax/token';
import { requireProcedure } from './coverage';
import { dialectOf, hasAgents, type LogicExpression, logicNamed, nameOf, namesIn } from './logic-expressions';
import { settleLogic } from './logic-inference';
import { assignComponents } from './sorting';

export type Parsed =
  | { ok: true; problem: Problem; warnings: Diagnostic[]; landmarks: Landmarks }
  | { ok: false; refusal: Diagnostic; warnings: Diagnostic[] };

/** Where the parts of the question stand in the text, for edits that change the question. */
export interface Landmarks {
  /** `sat:` or `valid:`; empty at the start of a bare question. */
  keyword: Span;
  commas: Span[];
  entails?: Span;
  /** Does a formula stand before the `|=`? */
  hasPremises: boolean;
}

type Question = Pick<Problem, 'premises' | 'conclusion'> & { landmarks: Landmarks };

/** The logic decides how formulas read, and any formula may use a `let`, so those lines are parsed first. */
const PARSE_ORDER = ['logic', 'agents', 'nominals', 'let'];

/** In LaTeX a tilde is a space, so pasted source could gain a negation unnoticed. */
function tieWarnings(text: string, tokens: Token[]): Diagnostic[] {
  const tilde = tokens.find(({ kind, from }) => kind === 'not' && text[from] === '~');
  if (!tilde || !tokens.some(({ from }) => text[from] === '\\' && /[A-Za-z]/.test(text.charAt(from + 1)))) return [];
  const cause = 'This “~” is read as “not”, though in LaTeX it is a space.';
  return [warning(tilde, cause, 'Delete it if it is a space, or write \\neg.')];
}

class ProblemParser {
  private readonly cursor: Cursor;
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

  constructor(text: string, warnings: Diagnostic[]) {
    const { tokens, declared, nominals } = readTokens(text);
    warnings.push(...tieWarnings(text, tokens));
    this.cursor = new Cursor(text, tokens);
    this.surroundings = { declared, nominals, abbreviations: new Map(), warnings };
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
    const { landmarks, premises, conclusion } = this.question;
    const all = [
      ...abbreviations.map(({ body }) => body),
      ...assumptions,
      ...premises,
      ...(conclusion ? [conclusion] : []),
    ];
    const problem: Problem = {
      universals: [],
      nominals: [...this.surroundings.nominals],
      ...settleLogic(all, this.logic, this.agents),
      abbreviations,
      assumptions,
      premises,
      conclusion,
    };
    for (const name of this.logic ? namesIn(this.logic) : [])
      assumptions.push(...(LOGICS[name].assumptions?.(problem) ?? []));
    if (isLinearTime(problem)) readAsLinear(all);
    if (isBranchingTime(problem)) {
      markPaths(all);
      quantifyBarePaths(problem);
    }
    assignComponents(problem);
    requireMonotone(all);
    requireProcedure(problem, all);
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
    const opensQuestion = startsOperand(cursor.peek()) || cursor.at('entails', '<->') || keyword.text === 'logic';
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
    if (entails && keyword?.text === 'sat') {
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
      keyword: keyword ?? { from: start.from, to: start.from },
      commas,
      entails,
      hasPremises: premises.length > 0,
    };
    this.question = { premises, conclusion, landmarks };
  }
}

export function parseProblem(text: string): Parsed {
  const warnings: Diagnostic[] = [];
  try {
    if (text.length > MAX_TEXT_LENGTH) {
      throw mistake(NOWHERE, 'The problem is longer than 4 MB, which is the limit.', 'Name repeated parts with “let”.');
    }
    return { ok: true, ...new ProblemParser(text, warnings).parse(), warnings };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, refusal: error.diagnostic, warnings };
    throw error;
  }
}
