// Turns the mouse, the wheel and fingers into moves along the number line.

/**
 * Places are shares of the view.
 * @typedef {object} Moves
 * @property {(clientX: number) => number} shareAt
 * @property {(shares: number) => void} pan
 * @property {(factor: number, share: number) => void} zoom
 * @property {() => boolean} widest whether the view can widen no further
 * @property {(share: number | undefined) => void} hover
 * @property {(share: number) => void} choose
 */

/** A pointer that moves further than this many pixels is dragging. */
const slack = 5;

/**
 * @param {HTMLElement} box
 * @param {Moves} moves
 */
export function watchGestures(box, moves) {
  /** @type {Map<number, PointerEvent>} the last event of each pointer that is down */
  const pointers = new Map();
  let dragging = false;

  box.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    box.setPointerCapture(event.pointerId);
    dragging = pointers.set(event.pointerId, event).size > 1;
  });
  box.addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) return moves.hover(moves.shareAt(event.clientX));
    if (!(dragging ||= Math.abs(event.clientX - last.clientX) > slack)) return;
    const other = [...pointers.values()].find((pointer) => pointer !== last);
    pointers.set(event.pointerId, event);
    if (other) {
      /** @param {PointerEvent} finger */
      const spread = (finger) => Math.max(10, Math.hypot(finger.clientX - other.clientX, finger.clientY - other.clientY));
      moves.zoom(spread(event) / spread(last), moves.shareAt((last.clientX + other.clientX) / 2));
    }
    moves.pan((moves.shareAt(last.clientX) - moves.shareAt(event.clientX)) / pointers.size);
  });
  box.addEventListener("pointerup", (event) => {
    if (pointers.delete(event.pointerId) && !dragging) moves.choose(moves.shareAt(event.clientX));
  });
  box.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
  box.addEventListener("pointerleave", () => moves.hover(undefined));

  // A wheel that is scrolling the page goes on doing so when the line passes under the pointer.
  let scrolled = -Infinity;
  addEventListener("wheel", (event) => event.defaultPrevented || (scrolled = event.timeStamp), { passive: true });
  box.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && (event.timeStamp - scrolled < 300 || (event.deltaY > Math.abs(event.deltaX) && moves.widest()))) return;
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) return moves.pan((event.deltaX * pixels) / box.clientWidth);
    // A pinch on a touchpad arrives as a slow wheel with Ctrl.
    const doublings = (-event.deltaY * pixels) / (event.ctrlKey ? 70 : 200);
    moves.zoom(2 ** Math.min(Math.max(doublings, -2), 2), moves.shareAt(event.clientX));
  }, { passive: false });
}
