// What web/build.js turns these imports into.
declare module '*.wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
declare module '*.css' {
  const minified: string;
  export default minified;
}
declare module 'built:*' {
  const text: string;
  export default text;
}
