// The files of code.html's runtimes, from the packages that are installed.
import { createReadStream, existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { RUNTIMES, hostedPath } from '../check-code/runtimes.js';

/** @import { Runtime } from '../check-code/runtimes.js' */

const { resolve } = createRequire(import.meta.url);

/**
 * The folder of its files, if its version is the one that is installed.
 * @param {Runtime} runtime
 */
function folderOf({ npmName, version }) {
  const manifest = resolve
    .paths(npmName)
    ?.map((modules) => join(modules, npmName, 'package.json'))
    .find(existsSync);
  const isUsable = manifest && JSON.parse(readFileSync(manifest, 'utf8')).version === version;
  return isUsable ? dirname(resolve(npmName)) : undefined;
}

/** `files` has each installed file by the path that it is hosted at. */
export function installedRuntimes() {
  /** @type {Map<string, string>} */
  const files = new Map();
  const missing = [];
  for (const runtime of RUNTIMES) {
    const folder = folderOf(runtime);
    if (!folder) missing.push(`${runtime.npmName}@${runtime.version}`);
    else for (const file of runtime.files) files.set(hostedPath(runtime, file), join(folder, file));
  }
  return { files, missing };
}

/** @type {(file: string, destination: NodeJS.WritableStream) => Promise<void>} */
export const writeGzipped = (file, destination) =>
  pipeline(createReadStream(file), createGzip(), destination);
