// Everything that one <kmp-lab> knows. It is never changed: a transition returns a new one.
import { NO_WORK } from '../views/learn/model/chapters/index.js';
import { NOT_YET } from './derived.js';
import { emptyProgress } from '../views/practice/model/progress.js';
import { DEFAULTS } from './settings.js';

/** @import { Characters } from '../engine/characters.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { Notation } from '../pictures/table-names.js' */
/** @import { Message, Paragraph } from '../messages/message.js' */
/** @import { Lesson, Scene } from './animation.js' */
/** @import { Derived } from './derived.js' */
/** @import { Learning } from '../views/learn/model/selectors.js' */
/** @import { Panels } from './panels.js' */
/** @import { Playback } from './playback.js' */
/** @import { Saved } from '../views/practice/model/progress-store.js' */
/** @import { Practice } from '../views/practice/model/selectors.js' */
/** @import { RawSettings, Settings } from './settings.js' */
/** @import { ShareChoices } from './sharing.js' */

/** @typedef {'notation' | 'share'} Drawer */

/**
 * What the element knows only when it is the whole page.
 * @typedef {object} Page
 * @property {boolean} [isExport] it is one file, with no other pages beside it
 * @property {string} address
 * @property {string} source the file itself, to download
 */

/**
 * @typedef {object} State
 * @property {Engine} [kmp] once it has loaded
 * @property {Paragraph} [failure] why it could not
 * @property {Page} [page]
 * @property {RawSettings} given the settings as they were set
 * @property {Settings} settings every value in force
 * @property {Message[]} badSettings
 * @property {Message[]} linkProblems
 * @property {RawSettings} [beforeReplay] the settings to go back to from the replay of an answer, or
 *   another visit on borrowed settings
 * @property {Notation} [chosenNotation] the last that the user chose, as against one that was given
 * @property {Drawer} [drawer] the one that is open
 * @property {ShareChoices} sharing
 * @property {{ pattern: string, answer: string, cells?: string[] }} [checked] what "Check my table" was
 *   last asked about, and the student's corrections to how it was read
 * @property {Playback} playback
 * @property {boolean} deferPanels the stage is being painted first
 * @property {Practice} practice
 * @property {Learning} learning
 * @property {boolean} [showsCode] in the projector layout, once the presenter has chosen
 * @property {Saved} saved
 * @property {object} [lastAnswer] the detail of the latest kmp-answer event
 * @property {Derived<Characters>} text split into characters; no value while that is under way
 * @property {Derived<Lesson>} lesson
 * @property {Derived<Scene>} scene
 * @property {Derived<Panels>} panels
 */

/**
 * What a transition may know of the world outside. With this given, it is a pure function.
 * @typedef {object} Environment
 * @property {number} now milliseconds since 1970
 * @property {number} random 0 to 2^32 - 1, new for each action
 * @property {boolean} prefersStillness
 */

/** @type {State} */
export const INITIAL_STATE = {
  given: {},
  settings: DEFAULTS,
  badSettings: [],
  linkProblems: [],
  sharing: {
    hostedAt: '',
    fixesRound: true,
    wholeLesson: false,
    lock: false,
    tabs: false,
    panels: false,
    autoplay: false,
    loop: false,
  },
  playback: {
    playing: false,
    asking: false,
    typingPace: 0,
    until: 0,
    repeats: false,
    resumes: false,
  },
  deferPanels: false,
  practice: {
    keeper: 'none',
    ownKey: '',
    actions: 0,
    isInherited: false,
    fixed: NOT_YET,
    question: NOT_YET,
  },
  learning: {
    done: [],
    keeper: 'none',
    isUnsaved: false,
    usesOwn: false,
    opened: NOT_YET,
    work: NO_WORK,
    page: NOT_YET,
  },
  saved: { progress: emptyProgress() },
  text: NOT_YET,
  lesson: NOT_YET,
  scene: NOT_YET,
  panels: NOT_YET,
};
