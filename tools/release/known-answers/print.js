import { readFileSync } from 'node:fs';
import process from 'node:process';
import { answer } from './answers.js';

console.log(JSON.stringify(await answer(JSON.parse(readFileSync(process.argv[2], 'utf8')))));
