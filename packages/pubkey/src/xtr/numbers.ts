import { toExponent } from '../arithmetic/modulus.js';
import { encodeElement, three, type FieldElement } from '../arithmetic/quadratic-field.js';
import { findParityFault, findPrimalityFault, type ValidationLevel } from '../validation.js';
import { supergroupOrder, TraceGroup } from './group.js';

/** The numbers of an XTR domain. */
export interface XtrNumbers {
  /** The prime of the field, with p ≡ 2 (mod 3). */
  readonly p: bigint;
  /** The order of the subgroup: a prime that divides p² − p + 1. */
  readonly q: bigint;
  /** The trace of the subgroup's generator. */
  readonly g: FieldElement;
}

function findRangeFault({ p, g }: XtrNumbers): string | undefined {
  if (p % 3n !== 2n) return 'p must be 2 modulo 3';
  if (g.some((coordinate) => coordinate < 0n || coordinate >= p)) return 'g must be two numbers from 0 to p − 1';
  return g.every((coordinate, i) => coordinate === three(p)[i]) ? 'g must not be the trace of 1' : undefined;
}

function findOrderFault({ p, q, g }: XtrNumbers): string | undefined {
  const group = new TraceGroup(p, q);
  const generator = encodeElement(g, group.p);
  if (!group.hasFullOrder(generator)) return 'g must have order q';
  const diesUnderCofactor = group.isIdentity(group.power(generator, toExponent(supergroupOrder(p) / q)));
  return diesUnderCofactor ? 'q must divide p² − p + 1 only once' : undefined;
}

/** Says what is wrong with a domain, if a check at `level` finds anything. */
export function findDomainFault(numbers: XtrNumbers, level: ValidationLevel): string | undefined {
  const { p, q } = numbers;
  const fault = findParityFault({ p, q }) ?? findRangeFault(numbers);
  if (fault || level === 0) return fault;
  if (supergroupOrder(p) % q !== 0n) return 'q must divide p² − p + 1';
  return level === 1 ? undefined : (findPrimalityFault({ p, q }, level) ?? findOrderFault(numbers));
}
