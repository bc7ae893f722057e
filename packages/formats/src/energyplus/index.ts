export type { ExportOptions } from '../export-notes.ts';
export type { Reading } from '../source.ts';
export { exportIdf, type IdfOptions } from './idf.ts';
