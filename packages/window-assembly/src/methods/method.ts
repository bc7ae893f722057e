import type { CavityCorrelation, IndoorFilm, OutdoorFilm } from '@fenestra/convection';
import type { GasSet } from '@fenestra/gases';
import type { AngularModel, Broadband, HemisphereRule, InfraredProperties } from '@fenestra/optics';
import type { Integration, OpticalStandard } from '@fenestra/spectral';
import type { Solution } from '@fenestra/thermal-solver';
import type { Condition } from '../conditions.ts';
import type { CenterRating } from '../glazing/center-rating.ts';
import type { DeclaredState } from '../glazing/declared-state.ts';
import type { Glazing } from '../glazing/glazing.ts';
import type { Layer } from '../glazing/layers.ts';
import type { SolarGainRule } from '../glazing/solar-gain.ts';

/** The name of one of a method's conditions. */
export type Season = 'winter' | 'summer' | 'average';

/**
 * A choice of data, correlations and conditions for the one solver. To change one choice, spread it:
 * `{ ...nfrc, integration: 'complete' }`.
 */
export interface Method {
  readonly name: string;
  readonly opticalStandard: OpticalStandard;
  readonly integration: Integration;
  /** How layers without a spectrum are combined; by default `two-band`. */
  readonly broadband?: Broadband;
  readonly hemisphere: () => HemisphereRule;
  /** What stands for whatever a glass layer does not say. */
  readonly glass: {
    /** In W/mK. */
    readonly conductivity: number;
    readonly infrared: InfraredProperties;
    /** For coated layers away from normal incidence. */
    readonly coated: AngularModel;
  };
  readonly gases: GasSet;
  readonly cavityConvection: CavityCorrelation;
  readonly indoorFilm: IndoorFilm;
  readonly outdoorFilm: OutdoorFilm;
  readonly conditions: { readonly winter: Condition; readonly summer: Condition; readonly average?: Condition };
  /** Where the coefficients are fixed by a standard, and do not follow the temperatures. */
  readonly declaredState?: DeclaredState;
  readonly uFactor: (solution: Solution, condition: Condition) => number;
  readonly solarGain: SolarGainRule;
  /** The SHGC of the reference glass, whose shading coefficient is 1. */
  readonly referenceShgc: number;
  /** For a method whose shading coefficient is not simply SHGC over that. */
  readonly shadingCoefficient?: (glazing: Glazing) => number | null;
  /** Whether the sun that a frame absorbs is lost outdoors by radiation too, or by convection alone. */
  readonly frameRadiates: boolean;
  /** Says why the method cannot rate a layer, or gives `null`. */
  readonly refusal?: (layer: Layer) => string | null;
  /** Says how a layer is outside the method's scope, or gives `null`. */
  readonly caution?: (layer: Layer) => string | null;
  /** Says how a glazing's setting or conditions are outside the method's scope. */
  readonly warnings?: (glazing: Glazing) => string[];
  /** The results that only this method gives. */
  readonly ownResults?: (
    glazing: Glazing,
    center: CenterRating,
  ) => Pick<CenterRating, 'declared' | 'cosinePolynomials'>;
}
