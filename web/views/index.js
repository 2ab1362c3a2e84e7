// Each view's code, loaded when it is first needed. The app knows a view only as this.
import { Part } from '../components/part.js';
import { completeEngine } from '../engine/staged.js';
import { FIRST_VIEW, VIEWS } from '../state/views.js';

/** @import { MessageId } from '../messages/message.js' */
/** @import { Activity, Course, Lab } from '../platform/course.js' */
/** @import { State } from '../state/state.js' */
/** @import { Model, ViewId } from '../state/views.js' */
/** @import { LabElement, StoreController } from './shared/store-controller.js' */
/** @import { Host } from './shared/view-element.js' */

/**
 * The half of a view that draws.
 * @typedef {object} Screen
 * @property {(state: State, host: Host, defersPanels: boolean) => unknown} body deferred panels
 *   stay as they are, until there is a lull
 * @property {(state: State) => unknown} [inputs] above the body, or in the bar where there are no tabs
 * @property {(state: State) => unknown} [presented] for a projector, in place of both
 * @property {string[]} [styles]
 * @property {new (host: LabElement) => StoreController} [Effect]
 * @property {MessageId} [wayBack] from a visit to another view
 * @property {boolean} [startsInPattern] a page that opens on it puts the focus there
 * @property {boolean} [hasSlowPanels] they follow the stage when its tab is pressed
 * @property {(lab: Lab) => Activity} [activityOf] for a SCORM package
 * @property {(lab: Lab) => Course} [courseFor] for a SPLICE host
 * @property {(lab: Lab, held: unknown) => boolean} [restore] for the element's method
 */

/** @typedef {Model & Screen} View */

/** @param {ViewId} id */
async function importView(id) {
  const [{ view }] = await Promise.all([
    import(`./${id}/index.js`),
    id === FIRST_VIEW || completeEngine(),
  ]);
  return view;
}

export const VIEW_PARTS = /** @type {Record<ViewId, Part<View>>} */ (
  Object.fromEntries(VIEWS.map((id) => [id, new Part(() => importView(id))]))
);

/** @param {ViewId} id */
export async function loadView(id) {
  await VIEW_PARTS[id].load();
  return VIEW_PARTS[id].value;
}
