import { PALETTE } from '../lesson/palette.js';
import base from './styles/base.css';
import layout from './styles/layout.css';
import practice from './styles/practice.css';
import strip from './styles/strip.css';

/** @param {0 | 1} scheme */
const colours = (scheme) =>
  `{color-scheme:${scheme ? 'dark' : 'light'};${Object.entries(PALETTE)
    .map(([name, pair]) => `--${name}:var(--kmp-${name},${pair[scheme]})`)
    .join(';')}}`;

export const styles = `.lab${colours(0)}.lab.dark${colours(1)}@media(prefers-color-scheme:dark){.lab.auto${colours(1)}}${base}${layout}${strip}${practice}`;
