export interface BundledDeck {
  readonly name: string;
  readonly about: string;
  readonly address: string;
}

/** They are files in public/decks, fetched like any other deck. A first visit opens the first. */
export const bundledDecks: readonly [BundledDeck, ...BundledDeck[]] = [
  { name: 'German', about: 'Long words for every day', address: 'decks/german.json' },
  { name: 'Spanish', about: 'Phrases for a trip', address: 'decks/spanish.tsv' },
  { name: 'Capitals', about: 'The ones that people miss', address: 'decks/capitals.csv' },
  { name: 'The Elm Architecture', about: 'Its words and ideas', address: 'decks/tea.json' },
];
