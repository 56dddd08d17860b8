// The manifest's `browser` field puts this in place of `svgo`, whose browser build `require` cannot reach.
export * from 'svgo/browser'
