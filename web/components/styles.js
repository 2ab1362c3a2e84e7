// The styles of the components, which every root element adopts.
import { unsafeCSS } from 'lit';
import { PALETTE } from '../pictures/palette.js';
import base from './base.css';
import blocks from './blocks.css';
import controls from './controls.css';
import layout from './layout.css';
import labels from './picture/labels.css';
import picture from './picture/picture.css';
import states from './picture/states.css';
import trails from './picture/trails.css';
import player from './player/player.css';

/** @param {'light' | 'dark'} scheme */
function colours(scheme) {
  const values = Object.entries(PALETTE).map(
    ([name, pair]) => `--${name}: var(--kmp-${name}, ${pair[scheme === 'dark' ? 1 : 0]});`,
  );
  return `color-scheme: ${scheme}; ${values.join(' ')}`;
}

const themes = `
  .lab { ${colours('light')} }
  .lab.dark { ${colours('dark')} }
  @media (prefers-color-scheme: dark) { .lab.auto { ${colours('dark')} } }
`;

export const componentStyles = [
  themes,
  base,
  controls,
  blocks,
  layout,
  player,
  picture,
  labels,
  trails,
  states,
].map(unsafeCSS);
