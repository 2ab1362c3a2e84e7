// The HTML around the app's scripts, for the build and for the exported quizzes alike.
import { message } from '../messages/message.js';
import { IS_NEW_ENOUGH, OLDEST } from '../platform/browsers.js';
import { htmlDocument } from './html-document.js';
import { escapeXml } from './xml.js';

/** @import { Message, MessageId } from '../messages/message.js' */
/** @import { Translator } from '../messages/translator.js' */
/** @typedef {{ style: string, script: string, parts?: import('./html-document.js').PagePart[] }} Assets */

/**
 * What a browser that cannot run the page shows in its place.
 * @param {Translator} translator
 */
function notices(translator) {
  const say = (/** @type {Message} */ said) => escapeXml(translator.plain(said));
  const reveal = 'document.getElementById("too-old").hidden = false';
  return `<noscript>${say(message('page.needs-script'))}</noscript>
<p id="too-old" role="alert" hidden="">${say(message('page.too-old', OLDEST))}</p>
<script>if (!(${IS_NEW_ENOUGH})) ${reveal}</script>`;
}

/**
 * @param {Assets} assets
 * @param {Translator} translator
 * @param {{ title?: string, settings?: string, course?: 'scorm', firstScreen?: string }} [page]
 *   `settings` is a quiz's URL fragment, and `firstScreen` is index.html's
 */
export function studentPage(
  assets,
  translator,
  { title, settings, course, firstScreen = '' } = {},
) {
  const say = (/** @type {MessageId} */ id) => translator.plain(message(id));
  const attributes = Object.entries({ settings, course }).map(([name, value]) =>
    value ? ` data-${name}="${escapeXml(value)}"` : '',
  );
  const placeholder = `<p>${escapeXml(say('page.loading'))}</p>`;
  return htmlDocument({
    ...assets,
    lang: translator.locale,
    title: title ?? say('ui.app-name'),
    description: say('page.description'),
    body: `${notices(translator)}\n<kmp-lab${attributes.join('')}>${placeholder}</kmp-lab>${firstScreen}`,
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
    body: `${notices(translator)}\n<${tag}></${tag}>`,
  });
};

export const instructorPage = pageOf('kmp-lab-builder', 'teach.title', 'teach.description');
export const codePage = pageOf('kmp-lab-code', 'code.ui.title', 'code.ui.description');
