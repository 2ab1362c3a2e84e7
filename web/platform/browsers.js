// The oldest browsers that the pages work in. The build, the linter and the pages' notice all read this.
export const OLDEST = { chrome: 111, firefox: 121, safari: 16.4 };

/** As browserslist writes them. */
export const BROWSER_QUERIES = Object.entries(OLDEST).map(
  ([name, version]) => `${name} >= ${version}`,
);

/**
 * True in those browsers and in none before them: each lacked one of these until then. It is text in
 * ES5, so that any browser can run it.
 */
export const IS_NEW_ENOUGH =
  'window.CSS && CSS.supports("selector(:has(a))") && CSS.supports("color", "color-mix(in srgb, red, red)")' +
  ' && "adoptedStyleSheets" in document';
