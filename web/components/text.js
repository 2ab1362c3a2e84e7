// Messages in templates, in the language of the element that draws them.
import { html, noChange } from 'lit';
import { Directive, PartType, directive } from 'lit/directive.js';
import { message } from '../messages/message.js';
import { isCodePoint } from '../messages/translator.js';

/** @import { MessageId, Piece, Text, Value } from '../messages/message.js' */
/** @import { Part, Translator } from '../messages/translator.js' */

/** @param {Piece} piece */
function glyphsView({ glyphs }) {
  const text = glyphs.join('');
  if (/^[ -~…]*$/.test(text) && text.length === glyphs.length) return text;
  // Boxes keep right-to-left and joining scripts apart and in index order, as in the table.
  return glyphs.map(
    (glyph) => html`<bdi class=${isCodePoint(glyph) ? 'code-point' : ''}>${glyph}</bdi>`,
  );
}

/**
 * @param {Part} part
 * @param {Translator} translator
 * @returns {unknown}
 */
function partView(part, translator) {
  // A formula is not broken across lines.
  if (typeof part === 'string') return part.replace(/ ([=≠←−+×]) /g, '\u00a0$1\u00a0');
  if ('glyphs' in part) {
    const [shown, spelt] = [glyphsView(part), translator.spoken(part)];
    if (spelt === shown) return html`<code class=${part.tone}>${shown}</code>`;
    // Inside the code element, Orca would say each comma aloud.
    // prettier-ignore
    return html`<span data-words="${spelt},"><code class=${part.tone} aria-hidden="true">${shown}</code></span>`;
  }
  const inside = partsView(part.parts, translator);
  if (part.tag === 'span') return html`<span class="if-wide">${inside}</span>`;
  return part.tag === 'code'
    ? html`<code>${inside}</code>`
    : html`<b class=${part.tone}>${inside}</b>`;
}

/** @type {(parts: Part[], translator: Translator) => unknown} */
const partsView = (parts, translator) =>
  parts.length === 1
    ? partView(parts[0], translator)
    : parts.map((part) => partView(part, translator));

/**
 * A message without values is known by its id.
 * @param {Text} text
 */
const identityOf = (text) =>
  typeof text === 'object' && 'id' in text && !Object.keys(text.values).length ? text.id : text;

class Localized extends Directive {
  /** @type {unknown} */
  #shown;
  /** @type {Translator | undefined} */
  #translator;

  /** @param {Text} text */
  render(text) {
    return /** @type {unknown} */ (text);
  }

  /**
   * @param {import('lit').Part} part
   * @param {[Text]} args
   */
  update(part, [text]) {
    const { translator } = /** @type {{ host: { translator: Translator } }} */ (part.options).host;
    const identity = identityOf(text);
    if (identity === this.#shown && translator === this.#translator) return noChange;
    [this.#shown, this.#translator] = [identity, translator];
    return part.type === PartType.CHILD
      ? partsView(translator.parts(text), translator)
      : translator.spoken(text);
  }
}

/** With its colours as content, and as a screen reader needs it in an attribute. */
export const localized = directive(Localized);

/**
 * @param {MessageId} id
 * @param {Record<string, Value>} [values]
 */
export const t = (id, values) => localized(message(id, values));
