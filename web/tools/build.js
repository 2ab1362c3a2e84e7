// Builds dist/. It needs only Node, since kmp.wasm is committed.
import { chmod, mkdir, readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { codePage, instructorPage, studentPage } from '../export/app-pages.js';
import { elementScript } from '../export/element-script.js';
import { english } from '../messages/translator.js';
import { bundle, sandboxWorker } from './bundle.js';
import { firstScreen } from './first-screen.js';
import { ROOT, pageStyle } from './settings.js';
import { studentAssets } from './student-page.js';

/** Some libraries are CommonJS in Node, and ask for its modules with require(). */
const COMMAND_START = `#!/usr/bin/env node
import { createRequire as makeRequire } from 'node:module';
const require = makeRequire(import.meta.url);
`;

const [style, page, worker] = await Promise.all([pageStyle(), studentAssets(), sandboxWorker()]);
const built = { 'built:student-assets': page, 'built:sandbox-worker': worker };
const [engine, teach, code, command] = await Promise.all([
  bundle('web/engine/inline.js', {}, { format: 'esm' }),
  bundle('web/teach/page.js', { built }),
  bundle('web/code-page/page.js', { built }),
  bundle('web/cli/main.js', { built }, { platform: 'node', format: 'esm', target: 'node20' }),
]);
const licences = new Map(
  [page, teach, code, worker, command]
    .flatMap((one) => one.licences)
    .map(({ name, text }) => [name, `${name}\n\n${text}`]),
);
const [own, ofRuntimes] = await Promise.all(
  ['LICENSE', 'web/tools/runtime-licences.txt'].map((file) =>
    readFile(resolve(ROOT, file), 'utf8'),
  ),
);
const files = {
  'index.html': studentPage(page.assets, english, { firstScreen: await firstScreen() }),
  'teach.html': instructorPage({ style, script: teach.script }, english),
  'code.html': codePage({ style, script: code.script }, english),
  'kmp-lab.js': elementScript(page.assets.parts),
  'engine.js': engine.script,
  // tsc writes the declarations that this leads to.
  'types/index.d.ts': "export * from './engine/index.js';\n",
  'cli.js': COMMAND_START + command.script,
  'licences.txt': [own, ...licences.values(), ofRuntimes].join('\n\n'),
};

await mkdir(resolve(ROOT, 'dist/types'), { recursive: true });
await Promise.all(
  Object.entries(files).map(([name, text]) => writeFile(resolve(ROOT, 'dist', name), text)),
);
await chmod(resolve(ROOT, 'dist/cli.js'), 0o755);
