// Preloaded into a bundle to make its long waits and limits pass fifty times faster.
const realSetTimeout = globalThis.setTimeout;
globalThis.setTimeout = (callback, delay, ...args) =>
  realSetTimeout(callback, delay >= 1000 ? delay / 50 : delay, ...args);
