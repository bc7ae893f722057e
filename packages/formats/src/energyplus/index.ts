export { exportIdf, type IdfOptions } from '../export/idf/index.ts';
export type { ExportOptions } from '../export/notes.ts';
export type { Reading } from '../source.ts';
