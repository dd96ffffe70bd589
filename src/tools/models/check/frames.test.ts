import { expect, it } from 'vitest';
import { PREORDER_CONDITIONS, preorders } from '../../../testing/preorders';
import { ModelInquiry } from '../model-inquiry';
import { editModel } from '../text/edits';

const reportOn = (logic, model) =>
  new ModelInquiry({ problem: `logic: ${logic}\n<>true`, model, names: 'fixed' }).overview().report;

function completed(logic, model) {
  const edits = reportOn(logic, model).missingEdges.map((edge) => ({ kind: 'setEdge', edge }));
  return editModel(model, edits).text;
}

const CLUSTER = 'a -> a, b\nb -> a, b';
const FORK = 'a -> a, b, c\nb -> b\nc -> c';

it.each([
  ['Grz', CLUSTER, 'not antisymmetric: it has a → b and b → a'],
  ['S4.1', CLUSTER, 'not McKinsey: a sees no final state'],
  ['S4.2', FORK, 'not weakly directed: a sees b and c, which see no state in common'],
  ['S4.3', FORK, 'not weakly connected: a sees b and c, and neither sees the other'],
])('%s says what is wrong with %j', (logic, model, flaw) => {
  expect(JSON.stringify(reportOn(logic, model))).toContain(flaw);
});

it.each(['S4.1', 'S4.2', 'S4.3'])('completes a preorder to a frame of %s, and leaves one alone', (logic) => {
  for (const sees of preorders(4).filter((_, index) => index % 5 === 0)) {
    const model = sees.map((seen, from) => `s${from} -> ${seen.map((to) => `s${to}`).join(', ')}`).join('\n');
    // No added edge makes a state final.
    const canMend = logic !== 'S4.1' || sees.some((seen) => seen.length === 1);
    expect(reportOn(logic, model).missingEdges.length > 0, model).toBe(canMend && !PREORDER_CONDITIONS[logic](sees));
    expect(reportOn(logic, completed(logic, model)).isModel, model).toBe(canMend);
  }
});

it.each(['Grz', 'S4.1', 'S4.2', 'S4.3'])('completes a bare tree to a frame of %s', (logic) => {
  expect(reportOn(logic, completed(logic, 'a -> b, c\nc -> d, e')).isModel).toBe(true);
});
