import type { App, RuntimeOptions } from '../../runtime/run.ts';
import type { Seam } from '../../runtime/seam.ts';
import { type MountOptions, mountThrough, type NodeOption, type ViewProgram } from '../mount.ts';
import { openHtml } from '../nodes.ts';
import type { Apply } from '../patcher/index.ts';
import { patchChildren } from '../patcher/patch.ts';
import { adopt } from './adopt.ts';

/**
 * Starts a program on the markup that `renderToString` made of its first view. It keeps the
 * elements that are there, and the program hears of what was typed in them before it ran. Where the
 * markup differs from the view, the page is mended and `onError` is told the place.
 *
 * @example hydrate(program, { node: document.querySelector('#app') });
 */
export const hydrate = <Model, Msg, Flags = void>(
  program: ViewProgram<Model, Msg, Flags>,
  options: MountOptions<NoInfer<Flags>>,
): App<Model, Msg> => hydrateThrough(program, options, {}).app;

/** `hydrate`, as `mountThrough` is `mount`. */
export function hydrateThrough<Model, Msg, Flags>(
  program: ViewProgram<Model, Msg, Flags>,
  options: RuntimeOptions & NodeOption & { readonly flags?: Flags },
  seam: Seam<Model, Msg>,
): ReturnType<typeof mountThrough<Model, Msg, Flags>> {
  // Effects that answer at once change the model before the first draw. The markup is older.
  let first: { readonly model: Model } | undefined;
  const init: typeof program.init = (flags) => {
    const step = program.init(flags);
    first = { model: step[0] };
    return step;
  };

  const apply: Apply = (top, children) => {
    const markup = first;
    first = undefined;
    // With no markup at all, as on a development server, there is nothing to mend.
    if (markup && top.dom.firstElementChild) adopt(top, openHtml(program.view(markup.model)));
    patchChildren(top, children);
  };
  return mountThrough({ ...program, init }, options, seam, apply);
}
