import { mount } from '../../html/mount.ts';
import type { Subject } from './model.ts';
import { styleSheet } from './page.ts';
import { CONTROLS } from './styles/controls.ts';
import { DOCK } from './styles/dock.ts';
import { LISTS } from './styles/lists.ts';
import { TIMELINE } from './styles/timeline.ts';
import { TOKENS } from './styles/tokens.ts';
import { init, subscriptions, update } from './update.ts';
import { view } from './view/index.ts';

export interface Panel {
  isOpen(): boolean;
  stop(): void;
}

/** Mounts the debugger's own program, in a shadow root at the end of the page. */
export function attachPanel(appNode: Node | null, subject: Subject): Panel {
  const host = document.createElement('tea-debugger');
  const node = host.attachShadow({ mode: 'open' });
  node.adoptedStyleSheets = [TOKENS, DOCK, CONTROLS, LISTS, TIMELINE].map(styleSheet);
  // Keys pressed in here are not the program's shortcuts.
  host.addEventListener('keydown', (event) => event.stopPropagation());
  // A program that is mounted on the body owns all that is in it.
  (appNode === document.body ? document.documentElement : document.body).append(host);
  if (subject.remark && !subject.open) console.info(subject.remark);

  const panel = mount({ init, update, subscriptions, view }, { node, flags: subject });
  return {
    isOpen: () => panel.model.open,
    stop() {
      panel.stop();
      host.remove();
    },
  };
}
