// Effects that an element owns, modal dialogs, and measuring.
import { expect, test } from '@tea-core/tooling/playwright';

test.beforeEach(({ page }) => page.goto('./'));

test('a widget starts on the page, follows its input and its moves, and stops when it leaves', async ({
  page,
}) => {
  const log = await page.evaluate(async () => {
    const log = [];
    const senders = {};
    const row = (id, input) =>
      h.li({
        id,
        effect:
          input !== '-' &&
          h.ElementEffect.widget('Row', input, (element, send) => {
            log.push(`start ${element.id} ${element.isConnected}`);
            element.append('own');
            senders[id] = send;
            return {
              update: (input) => log.push(`${id} shows ${input}`),
              stop: () => log.push(`stop ${id}`),
            };
          }),
      });
    const view = (rows) =>
      h.Html.map(
        h.ul(
          {},
          rows.map(([id, input]) => h.lazy(row, [id, input], id)),
        ),
        (msg) => log.push(`${msg} in ${rows}`) && null,
      );
    show(['a1', 'b1', 'c1'], view);
    await redraw(['b1', 'a2', 'c-']);
    log.push(find('#a').textContent);
    await redraw(['b1']);
    senders.a('late');
    senders.b('hello');
    app.stop();
    return log;
  });
  expect(log).toEqual([
    ...['start a true', 'start b true', 'start c true', 'a shows 1', 'b shows 1', 'c shows 1'],
    ...['stop c', 'a shows 2', 'own', 'stop a', 'hello in b1', 'stop b'],
  ]);
});

test('an element tells its size and whether it is in view, and can be measured', async ({
  page,
}) => {
  const outcome = await page.evaluate(async () => {
    const { batch, size, visibility } = h.ElementEffect;
    const effect = batch([size((size) => ({ size })), visibility((seen) => ({ seen }))]);
    const view = ({ top, width }) =>
      h.div({ id: 'box', effect, style: { position: 'absolute', left: '5px', top, width } }, [
        h.div({ style: { height: '20px' } }),
      ]);
    show({ top: '9000px', width: '30px' }, view, {
      update: (msg, model) => [{ ...model, ...msg }, tea.Cmd.none],
    });
    await until(() => app.model.size && app.model.seen === false);
    const first = app.model.size;
    app.dispatch({ top: '7px', width: '40px' });
    await until(() => app.model.size.width !== 30 && app.model.seen);
    return [first, app.model.size, (await resultOf(tea.Dom.measure('box'))).value];
  });
  const scroll = { scrollLeft: 0, scrollTop: 0, scrollWidth: 40, scrollHeight: 20 };
  expect(outcome).toEqual([
    { width: 30, height: 20 },
    { width: 40, height: 20 },
    { left: 5, top: 7, width: 40, height: 20, ...scroll },
  ]);
});

test.describe('a modal dialog', () => {
  const state = (page) =>
    page.evaluate(async () => {
      await frame();
      return [Boolean(find('dialog:modal')), document.activeElement.id, app.model.closes];
    });

  const showDialog = (page, { removed, refuses }) =>
    page.evaluate(
      ({ removed, refuses }) => {
        const view = ({ open }) =>
          h.div({}, [
            h.button({ id: 'opener', onClick: 'open' }, ['Open']),
            (open || !removed) &&
              h.dialog({ open, modal: true, onClose: 'close' }, [
                h.button({ id: 'yes', onClick: 'done' }, ['Yes']),
                h.form({ method: 'dialog' }, [h.button({ id: 'no', autofocus: true }, ['No'])]),
              ]),
          ]);
        const update = (msg, { closes }) =>
          msg === 'close'
            ? { open: refuses, closes: closes + 1 }
            : { open: msg === 'open', closes };
        window.app?.stop();
        window.app = h.sandbox({ init: { open: false, closes: 0 }, update, view }, { node });
        find('#opener').focus();
      },
      { removed, refuses },
    );

  test('opens and closes with the model, and gives the focus back', async ({ page }) => {
    for (const removed of [false, true]) {
      await showDialog(page, { removed, refuses: false });
      await page.keyboard.press('Enter');
      expect(await state(page)).toEqual([true, 'no', 0]);
      await page.click('#yes');
      expect(await state(page)).toEqual([false, 'opener', 0]);
      await page.keyboard.press('Enter');
      await page.keyboard.press('Escape');
      await page.evaluate(() => until(() => !app.model.open));
      expect(await state(page)).toEqual([false, 'opener', 1]);
    }
  });

  test('stays open for as long as update refuses to close it', async ({ page }) => {
    await showDialog(page, { removed: false, refuses: true });
    await page.keyboard.press('Enter');
    for (const [index, key] of ['Escape', 'Escape', 'Escape', 'Enter'].entries()) {
      await page.keyboard.press(key);
      await page.evaluate((index) => until(() => app.model.closes > index), index);
      expect(await state(page)).toEqual([true, 'no', index + 1]);
    }
  });

  test('that something else opened is closed by open: false', async ({ page }) => {
    const focused = await page.evaluate(async () => {
      show(null, (open) => h.div({}, [h.input({}), h.dialog({ open })]));
      find('dialog').showModal();
      await redraw(false);
      find('input').focus();
      return document.activeElement.localName;
    });
    expect(focused).toBe('input');
  });
});
