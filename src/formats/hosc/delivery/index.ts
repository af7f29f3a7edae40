export { formatNumber } from './cells.js';
export { readDelivery } from './read-delivery.js';
export { locationOf, type Delivery, type Row } from './rows.js';
export { listVolume, readList, tableOfFile } from './table-files.js';
export { fitProse, writeDelivery, type TextFile } from './write-delivery.js';
