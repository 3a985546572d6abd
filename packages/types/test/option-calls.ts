import { setEngines } from '@x/types';

export const calls = { setEngines: (options) => setEngines(undefined, options) };
