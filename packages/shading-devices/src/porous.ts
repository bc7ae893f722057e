/** In W/mK, near room temperature. */
const STILL_AIR = 0.025;

/**
 * The properties of a fabric that decide how well it conducts heat and how much air it lets through.
 *
 * @category Fabrics
 */
export interface PorousSheet {
  /** In m. */
  readonly thickness: number;
  /** Of its yarn, in W/mK. */
  readonly conductivity: number;
  /** The share of its face that is open to air. */
  readonly permeability: number;
}

/** Yarn and holes conduct side by side, and the open area is the fit for screens in the EnergyPlus Engineering Reference. */
export function porousLayer({ thickness, conductivity, permeability }: PorousSheet): {
  thickness: number;
  resistance: number;
  openArea: number;
} {
  return {
    thickness,
    resistance: thickness / (permeability * STILL_AIR + (1 - permeability) * conductivity),
    openArea: 0.078 * permeability ** 1.2,
  };
}
