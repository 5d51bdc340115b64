import { expect } from '@tea-core/tooling/playwright';

export const frameOf = (page) => page.frameLocator('iframe');

export const readout = (page, name) => frameOf(page).getByLabel(name, { exact: true });

export const press = (place, name) => place.getByRole('button', { name, exact: true }).click();

/** Opens the editor of the lesson on the page, and gives the lesson's source. */
export async function editLesson(page) {
  const listing = page.getByRole('region', { name: 'lesson.ts' });
  const source = await listing.textContent();
  await press(page, 'Edit');
  await expect(page.getByRole('textbox', { name: 'Code' })).toBeFocused();
  return source;
}

/** Replaces all of the code, as a paste would. */
export async function paste(page, source) {
  await page.getByRole('textbox', { name: 'Code' }).press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

/** A program whose button, "Go", shows in "Result" what an expression gives. That is on line 6. */
export const programWith = (expression) => `import { Cmd, type Step } from 'tea-core';
import { button, div, output } from 'tea-core/html';

const init = (): Step<string, 'Go'> => ['', Cmd.none];
const update = (): Step<string, 'Go'> => [String(result()), Cmd.none];
const result = (): unknown => ${expression};
const view = (text: string) =>
  div({}, [button({ onClick: 'Go' }, ['Go']), output({ 'aria-label': 'Result' }, [text])]);

export const program = { init, update, view };
`;
