import js from '@eslint/js';
import globals from 'globals';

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

function importRules(folder, n) {
  const folders = [...LAYERS.slice(n + 1), ...(KEPT_FROM[folder] ?? [])];
  // The engine reads typed answers, and the readers throw the engine's errors.
  const exception = folder === 'answers' ? '(?!errors\\.js)' : '';
  const patterns = [
    {
      regex: `^(\\.\\./)+(${folders.join('|')})/${exception}`,
      message: `web/${folder} lies below that folder.`,
    },
    ...(WITH_DOM.includes(folder)
      ? []
      : [{ regex: '^(lit|@lit/)', message: `web/${folder} has no DOM.` }]),
  ];
  return {
    files: [`web/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default [
  { ignores: ['build/', 'dist/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals['shared-node-browser'] },
    rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-var': 'error' },
  },
  {
    files: [`web/{${WITH_DOM}}/**`, 'tests/{browser,bench}/**'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['web/{cli,tools}/**', 'tests/**'], languageOptions: { globals: globals.node } },
  ...LAYERS.map(importRules),
];
