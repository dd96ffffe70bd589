import type { KeyboardEvent, PointerEvent } from 'react';
import type { Marks } from './model-store';
import { type Box, HALF_HEIGHT } from './shapes';

interface Props {
  box: Box;
  index: number;
  name: string;
  sort?: number;
  isInitial: boolean;
  isSelected: boolean;
  marks: Marks;
  onPointerDown(event: PointerEvent): void;
  onKeyDown(event: KeyboardEvent): void;
}

function Pill({ box, grown, className }: { box: Box; grown: number; className: string }) {
  const [halfWidth, halfHeight] = [box.halfWidth + grown, HALF_HEIGHT + grown];
  return (
    <rect
      className={className}
      x={-halfWidth}
      y={-halfHeight}
      width={2 * halfWidth}
      height={2 * halfHeight}
      rx={halfHeight}
    />
  );
}

export function StateShape({
  box,
  index,
  name,
  sort = 0,
  isInitial,
  isSelected,
  marks,
  onPointerDown,
  onKeyDown,
}: Props) {
  const isRemoved = marks.removed?.includes(index);
  const holds = !isRemoved && sort === (marks.sort ?? 0) ? marks.holdsAt?.includes(index) : undefined;
  const hasToken = marks.token === index;
  const description = [
    `State ${name}`,
    isInitial && 'initial',
    box.atoms && `with ${box.atoms}`,
    holds !== undefined && (holds ? 'marked ✓' : 'marked ✗'),
    isRemoved && 'removed',
    hasToken && 'where the play stands',
  ];
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button.
    <g
      className="drawn-state"
      role="button"
      tabIndex={0}
      aria-label={description.filter(Boolean).join(', ')}
      aria-pressed={isSelected}
      data-holds={holds}
      data-removed={isRemoved || undefined}
      data-token={hasToken || undefined}
      transform={`translate(${box.x} ${box.y})`}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
    >
      {isInitial && (
        <path
          className="stroke"
          d={`M${-box.halfWidth - 30},0 H${-box.halfWidth - 2}`}
          markerEnd="url(#model-arrowhead)"
        />
      )}
      <Pill box={box} grown={5} className={marks.ringed?.includes(index) ? 'ring lit' : 'ring'} />
      <Pill box={box} grown={0} className="body" />
      <text className="title" y={box.atoms ? -8 : 0}>
        {box.title}
        {(holds !== undefined || hasToken) && <tspan className="seal"> {hasToken ? '●' : holds ? '✓' : '✗'}</tspan>}
      </text>
      <text y={10}>{box.atoms}</text>
    </g>
  );
}
