// What the page says of a language's runtime, and the command that does the same check.
import { html, nothing } from 'lit';
import { EXTENSIONS } from '../check-code/languages.js';
import { hasPositions } from '../check-code/task.js';
import { t } from '../components/text.js';
import { message } from '../messages/message.js';

/** @import { Choices } from './choices.js' */
/** @import { Download } from './download.js' */

/** @param {Choices} choices */
export function commandView({ language, task, from, convention }) {
  const words = [
    `kmp-lab check kmp${EXTENSIONS[language][0]} --task ${task}`,
    hasPositions(task) && from === '1' && '--from 1',
    convention && `--convention ${convention}`,
  ];
  return html`<pre class="cause command">${words.filter(Boolean).join(' ')}</pre>`;
}

/**
 * @param {Download | undefined} download
 * @param {Choices} choices
 */
export function runtimeView(download, choices) {
  if (!download || download.state === 'unknown') return nothing;
  const { name, megabytes: size } = download.runtime;
  const language = message(`language.${choices.language}`);
  if (download.state === 'absent')
    return html`<div class="card flow tight runtime">
      <p>${t('code.runtime.absent', { name, language, isFile: location.protocol === 'file:' })}</p>
      ${commandView(choices)}
    </div>`;
  if (download.state !== 'fetching')
    return html`<p class="note runtime">
      ${download.state === 'kept' ? t('code.runtime.kept', { name }) : t('code.runtime.remote', { name, size })}
    </p>`;
  const done = Math.min(download.megabytes, size);
  return html`<label class="note runtime">
    ${t('code.runtime.fetching', { name, size, done: Math.floor(done) })}
    <progress max=${size} value=${done}></progress>
  </label>`;
}
