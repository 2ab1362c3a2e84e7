// <kmp-lab-builder>, the instructor's page: choose the questions, try them as a student, take them away.
import { html, unsafeCSS } from 'lit';
import { alertView } from '../components/alert.js';
import { properties } from '../components/light-element.js';
import { PageElement } from '../components/page-element.js';
import { componentStyles } from '../components/styles.js';
import { keptLanguage } from '../messages/languages.js';
import pickerStyles from '../views/shared/notation-picker.css';
import builderStyles from './builder.css';
import { defaultTitle, firstChoices, outcomeOf } from './choices.js';
import './question-chooser.js';
import './delivery.js';
import './preview.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { Choices } from './choices.js' */

export class Builder extends PageElement {
  static styles = [...componentStyles, unsafeCSS(pickerStyles), unsafeCSS(builderStyles)];
  static properties = properties('choices');

  constructor() {
    super('teach.title');
    this.choices = firstChoices(this.translator);
  }

  /** @param {import('../messages/languages.js').LanguageId} id */
  chooseLanguage(id) {
    const isUntitled = this.choices.title === defaultTitle(this.translator);
    super.chooseLanguage(id);
    if (isUntitled) this.#handleChange({ title: defaultTitle(this.translator) });
  }

  #handleChange = (/** @type {Partial<Choices>} */ changes) => {
    this.choices = { ...this.choices, ...changes };
  };

  /** @param {Engine} kmp */
  #steps(kmp) {
    const outcome = outcomeOf(
      kmp,
      this.choices,
      keptLanguage(this.chosenLanguage, this.translator),
    );
    return html`
      <div class="pair flow">
        <kmp-lab-question-chooser
          .kmp=${kmp}
          .choices=${this.choices}
          .outcome=${outcome}
          .onChange=${this.#handleChange}
        ></kmp-lab-question-chooser>
        <kmp-lab-quiz-preview .handout=${outcome.quiz ?? outcome.lesson}></kmp-lab-quiz-preview>
      </div>
      <kmp-lab-quiz-exports .quiz=${outcome.quiz} .lesson=${outcome.lesson}></kmp-lab-quiz-exports>
    `;
  }

  render() {
    return this.page(this.kmp ? this.#steps(this.kmp) : alertView(this.failure));
  }
}
