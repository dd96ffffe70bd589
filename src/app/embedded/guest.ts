import { IS_FRAMED } from '../shell/embedding';
import { keepFormsWorking } from './forms';
import { watchNewTabs } from './new-tabs';
import { watchPrinting } from './printing';
import { leaveScrollingToThePage } from './scrolling';

/** Fits the page to a frame of another site, or to a tab that such a frame opened. */
export function behaveAsGuest(): void {
  keepFormsWorking();
  watchNewTabs();
  watchPrinting();
  if (IS_FRAMED) leaveScrollingToThePage();
}
