import type { Characters } from '../../../engine/characters.js';
import type { Derived } from '../../../state/derived.js';
import type { transitions } from './index.js';

type Transitions = typeof transitions;

declare global {
  interface ViewState {
    /** Split into characters; no value while that is under way. */
    text: Derived<Characters>;
  }
  interface ViewTransitions extends Transitions {}
}
