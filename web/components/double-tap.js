// A double tap makes one move. Its second half would land on whatever the first had put under the
// pointer, such as "Erase everything" in place of "Reset".

/** The longest gap from the end of the first half to the start of the second. */
const DOUBLE_TAP_MS = 400;
/** How far a finger may land from where it first did. */
const SLIP_PX = 24;

/** The class of a control that people press again and again on purpose, such as Step. */
export const REPEATS = 'repeats';

/** @param {Event} event */
const repeatingControl = ({ target }) => /** @type {Element} */ (target).closest(`.${REPEATS}`);

/**
 * A key that is held down presses once, too.
 * @param {EventTarget} root
 */
export function ignoreSecondTaps(root) {
  /** @type {{ time: number, x: number, y: number, control: Element | null } | undefined} */
  let lastMove;
  /** Whether the press in progress came soon after the last move, and at the same spot. */
  let isClose = false;
  let isTouch = false;

  /** @type {<E extends Event>(type: string, listener: (event: E) => void) => void} */
  const listen = (type, listener) =>
    root.addEventListener(type, /** @type {EventListener} */ (listener), { capture: true });

  listen('pointerdown', (/** @type {PointerEvent} */ event) => {
    const { time = -Infinity, x = 0, y = 0 } = lastMove ?? {};
    isTouch = event.pointerType !== 'mouse';
    isClose =
      event.timeStamp - time < DOUBLE_TAP_MS &&
      Math.hypot(event.clientX - x, event.clientY - y) < SLIP_PX;
  });

  listen('click', (/** @type {MouseEvent} */ event) => {
    // A key or a script made it.
    if (!event.detail) return;
    const control = repeatingControl(event);
    // The system counts a mouse's clicks, but not always a finger's taps.
    const isSecond = isClose && (isTouch || event.detail > 1);
    if (isSecond && !(control && control === lastMove?.control)) {
      event.preventDefault();
      event.stopPropagation();
    } else {
      lastMove = { time: event.timeStamp, x: event.clientX, y: event.clientY, control };
    }
  });

  listen('keydown', (/** @type {KeyboardEvent} */ event) => {
    const isButton = event.target instanceof HTMLButtonElement;
    if (event.repeat && event.key === 'Enter' && isButton && !repeatingControl(event))
      event.preventDefault();
  });
}
