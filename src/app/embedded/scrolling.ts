import './scrolling.css';

/** The drawings that take the wheel or a swipe for themselves. */
const DRAWINGS = '.graph-view, .model-drawing';

const drawingAt = ({ target }: Event) => (target instanceof Element ? target.closest(DRAWINGS) : null);

/**
 * A reader who scrolls down the course page must not get caught in the graph. So a drawing gets the wheel and swipes only
 * from a click on it until a click elsewhere. A tap still reaches it, as the mouse events that the browser sends after.
 */
export function leaveScrollingToThePage(): void {
  let engaged: Element | null = null;
  const engage = (drawing: Element | null) => {
    engaged?.removeAttribute('data-engaged');
    engaged = drawing;
    engaged?.setAttribute('data-engaged', '');
  };
  const onClick = (event: Event) => {
    const drawing = drawingAt(event);
    engage(drawing);
    // Cytoscape keeps a click from moving the focus. Only a frame with the focus hears of a click on the course page.
    if (drawing) window.focus();
  };
  const withhold = (event: Event) => {
    const drawing = drawingAt(event);
    // A pinch on a touchpad comes as the wheel with Ctrl, and is never meant to scroll.
    const isPinch = event instanceof WheelEvent && event.ctrlKey;
    if (drawing && drawing !== engaged && !isPinch) event.stopPropagation();
  };
  document.documentElement.classList.add('framed');
  window.addEventListener('click', onClick, { capture: true });
  window.addEventListener('blur', () => engage(null));
  for (const type of ['wheel', 'touchstart', 'touchmove', 'touchend'])
    window.addEventListener(type, withhold, { capture: true, passive: true });
}
