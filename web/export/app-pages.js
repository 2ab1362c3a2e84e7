// The HTML around the app's scripts, for the build and for the exported quizzes alike.
import { message } from '../messages/message.js';
import { htmlDocument } from './html-document.js';
import { escapeXml } from './xml.js';

/** @import { MessageId } from '../messages/message.js' */
/** @import { Translator } from '../messages/translator.js' */
/** @typedef {{ style: string, script: string, parts?: import('./html-document.js').PagePart[] }} Assets */

/**
 * @param {Assets} assets
 * @param {Translator} translator
 * @param {{ title?: string, settings?: string, course?: 'scorm' }} [quiz] `settings` is a URL fragment
 */
export function studentPage(assets, translator, { title, settings, course } = {}) {
  const say = (/** @type {MessageId} */ id) => translator.plain(message(id));
  const attributes = Object.entries({ settings, course }).map(([name, value]) =>
    value ? ` data-${name}="${escapeXml(value)}"` : '',
  );
  // Laying out these unseen signs gets their fonts loaded while the script arrives.
  const signs =
    '<span class="font-samples"><code>π</code> <small>π <code>← ≠</code></small></span>';
  const placeholder = `<p><span>${escapeXml(say('page.loading'))}</span>${signs}</p>`;
  return htmlDocument({
    ...assets,
    lang: translator.locale,
    title: title ?? say('ui.app-name'),
    description: say('page.description'),
    body: `<noscript>${escapeXml(say('page.needs-script'))}</noscript>\n<kmp-lab${attributes.join('')}>${placeholder}</kmp-lab>`,
  });
}

/**
 * A page that is one element.
 * @param {string} tag
 * @param {MessageId} title
 * @param {MessageId} description
 * @returns {(assets: Assets, translator: Translator) => string}
 */
const pageOf = (tag, title, description) => (assets, translator) => {
  const say = (/** @type {MessageId} */ id) => translator.plain(message(id));
  return htmlDocument({
    ...assets,
    lang: translator.locale,
    title: say(title),
    description: say(description),
    body: `<noscript>${escapeXml(say('page.needs-script'))}</noscript>\n<${tag}></${tag}>`,
  });
};

export const instructorPage = pageOf('kmp-lab-builder', 'teach.title', 'teach.description');
export const codePage = pageOf('kmp-lab-code', 'code.ui.title', 'code.ui.description');
