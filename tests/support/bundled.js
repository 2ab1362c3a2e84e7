import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from '../../web/tools/bundle.js';
import { scratch } from './command.js';

/** Imports a module that itself imports other files as text, which only the bundler can do. */
export async function importBundled(entry) {
  const file = join(scratch, `${basename(entry)}.mjs`);
  writeFileSync(file, (await bundle(entry, {}, { format: 'esm' })).script);
  return import(pathToFileURL(file));
}
