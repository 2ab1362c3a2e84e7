// <kmp-lab-quiz-exports>: step 3 of the instructor's page, the files and the link.
import { html, nothing } from 'lit';
import { alertView } from '../components/alert.js';
import { button } from '../components/controls.js';
import { copyBox } from '../components/copy-box.js';
import { lineField } from '../components/fields.js';
import { LightElement, defineElement, properties } from '../components/light-element.js';
import { t } from '../components/text.js';
import { FORMATS, FORMAT_IDS, LESSON_FORMATS } from '../export/formats.js';
import { handoutOnly, wholeApp } from '../export/packages.js';
import { makeQuiz } from '../export/quiz.js';
import { hostedAddress, isPrivateAddress, snippetsFor } from '../export/snippets.js';
import { inputErrorMessage } from '../messages/errors.js';
import { message } from '../messages/message.js';
import { download } from '../platform/files.js';

/** @import { FormatId } from '../export/formats.js' */
/** @import { Handout } from '../export/packages.js' */
/** @import { Quiz } from '../export/quiz.js' */
/** @import { Paragraph } from '../messages/message.js' */

const LONGEST_SAFE_LINK = 8000;

class QuizExports extends LightElement {
  static properties = properties('quiz', 'lesson', 'versions', 'hostedAt', 'refused');

  constructor() {
    super();
    /** @type {Quiz | undefined} */
    this.quiz = undefined;
    /** @type {Handout | undefined} in place of a quiz */
    this.lesson = undefined;
    this.versions = '2';
    this.hostedAt = isPrivateAddress(location.href)
      ? ''
      : new URL('index.html', location.href).href;
    /** @type {{ format: FormatId, why: Paragraph } | undefined} the last download, if it could not be made */
    this.refused = undefined;
  }

  /** @param {import('lit').PropertyValues} changed */
  willUpdate(changed) {
    if (changed.has('quiz') || changed.has('versions')) this.refused = undefined;
  }

  /**
   * @param {Quiz} quiz
   * @param {FormatId} format
   */
  #save(quiz, format) {
    const { file, write } = FORMATS[format];
    const { kmp, settings, title } = quiz;
    try {
      download(
        file,
        write(
          format === 'worksheet'
            ? makeQuiz(kmp, { ...settings, title, versions: this.versions })
            : quiz,
        ),
      );
    } catch (error) {
      this.refused = { format, why: inputErrorMessage(error) };
    }
  }

  /**
   * @param {Quiz} quiz
   * @param {FormatId} format
   */
  #file(quiz, format) {
    const versions = lineField({
      label: t('teach.versions'),
      value: this.versions,
      onInput: (typed) => (this.versions = typed),
    });
    return html`<div class="way">
      <div class="row numbers">
        ${button(t(`format.${format}`), () => this.#save(quiz, format), 'primary')}
        ${format === 'worksheet' ? versions : nothing}
      </div>
      <p class="note">${t(`format.${format}.use`)}</p>
      ${alertView(this.refused?.format === format && this.refused.why)}
    </div>`;
  }

  /**
   * @param {Handout} lesson
   * @param {keyof typeof LESSON_FORMATS} format
   */
  #lessonFile(lesson, format) {
    const { file, write } = LESSON_FORMATS[format];
    return html`<div class="way">
      <div class="row">
        ${button(t(`format.${format}`), () => download(file, write(lesson)), 'primary')}
      </div>
      <p class="note">${t(`format.${format}.lesson`)}</p>
    </div>`;
  }

  /** @param {Handout} handout */
  #links(handout) {
    const { address: app, problem } = hostedAddress(this.hostedAt);
    const link = app && snippetsFor(app, handout.settings).link;
    const boxes = app && [
      copyBox(message('share.link'), link),
      copyBox(message('teach.iframe'), snippetsFor(app, handoutOnly(handout)).iframe),
    ];
    return html`<div class="way">
      <h3>${t('teach.link-or-iframe')}</h3>
      <p class="note">${t('teach.needs-address')}</p>
      <div class="row">
        ${lineField({ label: t('share.hosted-at'), value: this.hostedAt, onInput: (typed) => (this.hostedAt = typed) })}
        ${button(t('teach.download-app'), () => download('kmp-lab.html', wholeApp(this.translator)))}
      </div>
      ${alertView(problem)}
      ${alertView(link.length > LONGEST_SAFE_LINK && message('teach.long-link'))}
      ${boxes ? html`<div class="pair flow">${boxes}</div>` : nothing}
    </div>`;
  }

  render() {
    const { quiz, lesson } = this;
    const handout = quiz ?? lesson;
    if (!handout) return nothing;
    const files = quiz
      ? FORMAT_IDS.map((format) => this.#file(quiz, format))
      : [this.#lessonFile(handout, 'html'), this.#lessonFile(handout, 'scorm')];
    return html`<section class="card flow">
      <h2>${t('teach.step.take')}</h2>
      ${quiz ? html`<p>${t('teach.can-be-forged')}</p>` : nothing}
      <div class="ways">${files}</div>
      ${this.#links(handout)}
    </section>`;
  }
}

defineElement('kmp-lab-quiz-exports', QuizExports);
