import fc from 'fast-check';
import { expect, test } from 'vitest';
import { knowledgeFormulas, partitionModels } from '../../../testing/knowledge';
import { ModelInquiry } from '../model-inquiry';

const inquiryInto = (formula, model) =>
  new ModelInquiry({ problem: `logic: epistemic\n${formula}`, model, names: 'fixed' });

function textOf({ worlds, atoms, cells }) {
  const classes = (own) => [0, 1].map((cell) => `{${worlds.filter((world) => own[world] === cell)}}`).join(' ');
  return [
    ...worlds.map((world) => `${world}: ${atoms[world]}`),
    ...Object.entries(cells).map(([agent, own]) => `agent ${agent}: ${classes(own)}`),
  ].join('\n');
}

test('steps and the game agree with the semantics on partitions', () => {
  const formula = knowledgeFormulas(['K', 'E', 'C', 'D', 'star', '!'], 2);
  fc.assert(
    fc.property(partitionModels, formula, formula, formula, (model, first, second, last) => {
      const inquiry = inquiryInto(`[!${first.text}] <!${second.text}> ${last.text}`, textOf(model));
      const { steps } = inquiry.announcements(0);
      let { worlds } = model;
      for (const [step, { holds }] of [first, second, last].entries()) {
        expect(steps[step].removed).toEqual(model.worlds.filter((world) => !worlds.includes(world)));
        const now = { ...model, worlds };
        worlds = worlds.filter((world) => holds(now, world));
        // Where the last formula announces something itself, the sequence goes on into it.
        if (step < 2 || steps.length === 3) expect(steps[step].holdsAt).toEqual(worlds);
      }
      for (const state of model.worlds)
        expect(inquiry.play({ formula: 0, state: `${state}`, side: 'verifier', moves: [], draft: [] })).toBeTypeOf(
          'object',
        );
    }),
    { numRuns: 60 },
  );
});

const LINE = 's: p, q\nt: p\nu: q\nagent a: {s, t}\nagent b: {t, u}';

test.each([
  ['K_a q', 'because a cannot tell s from t, and q fails at t.'],
  ['K_a p', 'because p holds at every state that a considers possible at s, namely s and t.'],
  ['K_b q', 'because b can tell s from every other state, and q holds at s.'],
  ['K_a ~q', 'because only what is true can be known, and ¬q fails at s.'],
  ['E_{a,b} p', 'at every state that one of a and b considers possible at s, namely s and t.'],
  ['D_{a,b} q', 'because a and b together can tell s from every other state'],
  ['C_{a,b} p', 'because a cannot tell s from t, b cannot tell t from u, and p fails at u.'],
  ['[(a+b)*] p', 'because a cannot tell s from t, b cannot tell t from u, and p fails at u.'],
  [
    '[!q] K_a q',
    'because announcing “q” removes t, and then K_a q holds at s. That is because a can tell s from every',
  ],
  ['<!~q> p', 'because only what is true can be announced, and ¬q fails at s.'],
  ['[!~q] false', 'because nothing is claimed where the announcement is false'],
  ['let k = K_a q\nk & [!q] k', 'That is because K_a q fails at s. That is because a cannot tell s from t'],
])('the reason for %j speaks of knowledge', (formula, words) => {
  expect(inquiryInto(formula, LINE).overview().report.findings[0].why).toContain(words);
});

test('a name that is used before and after an announcement has a value for each', () => {
  expect(inquiryInto('let k = K_a q\nk | [!q] k', LINE).overview().report.parts).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ text: 'K_a q', holdsAt: [2] }),
      expect.objectContaining({ text: 'K_a q (after 1 announcement)', holdsAt: [0, 2], removed: [1] }),
    ]),
  );
});

test('each way through the announcements is offered, and a false one is called so', () => {
  const { sequences, steps } = inquiryInto('[!p]([!q] K_a p & <!~q> K_b p)', LINE).announcements(1);
  expect(sequences).toEqual(['[!p][!q]K_a p', '[!p]⟨!¬q⟩K_b p']);
  expect(steps[2].sentence).toContain('at the initial state s it cannot be truthfully announced');
});

test('a fixpoint after an announcement is iterated in the states that are left', () => {
  const inquiry = inquiryInto('C_{a,b} p | [!q] C_{a,b} p', LINE);
  expect(inquiry.approximants(0).chosen.stages.at(-1)).toEqual([]);
  expect(inquiry.approximants(1).chosen).toMatchObject({ stages: [[0, 2], [0], [0]], removed: [1] });
});
