const found = document.getElementById('app');
if (!found) throw new Error('The page has no #app.');

/** Where an entrant draws. */
export const node: HTMLElement = found;
