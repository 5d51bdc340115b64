// The map's state. Leaflet draws it: see widget.ts.
import { Cmd, type Step } from 'tea-core';
import { focus } from '../focus.ts';
import type { Aim, MapEvent } from './scene.ts';

export interface Model {
  readonly status: 'Loading' | 'Ready' | 'Failed';
  readonly tiles: 'Off' | 'On' | 'Failed';
  readonly aim: Aim;
}

export type Msg =
  | MapEvent
  | { readonly type: 'ClickedLoadAgain' }
  | { readonly type: 'ClickedAim'; readonly at: Aim['at'] }
  | { readonly type: 'SwitchedTiles'; readonly on: boolean };

export const loading: Model = { status: 'Loading', tiles: 'Off', aim: { at: 'Track', count: 0 } };

export const aimAt = (model: Model, at: Aim['at']): Step<Model, Msg> => [
  { ...model, aim: { at, count: model.aim.count + 1 } },
  Cmd.none,
];

export function update(msg: Msg, model: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'Loaded':
      return [{ ...model, status: 'Ready' }, Cmd.none];
    case 'FailedToLoad':
      return [{ ...model, status: 'Failed' }, Cmd.none];
    case 'ClickedLoadAgain':
      return [{ ...model, status: 'Loading' }, focus('map')];
    case 'ClickedAim':
      return aimAt(model, msg.at);
    case 'SwitchedTiles':
      return [{ ...model, tiles: msg.on ? 'On' : 'Off' }, Cmd.none];
    case 'TilesFailed':
      return [model.tiles === 'On' ? { ...model, tiles: 'Failed' } : model, Cmd.none];
  }
}
