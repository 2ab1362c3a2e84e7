import { button } from '../../components/controls.js';
import { t } from '../../components/text.js';
import { chapterTitle, curesFor } from '../../state/chapters.js';

/** @import { Mistake } from '../../engine/names.js' */
/** @import { Host } from '../shared/view-element.js' */

/**
 * A way to each chapter that cures one of these mistakes.
 * @param {Host} host
 * @param {Mistake[]} mistakes
 * @param {boolean} [missedSearch]
 */
export const cureLinks = (host, mistakes, missedSearch) =>
  curesFor(mistakes, missedSearch).map((id) => {
    const visit = () => {
      host.request('visitChapter', id);
      host.requestFocus('.chapter h2', '.main');
    };
    return button(t('learn.ui.cure', { title: chapterTitle(id) }), visit, 'link cure');
  });
