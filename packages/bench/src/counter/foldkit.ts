import { Schema, Stream } from 'effect';
import { Runtime, Subscription } from 'foldkit';
import type { HtmlBuilder } from 'foldkit/html';
import { defineMessageUnion } from 'foldkit/message';
import { node } from '../node.ts';

const Model = Schema.Struct({ count: Schema.Number });
type Model = typeof Model.Type;

const Message = defineMessageUnion({ Ticked: {}, ClickedReset: {} });
type Message = typeof Message.Type;

const subscriptions = Subscription.make<Model, Message>()((entry) => ({
  tick: entry(
    {},
    {
      modelToDependencies: () => ({}),
      dependenciesToStream: () =>
        Stream.tick('1 second').pipe(
          Stream.drop(1),
          Stream.map(() => Message.Ticked()),
        ),
    },
  ),
}));

Runtime.run(
  Runtime.makeApplication({
    Model,
    init: () => ({ model: { count: 0 } }),
    update: ({ count }: Model, { _tag }: Message) => ({
      model: { count: _tag === 'Ticked' ? count + 1 : 0 },
    }),
    subscriptions,
    view: ({ count }: Model, h: HtmlBuilder<Message>) => ({
      title: 'Counter',
      body: h.div(
        [],
        [h.p([], [String(count)]), h.button([h.OnClick(Message.ClickedReset())], ['Reset'])],
      ),
    }),
    container: node,
  }),
);
