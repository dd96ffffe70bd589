/** Arrows in the same drawing refer to it as `url(#model-arrowhead)`. */
export function Arrowhead() {
  return (
    <marker
      id="model-arrowhead"
      markerUnits="userSpaceOnUse"
      markerWidth={11}
      markerHeight={10}
      refX={10}
      refY={5}
      orient="auto"
    >
      <path d="M0,0 L11,5 L0,10 z" />
    </marker>
  );
}
