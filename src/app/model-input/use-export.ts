import { useEffect } from 'react';
import { measureText } from '../graph/measure';
import { putOnShow } from '../state/drawings-store';
import type { DrawingActions } from './drawing-actions';
import { drawnModel, isAllDrawn } from './drawn-model';
import type { Marks } from './model-store';

/** Lists the board for export. */
export function useExport({ sketch, places, palette }: DrawingActions, marks: Marks): void {
  const hasProbabilities = palette.weights.flat().includes('probability');
  useEffect(
    () =>
      putOnShow({
        name: 'Drawn model',
        // Its arrows and outlines are worked out only if it is exported.
        get drawing() {
          return drawnModel(sketch, places, marks, hasProbabilities, measureText);
        },
        key: marks.holdsAt && marks.legend ? [marks.legend.split(' ').map((text) => ({ text, mark: 'aside' }))] : [],
        lacksDot: !isAllDrawn(sketch),
      }),
    [sketch, places, marks, hasProbabilities],
  );
}
