import { mount } from '../../html/mount.ts';
import { addHost } from './host.ts';
import type { Layout, Subject } from './model.ts';
import { CONTROL } from './styles/control.ts';
import { CONTROLS } from './styles/controls.ts';
import { DOCK } from './styles/dock.ts';
import { LISTS } from './styles/lists.ts';
import { TIMELINE } from './styles/timeline.ts';
import { init, subscriptions, update } from './update.ts';
import { view } from './view/index.ts';

export interface Panel {
  layout(): Layout;
  stop(): void;
}

/** Mounts the debugger's own program, in a shadow root at the end of the page. */
export function attachPanel(appNode: Node | null, subject: Subject): Panel {
  const styles = [CONTROLS, DOCK, LISTS, TIMELINE, CONTROL];
  const { host, node } = addHost('tea-debugger', appNode, styles);
  const panel = mount({ init, update, subscriptions, view }, { node, flags: subject });
  return {
    layout() {
      const { open, pane, size } = panel.model;
      return { open, pane, size };
    },
    stop() {
      panel.stop();
      host.remove();
    },
  };
}
