import { expect } from '@tea-core/tooling/playwright';

export const KEY = 'pomodoro:session';

export const click = (page, name) => page.getByRole('button', { name }).click();

/** Opens the app under a clock that moves only when the test moves it. */
export async function open(page, time = '2025-06-10T09:00:00Z') {
  await page.clock.install({ time: Date.parse(time) - 3_600_000 });
  await page.clock.pauseAt(time);
  await page.goto('./');
}

/** Expects readouts, by name. A stopped clock gives no frames, so it allows one for each look. */
export async function expectShown(page, readouts) {
  const read = async () => {
    await page.clock.runFor(16);
    const names = Object.keys(readouts);
    const texts = await Promise.all(names.map((name) => page.getByLabel(name).textContent()));
    return Object.fromEntries(names.map((name, index) => [name, texts[index]]));
  };
  await expect.poll(read).toEqual(readouts);
}

/** Lists the notes that any tab really plays, and the notifications that any shows. */
export async function listen(context) {
  const heard = { notes: [], notifications: [] };
  await context.exposeFunction('hear', (kind, what) => heard[kind].push(what));
  await context.addInitScript(() => {
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (when) {
      this.addEventListener('ended', () => window.hear('notes', this.frequency.value));
      start.call(this, when);
    };
    window.Notification = new Proxy(Notification, {
      construct(Real, [title, options]) {
        window.hear('notifications', title);
        return new Real(title, options);
      },
    });
  });
  return heard;
}
