import type { Automaton, AutomatonResult, Evidence } from '../../worker/protocol';
import { useClicker } from '../shell/presenting';
import type { Answer } from '../solver/side-worker';
import { counted } from '../ui/counted';
import { keyed } from '../ui/keyed';
import { needsMemory, SET_WORDS } from './scenes';

const MOST_LINES = 200;
const MOST_STATES_IN_A_SET = 12;

const VERDICTS = {
  nonempty: { tone: 'sat', title: '✓ Non-empty', meaning: 'It accepts a tree.', witness: 'the tree and its run' },
  empty: { tone: 'unsat', title: '✗ Empty', meaning: 'It accepts no tree.', witness: 'the pathfinder’s strategy' },
};

function Callout({ tone, title, texts }: { tone: string; title: string; texts: string[] }) {
  return (
    <div className={`callout verdict ${tone}`}>
      <b>{title}</b>
      {texts.map((text) => (
        <p key={text}>{text}</p>
      ))}
    </div>
  );
}

export function AutomatonVerdict({ answer: { value, failure } }: { answer: Answer<AutomatonResult> }) {
  if (failure) return <Callout tone="undecided" title="? Unknown" texts={[failure]} />;
  if (!value) return <Callout tone="undecided" title="? Deciding…" texts={[]} />;
  if (value.verdict === 'error')
    return <Callout tone="undecided" title="? No verdict" texts={['The text is not an automaton yet.']} />;
  if (value.verdict === 'unknown') return <Callout tone="undecided" title="? Unknown" texts={[value.reason]} />;
  const { tone, title, meaning, witness } = VERDICTS[value.verdict];
  const check =
    value.check.outcome === 'passed'
      ? `Verified: an independent checker has confirmed ${witness}.`
      : `Unchecked. ${value.check.reason}`;
  return <Callout tone={tone} title={title} texts={[meaning, check]} />;
}

export function Pairs({ automaton: { acceptance, pairs, states } }: { automaton: Automaton }) {
  const setOf = (members: number[]) => {
    const names = members.slice(0, MOST_STATES_IN_A_SET).map((state) => states[state]);
    return `{${names.join(', ')}${names.length < members.length ? ', …' : ''}}`;
  };
  const words = SET_WORDS[acceptance];
  return (
    <>
      <h3>{counted(pairs.length, `${acceptance} pair`)}</h3>
      <p className="muted">
        {acceptance === 'Rabin'
          ? 'A path needs one pair whose first set it visits infinitely often, and whose second only finitely often.'
          : 'A path needs every pair: if it visits the first set infinitely often, then the second too.'}
      </p>
      <ul>
        {pairs.map(({ name, green, red }) => (
          <li key={name}>
            <b>{name}:</b> {words.green} {setOf(green)} {words.red} {setOf(red)}
          </li>
        ))}
      </ul>
    </>
  );
}

interface WhyProps {
  evidence: Evidence;
  shown?: number;
  onShow(reason?: number): void;
}

export function Why({ evidence, shown, onShow }: WhyProps) {
  const { winner, summary, reasons, lines } = evidence;
  useClicker((shown ?? -1) + 1, reasons.length, (position) => onShow(position === 0 ? undefined : position - 1));
  return (
    <>
      <h3>Why</h3>
      <p>{summary}</p>
      <ul className="automaton-reasons">
        {keyed(reasons).map(([key, { text, nodes }]) => (
          <li key={key}>
            {nodes.length > 0 ? (
              <button
                type="button"
                aria-pressed={key === shown}
                onClick={() => onShow(key === shown ? undefined : key)}
              >
                {text}
              </button>
            ) : (
              text
            )}
          </li>
        ))}
      </ul>
      <p className="muted">Press a reason to see it in the drawing.</p>
      {needsMemory(evidence) && (
        <p>
          The {winner} uses memory here: its choice depends on the path so far. So the witness has copies of a state,
          numbered #1, #2 and so on.
        </p>
      )}
      <details>
        <summary>The witness as text</summary>
        {winner === 'pathfinder' && <p className="muted">The pathfinder picks the successor in brackets.</p>}
        <pre>{lines.slice(0, MOST_LINES).join('\n')}</pre>
        {lines.length > MOST_LINES && (
          <p className="muted">
            The command <code>muscope automaton</code> prints all {counted(lines.length, 'line')}.
          </p>
        )}
      </details>
    </>
  );
}
