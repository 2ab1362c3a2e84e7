// One cell of a table that the student fills in.
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { inputOf } from '../../components/controls.js';
import { blanksIn, isFinishedRow, withKeys, withValue } from '../../questions/drafts.js';

/** @import { PreparedQuestion } from '../../questions/prepare.js' */

/**
 * @typedef {object} Blanks
 * @property {PreparedQuestion} question
 * @property {string[]} draft
 * @property {(draft: string[]) => void} onEdit
 * @property {(blank: number, text: string) => void} onRow several values were typed or pasted at once
 * @property {(blank: number) => void} onFocus
 * @property {() => void} onSubmit
 */

/**
 * What a cell held before and after the caret when the present typing began in it. A row that is
 * typed over a filled one lands between the two.
 * @type {WeakMap<HTMLInputElement, { before: string, after: string }>}
 */
const leftovers = new WeakMap();

/** @param {Event} event */
function noteLeftovers(event) {
  const input = inputOf(event);
  if (leftovers.has(input)) return;
  const { value, selectionStart, selectionEnd } = input;
  leftovers.set(input, {
    before: value.slice(0, selectionStart ?? 0),
    after: value.slice(selectionEnd ?? value.length),
  });
}

const forgetLeftovers = (/** @type {Event} */ event) => leftovers.delete(inputOf(event));

/**
 * What has been typed into a cell since the student came to it, or last filled the row from it.
 * @param {HTMLInputElement} input
 */
function newlyTyped(input) {
  const { value } = input;
  const { before = '', after = '' } = leftovers.get(input) ?? {};
  if (value.startsWith(before) && value.slice(before.length).endsWith(after))
    return value.slice(before.length, value.length - after.length);
  leftovers.set(input, { before: '', after: '' });
  return value;
}

/**
 * @param {Event} event in one blank
 * @param {number} blank another
 * @returns its input, if there is such a blank
 */
function moveTo(event, blank) {
  const next = /** @type {HTMLInputElement | null | undefined} */ (
    inputOf(event).closest('fieldset')?.querySelector(`#blank-${blank}`)
  );
  next?.focus();
  return next;
}

/**
 * @param {Blanks} blanks
 * @param {number} blank
 * @param {string} name of its cell
 */
export function blankInput({ question, draft, onEdit, onRow, onFocus, onSubmit }, blank, name) {
  const count = blanksIn(question);

  /** @type {(event: Event, row: string) => void} */
  function spread(event, row) {
    forgetLeftovers(event);
    onRow(blank, row);
  }

  /** @type {(event: Event, typed: string) => void} */
  function takeKeys(event, typed) {
    const keyed = withKeys(question, draft, blank, typed);
    onEdit(keyed.draft);
    forgetLeftovers(event);
    const input = moveTo(event, keyed.blank);
    if (!input) return;
    // The draft is drawn later, and that would lose the selection.
    input.value = keyed.draft[keyed.blank] ?? '';
    if (keyed.isBegun) {
      input.setSelectionRange(input.value.length, input.value.length);
      leftovers.set(input, { before: '', after: '' });
    } else {
      input.select();
    }
  }

  /** @param {InputEvent} event */
  function handleInput(event) {
    // An input method has not yet chosen its characters.
    if (event.isComposing) return;
    const typed = inputOf(event).value.normalize('NFKC');
    const fresh = newlyTyped(inputOf(event)).normalize('NFKC');
    if (isFinishedRow(question, fresh)) return spread(event, fresh);
    const isKeypad = matchMedia('(pointer: coarse)').matches;
    if (isKeypad && /\d/.test(fresh)) return takeKeys(event, fresh);
    const value = typed.replace(/[\s,;、]/g, '');
    onEdit(withValue(draft, blank, value));
    if (value && value !== typed) moveTo(event, blank + 1);
  }

  /** @param {KeyboardEvent} event */
  function handleKeydown(event) {
    const { key, isComposing } = event;
    if (isComposing) return;
    const { value, selectionStart, selectionEnd } = inputOf(event);
    const isFull = draft.slice(0, count).filter(Boolean).length === count;
    const holdsRow = blank === 0 && value.length >= count;
    if (key === 'Enter') {
      if (isFull || holdsRow || !moveTo(event, blank + 1)) onSubmit();
    } else if (key === 'ArrowRight' && selectionEnd === value.length) {
      moveTo(event, blank + 1);
    } else if ((key === 'ArrowLeft' && selectionStart === 0) || (key === 'Backspace' && !value)) {
      moveTo(event, blank - 1);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {FocusEvent} event */
  function handleFocus(event) {
    inputOf(event).select();
    onFocus(blank);
  }

  /** @param {ClipboardEvent} event */
  function handlePaste(event) {
    event.preventDefault();
    spread(event, event.clipboardData?.getData('text') ?? '');
  }

  return html`<input
    id="blank-${blank}"
    type="text"
    inputmode="numeric"
    enterkeyhint=${blank < count - 1 ? 'next' : 'done'}
    autocomplete="off"
    aria-label=${name}
    .value=${live(draft[blank] ?? '')}
    @focus=${handleFocus}
    @blur=${forgetLeftovers}
    @click=${forgetLeftovers}
    @beforeinput=${noteLeftovers}
    @input=${handleInput}
    @compositionend=${handleInput}
    @keydown=${handleKeydown}
    @paste=${handlePaste}
  />`;
}
