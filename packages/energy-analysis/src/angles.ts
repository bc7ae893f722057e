/** π / 180. It is written out, as the others are, so that a bundler can drop it. */
export const RADIANS = 0.017453292519943295;

/** In milliseconds. */
export const HOUR = 3_600_000;
export const DAY = 86_400_000;
