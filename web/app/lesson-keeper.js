import { lessonPlace } from '../views/practice/storage.js';
import { StoreController } from '../views/shared/store-controller.js';

/** @import { State } from '../state/state.js' */

/** Keeps the learner's place in the browser. Storage is left alone until the lesson is opened. */
export class LessonKeeper extends StoreController {
  hostUpdate() {
    const { kmp, settings, learning } = this.store.getState();
    if (kmp && settings.view === 'learn' && learning.keeper === 'none')
      this.store.send('placeLoaded', lessonPlace.read());
  }

  /** @type {(state: State, before: State) => void} */
  stateChanged({ learning }, { learning: before }) {
    const hasMoved = learning.at !== before.at || learning.done !== before.done;
    if (learning.keeper === 'browser' && hasMoved)
      this.store.send('placeSaved', lessonPlace.write(learning));
  }
}
