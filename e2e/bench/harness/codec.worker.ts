import { codecFigures } from '../codec.ts';

postMessage(codecFigures());
