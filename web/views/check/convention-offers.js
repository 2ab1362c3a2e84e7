import { button } from '../../components/controls.js';
import { t } from '../../components/text.js';
import { conventionTitle } from '../../pictures/conventions.js';
import { conventionsToOffer } from '../../questions/diagnosis/table.js';

/** @import { Diagnosis } from '../../engine/diagnosis.js' */
/** @import { Settings } from '../../state/settings.js' */
/** @import { Host } from '../shared/view-element.js' */

/**
 * Offers the notations that an answer turned out to be written in.
 * @param {Host} host
 * @param {Diagnosis} diagnosis
 * @param {Pick<Settings, 'convention' | 'lock'>} settings
 * @param {(convention: Settings['convention']) => void} onSwitch must move the focus, since the
 *   button disappears
 */
export function conventionOffers(host, diagnosis, settings, onSwitch) {
  const offered = settings.lock ? [] : conventionsToOffer(diagnosis);
  if (offered.includes(settings.convention)) return [];
  return offered.map((convention) =>
    button(t('ui.switch-to', { title: conventionTitle(convention) }), () => {
      host.request('chooseNotation', { convention, name: null });
      onSwitch(convention);
    }),
  );
}
