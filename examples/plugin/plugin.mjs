// A plugin with one of each thing that a plugin can add. Try it with:
//   fenestra rate design.yaml --plugin plugin.mjs
// All numbers here are in SI, with angles in degrees.

export default ({ atAnyTilt, rollerShade }) => ({
  gases: {
    // Round figures near room temperature.
    neon: { molarMass: 20.18, conductivity: 0.049, viscosity: 3.2e-5, specificHeat: 1030 },
  },

  cavityCorrelations: {
    'power-law': {
      nusselt: (flow) => atAnyTilt(flow, (rayleigh) => Math.max(1, 0.035 * rayleigh ** 0.38)),
      outOfRange: ({ rayleigh }) => (rayleigh > 1e6 ? 'its Rayleigh number is above 1e6' : null),
    },
  },

  outdoorFilms: {
    sheltered: ({ speed }) => 2.8 + 3 * speed,
  },

  shades: {
    // A fabric with a layer of wadding behind it, which adds its thickness and its resistance.
    quilt: {
      label: 'Quilted shade',
      madeOf: 'fabric',
      startingMaterial: 'blackout-roller',
      energyPlus: 'Shade',
      parameters: {
        wadding: { label: 'Wadding', quantity: 'length', above: 0, to: 0.05, default: 0.01 },
        waddingConductivity: { label: 'Conductivity', quantity: 'conductivity', above: 0, to: 1, default: 0.04 },
      },
      create: ({ material, wadding, waddingConductivity }) => ({
        ...rollerShade({ material }),
        thickness: wadding,
        resistance: wadding / waddingConductivity,
      }),
    },
  },
});
