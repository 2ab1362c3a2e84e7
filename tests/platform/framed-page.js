// The student's page in a frame, without a DOM: its store, its events, and the window's few globals
// that a course link uses. Opening one replaces the one before.
import { HostEvents } from '../../web/app/host-events.js';
import { english } from '../../web/messages/translator.js';
import { openLab } from '../support/lab.js';

export function openFramed(parent, settings, tab) {
  const lab = openLab(settings, tab);
  const element = Object.assign(new EventTarget(), {
    store: lab.store,
    settings: lab.state.settings,
    addController: (controller) => controller.hostConnected(),
  });
  new HostEvents(element);

  const window = Object.assign(new EventTarget(), { parent, top: parent });
  const addEventListener = window.addEventListener.bind(window);
  const globals = { window, parent, addEventListener, navigator: { onLine: true } };
  for (const [name, value] of Object.entries(globals))
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });

  const said = (part) =>
    english.plain((lab.state.practice ?? lab.state.learning).course?.[part] ?? '');
  return {
    lab,
    element,
    note: () => said('note'),
    retryNote: () => said('retryNote'),
    fire: (type, fields) => window.dispatchEvent(Object.assign(new Event(type), fields)),

    /** The element tells of progress a microtask after it is made. */
    async act(type, payload) {
      lab.send(type, payload ?? { place: lab.round });
      await null;
    },
    async type(row) {
      await this.act('editDraft', { place: lab.round, draft: row.split(' ') });
    },
    async answer(row = lab.question.answer.join(' ')) {
      await this.act('submitAnswer', { place: lab.round, draft: row.split(' ') });
    },
  };
}
