/** The species whose default form has a suffix in PokéAPI, by number. No rule gives these. */
const DEFAULT_FORMS: Readonly<Record<number, string>> = {
  386: 'normal',
  413: 'plant',
  487: 'altered',
  492: 'land',
  550: 'red-striped',
  555: 'standard',
  592: 'male',
  593: 'male',
  641: 'incarnate',
  642: 'incarnate',
  645: 'incarnate',
  647: 'ordinary',
  648: 'aria',
  668: 'male',
  678: 'male',
  681: 'shield',
  710: 'average',
  711: 'average',
  718: '50',
  741: 'baile',
  745: 'midday',
  746: 'solo',
  774: 'red-meteor',
  778: 'disguised',
  849: 'amped',
  875: 'ice',
  876: 'male',
  877: 'full-belly',
  892: 'single-strike',
  902: 'male',
  905: 'incarnate',
  916: 'male',
  925: 'family-of-four',
  931: 'green-plumage',
  964: 'zero',
  978: 'curly',
  982: 'two-segment',
};

export function slug(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace('♀', '-f')
    .replace('♂', '-m')
    .replaceAll(' ', '-')
    .replace(/[^a-z0-9-]/g, '');
}

export function defaultFormSlug(id: number, name: string): string {
  const suffix = DEFAULT_FORMS[id];

  return suffix === undefined ? slug(name) : `${slug(name)}-${suffix}`;
}
