// Short and long inputs take different engines.
export const long = Uint8Array.from({ length: 70_001 }, (_, i) => i % 251);
export const [short, key, iv] = [21, 32, 16].map((length) => long.slice(0, length));

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

/** Turns bytes into hex and bigints into decimal, so that an answer survives JSON. */
export function printable(value) {
  if (ArrayBuffer.isView(value)) return Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('');
  if (Array.isArray(value)) return value.map(printable);
  if (typeof value === 'bigint') return String(value);
  return typeof value === 'object' && value !== null ? mapValues(value, printable) : value;
}
