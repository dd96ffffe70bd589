import { notify } from '../state/notice-store';
import { MenuGroup, MenuItem } from '../ui/Menu';

const save = (format: 'svg' | 'forest') =>
  import('../tree/export').then(
    ({ exportTree }) => exportTree(format),
    (error) => notify(`The export failed (${error}). Check your connection, and try again.`),
  );

export function TreeExports() {
  return (
    <MenuGroup label="The tree, as it is drawn">
      <MenuItem onSelect={() => save('svg')}>Tree as SVG</MenuItem>
      <MenuItem onSelect={() => save('forest')}>Tree as LaTeX (forest)</MenuItem>
    </MenuGroup>
  );
}
