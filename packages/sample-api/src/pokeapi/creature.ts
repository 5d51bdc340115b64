import { pick } from '../variety.ts';
import type { Pokemon, TypeName } from './pokedex.ts';

/** Mid tones, which stand out on light and dark pages alike. */
const COLOURS: Readonly<Record<TypeName, string>> = {
  normal: '#c9b99f',
  fighting: '#e07f62',
  flying: '#a3bdf2',
  poison: '#bb88da',
  ground: '#dcb170',
  rock: '#b5a47c',
  bug: '#b4c957',
  ghost: '#9188cf',
  steel: '#a4b6c4',
  fire: '#fa955a',
  water: '#68b2f0',
  grass: '#7ccb7e',
  electric: '#f8d451',
  psychic: '#f688ad',
  ice: '#93dfe4',
  dragon: '#7f90ee',
  dark: '#8d8191',
  fairy: '#f6b3dc',
};

const INK = '#342c44';

const BODIES = [
  'M48 30C66 30 76 43 76 59S65 84 48 84 20 75 20 59 30 30 48 30Z',
  'M48 26C65 26 73 48 73 63S62 84 48 84 23 78 23 63 31 26 48 26Z',
  'M42 31H54Q74 31 74 51V66Q74 84 56 84H40Q22 84 22 66V51Q22 31 42 31Z',
  'M48 32C68 32 80 54 80 70S62 84 48 84 16 86 16 70 28 32 48 32Z',
  'M48 29C68 29 77 40 75 53 73 62 72 84 48 84S23 62 21 53C19 40 28 29 48 29Z',
] as const;

/** Each is the left half of a pair. */
const EARS = [
  'M27 46Q21 28 26 18Q38 22 44 36Z',
  'M34 40C22 22 27 7 33 8S44 24 43 38Z',
  'M20 32a10 10 0 1 0 20 0a10 10 0 1 0-20 0Z',
  'M48 34C36 32 29 23 31 14C42 14 48 22 48 34Z',
  'M38 36C20 26 7 44 11 56C20 58 30 50 38 44Z',
  'M31 42Q26 30 32 21Q35 30 43 35Z',
] as const;

const TAILS = [
  '',
  'M68 78C90 80 94 60 87 50C80 56 82 66 68 66Z',
  'M71 74a8 8 0 1 0 16 0a8 8 0 1 0-16 0Z',
  'M68 76L90 72 84 65 90 56 68 64Z',
] as const;

const WING = 'M28 54Q16 40 5 44Q5 66 26 70Z';

const EYES = [
  `<circle cx="37" cy="53" r="4" fill="${INK}"/><circle cx="37" cy="51.5" r="1.4" fill="#fff"/>`,
  `<ellipse cx="38" cy="52" rx="3.2" ry="5" fill="${INK}"/><circle cx="38" cy="50" r="1.4" fill="#fff"/>`,
  `<circle cx="37" cy="52" r="6" fill="#fff"/><circle cx="38" cy="52.5" r="3.4" fill="${INK}"/>`,
  `<path d="M33 54q4-6 8 0" fill="none" stroke="${INK}" stroke-width="2.4"/>`,
] as const;

const MOUTHS = [
  '<path d="M44 60q4 4 8 0" fill="none"/>',
  '<path d="M42 60q3 4 6 0q3 4 6 0" fill="none"/>',
  '<path d="M44 60h8a4 4.5 0 0 1-8 0Z" fill="#e8607a"/>',
] as const;

function mirrored(left: string): string {
  return `${left}<g transform="matrix(-1 0 0 1 96 0)">${left}</g>`;
}

/** Draws a placeholder: the body takes the first type's colour, the trimmings the second's. */
export function drawCreature({ id, types }: Pokemon): string {
  const [first = 'normal', second = first] = types;
  const trimming = (path: string): string => `<path d="${path}" fill="${COLOURS[second]}"/>`;

  return `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96" viewBox="0 0 96 96" stroke-linejoin="round" stroke-linecap="round">
  <ellipse cx="48" cy="88" rx="26" ry="4" fill="#808080" opacity=".22"/>
  <g stroke="${INK}" stroke-opacity=".55" stroke-width="1.5">
    ${types.includes('flying') ? mirrored(trimming(WING)) : trimming(pick(`tail ${id}`, TAILS))}
    ${mirrored(trimming(pick(`ears ${id}`, EARS)))}
    ${mirrored(`<ellipse cx="36" cy="83" rx="8" ry="5.5" fill="${COLOURS[second]}"/>`)}
    <path d="${pick(`body ${id}`, BODIES)}" fill="${COLOURS[first]}"/>
  </g>
  <ellipse cx="48" cy="75" rx="${pick(`belly ${id}`, [9, 12, 15])}" ry="7" fill="#fff" opacity=".45"/>
  ${mirrored('<ellipse cx="31" cy="61" rx="4" ry="2.6" fill="#ff6685" opacity=".45"/>')}
  ${mirrored(pick(`eyes ${id}`, EYES))}
  <g stroke="${INK}" stroke-width="1.8">${pick(`mouth ${id}`, MOUTHS)}</g>
</svg>`;
}
