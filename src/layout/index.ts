export * from './flat-layout.js';
export * from './flat-messages.js';
export * from './runs.js';
