import { lazy, useState } from 'react';
import { ShareButton } from '../share/ShareButton';
import { OnDemand } from '../ui/OnDemand';
import { OwnTabLink } from './OwnTabLink';
import './embedded-lesson.css';

const Help = lazy(() => import('../help/Help'));

/** What an embedded lesson keeps of the header. Exercises send the student to Help and to Share. */
export function HeaderLinks() {
  const [showsHelp, setShowsHelp] = useState(false);
  const close = () => setShowsHelp(false);
  return (
    <div className="header-links">
      <button type="button" aria-haspopup="dialog" onClick={() => setShowsHelp(true)}>
        Help
      </button>
      <ShareButton />
      <OwnTabLink />
      {showsHelp && (
        <OnDemand onFailure={close}>
          <Help onClose={close} />
        </OnDemand>
      )}
    </div>
  );
}
