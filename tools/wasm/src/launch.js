// Runs generate.ts. binaryen is loaded first, or tsx would spend many seconds rewriting its 15 MB.
import 'binaryen';
import { register } from 'tsx/esm/api';

register();
await import('./generate.ts');
