/**
 * The notations of other tools and courses. A text is read with them only if our own grammar refuses it, so nothing
 * here can change what a released text means.
 *
 * A notation acts in up to three places: on the tokens, where an operand starts, and on the finished statements.
 */

import {
  type Cursor,
  type Extension,
  type LogicName,
  lex,
  mistake,
  PRECEDENCE,
  type Problem,
  type Reading,
  type Style,
  type Surroundings,
  settleWords,
  visitTerms,
} from '../../syntax';
import { publicAnnouncement } from './announcements';
import { placeAxioms, refuseQuantifiers } from './axioms';
import { boundedOperator } from './bounded';
import { withConverseArrowsSplit } from './converse';
import { DESCRIPTION_READERS, SPELLED } from './description';
import { type Cue, descriptionCueIn, inDescriptionLogic } from './description-lines';
import { groupOperator } from './groups';
import { withoutLatex } from './latex';
import { type Alphabet, gluedNamesOf, withLetters } from './letters';
import { BELIEF, KNOWLEDGE, NECESSITY, OBLIGATION } from './modal-letters';
import { type Context, formulasIn, type OperandReader, type Statements, type Tool } from './notation';
import { prismBound } from './prism';
import { ProgramStates } from './program-states';
import { RegularFormulaParser } from './regular-formulas';
import { ROOM } from './repetition';
import { SMV } from './smv';
import { SPIN } from './spin';
import { withRemoteLabels } from './state-terms';
import { TENSES } from './tense-letters';
import { logicOfNextSteps, PAST, strongNext } from './time-letters';
import { variablesOf } from './variables';
import { digitConstant, spelledInWords, vocabularyFor } from './words';

export { inverseWithNumbers } from './converse';
export { formulasIn, type Statements } from './notation';
export { withCauseNamed } from './undecided';

const TOOLS = [SMV, SPIN];
const ALPHABETS = [TENSES, PAST, KNOWLEDGE, BELIEF, OBLIGATION, NECESSITY];

/** Without its space, `--p` is a double negation. */
const COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|(?:\/\/|%|--+(?=\s|$))[^\n\r]*/y;

export interface NotatedReading extends Reading {
  tool?: Tool;
  alphabet?: Alphabet;
  /** The logic that a tool's line, or the alphabet, stands for. */
  logic?: LogicName;
  description?: Cue;
}

export function readNotatedTokens(text: string): NotatedReading {
  const tool = TOOLS.find(({ line }) => line.test(text));
  const { tokens: raw, comments } = lex(text, tool?.comment ?? COMMENT);
  const last = comments.at(-1);
  if (last && /^\/(\*(?![\s\S]*\*\/$)|--(?![\s\S]*--\/$))/.test(text.slice(last.from, last.to)))
    throw mistake(
      { from: last.from, to: last.from + 2 },
      'This comment is never closed.',
      'Add its end, or use // for one line.',
    );
  const { tokens: unwrapped, logic } = tool?.unwrap(raw) ?? { tokens: raw };
  const plain = withoutLatex(withConverseArrowsSplit(unwrapped), text);
  const description = tool ? undefined : descriptionCueIn(plain);
  const { tokens, alphabet } = description
    ? { tokens: inDescriptionLogic(plain) }
    : withLetters(withRemoteLabels(plain), text, ALPHABETS, logic);
  const vocabulary = vocabularyFor(tool, description !== undefined, alphabet?.infixes);
  return {
    ...settleWords({ tokens, comments }, vocabulary),
    tool,
    alphabet,
    logic: logic ?? alphabet?.logic ?? logicOfNextSteps(tokens),
    description,
  };
}

const NO_UNIQUE_NAMES = 'two names may stand for one individual';

/** The notations at work on one text. */
export class Notations implements Extension {
  readonly precedence;
  private readonly context: Context;
  private readonly states: ProgramStates;
  private readonly readers: OperandReader[];

  constructor(
    private readonly reading: NotatedReading,
    cursor: Cursor,
    surroundings: Surroundings,
    logic: Context['logic'],
  ) {
    const { tool, alphabet, description, nominals } = reading;
    const syntax = description === 'quantifier' ? 'symbols' : description;
    const style: Style = {
      spelled: { ...spelledInWords(cursor), ...(syntax && SPELLED[syntax]) },
      atoms: new Map(),
      ...(alphabet && { ...alphabet.style, gluedNames: gluedNamesOf(alphabet) }),
      description: syntax && { syntax, individuals: nominals },
    };
    this.precedence = tool?.precedence ?? PRECEDENCE;
    this.context = { cursor, surroundings, style, tool, nominals, logic, room: ROOM };
    this.states = new ProgramStates(this.context);
    this.readers = [
      publicAnnouncement,
      groupOperator,
      ...(description ? DESCRIPTION_READERS : []),
      strongNext,
      ...(alphabet ? [alphabet.operand] : []),
      ...(tool ? [] : [prismBound]),
      boundedOperator,
      () => this.states.membership() ?? this.states.operand(),
      digitConstant,
      ...(tool?.operand ? [tool.operand] : []),
    ];
  }

  operand: Extension['operand'] = (operands) => {
    for (const reader of this.readers) {
      const parse = reader(this.context, operands);
      if (parse) return parse;
    }
    return undefined;
  };

  programs: Extension['programs'] = (condition) => new RegularFormulaParser(this.context, condition);

  /** Adds what the notation leaves unsaid, and gives every term its style. */
  finish(statements: Statements): Required<Pick<Problem, 'style' | 'conventions'>> {
    const { style, nominals, surroundings } = this.context;
    const { comparisons } = this.states;
    if (this.reading.description === 'quantifier')
      refuseQuantifiers(statements, [
        ...nominals,
        ...comparisons.flatMap(({ left, right }) => [left.text, right.text]),
      ]);
    if (style.description) placeAxioms(statements);
    const propositions = new Set<string>();
    visitTerms(formulasIn(statements), (term) => {
      if (term.kind === 'atom') propositions.add(term.name);
    });
    const { facts, words, warnings } = variablesOf(comparisons, propositions);
    surroundings.warnings.push(...warnings);
    for (const fact of facts) statements.assumptions.push(fact);
    if (style.description && nominals.size > 1) words.push(NO_UNIQUE_NAMES);
    visitTerms(formulasIn(statements), (term) => {
      term.style = style;
    });
    return { style, conventions: { words, facts: new Set(facts) } };
  }
}
