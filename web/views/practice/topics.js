// The four topics, each with its skills folded away.
import { html, nothing } from 'lit';
import { localized, t } from '../../components/text.js';
import { message } from '../../messages/message.js';
import { TOPICS, kindsIn } from '../../questions/by-kind.js';
import { kindName } from '../../questions/prepare.js';
import { STREAK_TO_MASTER, skillOf } from './model/planner.js';

/** @import { Kind } from '../../engine/names.js' */
/** @import { Attempt } from './model/progress.js' */

/** @param {ReturnType<typeof skillOf> & { kind: Kind }} skill */
function skillView({ kind, tried, streak, mastered }) {
  const begun = tried ? t('ui.skill.streak', { streak, needed: STREAK_TO_MASTER }) : nothing;
  return html`<li>
    ${localized(kindName(kind))} <small>${mastered ? t('ui.skill.mastered') : begun}</small>
  </li>`;
}

/**
 * @param {Attempt[]} attempts
 * @param {(kinds: Kind[]) => void} [onPractise]
 */
export function topicsView(attempts, onPractise) {
  const cards = TOPICS.map((id) => {
    const [topic, kinds] = [message(`topic.${id}`), kindsIn(id)];
    const skills = kinds.map((kind) => ({ kind, ...skillOf(attempts, kind) }));
    const mastered = skills.filter((skill) => skill.mastered).length;
    const practise = html`<button
      type="button"
      aria-label=${t('ui.topic.practise-named', { topic })}
      @click=${() => onPractise?.(kinds)}
    >
      ${t('ui.topic.practise')}
    </button>`;
    return html`<section class="card topic">
      <div class="row spread">
        <div>
          <h2>${localized(topic)}</h2>
          <p class="note">${t(`topic.${id}.about`)}</p>
        </div>
        ${onPractise ? practise : nothing}
      </div>
      <details .style=${`--share:${mastered / kinds.length}`}>
        <summary>${t('ui.topic.skills', { mastered, count: kinds.length })}</summary>
        <ul class="skills">
          ${skills.map(skillView)}
        </ul>
        <p class="note">${t('ui.progress.rule', { needed: STREAK_TO_MASTER })}</p>
      </details>
    </section>`;
  });
  return html`<div class="topics">${cards}</div>`;
}
