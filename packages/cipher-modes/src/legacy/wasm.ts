export const wasmTea = (): undefined => undefined;
export const wasmXtea = (): undefined => undefined;
