// make mutate: plants faults in one folder of web/, and reports those that its tests let pass.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';

/** For each folder, the tests that run its code in their own process, where Stryker can follow it. */
const TESTS = {
  answers: ['answers/*', 'state/drafts', 'export/chinese', 'export/pattern-list'],
  'check-code': ['check-code/verdict', 'check-code/verdict-search', 'check-code/verdict-table'],
  engine: ['engine/*', 'answers/*', 'state/drafts'],
  export: ['export/*'],
  messages: ['messages/catalogue', 'messages/chinese'],
  pictures: ['pictures/frames', 'pictures/layout', 'pictures/listings', 'pictures/sentences'],
  platform: ['platform/*', 'export/pattern-list'],
  questions: ['state/*', 'pictures/sentences', 'export/banks', 'export/keys', 'export/worksheet'],
  state: ['state/*', 'platform/*'],
  views: ['state/*', 'platform/*'],
};

const folder = (process.env.FOLDER ?? '').replace(/\/$/, '');
const tests = TESTS[/^web\/([^/]+)/.exec(folder)?.[1]];
if (!tests || !existsSync(folder)) {
  const folders = Object.keys(TESTS).map((name) => `web/${name}`);
  throw new Error(`FOLDER is “${folder}”. Name one of ${folders.join(', ')}, or a part of one.`);
}
const spec = tests.map((name) => `tests/${name}.test.js`);
// Stryker says nothing of a name that matches no file.
const missing = spec.find((path) => !existsSync(path.replace('*.test.js', '')));
if (missing) throw new Error(`${missing} is not there. Mend the list in stryker.config.js.`);
const report = `build/mutation/${folder.replaceAll('/', '-')}`;

export default {
  mutate: [folder.endsWith('.js') ? folder : `${folder}/**/*.js`],
  testRunner: 'mocha',
  mochaOptions: { spec },
  concurrency: availableParallelism(),
  // A mutant that times out counts as caught, so a busy machine must not reach this.
  timeoutMS: 10000,
  disableTypeChecks: false,
  ignorePatterns: ['/build'],
  tempDirName: 'build/mutation/sandbox',
  reporters: ['progress', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  htmlReporter: { fileName: `${report}.html` },
  jsonReporter: { fileName: `${report}.json` },
};
