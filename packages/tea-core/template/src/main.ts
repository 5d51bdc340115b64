import { mount } from 'tea-core/html';
import { program } from './program.ts';

mount(program, { node: document.querySelector('#app') });
