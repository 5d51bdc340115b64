import { a, type Child, dd, div, dl, dt, type Html, h2, h3, li, p, span, ul } from 'tea-core/html';
import { TYPES } from '../matchups.ts';
import { addressesOf, type Model, type Msg } from '../model.ts';
import { formatNumber, fullName, nameOf, titleCase } from '../names.ts';
import { picture } from '../picture.ts';
import { artworkAddress, hasUnknownWeight, type Pokemon, spriteAddress } from '../pokeapi.ts';
import { linkTo } from '../route.ts';
import { defences } from './defences.ts';
import { baseStats } from './stats.ts';

export const profile = (model: Model, pokemon: Pokemon): Child<Msg>[] => [
  hero(model, pokemon),
  baseStats(pokemon),
  defences(model, pokemon),
  otherForms(model, pokemon),
];

function hero(model: Model, pokemon: Pokemon): Html<Msg> {
  const naming = nameOf(pokemon);
  const addresses = addressesOf(model);
  const pictures = [artworkAddress(addresses, pokemon.id), spriteAddress(addresses, pokemon.id)];

  return div({ class: 'hero' }, [
    picture(model, pictures, fullName(naming)),
    div({ class: 'hero-text' }, [
      div({}, [
        naming.number !== null && p({ class: 'hero-number' }, [formatNumber(naming.number)]),
        h2({}, [naming.name]),
        naming.form && p({ class: 'muted' }, [naming.form]),
      ]),
      ul(
        { class: 'chips' },
        pokemon.types.map((name) => li({}, [typeLink(model, name)])),
      ),
      facts(pokemon),
    ]),
  ]);
}

function typeLink(model: Model, name: string): Html<Msg> {
  const href = linkTo(model, { search: '', filter: name, pokemon: null });
  return a({ class: 'type', 'data-type': name, href: TYPES.includes(name) ? href : null }, [
    titleCase(name),
  ]);
}

/** Whatever the reply lacks is left out. */
function facts(pokemon: Pokemon): Html<never> {
  const { decimetres, hectograms, abilities } = pokemon;
  const fact = (name: string, values: readonly Child<never>[]): Html<never> =>
    div({}, [dt({}, [name]), dd({}, values)]);
  const aside = (text: string): Html<never> => span({ class: 'muted' }, [` (${text})`]);

  return dl({ class: 'facts' }, [
    decimetres !== null &&
      fact('Height', [`${(decimetres / 10).toFixed(1)} m`, aside(inFeet(decimetres))]),
    hectograms !== null &&
      fact(
        'Weight',
        hasUnknownWeight(pokemon)
          ? ['Unknown']
          : [`${(hectograms / 10).toFixed(1)} kg`, aside(inPounds(hectograms))],
      ),
    abilities.length > 0 &&
      fact(
        'Abilities',
        abilities.map(({ slug, hidden }) => div({}, [titleCase(slug), hidden && aside('hidden')])),
      ),
  ]);
}

function inFeet(decimetres: number): string {
  const inches = Math.round(decimetres / 0.254);
  return `${Math.floor(inches / 12)}′${String(inches % 12).padStart(2, '0')}″`;
}

const inPounds = (hectograms: number): string => `${(hectograms / 4.5359237).toFixed(1)} lb`;

function otherForms(model: Model, pokemon: Pokemon): Child<Msg> {
  const { number } = nameOf(pokemon);
  const forms = model.shown.entries.filter(
    (entry) => number !== null && entry.number === number && entry.id !== pokemon.id,
  );
  if (forms.length === 0) return null;

  return div({ class: 'part' }, [
    h3({}, ['Other forms']),
    ul(
      { class: 'chips' },
      forms.map((form) =>
        li({}, [
          a({ class: 'form-link', href: linkTo(model, { pokemon: form.id }) }, [fullName(form)]),
        ]),
      ),
    ),
  ]);
}
