// What every part of the build agrees on.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @satisfies {import('esbuild').CommonOptions} */
export const OUTPUT = {
  target: ['chrome105', 'firefox121', 'safari16'],
  legalComments: 'none',
  charset: 'utf8',
};

export const PAGE_STYLE = resolve(ROOT, 'web/app/page.css');
export const pageStyle = () => readFile(PAGE_STYLE, 'utf8');
