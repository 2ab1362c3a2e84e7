// How every bundle is made: plain esbuild, with the same options.
import { build } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @import { BuildOptions, Plugin } from 'esbuild' */

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PAGE_STYLE = resolve(ROOT, 'web/app/page.css');

export const pageStyle = () => readFile(PAGE_STYLE, 'utf8');

/** MicroPython's loader also serves Node, by paths that a worker never takes. */
const WITHOUT_NODE = {
  external: ['module', 'fs', 'path', 'url'],
  define: { 'import.meta.url': '"file:///"', process: 'undefined' },
};

/** @type {Record<string, (shared: BuildOptions) => ReturnType<typeof bundle>>} */
const INNER_BUNDLES = {
  // The exporters put the student's page inside what they write.
  'built:student-assets': (shared) => bundle('web/app/page.js', shared),
  'built:python-worker': (shared) => pythonWorker(shared),
};

/** @param {BuildOptions} [shared] */
export const pythonWorker = (shared) =>
  bundle('web/code-page/python-worker.js', shared, WITHOUT_NODE);

/**
 * Lets a bundle import another as text.
 * @param {BuildOptions} shared
 * @returns {Plugin}
 */
const innerBundles = (shared) => ({
  name: 'inner-bundles',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^built:/ }, ({ path }) => ({ path, namespace: 'built' }));
    onLoad({ filter: /./, namespace: 'built' }, async ({ path }) => {
      const { script, sources } = await INNER_BUNDLES[path](shared);
      return {
        contents: JSON.stringify({ script, style: await pageStyle() }),
        loader: 'json',
        watchFiles: [...sources, PAGE_STYLE],
      };
    });
  },
});

/**
 * @param {BuildOptions} [shared] more options, for this bundle and any that it contains
 * @returns {BuildOptions}
 */
export const commonOptions = (shared = {}) => ({
  absWorkingDir: ROOT,
  bundle: true,
  target: ['chrome105', 'firefox121', 'safari16'],
  loader: {
    '.wasm': 'binary',
    '.css': 'text',
    '.c': 'text',
    '.h': 'text',
    '.cpp': 'text',
    '.java': 'text',
    '.py': 'text',
  },
  legalComments: 'none',
  charset: 'utf8',
  ...shared,
  plugins: [innerBundles(shared), ...(shared.plugins ?? [])],
});

/** @type {Record<string, string>} for packages under the MIT licence that ship without its text */
const MIT_HOLDERS = {
  '@micropython/micropython-webassembly-pyscript': 'Copyright (c) 2013-2025 Damien P. George',
};

/**
 * The packages among a bundle's sources, with their licences.
 * @param {string[]} sources
 */
async function licencesOf(sources) {
  const folders = new Set(
    sources.flatMap((source) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(source) ?? []),
  );
  const licences = [...folders].sort().map(async (folder) => {
    const { name, license } = JSON.parse(await readFile(resolve(folder, 'package.json'), 'utf8'));
    const text = await Promise.any(
      ['LICENSE', 'LICENSE.md'].map((file) => readFile(resolve(folder, file), 'utf8')),
    ).catch(async () => {
      if (!MIT_HOLDERS[name]) throw new Error(`${name} has no licence file.`);
      return (await readFile(resolve(ROOT, 'LICENSE'), 'utf8')).replace(
        /Copyright .*/,
        MIT_HOLDERS[name],
      );
    });
    return { name, text, notice: `${name}: ${/Copyright .*/.exec(text)?.[0]} (${license})` };
  });
  return Promise.all(licences);
}

/**
 * One minified script, which starts with the copyright notices of the libraries in it.
 * @param {string} entry
 * @param {BuildOptions} [shared]
 * @param {BuildOptions} [own] options for this bundle alone
 */
export async function bundle(entry, shared, own) {
  const { outputFiles, metafile } = await build({
    ...commonOptions(shared),
    ...own,
    entryPoints: [entry],
    minify: true,
    write: false,
    metafile: true,
  });
  const sources = Object.keys(metafile.inputs).map((source) => resolve(ROOT, source));
  const licences = await licencesOf(sources);
  const notices = ['KMP Lab (MIT)', ...licences.map(({ notice }) => notice)];
  return { script: `/*! ${notices.join('\n * ')} */\n${outputFiles[0].text}`, sources, licences };
}
