import { useEffect } from 'react';
import type { PropagationRounds } from '../../worker/protocol';
import { setView } from '../state/view-store';
import { keyed } from '../ui/keyed';

type Fixpoint = NonNullable<PropagationRounds['regions']>['sat'];

const VARIABLES = 'XYZWVUTSRQ';
const variableAt = (level: number) => VARIABLES[level] ?? `X${level}`;
const setOf = (nodes: number[]) => (nodes.length > 0 ? `{${nodes.map((node) => node + 1).join(', ')}}` : '∅');

function Region({
  name,
  meaning,
  fixpoint: { levels, rounds, result },
}: {
  name: string;
  meaning: string;
  fixpoint: Fixpoint;
}) {
  const prefix = levels.map(({ kind }, level) => `${kind === 'mu' ? 'μ' : 'ν'}${variableAt(level)}.`).join(' ');
  const reads = levels.map(
    ({ lowest, highest }, level) =>
      `${variableAt(level)} reads priority ${lowest}${highest > lowest ? ` to ${highest}` : ''}`,
  );
  return (
    <>
      <h3>{meaning}</h3>
      <p>
        {name} = {prefix} {name === 'E' ? 'f' : 'g'}({levels.map((_, level) => variableAt(level)).join(', ')}) ={' '}
        <b>{result ? setOf(result) : 'too many rounds to show'}</b>
      </p>
      <p className="muted">{reads.join('; ')}.</p>
      <ol className="rounds">
        {keyed(rounds).map(([key, { level, approximant, nodes }]) => {
          const light = () => setView({ lit: nodes });
          return (
            <li key={key} style={{ marginLeft: 14 * level }}>
              <button type="button" className="quiet" onPointerEnter={light} onFocus={light} onClick={light}>
                {variableAt(level)}
                <sub>{approximant}</sub> = {setOf(nodes)}
              </button>
            </li>
          );
        })}
      </ol>
    </>
  );
}

/** A propagation opened up: each approximant of the nested fixpoints, lit in the graph when pointed at. */
export default function Rounds({ rounds: { nodes, regions } }: { rounds: PropagationRounds }) {
  const unlight = () => setView({ lit: undefined });
  useEffect(() => () => setView({ lit: undefined }), []);
  return (
    <section aria-label="Rounds of the propagation" onPointerLeave={unlight} onBlur={unlight}>
      <h2>Rounds of the propagation</h2>
      {regions ? (
        <>
          <p>
            The open nodes are {setOf(nodes)}. A round of f keeps those whose rule is met by the sets so far, and a
            round of g those whose rule fails. A ν starts from all open nodes, a μ from none. Point at a round to light
            it.
          </p>
          <Region name="E" meaning="Satisfiable" fixpoint={regions.sat} />
          <Region name="A" meaning="Unsatisfiable" fixpoint={regions.unsat} />
        </>
      ) : (
        <p>Too many nodes were open at this step to follow the rounds by hand. Try an earlier propagation.</p>
      )}
    </section>
  );
}
