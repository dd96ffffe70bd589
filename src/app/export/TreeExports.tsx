import { notify } from '../state/notice-store';
import { MenuGroup, MenuItem } from '../ui/Menu';

const save = (format: 'svg' | 'forest' | 'beamer') =>
  import('../tree/export').then(
    ({ exportTree, exportTreeSlide }) => (format === 'beamer' ? exportTreeSlide() : exportTree(format)),
    (error) => notify(`The export failed (${error}). Check your connection, and try again.`),
  );

export function TreeExports() {
  return (
    <MenuGroup label="The tree, as it is drawn">
      <MenuItem onSelect={() => save('svg')}>Tree as SVG</MenuItem>
      <MenuItem onSelect={() => save('forest')}>Tree as LaTeX (forest)</MenuItem>
      <MenuItem onSelect={() => save('beamer')}>Tree as Beamer slide</MenuItem>
    </MenuGroup>
  );
}
