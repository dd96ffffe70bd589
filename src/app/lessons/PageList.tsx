import type { KeptPage } from '../share/work';
import { keyed } from '../ui/keyed';
import type { Page } from './format';
import { isBegun } from './pages';

export type Standing = 'reading' | 'left' | 'begun' | 'done';

const SIGNS: Record<Standing, string> = { reading: '', left: '○', begun: '◐', done: '●' };
const WORDS = { reading: '', left: ', not begun', begun: ', begun' };

export function standingsOf(pages: Page[], worked: KeptPage[]): Standing[] {
  return pages.map(({ exercise, question }, index) => {
    const own = worked.find(({ page }) => page === index);
    if (!exercise && !question) return 'reading';
    return own?.work.done ? 'done' : own && isBegun(own) ? 'begun' : 'left';
  });
}

interface Props {
  pages: Page[];
  standings: Standing[];
  current: number;
  /** What it is to be done: “done”, or in marked work “right”. */
  word: string;
  onTurn(page: number): void;
}

/** A button for each page, which shows what is done and what is left. */
export function PageList({ pages, standings, current, word, onTurn }: Props) {
  const tasks = standings.filter((standing) => standing !== 'reading');
  return (
    <nav className="page-list" aria-label="Pages">
      {keyed(pages).map(([index, { title }]) => {
        const name = `Page ${index + 1}: ${title}${standings[index] === 'done' ? `, ${word}` : WORDS[standings[index]]}`;
        return (
          <button
            key={index}
            type="button"
            className="quiet"
            title={name}
            aria-label={name}
            aria-current={index === current ? 'page' : undefined}
            data-standing={standings[index]}
            onClick={() => index === current || onTurn(index)}
          >
            {index + 1}
            {SIGNS[standings[index]] && <span>{SIGNS[standings[index]]}</span>}
          </button>
        );
      })}
      {tasks.length > 1 && (
        <span className="muted">
          {tasks.filter((standing) => standing === 'done').length} of {tasks.length} {word}
        </span>
      )}
    </nav>
  );
}
