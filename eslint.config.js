import js from '@eslint/js';
import compat from 'eslint-plugin-compat';
import globals from 'globals';
import { KINDS } from './web/engine/names.js';
import { BROWSER_QUERIES } from './web/platform/browsers.js';
import { VIEWS } from './web/state/views.js';

/** Each folder of web/ imports only from those before it, and from none that it is kept from. */
const LAYERS = [
  'answers',
  'engine',
  'messages',
  'pictures',
  'questions',
  'state',
  'platform',
  'export',
  'check-code',
  'components',
  'views',
  'app',
  'teach',
  'code-page',
  'cli',
  'tools',
];
const KEPT_FROM = {
  components: ['state', 'export', 'check-code'],
  views: ['check-code'],
  app: ['check-code'],
  cli: ['components', 'views', 'app', 'teach', 'code-page'],
};
const WITH_DOM = ['platform', 'components', 'views', 'app', 'teach', 'code-page'];

/** Practice has Check's form under its round. */
const MAY_USE = { practice: ['check'] };

/** The code does without these where a browser lacks them. */
const LOOKED_FOR = ['requestIdleCallback', 'Intl.Segmenter'];

const oneOf = (names) => `(${names.join('|')})`;
const UP = '^(\\.\\./)+';
const NO_DOM = { regex: `^(lit|@lit/)|${UP}components/`, message: 'This folder has no DOM.' };
const NO_KIND = { regex: '(^|/)kinds/(?!types)', message: 'Ask questions/by-kind.js.' };

const restricted = (files, patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

function layerPatterns(folder) {
  const folders = [...LAYERS.slice(LAYERS.indexOf(folder) + 1), ...(KEPT_FROM[folder] ?? [])];
  // The engine reads typed answers, and the readers throw the engine's errors.
  const exception = folder === 'answers' ? '(?!errors\\.js)' : '';
  return [
    {
      regex: `${UP}${oneOf(folders)}/${exception}`,
      message: `web/${folder} lies below that folder.`,
    },
    { regex: `${UP}views/${oneOf(VIEWS)}/`, message: 'A view is known through views/index.js.' },
    NO_KIND,
    ...(WITH_DOM.includes(folder) ? [] : [NO_DOM]),
  ];
}

function viewRules(view) {
  const others = VIEWS.filter((other) => other !== view && !MAY_USE[view]?.includes(other));
  const patterns = [
    ...layerPatterns('views'),
    { regex: `${UP}${oneOf(others)}/`, message: 'What two views need belongs in views/shared.' },
  ];
  return [
    restricted(`web/views/${view}/**`, patterns),
    restricted(`web/views/${view}/model/**`, [...patterns, NO_DOM]),
  ];
}

/** Forbids a test such as `view === 'table'`, or a `case` for it. */
const unnamed = (name, ids, message) => {
  const is = (side) => `:matches([${side}.name=${name}], [${side}.property.name=${name}])`;
  const id = `/^${oneOf(ids)}$/`;
  return [
    `BinaryExpression${is('left')}[right.value=${id}]`,
    `SwitchStatement${is('discriminant')} > SwitchCase[test.value=${id}]`,
  ].map((selector) => ({ selector, message }));
};
const NAMES_KIND = unnamed('kind', KINDS, 'Put what differs in that kind’s module.');
const NAMES_VIEW = unnamed('view', VIEWS, 'Put what differs in that view, or in its traits.');

export default [
  { ignores: ['build/', 'dist/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals['shared-node-browser'] },
    rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-var': 'error' },
  },
  {
    files: [`web/{${WITH_DOM}}/**`, 'tests/{browser,bench}/**'],
    ignores: ['web/views/*/model/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    ...compat.configs['flat/recommended'],
    files: ['web/**/*.js'],
    ignores: ['web/{cli,tools}/**'],
    settings: { browsers: BROWSER_QUERIES, lintAllEsApis: true, polyfills: LOOKED_FOR },
  },
  { files: ['web/code-page/worker/**'], languageOptions: { globals: globals.worker } },
  { files: ['web/{cli,tools}/**', 'tests/**'], languageOptions: { globals: globals.node } },
  ...LAYERS.map((folder) => restricted(`web/${folder}/**`, layerPatterns(folder))),
  ...[...VIEWS, 'shared'].flatMap(viewRules),
  restricted(
    'web/questions/by-kind.js',
    layerPatterns('questions').filter((pattern) => pattern !== NO_KIND),
  ),
  { files: ['web/**'], rules: { 'no-restricted-syntax': ['error', ...NAMES_KIND, ...NAMES_VIEW] } },
  {
    files: [`web/views/{${VIEWS}}/**`],
    rules: { 'no-restricted-syntax': ['error', ...NAMES_KIND] },
  },
];
