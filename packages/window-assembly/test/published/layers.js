// What the published cases are built from. A case is { id, design, expect }: `design` is what `rate` takes, and `expect`
// maps a path in the rating to [published value, tolerance]. Surface temperatures are in °C, as the sources print them.

export const kelvin = (celsius) => celsius + 273.15;

export const band = (transmittance, reflectanceFront, reflectanceBack = reflectanceFront) => ({
  transmittance,
  reflectanceFront,
  reflectanceBack,
});

export const infrared = (emissivityFront, emissivityBack = emissivityFront, transmittance = 0) => ({
  transmittance,
  emissivityFront,
  emissivityBack,
});

/** A pane. Its solar values stand in where no sun shines, and its emissivity and conductivity are the method's. */
export const pane = (millimetres, more = {}) => ({
  type: 'glass',
  thickness: millimetres / 1000,
  optics: { solar: band(0.83, 0.075) },
  ...more,
});

export const gap = (millimetres, gas = 'air', more = {}) => ({
  type: 'gap',
  thickness: millimetres / 1000,
  gas,
  ...more,
});

/** The usual fill: 90% of a gas, and the rest air. */
export const ninety = (gas) => ({ [gas]: 0.9, air: 0.1 });

/** Expects a list of values, each within one tolerance. */
export const each = (path, values, tolerance) =>
  Object.fromEntries(values.map((value, at) => [`${path}.${at}`, [value, tolerance]]));

/** A case's design with its method, which it names, and any `choices` that replace the method's own. */
export const designOf = ({ design, choices }, methods) => ({
  ...design,
  method: { ...methods[design.method ?? 'nfrc'], ...choices },
});
