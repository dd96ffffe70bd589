import { Children } from 'react';
import type { Paragraph, Place, Prose as ProseData } from '../../worker/protocol';
import { select, selectWorld } from '../state/view-store';
import { keyed } from './keyed';

export function NodeLink({ node }: { node: number }) {
  return (
    <button type="button" className="link" aria-label={`node ${node + 1}`} onClick={() => select(node)}>
      {node + 1}
    </button>
  );
}

function WorldLink({ world }: { world: number }) {
  return (
    <button type="button" className="link" onClick={() => selectWorld(world)}>
      w{world}
    </button>
  );
}

function placeOf({ node, world }: Place, links: boolean) {
  if (world === undefined) return links ? <NodeLink node={node} /> : node + 1;
  return links ? <WorldLink world={world} /> : `w${world}`;
}

/** A line may break after a button, which would strand a comma at the start of the next. */
const PUNCTUATION = /^[,.;:]/;

const LONGEST_UNBROKEN = 18;

function part(text: ProseData, index: number, links: boolean) {
  const [before, piece, after] = [text[index - 1], text[index], text[index + 1]];
  if (typeof piece === 'string')
    return typeof before === 'object' && 'node' in before ? piece.replace(PUNCTUATION, '') : piece;
  if ('formula' in piece)
    return (
      <span className={`formula ${piece.formula.length <= LONGEST_UNBROKEN ? 'unbroken' : ''}`}>{piece.formula}</span>
    );
  return (
    <span className="unbroken">
      {placeOf(piece, links)}
      {typeof after === 'string' && PUNCTUATION.exec(after)?.[0]}
    </span>
  );
}

/** `links` is off where the text is read aloud, so that “node 4” is not announced as “node node 4”. */
export function Prose({ text, links = true }: { text: ProseData; links?: boolean }) {
  return <>{Children.toArray(text.map((_, index) => part(text, index, links)))}</>;
}

export function Paragraphs({ paragraphs }: { paragraphs: Paragraph[] }) {
  return keyed(paragraphs).map(([key, { text, bullet }]) => (
    <p key={key} className={bullet ? 'bullet' : undefined}>
      <Prose text={text} />
    </p>
  ));
}
