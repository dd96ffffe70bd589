import type { Slide } from '../../drawing/slides';
import { download } from '../share/files';
import { notify } from '../state/notice-store';

export function saveSlide(stem: string, { text, warnings }: Slide): void {
  if (warnings.length > 0) notify(warnings.join(' '));
  download(`${stem}-slide.tex`, text, 'application/x-tex');
}
