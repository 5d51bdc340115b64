// Solid at its quickest: a signal for each label, and a selector that wakes only two rows.
import { type Accessor, batch, createSelector, createSignal, For, type JSX } from 'solid-js';
import { render } from 'solid-js/web';
import { node } from '../node.ts';
import { BUTTONS, newRows } from '../table.ts';

interface LiveRow {
  readonly id: number;
  readonly label: Accessor<string>;
  setLabel(change: (label: string) => string): void;
}

const liveRows = (count: number): LiveRow[] =>
  newRows(count).map((row) => {
    const [label, setLabel] = createSignal(row.label);
    return { id: row.id, label, setLabel };
  });

function Table(): JSX.Element {
  const [rows, setRows] = createSignal<readonly LiveRow[]>([]);
  const [selected, select] = createSignal(0);
  const isSelected = createSelector(selected);
  const remove = (id: number): unknown => setRows(rows().filter((row) => row.id !== id));

  const actions: Record<(typeof BUTTONS)[number], () => void> = {
    create: () => setRows(liveRows(1000)),
    many: () => setRows(liveRows(10_000)),
    append: () => setRows(rows().concat(liveRows(1000))),
    update: () =>
      batch(() => {
        const all = rows();
        for (let index = 0; index < all.length; index += 10) {
          all[index]?.setLabel((label) => `${label}!`);
        }
      }),
    swap() {
      const [early, late] = [rows()[1], rows()[998]];
      if (early && late) setRows(rows().with(1, late).with(998, early));
    },
    clear: () => setRows([]),
  };

  return (
    <div>
      <div>
        {BUTTONS.map((type) => (
          <button id={type} onClick={actions[type]}>
            {type}
          </button>
        ))}
      </div>
      <table>
        <tbody>
          <For each={rows()}>
            {({ id, label }) => (
              <tr class={isSelected(id) ? 'selected' : undefined}>
                <td class="id" textContent={id} />
                <td class="label">
                  <a onClick={[select, id]} textContent={label()} />
                </td>
                <td class="remove">
                  <a onClick={[remove, id]}>
                    <span class="icon" aria-hidden="true" />
                  </a>
                </td>
                <td class="rest" />
              </tr>
            )}
          </For>
        </tbody>
      </table>
    </div>
  );
}

render(Table, node);
