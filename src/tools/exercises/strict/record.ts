import { STATUS_WORDS } from '../../../views/moment';
import { link, listOf, type Prose, prose } from '../../../views/prose';
import type { Attempt } from './attempt';
import type { Entry } from './work';

const formula = (text: string): Prose => [{ formula: text }];

/** What a student did, in a line for the record. Call it before the attempt takes the entry. */
export function describe({ board, asked }: Attempt, entry: Entry): Prose {
  const at = (node: number, place?: number): Prose => {
    const id = place === undefined ? undefined : board.nodes.at(node)?.sequent.label.at(place);
    return id === undefined ? [] : board.say(id);
  };
  const where = asked ? prose`Node ${link(asked.node)}: ` : [];
  switch (entry.kind) {
    case 'rule':
      return prose`Node ${link(entry.node)}: the rule ${entry.rule}${entry.formula === undefined ? '' : prose` for ${at(entry.node, entry.formula)}`}`;
    case 'status':
      return prose`Node ${link(entry.node)}: ${STATUS_WORDS[entry.status]}`;
    case 'conclusions': {
      const branches = entry.branches.map(
        ({ formulas, link: target }) =>
          prose`${formula(formulas.join(', ') || '⊤')}${target === undefined ? '' : prose` in node ${link(target)}`}`,
      );
      const rule = asked && 'figure' in asked ? asked.figure.name : '';
      return prose`${where}${rule} gives ${listOf(branches, (branch) => branch, 'or')}`;
    }
    case 'partner': {
      const first = asked?.kind === 'partner' ? board.say(asked.formula) : [];
      const elsewhere = entry.node === asked?.node ? '' : prose` of node ${link(entry.node)}`;
      return prose`${where}${first} clashes with ${at(entry.node, entry.formula)}${elsewhere}`;
    }
    case 'eventuality':
      return prose`${where}its loop puts off ${formula(entry.formula)}`;
    case 'routine':
      return ['Routine steps'];
    case 'hint':
    case 'cancel':
      return [];
  }
}
