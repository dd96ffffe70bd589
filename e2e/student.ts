import { expect } from './explorer';
import { feedbackOf } from './learning';

/** A student in strict mode. Nodes have the numbers that the page shows. */
export class Student {
  /** `how` is `click`, or on a phone `tap`. */
  constructor(
    readonly explorer,
    readonly how = 'click',
  ) {
    this.page = explorer.page;
    this.work = this.page.getByRole('region', { name: 'Strict mode' });
    this.panel = this.page.getByRole('complementary', { name: 'Your move' });
    this.feedback = feedbackOf(this.page);
    this.record = this.page.getByRole('list', { name: 'Record' }).getByRole('listitem');
  }

  async start(problem) {
    await this.explorer.open(problem);
    await this.explorer.choose('Tools', 'Practise in strict mode');
    await this.settled();
  }

  settled = () => expect(this.work).toHaveAttribute('aria-busy', 'false');
  hears = (text) => expect(this.feedback).toContainText(text);

  async press(name, within = this.work) {
    await within.getByRole('button', { name, exact: true })[this.how]();
    await this.settled();
  }

  /** Points at a formula where it is drawn. */
  async point(node, formula) {
    await this.explorer.clickCard(this.explorer.card(node).getByText(formula, { exact: true }), this.how);
    await this.settled();
  }

  /** Opens a node from the list, which works wherever the camera stands. */
  async open(node) {
    const others = this.panel.getByRole('button', { name: 'Other nodes' });
    if (await others.isVisible()) await others[this.how]();
    await this.panel.getByRole('button', { name: new RegExp(`^Node ${node} `) })[this.how]();
  }

  async name(node, formula, rule) {
    await this.open(node);
    const choice = this.panel
      .getByRole('group', { name: 'Formula' })
      .getByRole('button', { name: formula, exact: true });
    if (formula && (await choice.getAttribute('aria-pressed')) === 'false') await choice[this.how]();
    await this.press(rule, this.panel.getByRole('group', { name: 'Rule' }));
  }

  /** Each branch is a list of formulas to choose, or a text to type. A number in the list is the node to link to. */
  async give(...branches) {
    const chosen = this.panel.getByRole('button', { name: /^(Take out|Remove branch) / });
    while ((await chosen.count()) > 0) await chosen.last()[this.how]();
    await this.panel.getByRole('textbox').fill('');
    await this.panel.getByRole('combobox').selectOption('');
    for (const [index, branch] of branches.entries()) {
      if (index > 0) await this.press('Add a branch');
      if (typeof branch === 'string') await this.panel.getByRole('textbox').last().fill(branch);
      else
        for (const part of branch)
          if (typeof part === 'string') await this.press(part);
          else
            await this.panel
              .getByRole('combobox')
              .last()
              .selectOption(String(part - 1));
    }
    await this.press('Check');
  }

  async apply(node, formula, rule, ...branches) {
    await this.name(node, formula, rule);
    await this.give(...branches);
    await this.hears('Correct.');
  }

  async clash(node, first, second) {
    await this.name(node, first, 'clash');
    await this.press(second);
  }

  async claim(status, ...nodes) {
    for (const node of nodes) {
      await this.open(node);
      await this.press(status);
    }
  }
}
