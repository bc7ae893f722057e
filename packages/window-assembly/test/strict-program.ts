// Compiled, and not run, by types.test.ts.
import {
  Glazing,
  nfrc,
  rate,
  rateCenter,
  type Design,
  type GlazingSystem,
  type Method,
  type Setup,
} from '../src/index.ts';

declare const design: Design;

export const name: string | undefined = design.method?.name;
export const changed: Method = { ...nfrc, ...design.method };

const byName = { layers: design.layers, method: 'EN' };
export const ratings = [rate(design), rate(byName)];

// What a method's rules are given may stand for a Glazing, and a Glazing for it.
export const own: Method = {
  ...nfrc,
  shadingCoefficient: (glazing) => rateCenter(glazing).shgc,
  warnings: (glazing: Glazing) => [glazing.setup.method.name],
};

const setup: Setup = new Glazing(byName).setup;
export const system: Required<GlazingSystem> = setup;
