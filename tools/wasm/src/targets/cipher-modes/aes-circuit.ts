// The S-box as the circuit of 115 gates that Boyar and Peralta published, less the four negations that add its constant.
// It inverts a byte as its conjugate over its norm. That needs more wires at once than x86 has registers, so it is cut
// in two halves, between which 12 wires pass through memory; the second spends ten more gates to rebuild the others.
import { range, type FunctionBuilder, type Value } from '../../builder/index.js';
import { and, xor } from './vectors.js';

// x0 and s0 are the highest bits of input and output; + is XOR and * is AND.
const INTO_TOWER = `
  y14=x3+x5 y13=x0+x6 y9=x0+x3 y8=x0+x5 t0=x1+x2 y1=t0+x7 y4=y1+x3 y12=y13+y14 y2=y1+x0 y5=y1+x6 y3=y5+y8
  t1=x4+y12 y15=t1+x5 y20=t1+x1 y6=y15+x7 y10=y15+t0 y11=y20+y9 y7=x7+y11 y17=y10+y11 y19=y10+y8 y16=t0+y11
  y21=y13+y16 y18=x0+y16`;
const NORM = `
  t2=y12*y15 t3=y3*y6 t4=t3+t2 t5=y4*x7 t6=t5+t2 t7=y13*y16 t8=y5*y1 t9=t8+t7 t10=y2*y7 t11=t10+t7 t12=y9*y11
  t13=y14*y17 t14=t13+t12 t15=y8*y10 t16=t15+t12 t17=t4+t14 t18=t6+t16 t19=t9+t14 t20=t11+t16 t21=t17+y20
  t22=t18+y19 t23=t19+y21 t24=t20+y18`;

/** The wires at the cut: the byte in the basis of the tower field, and then its norm. */
const CUT = ['x7', 'y1', 'y4', 'y2', 'y5', 'y3', 'y6', 'y7', 't21', 't22', 't23', 't24'];

const INVERSE_OF_NORM = `
  t25=t21+t22 t26=t23*t21 t27=t24+t26 t28=t25*t27 t29=t28+t22 t30=t24+t23 t31=t26+t22 t32=t31*t30 t33=t24+t32
  t34=t33+t23 t35=t27+t33 t36=t35*t24 t37=t36+t34 t38=t27+t36 t39=t38*t29 t40=t39+t25`;
const REBUILT = `
  y15=y6+x7 y16=y1+y7 y11=x7+y7 y10=y1+y6 y17=y10+y11 y12=y4+y3 y13=y5+y2 y9=y4+y2 y8=y5+y3 y14=y9+y8`;
const TIMES_CONJUGATE = `
  t41=t37+t40 t42=t29+t33 t43=t40+t29 t44=t33+t37 t45=t42+t41 z0=y15*t44 z1=y6*t37 z2=x7*t33 z3=t43*y16
  z4=y1*t40 z5=t29*y7 z6=t42*y11 z7=y17*t45 z8=t41*y10 z9=y12*t44 z10=t37*y3 z11=y4*t33 z12=t43*y13 z13=t40*y5
  z14=t29*y2 z15=t42*y9 z16=t45*y14 z17=y8*t41`;
const OUT_OF_TOWER = `
  t46=z15+z16 t47=z10+z11 t48=z13+z5 t49=z10+z9 t50=z2+z12 t51=z5+z2 t52=z8+z7 t53=z3+z0 t54=z6+z7 t55=z16+z17
  t56=t48+z12 t57=t53+t50 t58=t46+z4 t59=z3+t54 t60=t46+t57 t61=t57+z14 t62=t52+t58 t63=t58+t49 t64=z4+t59
  t65=t61+t62 t66=t63+z1 s0=t63+t59 s6=t56+t62 s7=t60+t48 t67=t64+t65 s3=t53+t66 s4=t51+t66 s5=t65+t47
  s1=s3+t64 s2=t67+t55`;

const bitsOf = (name: string): string[] => range(8).map((bit) => `${name}${7 - bit}`);

/** Reads `inputs`, and hands each output to `write` with its index. */
type Circuit = (f: FunctionBuilder, inputs: Value[], write: (index: number, output: Value) => void) => void;

/** `order` is that of the reads and of the writes, which changes no result. */
function circuit(inputs: string[], gates: string, outputs: string[], order = { inputs, outputs }): Circuit {
  return (f, values, write) => {
    const wires = Object.fromEntries(order.inputs.map((name) => [name, f.local(values[inputs.indexOf(name)])]));
    for (const [, output, left, gate, right] of gates.matchAll(/(\w+)=(\w+)([+*])(\w+)/g)) {
      wires[output] = f.local((gate === '+' ? xor : and)(wires[left], wires[right]));
    }
    for (const name of order.outputs) write(outputs.indexOf(name), wires[name]);
  };
}

/** From eight planes of bits, lowest first, to the 12 wires at the cut. */
export const sboxFirstHalf = circuit(bitsOf('x'), INTO_TOWER + NORM, CUT);

/** V8 spills a third fewer registers in this order than in the plain one. */
const THRIFTY_ORDER = {
  inputs: ['y1', 'y5', 't24', 't23', 't21', 'x7', 'y7', 't22', 'y6', 'y2', 'y3', 'y4'],
  outputs: ['s3', 's6', 's1', 's4', 's7', 's2', 's0', 's5'],
};

/** From the wires at the cut to eight planes. */
export const sboxSecondHalf = circuit(
  CUT,
  INVERSE_OF_NORM + REBUILT + TIMES_CONJUGATE + OUT_OF_TOWER,
  bitsOf('s'),
  THRIFTY_ORDER,
);
