import type { SyntheticEvent } from 'react';
import { pageAddress, shareFragment } from '../share/link';
import { currentSnapshot } from '../share/snapshot-state';

export const addressOfThisStep = (): string => pageAddress() + shareFragment(currentSnapshot());

function pointAtThisStep({ currentTarget }: SyntheticEvent<HTMLAnchorElement>) {
  currentTarget.href = addressOfThisStep();
}

/** The way from an iframe to the whole page, with the work so far. The middle button and the context menu send no click. */
export function OwnTabLink() {
  return (
    <a
      href={pageAddress() + location.hash}
      target="_blank"
      rel="noreferrer"
      onClick={pointAtThisStep}
      onPointerDown={pointAtThisStep}
      onContextMenu={pointAtThisStep}
    >
      Open in μscope
    </a>
  );
}
