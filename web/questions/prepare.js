// A question from the engine, made ready for prompts, hints and feedback.
import { message } from '../messages/message.js';
import { conventionOf, plainOf } from '../pictures/conventions.js';

/** @import { Characters } from '../engine/characters.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { Kind } from '../engine/names.js' */
/** @import { Question } from '../engine/questions.js' */
/** @import { Convention } from '../pictures/conventions.js' */

/**
 * `p` and `t` are its strings, split. `notation` describes its `tableConvention`.
 * @typedef {Required<Question> & { p: Characters, t: Characters, notation: Convention }} PreparedQuestion
 */

/**
 * @param {Engine} kmp
 * @param {Question} question
 * @param {string | null} [name] of the table in its `convention`
 */
export function prepareQuestion(kmp, question, name) {
  const chosen = conventionOf(kmp, question.convention, name);
  return /** @type {PreparedQuestion} */ ({
    ...question,
    p: kmp.characters(question.pattern ?? ''),
    t: kmp.characters(question.text ?? ''),
    notation: question.tableConvention === chosen.id ? chosen : plainOf(chosen),
  });
}

/** @param {Kind} kind */
export const kindName = (kind) => message(`kind.${kind}`);
