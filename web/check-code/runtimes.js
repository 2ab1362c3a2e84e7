// The runtimes that code.html fetches from beside itself. Each is an optional peer on npm.

/** @import { CodeLanguage } from './languages.js' */

/**
 * @typedef {object} Runtime
 * @property {string} name
 * @property {string} npmName
 * @property {string} version the only one that the page can use
 * @property {number} megabytes of its files, gzipped
 * @property {string[]} files which lie beside the package's entry, the smallest first
 */

/** @type {Runtime} */
export const CLANG = {
  name: 'Clang',
  npmName: '@yowasp/clang',
  version: '22.0.0-git20695-13',
  megabytes: 27,
  files: [
    'llvm.core4.wasm',
    'llvm.core3.wasm',
    'llvm.core2.wasm',
    'bundle.js',
    'llvm-resources.tar',
    'llvm.core.wasm',
  ],
};

/** @type {Runtime} */
export const PYODIDE = {
  name: 'Pyodide',
  npmName: 'pyodide',
  version: '314.0.8',
  megabytes: 6,
  files: [
    'pyodide.mjs',
    'pyodide-lock.json',
    'pyodide.asm.mjs',
    'python_stdlib.zip',
    'pyodide.asm.wasm',
  ],
};

export const RUNTIMES = [CLANG, PYODIDE];

/** @type {Partial<Record<CodeLanguage, Runtime>>} */
export const RUNTIME_FOR = { c: CLANG, cpp: CLANG, python: PYODIDE };

/**
 * Where a file is hosted, gzipped. Some hosts unpack a `.gz` on the way, and others refuse it.
 * @param {Runtime} runtime
 * @param {string} file
 */
export const hostedPath = ({ name, version }, file) =>
  `runtimes/${name.toLowerCase()}-${version}/${file}.bin`;
