// <kmp-lab-chapter>: a few words, one thing to do, and the answer to what was done.
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { button } from '../../components/controls.js';
import { likelyButton, lineField } from '../../components/fields.js';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import { listingView } from '../../components/listing.js';
import '../../components/picture/picture-view.js';
import { localized, t } from '../../components/text.js';
import { CHAPTER_IDS, chapterTitle } from '../../state/chapters.js';
import { clamp } from '../../pictures/numbers.js';
import { tableListing } from '../../pictures/listings/table.js';
import { ROUND_START } from '../shared/focus-targets.js';
import { ViewElement } from '../shared/view-element.js';

/** @import { openChapter } from './model/chapters/index.js' */
/** @import { Move, Page } from './model/chapters/types.js' */

/** Where the focus goes when the control that had it is gone. */
const NEXT_CONTROL = ['.moves .choices button', '.handle', '.onward'];

class ChapterCard extends ViewElement {
  static properties = properties(
    'opened',
    'page',
    'typed',
    'isUnderway',
    'isAlone',
    'pattern',
    'locked',
    'embed',
  );

  #hadFocus = false;

  constructor() {
    super();
    /** @type {ReturnType<typeof openChapter>} */
    this.opened = SET_BY_PARENT;
    /** @type {Page} */
    this.page = SET_BY_PARENT;
    this.typed = '';
    this.isUnderway = false;
    this.isAlone = false;
    /** @type {string | undefined} the learner's own, if they are using one */
    this.pattern = undefined;
    this.locked = false;
    this.embed = false;
  }

  willUpdate() {
    this.#hadFocus = this.matches(':focus-within');
  }

  updated() {
    if (this.#hadFocus && !this.matches(':focus-within'))
      this.requestFocus([...NEXT_CONTROL, '.chapter h2']);
  }

  /** @param {Move} move */
  #move(move) {
    this.request('makeMove', move);
  }

  #handleSlide = (/** @type {number} */ shift, /** @type {boolean} */ isDropped) =>
    this.#move({ shift, isHeld: !isDropped });

  #handleColumn = (/** @type {number} */ column) => {
    if (this.page.choices?.some(({ choice }) => choice === column)) this.#move({ choice: column });
  };

  #picture() {
    const { picture, slide, picksColumn, litLine } = this.page;
    const drawn = html`<kmp-lab-picture
      .picture=${picture}
      .largest=${this.embed ? 44 : litLine ? 52 : 62}
      .fit=${'centred'}
      .movable=${slide && { ...slide, onSlide: this.#handleSlide }}
      .onChoose=${picksColumn ? this.#handleColumn : undefined}
      .squeezes=${true}
    ></kmp-lab-picture>`;
    return html`<div class="board">
      ${keyed(this.opened, drawn)}
      ${litLine ? listingView(tableListing(this.opened.subject.plain), litLine) : nothing}
    </div>`;
  }

  /** @param {NonNullable<Page['slide']>} slide */
  #slideButtons({ shift, least, most }) {
    /** @type {(sign: string, name: unknown, by: number) => unknown} */
    const slideBy = (sign, name, by) =>
      button(
        html`<span aria-hidden="true">${sign}</span><span class="visually-hidden">${name}</span>`,
        () => this.#move({ shift: clamp(shift + by, least, most) }),
        'nudge',
      );
    return html`<span class="row"
      >${slideBy('←', t('learn.ui.left'), -1)}${slideBy('→', t('learn.ui.right'), 1)}</span
    >`;
  }

  #moves() {
    const { slide, choices, takesPattern } = this.page;
    const onInput = (/** @type {string} */ typed) => this.#move({ typed });
    const buttons = choices?.map(({ label, choice }) =>
      button(localized(label), () => this.#move({ choice })),
    );
    return html`<div class="row moves" role="group" aria-label=${t('learn.ui.choices')}>
      ${buttons ? html`<span class="row choices">${buttons}</span>` : nothing}
      ${slide ? this.#slideButtons(slide) : nothing}
      ${takesPattern ? lineField({ id: 'try', label: t('learn.ui.your-try'), value: this.typed, onInput }) : nothing}
    </div>`;
  }

  #onward() {
    if (this.isAlone) return nothing;
    const next = CHAPTER_IDS[CHAPTER_IDS.indexOf(this.opened.id) + 1];
    const isDone = !this.page.answer;
    const style = isDone ? 'onward primary' : 'onward link';
    const practise = () => {
      this.request('practiseLesson');
      this.requestFocus(ROUND_START, '.main');
    };
    const turn = () => {
      this.request('turnToChapter', next);
      this.requestFocus('.chapter h2', '.main');
    };
    return next
      ? button(
          t(isDone ? 'learn.ui.next' : 'learn.ui.skip', { title: chapterTitle(next) }),
          turn,
          style,
        )
      : button(t(isDone ? 'learn.ui.practise' : 'learn.ui.skip-to-practice'), practise, style);
  }

  #ownPattern() {
    const { pattern } = this;
    if (this.locked) return nothing;
    const toggle = () => {
      this.request('useOwnPattern', pattern === undefined);
      this.requestFocus(['#pattern', '.own button']);
    };
    const use = (/** @type {string} */ typed) => this.request('changeInput', { pattern: typed });
    const field = pattern !== undefined && [
      lineField({ id: 'pattern', label: t('ui.pattern'), value: pattern, onInput: use }),
      likelyButton(pattern, use),
    ];
    return html`<div class="row own">
      ${field || nothing} ${button(t(field ? 'learn.ui.example' : 'learn.ui.own'), toggle, 'link')}
    </div>`;
  }

  render() {
    const { id, notes } = this.opened;
    const { intro, task, reply, answer, summary } = this.page;
    const title = { number: CHAPTER_IDS.indexOf(id) + 1, title: chapterTitle(id) };
    const help = answer
      ? button(t('learn.ui.show-me'), () => this.request('showMove'), 'show')
      : button(t('learn.ui.again'), () => this.request('restartChapter'));
    return html`<section class="card chapter">
      <div class="row spread">
        <h2 tabindex="-1">
          ${this.isAlone ? localized(title.title) : t('learn.ui.numbered', title)}
        </h2>
        ${this.#ownPattern()}
      </div>
      ${notes.length ? html`<p class="note">${localized(notes)}</p>` : nothing}
      <p class=${this.isUnderway ? 'read' : ''}>${localized(intro)}</p>
      <p class="task" aria-live="polite">
        ${answer ? localized(task) : t('learn.ui.chapter-done')}
      </p>
      ${this.#picture()} ${this.#moves()}
      <p class="reply" role="status">${localized(reply)}</p>
      ${summary ? html`<p class="hint">${localized(summary)}</p>` : nothing}
      <div class="row spread footer">${help} ${this.#onward()}</div>
    </section>`;
  }
}

defineElement('kmp-lab-chapter', ChapterCard);
