import type { TreeView } from '../../worker/protocol';

export function RuleList({ rules, isOpen }: { rules: TreeView['rules']; isOpen: boolean }) {
  return (
    <details className="tree-rules" open={isOpen}>
      <summary>The rules</summary>
      <dl>
        {rules
          .filter(({ isOfLogic }) => isOfLogic)
          .map(({ name, meaning }) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        <div>
          <dt>✗</dt>
          <dd>
            a branch closes when it has {rules.some(({ name }) => name === 'persist') ? '⊩ φ and ⊮ φ' : 'φ and ¬φ'} at
            one world
          </dd>
        </div>
      </dl>
    </details>
  );
}
