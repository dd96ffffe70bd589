import { afterEach, describe, expect, it, vi } from 'vitest';
import { DEFAULT_METHOD } from '../core/run';
import * as witness from '../core/witness';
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
