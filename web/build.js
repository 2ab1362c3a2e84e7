// Builds dist/. It needs only Node, since kmp.wasm is committed.
import { build, transform } from 'esbuild';
import { chmod, mkdir, readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { withSqueezedTemplates } from './shrink.js';

/** @import { BuildOptions, Plugin } from 'esbuild' */

const path = (/** @type {string} */ name) => fileURLToPath(new URL(name, import.meta.url));
const read = (/** @type {string} */ name) => readFile(path(name), 'utf8');
const write = (/** @type {string} */ name, /** @type {string} */ text) =>
  writeFile(path(`../dist/${name}`), text);

const TARGETS = ['chrome105', 'firefox121', 'safari16'];

/** @param {string} css */
const minifyCss = async (css) =>
  (await transform(css, { loader: 'css', minify: true, target: TARGETS })).code.trim();

/** @type {Plugin} */
const smallerSources = {
  name: 'smaller-sources',
  setup({ onLoad }) {
    onLoad({ filter: /\.css$/ }, async (file) => ({
      contents: await minifyCss(await readFile(file.path, 'utf8')),
      loader: 'text',
    }));
    onLoad({ filter: /web[\\/]ui[\\/].*\.js$/ }, async (file) => ({
      contents: withSqueezedTemplates(await readFile(file.path, 'utf8')),
    }));
  },
};

/**
 * @param {string} html
 * @returns {Plugin}
 */
const withStudentPage = (html) => ({
  name: 'student-page',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^built:student-page$/ }, () => ({
      path: 'index.html',
      namespace: 'built',
    }));
    onLoad({ filter: /./, namespace: 'built' }, () => ({ contents: html, loader: 'text' }));
  },
});

/**
 * @param {string} entry
 * @param {BuildOptions} [options]
 */
async function bundle(entry, { plugins = [], ...options } = {}) {
  const { outputFiles = [] } = await build({
    entryPoints: [path(entry)],
    bundle: true,
    minify: true,
    write: false,
    target: TARGETS,
    legalComments: 'none',
    loader: { '.wasm': 'binary' },
    plugins: [smallerSources, ...plugins],
    ...options,
  });
  return outputFiles[0].text;
}

/**
 * The licences of what is bundled, in full, as a comment.
 * @param {string[]} packages
 */
async function notices(...packages) {
  const texts = await Promise.all(
    packages.map(async (name) => `${name}: ${await read(`../node_modules/${name}/LICENSE`)}`),
  );
  return `/*! KMP Lab: MIT licence. It bundles ${texts.join(' ').replace(/\s+/g, ' ')}*/\n`;
}

/**
 * One file with its style and script inside.
 * @param {string} template
 * @param {string} css
 * @param {string} script
 */
async function page(template, css, script) {
  // Within a script, "<!--" followed by "<script" would hide the closing tag from the parser.
  const safe = script.replace(/<(?=\/?script)/gi, '\\x3c');
  const style = await minifyCss(await read(css));
  return (await read(template))
    .replace(/\s*\n\s*/g, ' ')
    .replace(/> </g, '><')
    .replace('<style></style>', () => `<style>${style}</style>`)
    .replace('<script></script>', () => `<script>${safe}</script>`);
}

await mkdir(path('../dist'), { recursive: true });
const lit = await notices('lit');
const student = await page(
  'ui/index.html',
  'ui/styles/page.css',
  lit + (await bundle('ui/page.js', { charset: 'utf8' })),
);
await write('index.html', student);
// Escaped to ASCII, since the host page decides this file's encoding.
await write('kmp-lab.js', lit + (await bundle('ui/define.js')));
await write('engine.js', await bundle('engine/inline.js', { format: 'esm' }));

const exporters = { plugins: [withStudentPage(student)], charset: /** @type {const} */ ('utf8') };
const all = await notices('lit', 'fflate', 'papaparse');
await write(
  'teach.html',
  await page(
    'teach/teach.html',
    'ui/styles/page.css',
    all + (await bundle('teach/page.js', exporters)),
  ),
);

// The libraries are CommonJS in Node, and ask for its modules with require().
const start =
  "#!/usr/bin/env node\nimport{createRequire as makeRequire}from'node:module';const require=makeRequire(import.meta.url);\n";
await write(
  'cli.js',
  start +
    all +
    (await bundle('cli/main.js', {
      ...exporters,
      platform: 'node',
      format: 'esm',
      target: 'node20',
    })),
);
await chmod(path('../dist/cli.js'), 0o755);
