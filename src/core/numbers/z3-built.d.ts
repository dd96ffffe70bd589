declare module 'z3-solver/build/z3-built.js' {
  export default function initialise(options?: {
    wasmBinary: ArrayBuffer;
    wasmMemory: WebAssembly.Memory;
  }): Promise<import('./z3-module').Z3Module>;
}
