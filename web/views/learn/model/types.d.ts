import type { Learning } from './selectors.js';
import type { learningTransitions } from './transitions.js';

type Transitions = typeof learningTransitions;

declare global {
  interface ViewState {
    learning: Learning;
  }
  interface ViewTransitions extends Transitions {}
}
