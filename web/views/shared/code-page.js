import { html, nothing } from 'lit';
import { ifBeside } from '../../components/if-beside.js';
import { writeFragment } from '../../platform/fragment.js';
import { DEFAULTS } from '../../state/settings.js';

/**
 * The address of code.html, which may lie beside the app's own page, but not beside an export or
 * an element's page.
 * @param {import('../../state/state.js').State} state
 */
export function codePageFor({ page, settings: { convention, code, embed, lang } }) {
  if (!page || page.isExport || embed) return undefined;
  const fragment = writeFragment({
    ...(convention !== DEFAULTS.convention && { convention }),
    code,
    lang,
  });
  return `code.html#${fragment}`;
}

/**
 * @param {string | undefined} address
 * @param {unknown} label
 */
export const codeLink = (address, label) =>
  address
    ? ifBeside('code.html', html`<p><a class="to-code" href=${address}>${label}</a></p>`)
    : nothing;
