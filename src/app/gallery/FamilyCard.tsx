import { useState } from 'react';
import { type Family, verdictOf } from '../../tools/families';
import { ExampleCard } from './ExampleCard';

const PREVIEW_LENGTH = 260;

/** A series of problems, with a slider for its size. */
export function FamilyCard({ family, onChoose }: { family: Family; onChoose(problem: string): void }) {
  const [place, setPlace] = useState(0);
  const { title, meaning, source, sizes } = family;
  const size = sizes[place];
  const problem = family.problem(size);
  const preview = problem.length > PREVIEW_LENGTH ? `${problem.slice(0, PREVIEW_LENGTH)}…` : problem;
  return (
    <ExampleCard
      example={{ title, source, notice: meaning, problem: preview, verdict: verdictOf(family, size) }}
      onChoose={() => onChoose(problem)}
    >
      <label className="gallery-size">
        <span aria-hidden>n = {size.toLocaleString('en')}</span>
        <input
          type="range"
          aria-label={`Size of ${title}`}
          aria-valuetext={String(size)}
          max={sizes.length - 1}
          value={place}
          onChange={({ target }) => setPlace(Number(target.value))}
        />
      </label>
    </ExampleCard>
  );
}
