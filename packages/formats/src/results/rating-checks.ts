import type { Rating } from '@fenestra/window-assembly';
import { checkArray, hasKeys, refuseArgument } from '../checks.ts';
import { FormatError } from '../errors.ts';

/** In K. No room is this cold, so a lower figure is in °C. */
const COLDEST_ROOM = 70;

export function checkRating(rating: unknown): void {
  if (!hasKeys(rating, 'center') || !hasKeys(rating.center, 'winter')) {
    const advice = hasKeys(rating, 'layers') ? 'That is a design: rate it first.' : '';
    refuseArgument('The rating', 'what rate, rateDesign or rateFile returns', rating, advice);
  }
  if ((rating as Rating).center.winter.indoor.airTemperature < COLDEST_ROOM)
    throw new FormatError('This rating is in °C, as ratingToJson returns it. Give the rating itself, in kelvin.');
}

export function checkRatings(ratings: unknown): void {
  checkArray('The ratings', ratings, checkRating);
}
