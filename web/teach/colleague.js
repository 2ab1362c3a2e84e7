// The link that carries an instructor's choices.
import { html, nothing } from 'lit';
import { alertView } from '../components/alert.js';
import { copyBox } from '../components/copy-box.js';
import { t } from '../components/text.js';
import { LONGEST_SAFE_LINK, isPrivateAddress } from '../export/snippets.js';
import { message } from '../messages/message.js';
import { LONGEST_LINKED_LIST, isListTooLong } from './linked-choices.js';

/**
 * @param {import('./choices.js').Choices} choices
 * @param {string} fragment
 */
export function colleagueView(choices, fragment) {
  const link = `${location.href.split('#')[0]}#${fragment}`;
  const warning = isListTooLong(choices)
    ? message('teach.list-not-kept', { limit: LONGEST_LINKED_LIST })
    : link.length > LONGEST_SAFE_LINK && message('teach.colleague.long');
  return html`<details id="colleague">
    <summary>${t('teach.colleague')}</summary>
    <div class="flow tight">
      ${copyBox(message('teach.colleague.link'), link)}
      ${isPrivateAddress(link) ? html`<p class="note">${t('teach.colleague.private')}</p>` : nothing}
      ${alertView(warning)}
    </div>
  </details>`;
}
