// The styles of the components, which every root element adopts.
import { unsafeCSS } from 'lit';
import { THEMES } from '../pictures/palette.js';
import base from './base.css';
import blocks from './blocks.css';
import controls from './controls.css';
import layout from './layout.css';
import labels from './picture/labels.css';
import picture from './picture/picture.css';
import states from './picture/states.css';
import trails from './picture/trails.css';
import player from './player/player.css';

export const componentStyles = [
  THEMES,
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
