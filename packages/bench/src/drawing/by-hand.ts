// No library: each action makes exactly its own change, with rows cloned from a template.
import { node } from '../node.ts';
import { BUTTONS, newRows } from '../table.ts';

const template = document.createElement('tr');
template.innerHTML =
  '<td class="id"> </td><td class="label"><a> </a></td><td class="remove"><a><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td>';

const buttons = BUTTONS.map((type) => `<button id="${type}">${type}</button>`).join('');
node.innerHTML = `<div><div>${buttons}</div><table></table></div>`;
const body = document.createElement('tbody');
node.querySelector('table')?.append(body);
let selected: Element | undefined;

const idText = (row: Node): Node | null | undefined => row.firstChild?.firstChild;
const labelText = (row: Node): Node | null | undefined =>
  row.firstChild?.nextSibling?.firstChild?.firstChild;

function write(text: Node | null | undefined, value: string): void {
  if (text) text.nodeValue = value;
}

function append(count: number): void {
  for (const { id, label } of newRows(count)) {
    const row = template.cloneNode(true);
    write(idText(row), String(id));
    write(labelText(row), label);
    body.appendChild(row);
  }
}

function replace(count: number): void {
  body.textContent = '';
  append(count);
}

const ACTIONS: Readonly<Record<string, () => void>> = {
  create: () => replace(1000),
  many: () => replace(10_000),
  append: () => append(1000),
  clear: () => replace(0),
  update() {
    const rows = body.children;
    for (let index = 0; index < rows.length; index += 10) {
      const text = labelText(rows[index] ?? template);
      write(text, `${text?.nodeValue}!`);
    }
  },
  swap() {
    const [early, late] = [body.children[1], body.children[998]];
    if (!early || !late) return;
    const after = late.nextSibling;
    body.insertBefore(late, early);
    body.insertBefore(early, after);
  },
};

node.addEventListener('click', ({ target }) => {
  if (!(target instanceof Element)) return;
  const row = target.closest('tr');
  if (!row) {
    ACTIONS[target.id]?.();
  } else if (target.closest('.remove')) {
    row.remove();
  } else {
    selected?.removeAttribute('class');
    row.className = 'selected';
    selected = row;
  }
});
