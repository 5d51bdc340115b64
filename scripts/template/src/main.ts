import { mount } from 'tea-core/html';
import { counter } from './counter.ts';

mount(counter, { node: document.querySelector('#app') });
