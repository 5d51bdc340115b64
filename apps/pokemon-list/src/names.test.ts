import { expect, test } from 'vitest';
import { fullName, nameOf, titleCase } from './names.ts';

test.each([
  [1, 'bulbasaur', 'Bulbasaur', 1],
  [29, 'nidoran-f', 'Nidoran♀', 29],
  [83, 'farfetchd', "Farfetch'd", 83],
  [122, 'mr-mime', 'Mr. Mime', 122],
  [250, 'ho-oh', 'Ho-Oh', 250],
  [474, 'porygon-z', 'Porygon-Z', 474],
  [669, 'flabebe', 'Flabébé', 669],
  [772, 'type-null', 'Type: Null', 772],
  [386, 'deoxys-normal', 'Deoxys (Normal)', 386],
  [718, 'zygarde-50', 'Zygarde (50%)', 718],
  [925, 'maushold-family-of-four', 'Maushold (Family of Four)', 925],
  [10034, 'charizard-mega-x', 'Mega Charizard X', 6],
  [10099, 'pikachu-alola-cap', 'Pikachu (Alola Cap)', 25],
  [10146, 'kommo-o-totem', 'Kommo-o (Totem)', 784],
  [10168, 'mr-mime-galar', 'Galarian Mr. Mime', 122],
  [10178, 'darmanitan-galar-zen', 'Galarian Darmanitan (Zen)', 555],
  [10228, 'toxtricity-low-key-gmax', 'Gigantamax Toxtricity (Low Key)', 849],
  // Invented, to stand for what is newer than the table.
  [2001, 'iron-kettle', 'Iron Kettle', 2001],
  [2002, 'porygon-q', 'Porygon Q', 2002],
  [19001, 'iron-kettle-boiling', 'Iron Kettle Boiling', null],
  [2003, 'constructor', 'Constructor', 2003],
])('%i %s is %s', (id, slug, name, number) => {
  const naming = nameOf({ id, slug });
  expect([fullName(naming), naming.number]).toEqual([name, number]);
});

test.each([
  ['lightning-rod', 'Lightning Rod'],
  ['good-as-gold', 'Good as Gold'],
  ['as-one-glastrier', 'As One Glastrier'],
  ['dragons-maw', "Dragon's Maw"],
])('the ability %s is %s', (slug, name) => {
  expect(titleCase(slug)).toBe(name);
});
