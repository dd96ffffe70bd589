import { useState } from 'react';
import { FAMILIES } from '../../tools/families';
import { openProblem } from '../share/address';
import { Modal } from '../ui/Modal';
import { ExampleCard } from './ExampleCard';
import type { Example } from './example';
import { EXAMPLES } from './examples';
import { FamilyCard } from './FamilyCard';
import './gallery.css';

/** Greek letters are hard to type, so their names find them too. */
const searchable = (text: string) => text.toLowerCase().replaceAll('μ', 'mu').replaceAll('ν', 'nu');

const FAMILIES_HEADING = 'Families · Benchmarks of any size';

const headingOf = ({ logic, topic }: Example) => `${logic} · ${topic}`;

export default function Gallery({ onClose }: { onClose(): void }) {
  const [query, setQuery] = useState('');
  const words = searchable(query).split(/\s+/);
  const matches = (...texts: string[]) => words.every((word) => searchable(texts.join(' ')).includes(word));
  const found = EXAMPLES.filter((example) => matches(...Object.values(example)));
  const families = FAMILIES.filter(({ name, title, meaning, source, sizes, problem }) =>
    matches(FAMILIES_HEADING, name, title, meaning, source, problem(sizes[0])),
  );
  const choose = (problem: string, level?: Example['level']) => {
    openProblem(problem, level);
    onClose();
  };
  return (
    <Modal
      title="Examples"
      description="Choose one to open it. The browser’s Back button returns to your own problem."
      wide
      onClose={onClose}
    >
      <input
        className="gallery-search"
        type="search"
        aria-label="Search the examples"
        placeholder="Search by title, logic, topic or formula"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      <p className="muted" aria-live="polite">
        {found.length + families.length === 0 && 'No example matches. Try fewer words, or a logic such as CTL.'}
      </p>
      {[...new Set(found.map(headingOf))].map((heading) => (
        <section key={heading}>
          <h3>{heading}</h3>
          <ul className="gallery">
            {found
              .filter((example) => headingOf(example) === heading)
              .map((example) => (
                <ExampleCard
                  key={example.title}
                  example={example}
                  onChoose={() => choose(example.problem, example.level)}
                />
              ))}
          </ul>
        </section>
      ))}
      {families.length > 0 && (
        <section>
          <h3>{FAMILIES_HEADING}</h3>
          <ul className="gallery families">
            {families.map((family) => (
              <FamilyCard key={family.name} family={family} onChoose={choose} />
            ))}
          </ul>
        </section>
      )}
    </Modal>
  );
}
