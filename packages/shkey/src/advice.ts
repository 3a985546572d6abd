// What to write in place of an argument too many.

export const ONE_MESSAGE =
  'data is one piece, as bytes or UTF-8: join pieces with concat, and decode hex or base64 first';
export const ONE_INPUT = 'give the one value in the form that this call names, with no encoding';
export const NO_ENCODING = 'for text, use toText or toHex';
