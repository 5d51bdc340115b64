import { expectTypeOf } from 'vitest';
import { div, type Html, type ViewProgram } from '../html/index.ts';
import { Cmd, Embed, type Now, Step, Sub } from '../index.ts';

interface RowModel {
  readonly id: number;
  readonly text: string;
}
type RowMsg = { type: 'Typed'; text: string } | { type: 'ClickedRemove' };
type RowNews = { type: 'RemovedRow'; id: number };

const Row = {
  update: (_msg: RowMsg, row: RowModel): Step<RowModel, RowMsg, RowNews> => [row, Cmd.none],
  view: (_row: RowModel): Html<RowMsg> => div({}, []),
  clear: (row: RowModel): Step<RowModel, RowMsg> => [{ ...row, text: '' }, Cmd.none],
};

const Clock = {
  update: (_msg: 'Tick', _time: number, { now }: Now): Step<number, 'Tick'> => [now, Cmd.none],
  view: (_time: number, _props: { zone: string }): Html<'Tick'> => div({}, []),
  subscriptions: (): Sub<'Tick'> => Sub.none,
};

interface Model {
  readonly zone: string;
  readonly rows: readonly RowModel[];
  readonly editor: RowModel | null;
  readonly clock: number;
  readonly page: Embed.Page<{ Row: typeof Row; Clock: typeof Clock }>;
}
type Msg = RowNews | { type: 'Closed' };

const props = ({ zone }: Model) => ({ zone });
const rows = Embed.list('rows', Row, { id: (row) => row.id });
const editor = Embed.one('editor', Row, { toMsg: () => ({ type: 'Closed' }) });
const clock = Embed.one('clock', Clock, { props });
const page = Embed.pages('page', { Row, Clock }, { props });

declare const model: Model;
declare const row: RowModel;

function update(_msg: Msg, before: Model): Step<Model, Msg> {
  return Step.andThen(
    rows.step(before, 1, Row.clear),
    (next) => rows.start(next, [row, Cmd.none]),
    (next) => editor.start(next, Row.clear(row)),
    (next) => page.start(next, 'Clock', [0, Cmd.none]),
    (next) => page.step(next, 'Row', Row.clear),
    (next) => [next, Cmd.none] as Step<Model, Msg>,
  );
}

export const program: ViewProgram<Model, Msg> = Embed.parent(
  {
    // A child that starts with a command need not be in the model before that.
    init: () => page.start({ zone: '', rows: [], editor: null, clock: 0 }, 'Row', Row.clear(row)),
    update,
    view: (now) => div({}, [...rows.view(now), editor.view(now), clock.view(now), page.view(now)]),
  },
  [rows, editor, clock, page],
);

expectTypeOf(clock.view(model)).toEqualTypeOf<Html<never>>();
expectTypeOf(editor.view(model)).toExtend<Html<{ type: 'Closed' }> | null>();
expectTypeOf(editor.view(model)).toBeNullable();
expectTypeOf(page.view(model)).toEqualTypeOf<Html<RowNews>>();

// A child with no messages has no news, and its model is checked like any other.
const About = { update: (_msg: never, text: string): Step<string, never> => [text, Cmd.none] };
Embed.parent({ update }, [Embed.one('zone', About)]);
// @ts-expect-error: the field holds something else
Embed.parent({ update }, [Embed.one('clock', About)]);
expectTypeOf<Embed.Page<{ About: typeof About }>['model']>().toEqualTypeOf<string>();

// @ts-expect-error: the child asks for props
Embed.one('clock', Clock);
// @ts-expect-error: a page asks for props
Embed.pages('page', { Row, Clock });
// @ts-expect-error: a prop of the wrong type
Embed.one('clock', Clock, { props: () => ({ zone: 1 }) });
// @ts-expect-error: a view of another model than update's
Embed.one('row', { ...Row, view: (_text: string): Html<RowMsg> => div({}, []) });
// @ts-expect-error: the parent has no such field
Embed.parent({ update }, [Embed.one('missing', Row)]);
// @ts-expect-error: the field holds something else
Embed.parent({ update }, [Embed.one('zone', Row)]);
const deaf = (_msg: { type: 'Closed' }, same: Model): Step<Model, never> => [same, Cmd.none];
// @ts-expect-error: the parent does not handle the child's news
Embed.parent({ update: deaf }, [rows]);
// @ts-expect-error: another page's model
page.start(model, 'Clock', Row.clear(row));

const ignored = Embed.one('editor', Row, { toMsg: () => null });
expectTypeOf(ignored.view(model)).toExtend<Html<never> | null>();
