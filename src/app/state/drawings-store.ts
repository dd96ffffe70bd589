import { create } from 'zustand';
import type { Drawing } from '../../drawing/geometry';
import type { Scene } from '../../worker/protocol';

interface OnShow {
  name: string;
  drawing: Drawing;
  key: Scene['key'];
}

export const useDrawings = create<{ onShow: OnShow[] }>(() => ({ onShow: [] }));

/** Lists a drawing for export, until the result is called. */
export function putOnShow(entry: OnShow): () => void {
  useDrawings.setState(({ onShow }) => ({ onShow: [...onShow, entry].sort((a, b) => a.name.localeCompare(b.name)) }));
  return () => useDrawings.setState(({ onShow }) => ({ onShow: onShow.filter((other) => other !== entry) }));
}
