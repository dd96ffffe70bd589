/** In an iframe made by Share, the page shows only the graph or the lesson, with its controls. */
export const IS_EMBEDDED = new URLSearchParams(location.search).has('embed');

export const IS_FRAMED = window.parent !== window;

/** A tab that a sandboxed frame opens inherits the sandbox. */
export const MAY_BE_SANDBOXED = IS_FRAMED || window.opener !== null;

/** To take the focus or to scroll into view would pull a reader away from the course page, so a frame waits to be used. */
export const mayDrawAttention = (): boolean => !IS_FRAMED || document.hasFocus();
