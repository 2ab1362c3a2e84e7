import type { transitions } from './index.js';

type Transitions = typeof transitions;

declare global {
  interface ViewTransitions extends Transitions {}
}
