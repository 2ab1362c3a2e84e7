/**
 * Each colour, light then dark. A host page overrides one with --kmp-<name>.
 * @type {Record<string, [string, string]>}
 */
export const PALETTE = {
  background: ['#ffffff', '#14161d'],
  card: ['#ffffff', '#1c1f28'],
  text: ['#1d2230', '#e9ebf1'],
  muted: ['#596072', '#a5acbd'],
  line: ['#e2e3e8', '#323744'],
  edge: ['#8a90a0', '#737b8f'],
  shade: ['#f2f4f8', '#282c38'],
  accent: ['#1a5fc4', '#82b4ff'],
  lit: ['#fff1b8', '#4a4017'],
  prefix: ['#1a5fc4', '#82b4ff'],
  'prefix-fill': ['#dbe9ff', '#1b3557'],
  suffix: ['#a35d00', '#f0b25a'],
  'suffix-fill': ['#ffe7c4', '#4a3311'],
  used: ['#5d2fd0', '#c3adff'],
  'used-fill': ['#ebe3ff', '#372a63'],
  good: ['#166b37', '#6fd695'],
  'good-fill': ['#dff5e5', '#173c26'],
  bad: ['#b3202a', '#ff949a'],
  'bad-fill': ['#fff1f1', '#421d22'],
};

/** @param {'light' | 'dark'} scheme */
function colours(scheme) {
  const values = Object.entries(PALETTE).map(
    ([name, pair]) => `--${name}: var(--kmp-${name}, ${pair[scheme === 'dark' ? 1 : 0]});`,
  );
  return `color-scheme: ${scheme}; ${values.join(' ')}`;
}

/** The palette as CSS. */
export const THEMES = `
  .lab { ${colours('light')} }
  .lab.dark { ${colours('dark')} }
  @media (prefers-color-scheme: dark) { .lab.auto { ${colours('dark')} } }
`;
