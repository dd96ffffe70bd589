import { useMemo } from 'react';
import { lookIndexOf, lookOf } from '../../drawing/partitions/looks';
import { outlinesOf } from '../../drawing/partitions/outlines';
import { pathOf } from '../../drawing/partitions/plane';
import type { Sketch } from '../../worker/models';
import { measureText } from '../graph/measure';
import { keyed } from '../ui/keyed';
import { type Box, HALF_HEIGHT } from './shapes';
import '../graph/outlines.css';

const colourOf = (agent: number) => `var(--agent-${lookIndexOf(agent)})`;

/** Each agent's classes on the board, without the states that an announcement has removed. */
export function Classes({ sketch, boxes, removed }: { sketch: Sketch; boxes: Map<string, Box>; removed?: number[] }) {
  const outlines = useMemo(() => {
    const partitions = sketch.partitions.map(({ relation, classes }) => ({
      agent: relation,
      classes: classes.map((members) => members.filter((state) => !removed?.includes(state))),
    }));
    const bounds = Array.from(boxes.values(), ({ x, y, halfWidth }) => ({
      left: x - halfWidth,
      right: x + halfWidth,
      top: y - HALF_HEIGHT,
      bottom: y + HALF_HEIGHT,
    }));
    return keyed(outlinesOf(partitions, { bounds, radius: HALF_HEIGHT }, measureText));
  }, [sketch, boxes, removed]);
  return (
    <>
      {outlines.map(([key, { agent, polygons }]) => (
        <path
          key={key}
          className="agent-class"
          color={colourOf(agent)}
          d={pathOf(polygons)}
          strokeDasharray={lookOf(agent).dashes.join(' ')}
        />
      ))}
      {outlines.map(([key, { agent, name, label }]) => (
        <text key={key} className="agent-class" color={colourOf(agent)} {...label}>
          {name}
        </text>
      ))}
    </>
  );
}
