import { readFileSync } from 'node:fs';
import process from 'node:process';
import { report } from './report.js';

console.log(JSON.stringify(await report(JSON.parse(readFileSync(process.argv[2], 'utf8')))));
