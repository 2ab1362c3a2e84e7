// The controls for the task, the language and the notation. One that a link has locked shows only
// its own value.
import { html, nothing } from 'lit';
import { CODE_LANGUAGES } from '../check-code/languages.js';
import { TASKS, hasPositions } from '../check-code/task.js';
import { select } from '../components/controls.js';
import { radioButtons } from '../components/radio-buttons.js';
import { localized, t } from '../components/text.js';
import { CONVENTIONS } from '../engine/names.js';
import { message } from '../messages/message.js';
import { conventionTitle } from '../pictures/conventions.js';
import { FIRST_POSITIONS, ownName } from './choices.js';

/** @import { Message, Text } from '../messages/message.js' */
/** @import { Choices } from './choices.js' */

/**
 * @param {Choices} choices
 * @param {string[]} locked
 * @param {(changes: Partial<Choices>) => void} choose
 */
export function choiceViews(choices, locked, choose) {
  /** @type {<K extends keyof Choices>(key: K, label: Message, values: readonly Choices[K][], nameOf: (value: Choices[K]) => Text) => unknown} */
  const menu = (key, label, values, nameOf) =>
    html`<span class=${key}
      >${
        locked.includes(key)
          ? html`${localized(label)} <b>${localized(nameOf(choices[key]))}</b>`
          : select({
              label: localized(label),
              values,
              nameOf,
              value: choices[key],
              onChange: (value) => choose({ [key]: value }),
            })
      }</span
    >`;
  return {
    task: radioButtons({
      name: 'task',
      question: t('code.ui.task'),
      values: locked.includes('task') ? [choices.task] : TASKS,
      labelOf: (task) => t('code.ui.task-name', { task }),
      value: choices.task,
      onChange: (task) => choose({ task }),
    }),
    from: hasPositions(choices.task)
      ? menu('from', message('code.ui.from'), FIRST_POSITIONS, String)
      : nothing,
    language: menu('language', message('ui.language'), CODE_LANGUAGES, (id) =>
      message(`language.${id}`),
    ),
    convention: menu('convention', message('code.ui.notation'), ['', ...CONVENTIONS], (id) =>
      id ? conventionTitle(id, ownName(id)) : message('code.ui.any-notation'),
    ),
  };
}
