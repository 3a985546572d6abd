const memories: WebAssembly.Memory[] = [];

/** Notes the memory of every instance made from now on. */
export function watchWasmMemories(): void {
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, args: ConstructorParameters<typeof WebAssembly.Instance>) {
      const instance = new Instance(...args);
      if (instance.exports.memory instanceof WebAssembly.Memory) memories.push(instance.exports.memory);
      return instance;
    },
  });
}

/** Tells whether `secret` was left in any instance's memory. */
export function wasmMemoryHolds(secret: Uint8Array): boolean {
  return snapshotWasmMemories().some((memory) => memory.includes(Buffer.from(secret)));
}

/** Copies every instance's memory. Two secrets must leave the same snapshot, whatever form they take inside. */
export function snapshotWasmMemories(): Buffer[] {
  if (memories.length === 0) throw new Error('no WebAssembly instance has been made');
  return memories.map((memory) => Buffer.from(new Uint8Array(memory.buffer)));
}
