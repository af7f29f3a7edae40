export * from './cells.js';
export { readDelivery } from './read-delivery.js';
export { textRule } from './read-table.js';
export * from './rows.js';
export { listVolume, readList, tableOfFile } from './table-files.js';
export * from './write-delivery.js';
