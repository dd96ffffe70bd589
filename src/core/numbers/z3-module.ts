/** The part of Z3's Emscripten module that we call. Numbers are pointers. */
export interface Z3Module {
  _Z3_mk_config(): number;
  _Z3_del_config(config: number): void;
  _Z3_mk_context_rc(config: number): number;
  _Z3_del_context(context: number): void;
  _set_noop_error_handler(context: number): void;
  ccall(name: string, result: 'string', types: ['number', 'string'], values: [number, string]): string;
}

/** Z3 is compiled for exactly 2 GiB of shared memory, in pages of 64 KiB, though it touches little of it. */
const PAGES = 32_768;

function reserveMemory(): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: PAGES, maximum: PAGES, shared: true });
  } catch (cause) {
    throw new Error(
      'it needs 2 GiB of shared memory, which this browser refused, as one on a phone may. Your work is kept: close other tabs, or send its link to a computer.',
      { cause },
    );
  }
}

/** The built site has the binary gzipped, and the development server has it as it is. */
async function download(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered with status ${response.status}.`);
  const file = await response.blob();
  if ((await file.slice(0, 4).text()) === '\0asm') return file.arrayBuffer();
  return new Response(file.stream().pipeThrough(new DecompressionStream('gzip'))).arrayBuffer().catch((cause) => {
    throw new Error('the server sent a damaged file, or another one.', { cause });
  });
}

export async function instantiate(): Promise<Z3Module> {
  const { default: initialise } = await import('z3-solver/build/z3-built.js');
  // Under Node the package finds its own binary. The site serves it as an asset.
  if (import.meta.env.SSR) return initialise();
  // First, so that a phone which cannot run Z3 does not download it.
  const wasmMemory = reserveMemory();
  const { default: url } = await import('z3-solver/build/z3-built.wasm?url');
  return initialise({ wasmBinary: await download(url), wasmMemory });
}
