import { open } from '../share/address';
import { Menu, MenuItem } from '../ui/Menu';
import { snapshotOfPractice } from './link';
import type { PracticeWork } from './stored';

/** In a set of practice questions, this stands in place of “Hand in”. */
export function MorePractice({ practice, isDue }: { practice: PracticeWork; isDue: boolean }) {
  const go = (set?: number) => open({ snapshot: snapshotOfPractice({ ...practice, set }) });
  return (
    <Menu label="Practice" className={isDue ? 'primary' : undefined}>
      <MenuItem onSelect={() => go((practice.set ?? 1) + 1)}>Five more like these</MenuItem>
      <MenuItem onSelect={() => go()}>Another logic, kind or seed…</MenuItem>
    </Menu>
  );
}
