import { expect } from './explorer';
import { KNOWLEDGE_PAGES } from './knowledge-pages';
import { answer, writeModel } from './learning';
import { Student } from './student';

const verdictIs = (verdict) => (explorer) => expect(explorer.verdict).toHaveText(new RegExp(`^. ${verdict} `));
const badgeOf = (explorer, node) => explorer.card(node).locator('.badge');
const playOf = ({ page }) => page.getByRole('region', { name: 'The play' });
const edgeLabels = ({ page }) => page.locator('.edge-label');

async function chooseLogic(explorer, answer) {
  await explorer.press('In which logics is this valid?');
  await explorer.press(answer);
}

/** For each page of each lesson: does what its text says to do, and expects what its text says will be seen. */
export const LESSON_PAGES = {
  'k-tableaux': [
    async (explorer) => {
      for (let step = 1; (await explorer.verdict.textContent()).includes('Undecided'); step++) {
        await explorer.press('Step');
        await explorer.atStep(step);
        if (await explorer.button('Step').isDisabled()) break;
      }
      await verdictIs('Satisfiable')(explorer);
      await expect(explorer.card(3).locator('.clash')).toHaveText(['p', '¬p']);
      await expect(badgeOf(explorer, 4)).toHaveText('✓');
    },
    async (explorer) => {
      await expect(explorer.card(2)).toHaveAttribute('data-shape', 'state');
      await expect(explorer.card(3).locator('.line')).toHaveText(['p', 'q']);
      await expect(explorer.card(4).locator('.line')).toHaveText(['¬p', 'q']);
    },
    async (explorer) => {
      await explorer.button('□q').hover();
      await expect(explorer.page.locator('.card.lit')).toHaveCount(3);
    },
    async (explorer) => {
      await verdictIs('Valid')(explorer);
      await explorer.clickCard(explorer.card(3));
      await expect(explorer.inspector).toContainText(/Node 3✗ Unsatisfiable.*Why./);
    },
    async (explorer) => {
      const student = new Student(explorer);
      await student.apply(1, '¬(◇(p ∨ q) → (◇p ∨ ◇q))', '¬→', ['◇(p ∨ q)', '□¬p ∧ □¬q']);
      await student.apply(2, '□¬p ∧ □¬q', '∧', '[]~p, []~q');
      await student.apply(3, '◇(p ∨ q)', '◇', 'p | q, ~p, ~q');
      await student.apply(4, 'p ∨ q', '∨', 'p', 'q');
      await student.clash(5, 'p', '¬p');
      await student.clash(6, 'q', '¬q');
      await student.claim('Unsatisfiable', 4, 3, 2, 1);
    },
  ],
  frames: [
    async (explorer) => {
      await verdictIs('Not valid')(explorer);
      await expect(explorer.cards).toHaveCount(1);
    },
    async (explorer) => {
      await expect(explorer.card(3).locator('.clash')).toHaveCount(2);
      await expect(edgeLabels(explorer)).toHaveText(['¬→', 'T']);
      await explorer.page.getByRole('checkbox', { name: /reflexive/ }).uncheck();
      await explorer.solve('Not valid');
    },
    async (explorer) => {
      for (const node of [2, 3, 4]) await expect(explorer.card(node)).toContainText('□p');
      await explorer.press('In which logics is this valid?');
      await expect(explorer.page.getByRole('dialog')).toContainText('S4');
      await explorer.page.keyboard.press('Escape');
    },
    verdictIs('Not valid'),
    ({ page }) => writeModel(page, 'initial: s\ns: p\ns -> s, t\nt -> t'),
  ],
  'beyond-the-cube': [
    async (explorer) => {
      await verdictIs('Not valid')(explorer);
      await expect(explorer.cards).toHaveCount(3);
      await chooseLogic(explorer, 'S4.2 ✓ valid');
      await verdictIs('Valid')(explorer);
    },
    async (explorer) => {
      await expect(explorer.card(2).locator('.line')).toHaveText(['◇□p', '◇□¬p']);
      await expect(explorer.card(3).locator('.line')).toHaveText(['□p', '□¬p']);
    },
    async (explorer) => {
      await expect(explorer.inspector).toContainText(/Node 2✗ Unsatisfiable.*met first/);
      await expect(edgeLabels(explorer).filter({ hasText: 'or else' })).toHaveCount(1);
      await chooseLogic(explorer, 'S4.2 ✗ not valid');
      await verdictIs('Not valid')(explorer);
    },
    async (explorer) => {
      const finals = explorer.cards.filter({ has: explorer.page.getByText('final', { exact: true }) });
      await expect(finals.locator('.clash')).toHaveText(['p', '¬p']);
    },
    async (explorer) => {
      await verdictIs('Not valid')(explorer);
      await chooseLogic(explorer, 'Grz ✓ valid');
      await verdictIs('Valid')(explorer);
      await expect(explorer.cards.filter({ hasText: '◇′' }).first()).toBeAttached();
    },
    (explorer) => expect(explorer.card(3).locator('.line')).toContainText(['¬p', '¬◇¬p']),
    async (explorer) => {
      await writeModel(explorer.page, 'initial: s\na: p\nb: q\nc: p, q\ns -> a, b\na -> c\nb -> c');
      await explorer.page.getByRole('button', { name: 'Complete the frame' }).click();
    },
  ],
  knowledge: KNOWLEDGE_PAGES,
  caching: [
    async (explorer) => {
      await explorer.step(2);
      await expect(explorer.page.locator('.edge-label.cache-hit')).toHaveText('⟨b⟩ · cache hit');
    },
    (explorer) => expect(explorer.verdict).toContainText(/Satisfiable.*3 cache hits/),
    async (explorer) => {
      await expect(explorer.inspector).toContainText(/Node 9✓ Satisfiable.*cached 7/);
    },
    async (explorer) => {
      const student = new Student(explorer);
      await student.clash(7, 'p', '¬p');
      await student.claim('Unsatisfiable', 5, 2, 3);
      await student.claim('Satisfiable', 6, 4, 1);
    },
  ],
  fixpoints: [
    (explorer) => expect(explorer.cards.locator('.badge')).toHaveText(['✓', '✓']),
    (explorer) => expect(explorer.cards.locator('.badge')).toHaveText(['✗', '✗']),
    async (explorer) => {
      await expect(explorer.card(3).locator('.line')).toContainText(['p ∨ ◇X', '¬p']);
      await expect(explorer.inspector).toContainText(/Node 7✓ Satisfiable.*p ∨ ◇X/);
    },
    async (explorer) => {
      await explorer.press('Play the builder');
      await explorer.press('p');
      await expect(playOf(explorer)).toContainText(/The refuter wins.*clash/);
      await explorer.press('Take back');
      await explorer.press('◇X');
      await expect(playOf(explorer)).toContainText(/The refuter wins.*least fixpoint/);
      await explorer.press('Switch sides');
      await expect(playOf(explorer)).toContainText('You win as the refuter');
    },
    ({ page }) => answer(page, 'nu Z. <>Z & p'),
  ],
  eventualities: [
    async (explorer) => {
      await verdictIs('Unsatisfiable')(explorer);
      await expect(explorer.page.locator('.line.marked').first()).toHaveText('AF p');
    },
    verdictIs('Satisfiable'),
    async (explorer) => {
      await explorer.page.getByRole('combobox', { name: 'Speed' }).selectOption('30');
      await explorer.press('Play');
      await verdictIs('Satisfiable')(explorer);
      await explorer.page.getByRole('combobox', { name: 'Speed' }).selectOption('1');
      const choices = explorer.cards.filter({ has: explorer.page.locator('.focus', { hasText: 'p ∨ AX AF p' }) });
      await expect(choices.first()).toBeAttached();
      const kept = explorer.cards.filter({ has: explorer.page.getByText('p', { exact: true }) });
      await expect(kept.first()).toBeAttached();
      await expect(kept.locator('.focus', { hasText: 'AF p' })).toHaveCount(0);
    },
    async (explorer) => {
      const student = new Student(explorer);
      await student.clash(6, 'p', '¬p');
      await student.claim('Unsatisfiable', 7);
      await student.press('EF p');
      await student.claim('Unsatisfiable', 4, 2);
      await student.claim('Satisfiable', 5, 3, 1);
    },
  ],
  alternation: [
    verdictIs('Satisfiable'),
    verdictIs('Unsatisfiable'),
    (explorer) => expect(edgeLabels(explorer).filter({ hasText: ': 2' }).first()).toBeVisible(),
    async (explorer) => {
      await explorer.press('Play the builder');
      await explorer.press('◇Y');
      await expect(playOf(explorer)).toContainText(/The refuter wins.*least fixpoint μY/);
      await explorer.press('Go back to move 1');
      await explorer.press('p ∧ ◇X');
      await expect(playOf(explorer)).toContainText('You win as the builder');
    },
    ({ page }) => answer(page, 'mu X. <>X | nu Y. p & <>Y'),
  ],
  counting: [
    async (explorer) => {
      await expect(explorer.inspector).toContainText(/Node 2.*One-step problem/);
      await expect(explorer.inspector).toContainText('leads to s1 (2). s1 (from node 3) has p and q');
    },
    async (explorer) => {
      await expect(badgeOf(explorer, 3)).toHaveText('✗');
      await expect(edgeLabels(explorer).filter({ hasText: 'or else' })).toHaveCount(1);
      await expect(explorer.inspector).toContainText(/Node 4✗ Unsatisfiable.*no solution/i);
    },
    verdictIs('Satisfiable'),
    ({ page }) => writeModel(page, 'initial: s\na: p\nb: q\nc: p, q\ns -> a, b, c'),
  ],
  coalitions: [
    (explorer) => expect(explorer.page.getByRole('table').first()).toBeVisible(),
    (explorer) => expect(explorer.card(3).locator('.clash')).toHaveText(['p', '¬p']),
    verdictIs('Satisfiable'),
    (explorer) => expect(explorer.inspector).toContainText(/Node 3✗ Unsatisfiable.*⟪2⟫F q/),
    async (explorer) => {
      const student = new Student(explorer);
      await student.apply(1, '¬(([{1}]p ∧ [{2}]q) → [{1,2}](p ∧ q))', '¬→', '[{1}]p & [{2}]q, ~[{1,2}](p & q)');
      await student.apply(2, '[{1}]p ∧ [{2}]q', '∧', ['[{1}]p', '[{2}]q']);
      await student.name(3, '', 'modal step');
      await expect(explorer.card(4).locator('.line')).toHaveText(['p', 'q', '¬p ∨ ¬q']);
      await student.apply(4, '¬p ∨ ¬q', '∨', '~p', '~q');
      await student.clash(5, 'p', '¬p');
      await student.clash(6, 'q', '¬q');
      await student.claim('Unsatisfiable', 4, 3, 2, 1);
    },
  ],
};
