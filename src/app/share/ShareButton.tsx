import { Popover } from 'radix-ui';
import { lazy, useState } from 'react';
import { MAX_TEXT_LENGTH } from '../../core/syntax';
import { notify } from '../state/notice-store';
import { useWork } from '../state/work-store';
import { OnDemand } from '../ui/OnDemand';
import { showLink } from './address';
import { CopyField, useCopying } from './CopyField';
import { pageAddress, shareFragment } from './link';
import { currentSnapshot } from './snapshot-state';
import './share.css';

const QrCode = lazy(() => import('./QrCode'));

const embedCode = (fragment: string) =>
  `<iframe src="${pageAddress().replaceAll('&', '&amp;')}?embed${fragment}" title="μscope" width="100%" height="640" allow="clipboard-write" style="border: 1px solid #ccc"></iframe>`;

export function ShareButton() {
  const [shared, setShared] = useState<{ fragment: string; position: number }>();
  const { message, copy } = useCopying();
  const isLesson = useWork(({ work }) => work.lesson !== undefined);
  const share = () => {
    const snapshot = currentSnapshot();
    if (new Blob([JSON.stringify(snapshot)]).size > MAX_TEXT_LENGTH)
      return notify('This run is larger than a link may be, 4 MB. Save it as a file instead.');
    const fragment = shareFragment(snapshot);
    setShared({ fragment, position: snapshot.position });
    showLink(fragment);
    void copy(pageAddress() + fragment, 'link');
  };

  return (
    <Popover.Root open={shared !== undefined} onOpenChange={(opens) => (opens ? share() : setShared(undefined))}>
      <Popover.Trigger>Share</Popover.Trigger>
      {shared && (
        <Popover.Content
          className="menu share"
          aria-label="Link to this step"
          align="end"
          sideOffset={6}
          collisionPadding={8}
        >
          <p className="share-message" aria-live="polite">
            {message}
          </p>
          <p className="muted">
            It opens at step {shared.position.toLocaleString('en')}, with the problem, the method, every move and the
            view. {isLesson && 'It holds your work on every page, answers included. '}Nothing is uploaded.
          </p>
          <CopyField label="Link" text={pageAddress() + shared.fragment} onCopy={copy} />
          <CopyField label="Embed code" text={embedCode(shared.fragment)} onCopy={copy} />
          <OnDemand>
            <QrCode text={pageAddress() + shared.fragment} />
          </OnDemand>
          {/^(localhost|127\.)/.test(location.hostname) && (
            <p className="muted">
              This address works on this computer only. For a class, put the site on a web server.
            </p>
          )}
        </Popover.Content>
      )}
    </Popover.Root>
  );
}
