// What a caller may ask of libshare's formats that they cannot do.
import { ShKey } from '@x/shkey';
import { checkOptions, readOptions, refuseSurplus, type OptionRules } from '@x/types/engine';
import type { CertificateFields, EnvelopeOptions } from './fields.js';

const BINDING_NAMES = 'aad additionalData associatedData iv nonce salt';
const NO_BINDING =
  "libshare's formats take no context, nonce or salt, and what was written with one opens without it; encrypt of @x/memcrypt takes { context }";

const FIELD_RULES: OptionRules = {
  takes: {
    stamp: 'timestamp notBefore validFrom',
    expire: 'expiry expiresAt expiresIn expiration notAfter validTo',
    uid: '',
    serial: 'serialNumber',
    allowExposedKey: '',
    maxTextSize: '',
  },
  lacks: { [BINDING_NAMES]: NO_BINDING },
};
const ENVELOPE_RULES: OptionRules = { lacks: { context: NO_BINDING }, also: [FIELD_RULES] };
const TEMPLATE_RULES: OptionRules = {
  takes: { algorithm: 'alg', context: '', pkAlg: '', flags: '', version: '', entity: 'subject commonName', issuer: '' },
  also: [FIELD_RULES],
};

/** `id` is a field of a header, and no slip for `uid`. A certificate's `context` is a key, and binds nothing. */
const ASSUMED = {
  uid: (_: unknown, written: string) => written === 'id',
  context: (value: unknown, written: string) => written === 'context' && value instanceof ShKey,
};

/** Refuses a context, a nonce or a second piece of data after the `count` arguments of a call. */
export function refuseBinding(given: ArrayLike<unknown>, count: number): void {
  if (given.length > count) refuseSurplus(given, count, NO_BINDING, `context ${BINDING_NAMES}`);
}

export function readEnvelopeOptions(options: EnvelopeOptions | undefined): EnvelopeOptions {
  return readOptions(options, ENVELOPE_RULES, ASSUMED);
}

export function readTemplate<Template extends CertificateFields>(template: Template): Partial<Template> {
  return readOptions(checkOptions(template, 'template'), TEMPLATE_RULES, ASSUMED);
}
