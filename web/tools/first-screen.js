// The header, the welcome and the input as plain HTML, which the loader shows before the app has come.
// It must lie exactly where app/header/header.js then draws the same, and a test holds it to that.
import { transform } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { escapeXml } from '../export/xml.js';
import { LANGUAGE_IDS } from '../messages/languages.js';
import { message } from '../messages/message.js';
import { translatorFor } from '../messages/translators.js';
import { THEMES } from '../pictures/palette.js';
import { DEFAULTS } from '../state/settings.js';
import { FIRST_VIEW, VIEWS, viewThat } from '../state/views.js';
import { OUTPUT, ROOT } from './settings.js';

/** @import { MessageId } from '../messages/message.js' */
/** @import { Translator } from '../messages/translator.js' */

const STYLES = [
  'components/base.css',
  'components/controls.css',
  'components/layout.css',
  'app/header/header.css',
  'views/shared/inputs.css',
];

/** @param {Translator} translator */
function markup(translator) {
  /** @param {MessageId} id */
  const say = (id) =>
    translator
      .parts(message(id))
      .map((part) =>
        typeof part === 'object' && 'parts' in part
          ? `<span class="if-wide">${escapeXml(part.parts.join(''))}</span>`
          : escapeXml(`${part}`),
      )
      .join('');
  /** @type {(view: string, id: MessageId, attributes?: string) => string} */
  const button = (view, id, attributes = '') =>
    `<button value="${view}"${attributes}>${say(id)}</button>`;
  const tabs = VIEWS.map((view) =>
    button(view, `view.${view}`, view === FIRST_VIEW ? ' aria-current="page"' : ''),
  );
  return `<div class="lab auto" lang="${translator.locale}"><div class="top">
<div class="bar"><h1 class="brand">${say('ui.app-name')}</h1><div class="tabs">${tabs.join('')}</div></div>
<div class="welcome"><div class="bar">
<div><h2>${say('welcome.title')}</h2><p>${say('welcome.purpose')}</p></div>
<div class="ways">${button(viewThat('hasChapters'), 'welcome.learn', ' class="primary"')}${button(viewThat('asksRounds'), 'welcome.revise')}</div>
</div></div></div>
<div class="main"><div class="inputs"><label class="field"><b>${say('ui.pattern')}</b>
<input type="text" value="${DEFAULTS.pattern}" autocomplete="off" autocorrect="off" autocapitalize="none" spellcheck="false">
</label></div></div></div>`;
}

/** A template for each language. Each holds the styles, so that they go with it; gzip stores them once. */
export async function firstScreen() {
  const sheets = await Promise.all(
    STYLES.map((path) => readFile(resolve(ROOT, 'web', path), 'utf8')),
  );
  const css = [THEMES, ...sheets].join('').replace(':host {', 'kmp-lab {');
  const { code } = await transform(css, { ...OUTPUT, loader: 'css', minify: true });
  const templates = LANGUAGE_IDS.map(
    (id) => `<template lang="${id}"><style>${code}</style>${markup(translatorFor(id))}</template>`,
  );
  return templates.join('');
}
