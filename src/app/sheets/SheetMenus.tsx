import { QUESTION_KINDS, type QuestionKind } from '../../tools/sheets/format';
import epistemic from '../../tools/sheets/ready/epistemic.md?raw';
import modal from '../../tools/sheets/ready/modal.md?raw';
import temporal from '../../tools/sheets/ready/temporal.md?raw';
import { chooseText } from '../share/files';
import { Menu, MenuGroup, MenuItem } from '../ui/Menu';
import { NEW_SHEET, replaceDraft, takeAsDraft, useDraft } from './draft';
import { KIND_TITLES } from './kinds';

const READY_SHEETS = [modal, temporal, epistemic];

export function AddQuestion({ onAdd }: { onAdd(kind: QuestionKind): void }) {
  return (
    <Menu label="Add the problem as a question">
      {QUESTION_KINDS.map((kind) => (
        <MenuItem key={kind} onSelect={() => onAdd(kind)}>
          {KIND_TITLES[kind]}
        </MenuItem>
      ))}
    </Menu>
  );
}

export function StartFrom() {
  const { replaced } = useDraft();
  return (
    <Menu label="Start from" className="quiet">
      <MenuItem onSelect={() => replaceDraft(NEW_SHEET)}>An empty sheet</MenuItem>
      <MenuItem onSelect={() => chooseText(takeAsDraft)}>A file…</MenuItem>
      {replaced && <MenuItem onSelect={() => replaceDraft(replaced)}>The sheet that was here before</MenuItem>}
      <MenuGroup label="Ready sheets">
        {READY_SHEETS.map((text) => (
          <MenuItem key={text} onSelect={() => replaceDraft(text)}>
            {text.slice('# '.length, text.indexOf('\n'))}
          </MenuItem>
        ))}
      </MenuGroup>
    </Menu>
  );
}
