export { useProgram } from './use-program.ts';
