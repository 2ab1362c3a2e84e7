// The licences of the libraries in a bundle.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';

/**
 * The packages among a bundle's sources, with their licences.
 * @param {string[]} sources
 */
export async function licencesOf(sources) {
  const folders = new Set(
    sources.flatMap((source) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(source) ?? []),
  );
  const licences = [...folders].sort().map(async (folder) => {
    const { name, license } = JSON.parse(await readFile(resolve(folder, 'package.json'), 'utf8'));
    const text = await Promise.any(
      ['LICENSE', 'LICENSE.md', 'LICENSE-MIT', 'LICENSE-MIT.txt', 'license'].map((file) =>
        readFile(resolve(folder, file), 'utf8'),
      ),
    ).catch(() => Promise.reject(new Error(`${name} has no licence file.`)));
    return { name, text, notice: `${name}: ${/Copyright .*/.exec(text)?.[0]} (${license})` };
  });
  return Promise.all(licences);
}

/**
 * The comment that starts a script.
 * @param {{ notice: string }[]} licences
 */
export const noticesOf = (licences) =>
  `/*! ${['KMP Lab (MIT)', ...licences.map(({ notice }) => notice)].join('\n * ')} */\n`;
