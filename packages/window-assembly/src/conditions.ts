/** The name of one of a method's conditions. */
export type Season = 'winter' | 'summer' | 'average';

/** One side of the window. Without a coefficient, the method's film correlation gives one. */
export interface Side {
  /** In kelvin. */
  readonly airTemperature: number;
  /** Of everything the surface sees, in kelvin; by default the air's. */
  readonly radiantTemperature?: number;
  /** In W/m²K. */
  readonly convectiveCoefficient?: number;
  /** Convection and radiation together, in W/m²K. */
  readonly combinedCoefficient?: number;
}

/** The outdoor side. */
export interface OutdoorSide extends Side {
  /** In m/s; by default 0. */
  readonly windSpeed?: number;
  /** Whether the wind blows towards the window; by default it does. */
  readonly windward?: boolean;
  /** From 0 to 1. Where there is no `radiantTemperature`, the clear part of the sky is Swinbank's. */
  readonly cloudCover?: number;
  /** WINDOW 4.0's: the surroundings send this share of a black body's radiation at the radiant temperature. By default 1. */
  readonly skyEmittance?: number;
}

/** The weather and the room. */
export interface Condition {
  /** On the window's plane, in W/m². */
  readonly solarIrradiance: number;
  readonly outdoor: OutdoorSide;
  readonly indoor: Side;
}

/** Changes to a method's condition. */
export interface ConditionChanges {
  readonly solarIrradiance?: number;
  readonly outdoor?: Partial<OutdoorSide>;
  readonly indoor?: Partial<Side>;
}

/** A condition with changes made. A wind speed or a coefficient replaces whichever of them the condition had. */
export function changeCondition(condition: Condition, changes?: ConditionChanges): Condition {
  if (!changes) return condition;
  return {
    solarIrradiance: changes.solarIrradiance ?? condition.solarIrradiance,
    outdoor: changeSide(condition.outdoor, changes.outdoor),
    indoor: changeSide(condition.indoor, changes.indoor),
  };
}

function changeSide(side: OutdoorSide, changes: Partial<OutdoorSide> = {}): OutdoorSide {
  const { convectiveCoefficient, combinedCoefficient, ...rest } = side;
  const setsFilm = (changes.windSpeed ?? changes.convectiveCoefficient ?? changes.combinedCoefficient) !== undefined;
  const given = Object.entries<unknown>(changes).filter(([, value]) => value !== undefined);
  return { ...(setsFilm ? rest : side), ...Object.fromEntries(given) };
}
