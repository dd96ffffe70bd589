import { create } from 'zustand';
import type { Drawing } from '../../drawing/geometry';
import type { Scene } from '../../worker/protocol';

export interface OnShow {
  name: string;
  drawing: Drawing;
  key: Scene['key'];
  /** Set if its DOT would be read back as another model. */
  lacksDot?: boolean;
}

export const useDrawings = create<{ onShow: OnShow[] }>(() => ({ onShow: [] }));

/** Lists a drawing for export, until the result is called. */
export function putOnShow(entry: OnShow): () => void {
  useDrawings.setState(({ onShow }) => ({ onShow: [...onShow, entry].sort((a, b) => a.name.localeCompare(b.name)) }));
  return () => useDrawings.setState(({ onShow }) => ({ onShow: onShow.filter((other) => other !== entry) }));
}
