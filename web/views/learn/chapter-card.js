// <kmp-lab-chapter>: a few words, one thing to do, and the answer to what was done.
import { html, nothing } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { keyed } from 'lit/directives/keyed.js';
import { arrowButton, button } from '../../components/controls.js';
import { likelyButton, lineField } from '../../components/fields.js';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import '../../components/picture/picture-view.js';
import { localized, t } from '../../components/text.js';
import { paragraph } from '../../messages/message.js';
import { CHAPTER_IDS, chapterTitle } from '../../state/chapters.js';
import { MOTION_MS } from '../../state/playback.js';
import { clamp } from '../../pictures/numbers.js';
import { announced } from '../shared/announced.js';
import { ROUND_START } from '../shared/focus-targets.js';
import { codeLink } from '../shared/code-page.js';
import { ViewElement } from '../shared/view-element.js';
import { NO_WORK } from './model/chapters/index.js';
import { speechFor } from './model/speech.js';
import { endingView, linesView, taskView } from './page-parts.js';

/** @import { openChapter } from './model/chapters/index.js' */
/** @import { Move, Page, Work } from './model/chapters/types.js' */

/** Where the focus goes when the control that had it is gone. */
const NEXT_CONTROL = ['.board button', '.moves .choices button', '.handle', '.onward'];

/** A copy that the learner moves must keep up with their finger. */
const DRAG_MS = 120;

class ChapterCard extends ViewElement {
  static properties = properties(
    'opened',
    'page',
    'work',
    'codePage',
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
    /** @type {Work} */
    this.work = SET_BY_PARENT;
    /** @type {string | undefined} the address of Check my code, where that page is at hand */
    this.codePage = undefined;
    this.isAlone = false;
    /** @type {string | undefined} the learner's own, if they are using one */
    this.pattern = undefined;
    this.locked = false;
    this.embed = false;
  }

  willUpdate() {
    this.#hadFocus = this.matches(':focus-within');
  }

  async updated() {
    const hadFocus = this.#hadFocus;
    // The control may be in the picture, which is drawn after this card.
    await /** @type {ViewElement | null} */ (this.querySelector('kmp-lab-picture'))?.updateComplete;
    if (hadFocus && !this.matches(':focus-within'))
      this.requestFocus([...NEXT_CONTROL, '.chapter h2']);
  }

  /** @param {Move} move */
  #move(move) {
    this.request('makeMove', move);
  }

  #handleSlide = (/** @type {number} */ shift, /** @type {boolean} */ isDropped) =>
    this.#move({ shift, isHeld: !isDropped });

  #handleColumn = (/** @type {number} */ column) => {
    if (this.page.cells?.includes(column)) this.#move({ choice: column });
  };

  #picture() {
    const { picture, slide, cells, listing } = this.page;
    const drawn = html`<kmp-lab-picture
      .picture=${picture}
      .largest=${this.embed ? 44 : listing ? 60 : 72}
      .fit=${listing ? 'compact' : 'centred'}
      .movable=${slide && { ...slide, onSlide: this.#handleSlide }}
      .onChoose=${cells && this.#handleColumn}
      .motionMs=${slide ? DRAG_MS : MOTION_MS}
      .isSteppedTo=${true}
      .staysLarge=${true}
      .stacksLabels=${true}
    ></kmp-lab-picture>`;
    return keyed(this.opened, drawn);
  }

  /** @param {NonNullable<Page['slide']>} slide */
  #slideButtons({ shift, least, most }) {
    /** @type {(sign: string, name: unknown, by: number) => unknown} */
    const slideBy = (sign, name, by) =>
      arrowButton(
        html`<span aria-hidden="true">${sign}</span>`,
        name,
        () => this.#move({ shift: clamp(shift + by, least, most) }),
        'nudge',
      );
    return html`<span class="row"
      >${slideBy('←', t('learn.ui.left'), -1)}${slideBy('→', t('learn.ui.right'), 1)}</span
    >`;
  }

  #moves() {
    const { slide, choices, takesPattern } = this.page;
    if (!slide && !choices && !takesPattern) return nothing;
    const onInput = (/** @type {string} */ typed) => this.#move({ typed });
    const buttons = choices?.map(({ label, choice }) =>
      button(localized(label), () => this.#move({ choice })),
    );
    return html`<div class="row moves" role="group" aria-label=${t('learn.ui.choices')}>
      ${buttons ? html`<span class="row choices ${buttons.length > 3 ? 'many' : ''}">${buttons}</span>` : nothing}
      ${slide ? this.#slideButtons(slide) : nothing}
      ${takesPattern ? lineField({ id: 'try', label: t('learn.ui.your-try'), value: this.work.typed ?? '', onInput }) : nothing}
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
    if (next) {
      const title = chapterTitle(next);
      return button(t(isDone ? 'learn.ui.next' : 'learn.ui.skip', { title }), turn, style);
    }
    return button(t(isDone ? 'learn.ui.practise' : 'learn.ui.skip-to-practice'), practise, style);
  }

  #codeLink() {
    if (this.isAlone || this.opened.id !== CHAPTER_IDS.at(-1)) return nothing;
    return codeLink(this.codePage, t('learn.ui.check-code'));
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

  #announcement() {
    const { opened, page, work } = this;
    return announced([opened, page, work], ([was, pageBefore, workBefore]) =>
      was === opened && work !== NO_WORK
        ? speechFor({ page, work }, { page: pageBefore, work: workBefore })
        : paragraph(opened.notes, speechFor({ page, work })),
    );
  }

  #parts() {
    const { page } = this;
    const board = html`<div class="board">${this.#picture()} ${linesView(page.listing)}</div>`;
    const reply = html`<p class="reply">${localized(page.reply)}</p>`;
    if (this.opened.chapter.asksLast)
      return [board, reply, page.answer ? taskView(page) : nothing, this.#moves()];
    // A phone's keyboard would cover a box that stood under the picture.
    const middle = page.takesPattern ? [this.#moves(), board] : [board, this.#moves()];
    return [taskView(page), ...middle, reply];
  }

  render() {
    const { id, notes, chapter } = this.opened;
    const { intro, isIntroRead, answer, tally } = this.page;
    const title = { number: CHAPTER_IDS.indexOf(id) + 1, title: chapterTitle(id) };
    const help = answer
      ? button(t('learn.ui.show-me'), () => this.request('showMove'), 'show')
      : button(t('learn.ui.again'), () => this.request('restartChapter'));
    const states = {
      'asks-last': Boolean(chapter.asksLast),
      playing: Boolean(answer),
    };
    return html`<section class="chapter ${classMap(states)}">
      <div class="row spread">
        <h2 tabindex="-1">
          ${this.isAlone ? localized(title.title) : t('learn.ui.numbered', title)}
        </h2>
        ${this.#ownPattern()}
      </div>
      ${notes.length ? html`<p class="note">${localized(notes)}</p>` : nothing}
      <p class=${isIntroRead ? 'read' : ''}>${localized(intro)}</p>
      ${this.#parts()} ${endingView(this.page)} ${this.#codeLink()}
      <div class="row spread footer">
        ${help} ${tally ? html`<span class="note if-wide">${localized(tally)}</span>` : nothing}
        ${this.#onward()}
      </div>
      ${this.#announcement()}
    </section>`;
  }
}

defineElement('kmp-lab-chapter', ChapterCard);
