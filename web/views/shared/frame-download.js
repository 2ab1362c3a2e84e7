// <kmp-lab-frame-download>: the frame on screen as SVG or PNG, and a run of frames as a GIF.
import { html, nothing } from 'lit';
import { alertView } from '../../components/alert.js';
import { button } from '../../components/controls.js';
import {
  LightElement,
  SET_BY_PARENT,
  defineElement,
  properties,
} from '../../components/light-element.js';
import { t } from '../../components/text.js';
import { MOST_COLUMNS, frameDrawing } from '../../export/svg.js';
import { range } from '../../pictures/numbers.js';
import { message } from '../../messages/message.js';
import { download } from '../../platform/files.js';
import { gifOf, pngOf } from '../../platform/images.js';
import { textWidth } from '../../platform/text-width.js';

/** @import { Frame } from '../../pictures/types.js' */
/** @import { Message } from '../../messages/message.js' */
/** @import { Scene } from '../../state/animation.js' */

const MOST_STEPS = 200;
/** Long enough to read a sentence. The last frame stays twice as long. */
const FRAME_MS = 2000;

class FrameDownload extends LightElement {
  static properties = properties('scene', 'frameAt', 'column', 'progress', 'problem');

  #making = new AbortController();

  constructor() {
    super();
    /** @type {Scene} */
    this.scene = SET_BY_PARENT;
    /** @type {(position: number) => Frame} */
    this.frameAt = SET_BY_PARENT;
    /** @type {[number, number] | undefined} the first and last step of the column in hand */
    this.column = undefined;
    /** @type {{ done: number, total: number } | undefined} while a GIF is being made */
    this.progress = undefined;
    /** @type {Message | undefined} */
    this.problem = undefined;
  }

  /** @param {import('lit').PropertyValues} changed */
  willUpdate(changed) {
    if (changed.has('scene')) this.problem = undefined;
  }

  /** @param {Frame} frame */
  #drawing(frame) {
    return frameDrawing(frame, this.translator, textWidth);
  }

  /**
   * @param {string} name
   * @param {Promise<BlobPart | undefined>} made
   */
  async #save(name, made) {
    this.problem = undefined;
    try {
      const contents = await made;
      if (contents) download(name, contents);
    } catch {
      this.problem = message('ui.gif.blocked');
    }
  }

  /**
   * It goes on to its end even if this panel is folded meanwhile.
   * @param {[number, number]} steps
   */
  async #saveGif([first, last]) {
    if (this.progress) return;
    const count = last - first + 1;
    if (count > MOST_STEPS) {
      this.problem = message('ui.gif.too-long', { count, limit: MOST_STEPS });
      return;
    }
    const frames = range(first, last + 1).flatMap((position) => {
      const { picture, sentence } = this.frameAt(position);
      return [...(picture.leadIn ?? []), picture].map((shown) => ({
        ...this.#drawing({ picture: shown, sentence }),
        milliseconds: FRAME_MS * (position === last ? 2 : 1),
      }));
    });
    const total = frames.length;
    this.#making = new AbortController();
    const onProgress = (/** @type {number} */ done) => (this.progress = { done, total });
    onProgress(0);
    await this.#save('kmp-run.gif', gifOf(frames, { signal: this.#making.signal, onProgress }));
    this.progress = undefined;
  }

  render() {
    const { column, progress } = this;
    const drawing = () => this.#drawing(this.scene.frame);
    const meter =
      progress &&
      html`<div class="row">
        <progress
          aria-label=${t('ui.gif.progress')}
          max=${progress.total}
          value=${progress.done}
        ></progress>
        ${button(t('ui.cancel'), () => this.#making.abort())}
      </div>`;
    return html`
      <div class="row">
        ${button(t('ui.download-svg'), () => download('kmp-frame.svg', drawing().svg))}
        ${button(t('ui.download-png'), () => this.#save('kmp-frame.png', pngOf(drawing())))}
        ${column ? button(t('ui.gif.column'), () => this.#saveGif(column)) : nothing}
        ${button(t('ui.gif.run'), () => this.#saveGif([0, this.scene.length]))}
      </div>
      ${meter ?? nothing} ${alertView(this.problem)}
      <p class="note">${t('ui.gif.limit', { limit: MOST_STEPS, columns: MOST_COLUMNS })}</p>
    `;
  }
}

defineElement('kmp-lab-frame-download', FrameDownload);
