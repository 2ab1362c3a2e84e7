// What a page says in a language before its catalogue has arrived. A test holds each equal to the
// catalogue's.
export const FIRST_WORDS = {
  en: {
    'page.coming': 'Loading…',
    'page.cut-off': 'Part of this page did not arrive. Check your connection, and reload the page.',
    'page.late':
      'This is taking a long time. If nothing appears, check your connection and reload the page.',
    'page.loading': 'KMP Lab is loading',
    'ui.switch-language': 'Switch to English',
  },
  'zh-Hans': {
    'page.coming': '正在加载…',
    'page.cut-off': '本页有一部分没有加载成功。请检查网络连接，然后刷新页面。',
    'page.late': '等待时间较长。如果一直没有显示，请检查网络连接，然后刷新页面。',
    'page.loading': 'KMP Lab 正在加载',
    'ui.switch-language': '切换到简体中文',
  },
};

/** Chromium does not tell a page that its connection has broken, so a long wait is the only sign. */
export const LATE_MS = 10_000;

/** @typedef {keyof typeof FIRST_WORDS.en} FirstWords */
