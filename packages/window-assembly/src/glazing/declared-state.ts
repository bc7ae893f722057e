import { backNode, frontNode, type Exchange } from '@fenestra/thermal-solver';
import type { DeclaredState } from './models.ts';
import type { SealedGap } from './sealed-gap.ts';

/** Each step gains more than a digit (EN 673, Annex A). */
const STEPS = 15;

/** Each gap's gas conductance in the declared state, in W/m²K. */
export function declaredConductances(
  gaps: readonly SealedGap[],
  exchanges: readonly Exchange[],
  state: DeclaredState,
): number[] {
  const { meanTemperature, temperatureDifference, gapRadiation } = state;
  const others = gaps.map(({ pillars, radiation }, gap) => {
    const factor =
      exchanges.find(({ one, other }) => one === backNode(gap) && other === frontNode(gap + 1))?.factor ?? 0;
    return pillars + (radiation ?? factor * gapRadiation);
  });
  let resistances = gaps.map(() => 1);
  let conductances: number[] = [];
  for (let step = 0; step < STEPS; step++) {
    const half = temperatureDifference / resistances.reduce((sum, resistance) => sum + resistance, 0) / 2;
    conductances = gaps.map(({ cavity }, gap) =>
      cavity.coefficient(meanTemperature - half * resistances[gap], meanTemperature + half * resistances[gap]),
    );
    resistances = conductances.map((conductance, gap) => 1 / (conductance + others[gap]));
  }
  return conductances;
}
