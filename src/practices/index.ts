export { lift } from './lift/index.js';
export { lower } from './lower/index.js';
export { parseMap, serialiseMap } from './map/file.js';
