declare module 'virtual:contents' {
  const contents: import('./site.ts').Contents;
  export default contents;
}

declare module 'virtual:sections' {
  const sections: readonly import('./manual/document.ts').Section[];
  export default sections;
}
