// Ties the page's element to the course platform around it.
import { connectScorm } from '../platform/scorm.js';
import { connectSplice } from '../platform/splice.js';
import { viewThat } from '../state/views.js';
import { loadView } from '../views/index.js';

/**
 * A package reports on the view that it was made for. Anything else can only be about a round.
 * @param {import('./kmp-lab.js').KmpLab} lab
 * @param {boolean} isScormPackage
 */
export async function connectCourse(lab, isScormPackage) {
  const open = await loadView(lab.settings.view);
  const view = isScormPackage && open?.activityOf ? open : await loadView(viewThat('asksRounds'));
  if (isScormPackage && view?.activityOf) connectScorm(view.activityOf(lab));
  else if (view?.courseFor) connectSplice(view.courseFor(lab));
}
