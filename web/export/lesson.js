// The lesson, or one chapter of it, as an instructor hands it out.
import { InputError } from '../messages/errors.js';
import { translatorFor } from '../messages/translators.js';
import { message } from '../messages/message.js';
import { resolveSettings } from '../state/settings.js';
import { cleanTitle } from './quiz.js';

/** @import { Handout } from './packages.js' */

/**
 * @param {{ title?: string, convention?: unknown, name?: unknown, chapter?: unknown, lang?: unknown }} choices
 * @returns {Handout}
 */
export function makeLesson({ title = '', ...raw }) {
  const { settings, problems } = resolveSettings(raw);
  if (problems.length) throw new InputError(...problems);
  const { convention, name, chapter, lang } = settings;
  const translator = translatorFor(lang);
  return {
    translator,
    title: cleanTitle(title) || translator.plain(message('learn.default-title')),
    settings: { view: 'learn', convention, name, chapter, lang },
  };
}
