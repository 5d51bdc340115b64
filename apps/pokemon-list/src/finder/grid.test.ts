import fc from 'fast-check';
import { expect, test } from 'vitest';
import { initialGrid, placeAfterKey, placesToDraw } from './grid.ts';

test('what is in view and around the cursor is drawn, in order, and little else', () => {
  const sizes = fc.integer({ min: 1, max: 2000 });
  fc.assert(
    fc.property(sizes, fc.constantFrom(3, 4), fc.nat(), fc.nat(), (cards, columns, top, spot) => {
      const topRow = top % Math.ceil(cards / columns);
      const cursor = spot % cards;
      const isNeeded = (place) => {
        const row = Math.floor(place / columns) - topRow;
        return (row >= 0 && row <= initialGrid.mostRows) || Math.abs(place - cursor) <= 1;
      };
      const drawn = placesToDraw({ ...initialGrid, columns, topRow }, cards, cursor);

      expect(drawn.filter(isNeeded)).toEqual([...Array(cards).keys()].filter(isNeeded));
      expect(drawn.length).toBeLessThan(32);
    }),
    { seed: 1 },
  );
});

test.each([
  [5, 'ArrowRight', 6],
  [5, 'ArrowDown', 9],
  [5, 'ArrowUp', 1],
  [0, 'ArrowLeft', 0],
  [5, 'PageDown', 21],
  [97, 'ArrowDown', 98],
  [50, 'Home', 0],
  [50, 'End', 98],
  [50, 'Tab', null],
  [50, 'Alt+ArrowLeft', null],
])('from place %i of 99, %s leads to %s', (place, key, next) => {
  expect(placeAfterKey(initialGrid, 99, place, key)).toBe(next);
});
