import { CopyField, useCopying } from '../share/CopyField';
import { Modal } from '../ui/Modal';
import { addressOfThisStep } from './OwnTabLink';
import type { Refusal } from './refusals';

function wordsFor(refusal: Refusal): { title: string; description: string; flag: string } {
  if (refusal.kind === 'tab')
    return {
      title: 'The new tab was blocked',
      description:
        'The page around μscope, or the browser, does not allow it. Paste this link into a new tab yourself.',
      flag: 'allow-popups allow-popups-to-escape-sandbox',
    };
  if (refusal.kind === 'print')
    return {
      title: 'Printing was blocked',
      description: 'The page around μscope does not allow it. Paste this link into a new tab, and print there.',
      flag: 'allow-modals',
    };
  const advice = 'Paste this link into a new tab, and save it there.';
  return refusal.isCertain
    ? {
        title: 'The download was blocked',
        description: `“${refusal.name}” was not saved: the page around μscope allows no downloads. ${advice}`,
        flag: 'allow-downloads',
      }
    : {
        title: 'If no file was saved',
        description: `The page around μscope may have blocked “${refusal.name}”, and this browser does not tell. ${advice}`,
        flag: 'allow-downloads',
      };
}

export default function RefusalDialog({ refusal, onClose }: { refusal: Refusal; onClose(): void }) {
  const { message, copy } = useCopying();
  const { title, description, flag } = wordsFor(refusal);
  return (
    <Modal title={title} description={description} onClose={onClose}>
      <p aria-live="polite">{message}</p>
      <CopyField label="Link" text={refusal.kind === 'tab' ? refusal.address : addressOfThisStep()} onCopy={copy} />
      {refusal.kind === 'download' && refusal.text !== undefined && (
        <div className="share-field">
          <label>
            Or copy the file’s text
            <textarea readOnly rows={3} value={refusal.text} onFocus={({ target }) => target.select()} />
          </label>
        </div>
      )}
      <p className="muted">
        The course page’s author can allow this: add <code>{flag}</code> to the iframe’s <code>sandbox</code>.
      </p>
    </Modal>
  );
}
