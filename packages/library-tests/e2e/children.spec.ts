import { expect, test } from '@tea-core/tooling/playwright';

test('among 1,000 children, only those whose model or props changed are drawn', async ({
  page,
}) => {
  await page.goto('./');
  const drawn = await page.evaluate(async () => {
    const drawn = [];
    const Row = {
      update: (_msg, row) => [{ ...row, clicks: row.clicks + 1 }, tea.Cmd.none, row.id],
      view(row, { isLast }) {
        drawn.push(`${row.id} ${row.clicks} ${isLast}`);
        return h.button({ onClick: 'Clicked' }, [row.clicks]);
      },
    };
    const rows = tea.Embed.list('rows', Row, {
      id: (row) => row.id,
      props: (model, row) => ({ isLast: model.last === row.id }),
    });
    const all = Array.from({ length: 1000 }, (_, id) => ({ id, clicks: 0 }));
    const program = {
      init: () => [{ rows: all, last: 7 }, tea.Cmd.none],
      update: (last, model) => [{ ...model, last }, tea.Cmd.none],
      view: (model) => h.div({}, rows.view(model)),
    };
    h.mount(tea.Embed.parent(program, [rows]), { node });
    drawn.length = 0;
    node.querySelectorAll('button')[500].click();
    await frame();
    return drawn;
  });
  expect(drawn.toSorted()).toEqual(['500 1 true', '7 0 false']);
});
