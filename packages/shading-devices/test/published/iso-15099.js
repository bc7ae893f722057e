// The solar properties of five blinds by ISO 15099, as the EnergyPlus Engineering Reference tabulates them in its
// chapter on the window calculation module. The slats are flat, 16 mm wide and 12 mm apart, with the outdoor edge lower.

/** That reference's own model is within 0.015 of these, with one exception, and any model of few pieces differs as much. */
export const SCATTERED_TOLERANCE = 0.02;

/**
 * The slats' angle from open, their transmittance, and their reflectance front and back; then the blind's diffuse
 * transmittance. Each side has, at profile angles of 0° and 60°: the beam that passes between the slats, that which is
 * scattered through, and that which is reflected.
 */
// prettier-ignore
const TABLE = {
  A: [45, 0,   0.7,  0.7,  0.332, { front: [[0.057, 0.141, 0.394], [0, 0.073, 0.558]], back: [[0.057, 0.141, 0.394], [0.31,  0.288, 0.103]] }],
  B: [45, 0,   0.55, 0.55, 0.294, { front: [[0.057, 0.09,  0.295], [0, 0.047, 0.43 ]], back: [[0.057, 0.09,  0.295], [0.31,  0.216, 0.066]] }],
  C: [45, 0,   0.7,  0.4,  0.291, { front: [[0.057, 0.096, 0.371], [0, 0.051, 0.544]], back: [[0.057, 0.076, 0.216], [0.31,  0.271, 0.07 ]] }],
  D: [80, 0,   0.7,  0.4,  0.038, { front: [[0,     0.012, 0.622], [0, 0.005, 0.678]], back: [[0,     0.011, 0.356], [0.088, 0.027, 0.273]] }],
  E: [45, 0.4, 0.5,  0.5,  0.495, { front: [[0.057, 0.373, 0.418], [0, 0.277, 0.567]], back: [[0.057, 0.373, 0.418], [0.31,  0.306, 0.273]] }],
};

const named = ([through, scattered, reflected]) => ({ through, scattered, reflected });

/** Each blind at each profile angle. */
export const slatCases = Object.entries(TABLE).flatMap(
  ([name, [slatAngle, transmittance, reflectanceFront, reflectanceBack, diffuse, { front, back }]]) =>
    [0, 60].map((altitude, at) => ({
      id: `slats-${name}-${altitude}`,
      blind: {
        slatWidth: 0.016,
        slatSpacing: 0.012,
        slatAngle,
        material: { optics: { solar: { transmittance, reflectanceFront, reflectanceBack } } },
      },
      sun: { altitude, azimuth: 0 },
      front: named(front[at]),
      back: named(back[at]),
      diffuse,
    })),
);
