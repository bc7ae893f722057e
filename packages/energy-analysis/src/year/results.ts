import type { Orientation } from '../sun/plane.ts';
import type { Location } from '../weather/weather.ts';
import type { Period } from './options.ts';

/** Flows per m² of window: in W for one step, and in kWh when summed. */
export interface Flows {
  /** On the window's plane, after outside shading. */
  readonly incident: number;
  /** Straight from the sun. */
  readonly incidentBeam: number;
  /** From the sky, the bright part round the sun included, and from the ground. */
  readonly incidentDiffuse: number;
  /** As radiation. */
  readonly transmitted: number;
  /** That, and the absorbed sun that flows indoors. */
  readonly solarGain: number;
  /** Negative when heat flows in. */
  readonly conductionLoss: number;
  /** `solarGain` − `conductionLoss`. */
  readonly netGain: number;
}

/** One time step at one orientation. Flows are in W per m² of window. */
export interface StepResult extends Flows {
  /** The step's middle on the location's clock, in milliseconds since 1970 as `Date.UTC` gives them. */
  readonly time: number;
  /** The part of `netGain` that goes to the room's air. */
  readonly convectiveGain: number;
  /** The part that goes to its surfaces as long-wave radiation. The rest is `transmitted`. */
  readonly radiantGain: number;
  /** In kelvin. */
  readonly outdoorTemperature: number;
  /** Of the centre of glass, in kelvin. */
  readonly coldestSurface: number;
  readonly shadesDrawn: boolean;
}

/** All results for one orientation. Sums are in kWh per m² of window. */
export interface OrientationResult extends Orientation {
  /** Over every step that was run. */
  readonly annual: Flows;
  /** Twelve, from January. */
  readonly monthly: readonly Flows[];
  readonly heatingSeason: Flows;
  /** The step with the highest net gain. */
  readonly peakGain: StepResult;
  /** The step with the lowest net gain. */
  readonly peakLoss: StepResult;
  /** With the centre of glass below the room's dew point. */
  readonly condensationHours: number;
  /** With the shades drawn. */
  readonly shadedHours: number;
}

/** From daily mean temperatures and a base of 18 °C, in K·days. */
export interface DegreeDays {
  readonly heating: number;
  readonly cooling: number;
  /** Heating degree days within the heating season, which VISION reports. */
  readonly heatingSeason: number;
}

/** A year, or any other period, of energy through a window. */
export interface EnergyResult {
  readonly name: string | null;
  readonly location: Location & { readonly synthetic: boolean };
  /** How many were run. */
  readonly hours: number;
  /** How much later than the weather's times say the sun was taken, in s. */
  readonly timeShift?: number;
  readonly warnings: readonly string[];
  readonly heatingSeason: Period;
  readonly degreeDays: DegreeDays;
  readonly orientations: readonly OrientationResult[];
}

/** A running sum of flows. */
export class FlowSum implements Flows {
  incident = 0;
  incidentBeam = 0;
  incidentDiffuse = 0;
  transmitted = 0;
  solarGain = 0;
  conductionLoss = 0;
  netGain = 0;

  add(flows: Flows, weight: number): this {
    this.incident += weight * flows.incident;
    this.incidentBeam += weight * flows.incidentBeam;
    this.incidentDiffuse += weight * flows.incidentDiffuse;
    this.transmitted += weight * flows.transmitted;
    this.solarGain += weight * flows.solarGain;
    this.conductionLoss += weight * flows.conductionLoss;
    this.netGain += weight * flows.netGain;
    return this;
  }
}
