import { i32x4, instruction, range, type Callee } from '../builder/index.js';
import { elementAt, type Workspace } from './workspace.js';

const VECTOR_SIZE = 16;

const lanesEqual = instruction('i32x4.eq', ['v128', 'v128'], 'v128');

/** The bytes of a table's entry that holds `size` bytes: whole vectors. */
export function entrySizeFor(size: number): number {
  return Math.ceil(size / VECTOR_SIZE) * VECTOR_SIZE;
}

/** Copies the entry numbered `wanted`, counting from 1, by reading them all and masking. Number 0 gives zeros. */
export function lookUpRoutine(workspace: Workspace, entrySize: number): Callee {
  const params = ['output', 'table', 'count', 'wanted'] as const;
  return workspace.routine(`lookUp(${entrySize})`, params, (f, { output, table, count, wanted }) => {
    const vectors = range(entrySize / VECTOR_SIZE).map(() => f.declare('v128'));
    const one = f.local(i32x4.const(1));
    const remaining = f.local(i32x4.splat(wanted));
    f.for(table, elementAt(table, count, entrySize), entrySize, (entry) => {
      const mask = f.local(lanesEqual(remaining, one));
      vectors.forEach((vector, i) =>
        f.set(vector, i32x4.or(vector, i32x4.and(i32x4.load(entry, VECTOR_SIZE * i), mask))),
      );
      f.set(remaining, i32x4.sub(remaining, one));
    });
    vectors.forEach((vector, i) => f.store(output, vector, VECTOR_SIZE * i));
  });
}
