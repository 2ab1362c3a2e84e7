// What every part of the build agrees on.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { OLDEST } from '../platform/browsers.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @satisfies {import('esbuild').CommonOptions} */
export const OUTPUT = {
  target: Object.entries(OLDEST).map(([name, version]) => `${name}${version}`),
  // Otherwise it would quietly leave these to fail in the browser.
  logOverride: { 'unsupported-regexp': 'error', 'unsupported-css-nesting': 'error' },
  // esbuild asks for the latest Unicode, but the properties in use here are old.
  supported: { 'regexp-unicode-property-escapes': true },
  legalComments: 'none',
  charset: 'utf8',
};

export const PAGE_STYLE = resolve(ROOT, 'web/app/page.css');
export const pageStyle = () => readFile(PAGE_STYLE, 'utf8');
