declare module 'virtual:contents' {
  const contents: import('./listing.ts').Contents;
  export default contents;
}
