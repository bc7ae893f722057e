export { FormatError, type Place } from '../errors.ts';
export type { Source } from '../source.ts';
export type { Fact } from './facts.ts';
export { identifyFile, type FileKind } from './identify.ts';
export { inspectFile, type InspectOptions } from './inspect.ts';
export { inspectionToJson, type Inspection } from './inspection.ts';
