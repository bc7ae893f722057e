// Rates the cases that the packages' own tests hold, with the built packages.
import { ratingToJson } from '../../packages/formats/dist/index.js';
import { methods, rate } from '../../packages/window-assembly/dist/index.js';
import { designOf } from '../../packages/window-assembly/test/published/layers.js';

/** The case with its rating as its `result`, in the form and units of the command's JSON. */
export const ratePublished = (published) => ({
  ...published,
  result: ratingToJson(rate(designOf(published, methods))),
});
