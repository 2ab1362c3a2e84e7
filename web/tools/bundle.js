// Every bundle but the student's page: one script, by esbuild.
import { build } from 'esbuild';
import { resolve } from 'node:path';
import { licencesOf, noticesOf } from './licences.js';
import { CATALOGUE_FILE, namedIn, only, readCatalogue } from './messages.js';
import { OUTPUT, ROOT } from './settings.js';
import { studentAssets } from './student-page.js';

/** @import { BuildOptions, Plugin } from 'esbuild' */
/** @import { Catalogue } from './messages.js' */

/**
 * @typedef {object} Inputs
 * @property {Catalogue} [english] in place of en.json
 * @property {Record<string, { assets: object, sources: string[] }>} [built] inner bundles that are
 *   made already
 */

/** @type {Record<string, (inputs: Inputs) => Promise<{ assets: object, sources: string[] }>>} */
const INNER_BUNDLES = {
  // The exporters put the student's page inside what they write.
  'built:student-assets': ({ english }) => studentAssets(english),
  'built:sandbox-worker': sandboxWorker,
};

export async function sandboxWorker() {
  const { script, ...rest } = await bundle('web/code-page/worker/index.js');
  return { assets: { script }, ...rest };
}

/**
 * Lets a bundle import another as data.
 * @param {Inputs} inputs
 * @returns {Plugin}
 */
const innerBundles = (inputs) => ({
  name: 'inner-bundles',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^built:/ }, ({ path }) =>
      path in INNER_BUNDLES ? { path, namespace: 'built' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'built' }, async ({ path }) => {
      const { assets, sources } = inputs.built?.[path] ?? (await INNER_BUNDLES[path](inputs));
      return { contents: JSON.stringify(assets), loader: 'json', watchFiles: sources };
    });
  },
});

/**
 * @param {Inputs} inputs
 * @param {(id: string) => boolean} isKept
 * @returns {Plugin}
 */
const catalogues = ({ english }, isKept) => ({
  name: 'catalogues',
  setup: ({ onLoad }) =>
    onLoad({ filter: CATALOGUE_FILE }, async ({ path }) => {
      const all = (path.endsWith('en.json') && english) || (await readCatalogue(path));
      return { contents: JSON.stringify(only(all, isKept)), loader: 'json' };
    }),
});

/**
 * @param {Inputs} [inputs]
 * @param {(id: string) => boolean} [isKept] of a message
 * @returns {BuildOptions}
 */
export const commonOptions = (inputs = {}, isKept = () => true) => ({
  ...OUTPUT,
  absWorkingDir: ROOT,
  bundle: true,
  loader: {
    '.wasm': 'binary',
    '.css': 'text',
    '.c': 'text',
    '.h': 'text',
    '.cpp': 'text',
    '.java': 'text',
    '.py': 'text',
    '.sh': 'text',
  },
  plugins: [innerBundles(inputs), catalogues(inputs, isKept)],
});

const NO_INNER_BUNDLES = Object.fromEntries(
  Object.keys(INNER_BUNDLES).map((name) => [name, { assets: {}, sources: [] }]),
);

/**
 * One minified script, which starts with the copyright notices of the libraries in it.
 * @param {string} entry
 * @param {Inputs} [inputs]
 * @param {BuildOptions} [own] more options
 */
export async function bundle(entry, inputs, own) {
  const options = /** @type {const} */ ({ ...own, write: false, metafile: true });
  const entryPoints = [entry];
  // A first build without any messages shows which of them the code names.
  const bare = await build({
    ...commonOptions({ built: NO_INNER_BUNDLES }, () => false),
    ...options,
    entryPoints,
  });
  const isKept = namedIn(bare.outputFiles[0].text);
  const { outputFiles, metafile } = await build({
    ...commonOptions(inputs, isKept),
    ...options,
    entryPoints,
    minify: true,
  });
  const sources = Object.keys(metafile.inputs).map((source) => resolve(ROOT, source));
  const licences = await licencesOf(sources);
  return { script: noticesOf(licences) + outputFiles[0].text, sources, licences };
}
