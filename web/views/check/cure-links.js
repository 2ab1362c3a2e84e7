import { button } from '../../components/controls.js';
import { t } from '../../components/text.js';
import { chapterTitle, curesFor } from '../../state/chapters.js';

/** @import { Mistake } from '../../engine/names.js' */
/** @import { ViewElement } from '../shared/view-element.js' */

/**
 * A way to each chapter that cures one of these mistakes.
 * @param {ViewElement} view
 * @param {Mistake[]} mistakes
 */
export const cureLinks = (view, mistakes) =>
  curesFor(mistakes).map((id) => {
    const visit = () => {
      view.request('visitChapter', id);
      view.requestFocus('.chapter h2', '.main');
    };
    return button(t('learn.ui.cure', { title: chapterTitle(id) }), visit, 'link cure');
  });
