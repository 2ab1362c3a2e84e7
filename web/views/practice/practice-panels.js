// <kmp-lab-practice-panels>: the panels under a round.
import { html, nothing } from 'lit';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import { t } from '../../components/text.js';
import { PanelsElement, card } from '../shared/panels.js';
import './progress-panel.js';

/** @import { Saved } from './model/progress-store.js' */

class PracticePanels extends PanelsElement {
  static properties = {
    ...PanelsElement.properties,
    ...properties('saved', 'isInCourse', 'checkForm'),
  };

  constructor() {
    super();
    /** @type {Saved} */
    this.saved = SET_BY_PARENT;
    this.isInCourse = false;
    /** @type {unknown} */
    this.checkForm = nothing;
  }

  render() {
    const { saved, isInCourse, checkForm } = this;
    return card(
      this.panel('check', t('ui.check-table'), [checkForm], () => checkForm),
      this.panel(
        'progress',
        t('panel.progress'),
        [saved, isInCourse],
        () =>
          html`<kmp-lab-progress
            class="flow tight"
            .saved=${saved}
            .isInCourse=${isInCourse}
          ></kmp-lab-progress>`,
      ),
    );
  }
}

defineElement('kmp-lab-practice-panels', PracticePanels);
