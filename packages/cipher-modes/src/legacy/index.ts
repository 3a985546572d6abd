export { ecb } from './ecb.js';
export { tea, xtea, type TeaOptions } from './tea.js';
