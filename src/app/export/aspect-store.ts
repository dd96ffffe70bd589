import * as v from 'valibot';
import { create } from 'zustand';
import type { Aspect } from '../../drawing/slides';
import { readStored, writeStored } from '../state/storage';

const KEY = 'muscope.aspect';

/** A lecturer's slides all have one shape, so the choice is kept. */
export const useAspect = create<{ aspect: Aspect }>(() => ({
  aspect: readStored(KEY, v.picklist(['16:9', '4:3'])) ?? '16:9',
}));

export function setAspect(aspect: Aspect): void {
  writeStored(KEY, aspect);
  useAspect.setState({ aspect });
}
