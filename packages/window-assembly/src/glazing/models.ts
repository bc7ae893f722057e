import type { CavityCorrelation, IndoorFilm, OutdoorFilm } from '@fenestra/convection';
import type { GasSet } from '@fenestra/gases';
import type { AngularModel, Broadband, HemisphereRule, InfraredProperties } from '@fenestra/optics';
import type { Integration, OpticalStandard } from '@fenestra/spectral';
import type { Condition } from '../conditions.ts';

/** The part of a method that the physics uses: its data, correlations and conditions. */
export interface Models {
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
  /** Whether the sun that a frame absorbs is lost outdoors by radiation too, or by convection alone. */
  readonly frameRadiates: boolean;
}

/** A state at which a method takes the coefficients, whatever the real temperatures are. */
export interface DeclaredState {
  /** Of every gap, in kelvin. */
  readonly meanTemperature: number;
  /** In kelvin. The gaps share it in proportion to their resistances. */
  readonly temperatureDifference: number;
  /** The radiative coefficient between black faces, in W/m²K. */
  readonly gapRadiation: number;
  /** The same between a black face and the room. */
  readonly indoorRadiation: number;
}
