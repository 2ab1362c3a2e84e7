// Serves the app's own files, by name, to this computer only.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { UsageError, explain } from './errors.js';
import { installedRuntimes, writeGzipped } from './runtimes.js';

export const DEFAULT_PORT = 8977;

const FILES = new Map([
  ['/', 'index.html'],
  ['/index.html', 'index.html'],
  ['/teach.html', 'teach.html'],
  ['/code.html', 'code.html'],
  ['/kmp-lab.js', 'kmp-lab.js'],
]);

/**
 * @param {URL} folder
 * @param {Map<string, string>} runtimes their files, by path
 * @param {import('node:http').IncomingMessage} request
 * @param {import('node:http').ServerResponse} response
 */
async function respond(folder, runtimes, { url = '', method, headers }, response) {
  const [path] = url.split('?');
  const [name, runtimeFile] = [FILES.get(path), runtimes.get(path.slice(1))];
  if (method !== 'GET' && method !== 'HEAD')
    return response.writeHead(405, { allow: 'GET, HEAD' }).end();
  if (runtimeFile) {
    response.writeHead(200, {
      'content-type': 'application/octet-stream',
      'cache-control': 'max-age=31536000, immutable',
    });
    // The page may cancel its download at any time.
    return method === 'HEAD' ? response.end() : writeGzipped(runtimeFile, response).catch(() => {});
  }
  const body = name && (await readFile(new URL(name, folder)).catch(() => undefined));
  if (!name || !body)
    return response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
  const zips = /\bgzip\b/.test(`${headers['accept-encoding']}`);
  response.writeHead(200, {
    'content-type': `text/${name.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`,
    'cache-control': 'no-cache',
    ...(zips && { 'content-encoding': 'gzip' }),
  });
  return response.end(zips ? gzipSync(body) : body);
}

/**
 * @param {URL} folder
 * @param {string} [port]
 * @param {string} [lang] goes into the addresses that it prints
 */
export async function serve(folder, port = `${DEFAULT_PORT}`, lang = '') {
  if (!/^\d+$/.test(port) || +port > 65535)
    throw new UsageError(`The port must be a number from 0 to 65535, not “${port}”.`);
  const { files, missing } = installedRuntimes();
  const server = createServer((request, response) => respond(folder, files, request, response));
  await once(server.listen(+port, '127.0.0.1'), 'listening').catch(
    explain(`Cannot use port ${port}`),
  );
  const address = `http://127.0.0.1:${/** @type {import('node:net').AddressInfo} */ (server.address()).port}/`;
  const fragment = lang && `#lang=${lang}`;
  const advice = missing.length
    ? `To run C, C++ and Python in code.html, first run: npm install --save-dev ${missing.join(' ')}\n`
    : '';
  console.log(
    `KMP Lab is at ${address}${fragment}\nFor instructors: ${address}teach.html${fragment}\n${advice}Press Ctrl+C to stop.`,
  );
}
