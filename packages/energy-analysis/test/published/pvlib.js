// The sun and sky at single moments, as pvlib's own tests publish them: tests/test_irradiance.py in
// github.com/pvlib/pvlib-python at 05c6ec0. Angles are in degrees, and radiation in W/m².

export const TUCSON = { latitude: 32.2, longitude: -111 };

/** On 24 June 2014: the hour in Arizona (UTC−7), and the sun's zenith angle without refraction, and azimuth. */
export const POSITIONS = [
  [0, 124.0391, 352.6955],
  [6, 82.9771, 66.7141],
  [12, 10.5673, 144.7657],
  [18, 72.469, 287.041],
].map(([hour, zenith, azimuth]) => ({ hour, time: Date.UTC(2014, 5, 24, hour + 7), zenith, azimuth }));

/** The Astronomical Almanac's formulas claim this, as an angle across the sky. */
export const POSITION_TOLERANCE = 0.01;

/**
 * Perez's sky on a plane that faces south. The plane's tilt; the sun's zenith angle and azimuth; the radiation outside the
 * atmosphere, the direct normal and the diffuse; and then what reaches the plane from the dome, round the sun and the horizon.
 */
export const SKIES = [
  ['Tucson, 6:00', 40, 82.85457, 66.7141, 1321.1656, 316.1949, 40.4615, [26.8414, 0, 4.6221]],
  ['Tucson, 18:00', 40, 72.41687, 287.04104, 1321.1656, 646.2289, 62.03376, [31.727, 4.4797, 9.2532]],
  ['Goodwin Creek, 11:30', 34, 57.746951, 171.003315, 1414, 158, 249, [166.7854, 113.5488, 1.076]],
  ['Goodwin Creek, 12:30', 34, 57.564205, 187.346924, 1414, 19, 165, [142.2448, 16.0976, -6.1335]],
  ['Goodwin Creek, 13:30', 34, 60.813841, 202.974357, 1414, 1, 136, [119.1739, 9.9562, -5.2622]],
  ['Goodwin Creek, 14:30', 34, 66.989435, 216.725599, 1414, 0, 93, [83.5252, 3.1425, -3.8312]],
  ['Goodwin Creek, 15:30', 34, 75.353368, 228.317233, 1414, 0, 50, [45.7259, 0, -2.2089]],
].map(([id, tilt, zenith, azimuth, extraterrestrial, beamNormal, diffuse, parts]) => ({
  id,
  tilt,
  daylight: { sun: { ...headingOf({ zenith, azimuth }), extraterrestrial }, beamNormal, diffuse },
  parts,
}));

/** That of pvlib's own test. */
export const SKY_TOLERANCE = 0.01;

function radians(degrees) {
  return (degrees * Math.PI) / 180;
}

function headingOf({ zenith, azimuth }) {
  const level = Math.sin(radians(zenith));
  return {
    east: level * Math.sin(radians(azimuth)),
    north: level * Math.cos(radians(azimuth)),
    up: Math.cos(radians(zenith)),
  };
}

/** The angle between a published position and the package's. */
export function angleFrom(position, { sunAt }) {
  const [ours, theirs] = [sunAt(position.time, TUCSON), headingOf(position)];
  return Math.hypot(...Object.keys(theirs).map((axis) => ours[axis] - theirs[axis])) / radians(1);
}

/** The package's three parts of a published sky, on its plane. */
export function partsOnPlane({ tilt, daylight }, { perez, toWindowAxes }) {
  const { dome, circumsolar, horizon } = perez(daylight);
  const facing = Math.max(0, toWindowAxes({ azimuth: 180, tilt })(daylight.sun).normal);
  return [(dome * (1 + Math.cos(radians(tilt)))) / 2, circumsolar * facing, horizon * Math.sin(radians(tilt))];
}
