// A node that stays keeps its state when it or its neighbours move.
import { expect, test } from '@tea-core/tooling/playwright';

test.beforeEach(({ page }) => page.goto('./'));

for (const engine of ['as it is', 'without moveBefore']) {
  test.describe(engine, () => {
    test.beforeEach(({ page }) =>
      page.evaluate((engine) => {
        if (engine !== 'as it is') delete Element.prototype.moveBefore;
      }, engine),
    );

    test('a row keeps its focus, caret and scrolling, and says nothing', async ({ page }) => {
      const states = await page.evaluate(async () => {
        const box = { style: { height: '20px', overflow: 'auto' } };
        const row = (id) =>
          h.li({ key: id, id }, [
            h.input({ value: 'text', onBlur: 'z', onFocus: null, on: { focusout: () => 'z' } }),
            h.div(box, [h.div({ style: { height: '200px' } })]),
          ]);
        show('abcd', (ids) => h.ul({}, [...ids].map(row)));
        const field = find('#b input');
        const boxes = [...node.querySelectorAll('li > div')];
        for (const box of boxes) box.scrollTop = 30;
        field.focus();
        field.setSelectionRange(1, 3);
        const states = [];
        for (const ids of ['bacd', 'dcab', 'bxdyac', 'cadb', 'acd']) {
          await redraw(ids);
          states.push([
            [...node.querySelectorAll('li')].map(({ id }) => id).join(''),
            document.activeElement === field && [field.selectionStart, field.selectionEnd],
            boxes.every((box) => !box.isConnected || box.scrollTop === 30),
          ]);
        }
        return [states, app.model];
      });
      const kept = ['bacd', 'dcab', 'bxdyac', 'cadb'].map((ids) => [ids, [1, 3], true]);
      expect(states).toEqual([[...kept, ['acd', false, true]], 'acd']);
    });

    test('a frame keeps its document, and a modal dialog stays modal', async ({ page }) => {
      const kept = await page.evaluate(async () => {
        const parts = {
          a: h.p({ key: 'a' }),
          b: h.p({ key: 'b' }),
          f: h.iframe({ key: 'f' }),
          d: h.dialog({ key: 'd', open: true, modal: true }, [h.button({})]),
        };
        show('af', (keys) =>
          h.div(
            {},
            [...keys].map((key) => parts[key]),
          ),
        );
        const framed = find('iframe').contentWindow;
        const kept = [];
        for (const keys of ['fa', 'abf', 'fab']) {
          await redraw(keys);
          kept.push(find('iframe').contentWindow === framed);
        }
        await redraw('abd');
        document.activeElement.blur();
        await redraw('dab');
        return [...kept, find('dialog').matches(':modal')];
      });
      expect(kept).toEqual([true, true, true, true]);
    });

    test('a field that an extension has wrapped keeps the focus', async ({ page }) => {
      await page.evaluate(() => {
        show('', (value) =>
          h.div({}, [
            value.length > 1 && h.p({}),
            h.input({ value, onInput: String, onBlur: '!' }),
          ]),
        );
        const wrapper = document.createElement('span');
        find('input').replaceWith(wrapper, find('input'));
        wrapper.append(find('input'));
      });
      await page.focus('input');
      const wrapped = [];
      for (const letter of 'abc') {
        await page.keyboard.type(letter);
        wrapped.push(await page.evaluate(() => Boolean(find('span > input'))));
      }
      expect(wrapped).toEqual([true, false, false]);
      expect(await page.evaluate(() => app.model)).toBe('abc');
    });
  });
}

test('a field keeps its element while keyed siblings come and go', async ({ page }) => {
  const lost = await page.evaluate(async () => {
    // A letter is a keyed child, a dash an absent one, and a question mark one with no key.
    const child = (sign) =>
      ({ '-': null, '?': h.input({}), '*': h.input({ id: 'field' }) })[sign] ??
      (sign !== '-' && h.p({ key: sign }));
    show('-*-', (signs) => h.div({}, [...signs].map(child)));
    const field = find('#field');
    const steps = [
      'a*a',
      'cba*cba',
      'b*-',
      '-*b',
      '-*',
      '?*',
      'ab*',
      '*',
      'a*',
      'b*?',
      '*?',
      'ab*?c',
    ];
    for (const signs of steps) {
      await redraw(signs);
      if (find('#field') !== field) return signs;
    }
    return 'never';
  });
  expect(lost).toBe('never');
});

test('a list is put in order with the fewest moves', async ({ page }) => {
  const moves = await page.evaluate(async () => {
    show('abcdefgh', (keys) =>
      h.ul(
        {},
        [...keys].map((key) => h.li({ key })),
      ),
    );
    let added = 0;
    new MutationObserver((records) => {
      added += records.filter(({ addedNodes }) => addedNodes.length > 0).length;
    }).observe(find('ul'), { childList: true });
    const moves = [];
    for (const keys of ['bcdefgha', 'abcdefgh', 'agcdefbh', 'gcdfbh', 'hbfdcg']) {
      added = 0;
      await redraw(keys);
      moves.push(added);
    }
    return moves;
  });
  expect(moves).toEqual([1, 1, 2, 0, 5]);
});

test('a changed style leaves what others have set', async ({ page }) => {
  const style = await page.evaluate(async () => {
    show({ 'margin-top': '9px' }, (style) => h.p({ style }));
    find('p').style.width = '7px';
    await redraw({ margin: '5px', fontSize: '20px', color: 'red !important' });
    const { marginTop, fontSize, width, color } = find('p').style;
    return [marginTop, fontSize, width, color];
  });
  expect(style).toEqual(['5px', '20px', '7px', 'red']);
});
