// Writes the gzipped runtimes into a folder of pages: node web/tools/site-runtimes.js FOLDER
import { createWriteStream } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { installedRuntimes, writeGzipped } from '../cli/runtimes.js';

const [folder] = process.argv.slice(2);
const { files, missing } = installedRuntimes();
if (missing.length) throw new Error(`${missing.join(' and ')} must be installed: npm run runtimes`);

await rm(resolve(folder, 'runtimes'), { recursive: true, force: true });
await Promise.all(
  [...files].map(async ([path, file]) => {
    await mkdir(dirname(resolve(folder, path)), { recursive: true });
    await writeGzipped(file, createWriteStream(resolve(folder, path)));
  }),
);
