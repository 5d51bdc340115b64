import { mount } from 'tea-core/html';
import { todoMvc } from './program.ts';

mount(todoMvc, { node: document.querySelector('#app'), flags: location.href });
