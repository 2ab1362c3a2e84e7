// What web/tools/build.js turns these imports into.
declare module '*.wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
declare module '*.css' {
  const text: string;
  export default text;
}
declare module '*.c' {
  const text: string;
  export default text;
}
declare module '*.h' {
  const text: string;
  export default text;
}
declare module '*.cpp' {
  const text: string;
  export default text;
}
declare module '*.java' {
  const text: string;
  export default text;
}
declare module '*.py' {
  const text: string;
  export default text;
}
declare module '*.sh' {
  const text: string;
  export default text;
}
declare module 'built:student-assets' {
  const assets: import('./export/app-pages.js').Assets;
  export default assets;
}

declare module 'built:page-file' {
  /** Rejects if the file was cut off. */
  export function allParts(): Promise<HTMLElement[]>;
  export function wholeFile(): Promise<string>;
}

// gifenc has no types of its own.
declare module 'gifenc' {
  type Palette = number[][];
  export function quantize(rgba: Uint8ClampedArray, colours: number): Palette;
  export function applyPalette(rgba: Uint8ClampedArray, palette: Palette): Uint8Array;
  export function GIFEncoder(): {
    writeFrame(
      indices: Uint8Array,
      width: number,
      height: number,
      options: { palette: Palette; delay: number },
    ): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
}

declare module 'built:sandbox-worker' {
  const worker: { script: string };
  export default worker;
}

/** The sandbox's worker has this. */
declare function importScripts(url: string): void;

/** What kmp-lab.js gives its loader. */
declare const kmpLabCode: Record<string, (define: (...definition: any[]) => void) => void>;
declare const kmpLabMessages: [name: string, json: string][];
