import type { IndoorFilm, OutdoorFilm } from './film.ts';
import { iso15099IndoorFilm, iso15099OutdoorFilm } from './iso-15099.ts';
import { visionIndoorFilm, window4IndoorFilm } from './konrad-larsen.ts';
import { lokmanhekimOutdoorFilm } from './lokmanhekim.ts';

/**
 * The built-in indoor films, by the names that design files use. Each entry is an {@link IndoorFilm}, which gives a
 * convective coefficient in W/m²K. Their equations and sources are under {@link iso15099IndoorFilm},
 * {@link window4IndoorFilm} and {@link visionIndoorFilm}.
 *
 * @category Surface films
 */
export const indoorFilms: Readonly<Record<string, IndoorFilm>> = {
  iso15099: iso15099IndoorFilm,
  window4: window4IndoorFilm,
  vision: visionIndoorFilm,
};

/**
 * The built-in outdoor films, by the names that design files use. Each entry is an {@link OutdoorFilm}, which gives a
 * convective coefficient in W/m²K. Their equations and sources are under {@link iso15099OutdoorFilm} and
 * {@link lokmanhekimOutdoorFilm}.
 *
 * @category Surface films
 */
export const outdoorFilms: Readonly<Record<string, OutdoorFilm>> = {
  iso15099: iso15099OutdoorFilm,
  lokmanhekim: lokmanhekimOutdoorFilm,
};
