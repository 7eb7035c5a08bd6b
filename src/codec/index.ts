export { write } from './write.ts';
export { read } from './read/read.ts';
