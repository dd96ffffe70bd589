import { afterEach, describe, expect, it, vi } from 'vitest';
import { DEFAULT_METHOD } from '../core/run';
import * as witness from '../core/witness';
import { plain } from '../testing/scenes';
import { Session } from './session';

const VIEW = { part: 'tableau', level: 'rules', opened: [], find: '', budgetFactor: 1 };

function open(problem, start = {}) {
  const session = new Session({
    runId: 1,
    problem,
    method: DEFAULT_METHOD,
    moves: [],
    position: 0,
    view: VIEW,
    ...start,
  });
  const after = (...commands) => {
    for (const command of commands) {
      session.timeline.work(Infinity);
      session.timeline.command(typeof command === 'string' ? { kind: command } : command);
    }
    session.timeline.work(Infinity);
    return session.batch();
  };
  return { session, after };
}

afterEach(() => vi.restoreAllMocks());

describe('a session', () => {
  it('sends only what changed', () => {
    const { after } = open('p | q');
    expect(after().scene.nodes).toHaveLength(1);
    expect(after('step').scene).toMatchObject({ nodes: [{ id: 1 }, { id: 2 }], statuses: [[0, 'undecided']] });
    expect(after('back').scene).toMatchObject({ nodes: [], nodeIds: [0], edgeIds: [] });
  });

  it('steps forward through a recorded future, and replaces it only by an action that applies', () => {
    const { after } = open('(p & q) | (r & s)');
    const { moves } = after(
      'step',
      { kind: 'expand', node: 2, formula: 0 },
      'back',
      { kind: 'expand', node: 0, formula: 0 },
      'step',
    );
    expect(moves).toEqual([
      { kind: 'auto', steps: 1 },
      { kind: 'expand', node: 2, formula: 0 },
    ]);
    expect(after('back', 'solve').moves).toEqual([{ kind: 'auto', steps: 3 }]);
  });

  it('replays a link as far as its moves apply, and says how far that was', () => {
    const { after } = open('p & q', {
      moves: [
        { kind: 'auto', steps: 1 },
        { kind: 'expand', node: 99 },
      ],
      position: 7,
    });
    expect(after().progress).toMatchObject({ position: 1, length: 1, replayedOnly: 1 });
  });

  it('pauses at its budget, and goes on when that is raised', () => {
    const { session, after } = open(`${'<>'.repeat(50)}p`, { view: { ...VIEW, budgetFactor: 1e-5 } });
    expect(after('solve').progress).toMatchObject({
      finished: false,
      pause: expect.stringContaining('budget'),
      outcome: undefined,
    });
    session.setView(VIEW);
    expect(after('solve').progress).toMatchObject({ pause: undefined, outcome: { verdict: 'sat' } });
  });

  it('shows a failed check as an internal error, never as a verdict', () => {
    vi.spyOn(witness, 'extractModel').mockReturnValue({ model: { initial: 0, states: [{ atoms: [], edges: [] }] } });
    expect(open('p').after('solve').progress.outcome).toEqual({
      internalError: expect.stringMatching(/^Internal error/),
    });
  });
});

describe('the level', () => {
  const DESK = { place: 'desk', width: 714, height: 480, leastZoom: 0.76, bestZoom: 1.1 };
  const HALL = { place: 'hall', width: 1366, height: 560, leastZoom: 1.01, bestZoom: 1.7 };
  const RESPONSE = 'logic: LTL\nvalid: G (p -> F q) & G F p -> G F q';
  const AXIOM_K = 'valid: [](p -> q) -> ([]p -> []q)';
  const fitted = (problem, room = DESK) => open(problem, { view: { ...VIEW, level: 'auto', room } });

  it.each([
    [AXIOM_K, 'rules'],
    ['valid: <>(p | q) <-> <>p | <>q', 'cases'],
    [RESPONSE, 'worlds'],
    [`${'<>'.repeat(100)}p`, 'rules'],
  ])('of %j is %s from the first step to the last', (problem, level) => {
    const { after } = fitted(problem);
    expect([after(), after('step'), after('solve')].map((batch) => batch.level)).toEqual([level, level, level]);
  });

  it('stays when the room changes in the middle of a run', () => {
    const { session, after } = fitted(AXIOM_K);
    after('step');
    session.setView({ ...VIEW, level: 'auto', room: { ...DESK, height: 150 } });
    expect(after().level).toBe('rules');
  });

  it('goes with the direction that fills the room', () => {
    expect([DESK, HALL].map((room) => fitted(AXIOM_K, room).after().direction)).toEqual(['TB', 'LR']);
  });

  it.each(['cases', 'worlds'])('%s lets Step and Back pass the same rule steps by, and records them all', (level) => {
    const { after } = open(RESPONSE, { view: { ...VIEW, level } });
    const stops = [0];
    while (!after().progress.finished) stops.push(after('step').progress.position);
    expect(after().moves).toEqual([{ kind: 'auto', steps: 134 }]);
    expect(stops.length).toBeLessThan(level === 'cases' ? 110 : 30);
    expect(stops.slice(1).map(() => after('back').progress.position)).toEqual(stops.slice(0, -1).reverse());
  });

  it('by worlds sends its plan once, however the run grows', () => {
    const { after } = fitted(RESPONSE);
    const plans = [after(), after('step'), after('step'), after('solve')].map(({ scene }) => scene.plan?.nodes.length);
    expect(plans).toEqual([11, undefined, undefined, undefined]);
  });

  it('leaves a formula at the start of a sentence in its own case', () => {
    expect(open('valid: []p -> p').after('solve').argument.map(plain)).toContain('p fails at s0.');
  });

  it('names the places of the argument as it draws them', () => {
    const secondSentence = (level) => plain(open(AXIOM_K, { view: { ...VIEW, level } }).after('solve').argument[1]);
    expect(secondSentence('rules')).toMatch(/^At node 1, ◇¬q calls for a successor: node 4,/);
    expect(secondSentence('cases')).toMatch(/^At node 3, ◇¬q calls for a successor: node 4,/);
    expect(secondSentence('worlds')).toMatch(/^At w0, ◇¬q calls for a successor: w1,/);
  });
});
