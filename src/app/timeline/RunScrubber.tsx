import { useRef, useState } from 'react';
import { send } from '../solver/controller';
import { useRun } from '../state/run-store';
import { setView } from '../state/view-store';
import { Scrubber } from './Scrubber';

/** The run's timeline. While it is dragged, only the latest wish is sent on, so the worker never falls behind. */
export function RunScrubber() {
  const { position = 0, length = 0 } = useRun((run) => run.progress) ?? {};
  const [wish, setWish] = useState<{ position: number; seen: number }>();
  const queue = useRef<{ busy: boolean; next?: number }>({ busy: false });

  const seek = async (wanted: number) => {
    setView({ playing: false });
    setWish({ position: wanted, seen: position });
    queue.current.next = wanted;
    if (queue.current.busy) return;
    queue.current.busy = true;
    while (queue.current.next !== undefined) {
      const { next } = queue.current;
      queue.current.next = undefined;
      await send({ kind: 'seek', position: next });
    }
    queue.current.busy = false;
  };
  // The thumb shows the wish until the run has caught up with it, or has moved elsewhere by itself.
  if (wish && (wish.position === position || (wish.seen !== position && !queue.current.busy))) setWish(undefined);

  return <Scrubber position={position} last={length} thumb={wish?.position} onSeek={seek} />;
}
