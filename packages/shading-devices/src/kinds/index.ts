// One line for each built-in kind of shade. The name that it exports, in lower case, is the layer's `type`.
export { venetian } from './venetian.ts';
export { roller } from './roller.ts';
export { screen } from './screen.ts';
export { drape } from './drape.ts';
export { bsdf } from './measured.ts';
