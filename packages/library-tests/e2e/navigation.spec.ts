import { expect, test } from '@tea-core/tooling/playwright';

test.describe('navigation under a sub-path', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('./shop/');
    await page.evaluate(() => {
      const { Cmd, Navigation, Sub } = tea;
      const links = {
        plain: { href: 'tea/green?size=2' },
        outside: { href: '/shopping' },
        site: { href: 'https://example.test/shop/' },
        download: { href: 'menu', download: true },
        target: { href: 'menu', target: '_blank' },
        jump: { href: '#below' },
        mail: { href: 'mailto:tea@example.test' },
      };
      const view = (url) =>
        h.div({}, [
          ...Object.entries(links).map(([name, link]) => h.p({}, [h.a(link, [name])])),
          h.output({}, [url && JSON.stringify([Navigation.segments(url, '/shop'), url.query])]),
        ]);
      show(null, view, {
        update: (msg, url) => (msg.href ? [msg, Cmd.none] : [url, msg]),
        subscriptions: () =>
          Sub.batch([
            Navigation.changes((url) => url),
            Navigation.links('/shop', (url) => Navigation.push(url.href)),
          ]),
      });
    });
  });

  test('a link is pushed, replace adds no step, and Back returns', async ({ page }) => {
    await page.getByText('plain').click();
    await expect(page.getByRole('status')).toHaveText('[["tea","green"],{"size":"2"}]');
    await page.evaluate(() => app.dispatch(tea.Navigation.replace('?')));
    await expect(page).toHaveURL(/\/shop\/tea\/green$/);
    await page.goBack();
    await expect(page.getByRole('status')).toHaveText('[[],{}]');
  });

  test('every other click is left to the browser', async ({ page }) => {
    const taken = await page.evaluate(() => {
      const taken = [];
      addEventListener('click', (event) => {
        if (event.defaultPrevented) taken.push(event.target.textContent);
        event.preventDefault();
      });
      const [plain, ...others] = node.querySelectorAll('a');
      const click = (link, more) =>
        link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...more }));
      for (const link of others) click(link);
      for (const key of ['ctrlKey', 'metaKey', 'shiftKey', 'altKey', 'button']) {
        click(plain, { [key]: 1 });
      }
      click(plain);
      return taken;
    });
    expect(taken).toEqual(['plain']);
  });
});

test.describe('a router', () => {
  const scrolled = (page) => expect.poll(() => page.evaluate(() => Math.round(scrollY)));
  const heading = (page) => expect(page.getByRole('heading'));

  const start = (page) =>
    page.evaluate(() => {
      const { Cmd, Router, Sub } = tea;
      const router = Router.define(
        {
          Home: '/',
          Long: { pattern: '/long', params: { n: v.optional(v.number(), 0) } },
          Short: '/short',
        },
        { redirects: { '/old': '/short' } },
      );
      const links = ['/long', '/long?n=1', '/long#end', '/short', '/old'];
      const view = ({ route, isLoaded }) =>
        h.div({}, [
          h.nav({ style: { position: 'fixed', top: '0', right: '0' } }, [
            ...links.map((href) => h.p({}, [h.a({ href }, [href])])),
            h.Svg.svg({}, [h.Svg.a({ href: '/short' }, [h.Svg.text({ y: 20 }, ['drawn'])])]),
          ]),
          h.h1({}, [`${route.type} ${route.n ?? ''}`]),
          isLoaded &&
            route.type !== 'Short' &&
            h.div({ style: { padding: '3000px 0' } }, [h.p({ id: 'end' }, ['The end'])]),
        ]);
      show({ route: { type: 'Home' }, isLoaded: true }, view, {
        update: ({ cmd = Cmd.none, ...change }, model) => [{ ...model, ...change }, cmd],
        subscriptions: () => Sub.batch([router.changes((route) => ({ route })), router.links]),
      });
      window.router = router;
    });

  test.beforeEach(async ({ page }) => {
    await page.goto('./');
    await start(page);
  });

  const click = (page, name) => page.getByRole('link', { name, exact: true }).click();

  test('follows an SVG link and a redirect, with no page load', async ({ page }) => {
    await page.getByText('drawn').click();
    await heading(page).toHaveText('Short');
    await page.goBack();
    await click(page, '/old');
    await expect(page).toHaveURL(/\/short$/);
    await page.goBack();
    await heading(page).toHaveText('Home');
  });

  test('starts a new page at its top or hash, and leaves a page’s own state in place', async ({
    page,
  }) => {
    await page.evaluate(() => scrollTo(0, 900));
    await click(page, '/long');
    await scrolled(page).toBe(0);

    await page.evaluate(() => scrollTo(0, 700));
    await click(page, '/long?n=1');
    await heading(page).toHaveText('Long 1');
    await scrolled(page).toBe(700);

    await click(page, '/short');
    await click(page, '/long#end');
    await expect(page.getByText('The end')).toBeInViewport();
  });

  test('returns to the old place at Back and after a reload, also if the page fills in later', async ({
    page,
  }) => {
    await page.evaluate(() => scrollTo(0, 900));
    await click(page, '/short');
    await heading(page).toHaveText('Short');
    await page.goBack();
    await scrolled(page).toBe(900);

    await page.goForward();
    await heading(page).toHaveText('Short');
    await page.evaluate(() => app.dispatch({ isLoaded: false }));
    await page.goBack();
    await heading(page).toHaveText('Home');
    await page.evaluate(() => app.dispatch({ isLoaded: true }));
    await scrolled(page).toBe(900);

    await page.evaluate(() => {
      history.scrollRestoration = 'manual';
    });
    await page.reload();
    await start(page);
    await scrolled(page).toBe(900);
  });

  test('ends on the last address when the browser refuses changes for a while', async ({
    page,
  }) => {
    await page.evaluate(() => {
      // WebKit's rule, with the test in charge of when the ten seconds are over.
      window.allowed = 100;
      const { pushState } = history;
      history.pushState = (...args) => {
        if (window.allowed-- <= 0) throw new DOMException('Too many', 'SecurityError');
        pushState.apply(history, args);
      };
      for (let n = 1; n <= 130; n++) app.dispatch({ cmd: router.push({ type: 'Long', n }) });
    });
    await heading(page).toHaveText('Long 130');
    await expect(page).toHaveURL(/n=100$/);
    await page.evaluate(() => Object.assign(window, { allowed: 100 }) && null);
    await expect(page).toHaveURL(/n=130$/);
  });
});

test('Navigation.load leaves for another page, but runs no script', async ({ page }) => {
  await page.goto('./');
  const errors = await page.evaluate(() => {
    const errors = [];
    window.load = (href) =>
      tea.run(
        { init: () => [null, tea.Navigation.load(href)], update: () => [null, tea.Cmd.none] },
        { onError: (error) => errors.push(error.message) },
      );
    load(' JavaScript:document.title="ran"');
    return errors;
  });
  expect(errors).toEqual(['Navigation.load refuses a javascript: address.']);
  await page.evaluate(() => void load('/elsewhere'));
  await expect(page).toHaveURL(/\/elsewhere$/);
});
