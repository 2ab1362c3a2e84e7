// Ties the page's element to the URL fragment.
import { Address, workBeforeReload } from '../platform/address.js';
import { linkable, readFragment, writeFragment } from '../platform/fragment.js';
import { ownAddressSettings } from '../state/changes.js';
import { settingsAsText } from '../state/settings.js';
import { Places } from './places.js';

/** @import { RawSettings } from '../state/settings.js' */
/** @import { KmpLab } from './kmp-lab.js' */

/**
 * @param {KmpLab} lab
 * @param {{ mayWrite: () => boolean, isAlone: boolean }} page one that is alone has the window and
 *   its history to itself
 */
export function followAddress(lab, { mayWrite, isAlone }) {
  const { store } = lab;
  const current = () => ownAddressSettings(store.getState());
  const address = new Address(
    () => writeFragment(linkable(current())),
    () => Object.fromEntries(settingsAsText(current())),
  );

  /**
   * An exported file carries its settings in data-settings. The link's go on top of them.
   * @param {{ raw: RawSettings, problems: import('../messages/message.js').Message[] }} linked
   */
  function open(linked) {
    const built = readFragment(lab.dataset.settings ?? '');
    store.send('openLink', {
      raw: { ...built.raw, ...linked.raw },
      problems: [...built.problems, ...linked.problems],
    });
    if (isAlone && !lab.dataset.settings && !location.hash) store.send('welcome');
  }
  const kept = workBeforeReload();
  open(kept ? { raw: kept, problems: [] } : readFragment(location.hash));
  if (kept) address.update();
  const places = new Places(store, address, () => isAlone && !lab.settings.embed && mayWrite());
  addEventListener('hashchange', ({ newURL }) => {
    // A write that was due may have replaced the new address before this event arrives.
    if (places.hasLeftLink()) open(readFragment(new URL(newURL || location.href).hash));
  });
  for (const type of ['kmp-change', 'kmp-lesson'])
    lab.addEventListener(type, () => mayWrite() && address.update());
}
