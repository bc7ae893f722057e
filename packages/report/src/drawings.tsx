import type { JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import type { Analysis } from './analysis.ts';
import { requireAnalysis, requireWidth } from './checks.ts';
import { Angles } from './figures/angles.tsx';
import { Colors } from './figures/colors.tsx';
import { CrossSection } from './figures/cross-section.tsx';
import { Elevation } from './figures/elevation.tsx';
import { Spectrum } from './figures/spectrum.tsx';
import { SunShares } from './figures/sun-shares.tsx';

/**
 * One kind of drawing.
 *
 * @category Drawings
 */
export interface Drawing {
  /** Its heading. */
  readonly title: string;
  /** How to read it, or why the design has none. */
  caption(analysis: Analysis): string;
  /**
   * An `svg` element, or `''` where the design cannot give this drawing. Its text takes the page's colour, and is backed
   * by the CSS variable `--drawing-paper` (by default white).
   *
   * @param analysis - What {@link analyseDesign} gives.
   * @param width - In CSS pixels, from about 280. The text keeps its size at any width.
   */
  draw(analysis: Analysis, width: number): string;
}

/**
 * The kinds of drawing.
 *
 * @category Drawings
 */
export type DrawingName = 'section' | 'sun' | 'spectrum' | 'angles' | 'color' | 'elevation';

function drawing(
  title: string,
  Figure: (props: Analysis & { width: number }) => JSX.Element | null,
  caption: Drawing['caption'],
): Drawing {
  return {
    title,
    caption(analysis) {
      requireAnalysis(analysis);
      return caption(analysis);
    },
    draw(analysis, width) {
      requireAnalysis(analysis);
      requireWidth(width);
      return renderToString(<Figure {...analysis} width={width} />);
    },
  };
}

const NO_SOLAR = 'A layer has no data for the whole solar range.';

/**
 * The drawings of a design, in the order that the report shows them. Each gives SVG text from an {@link Analysis}.
 *
 * @category Main calls
 * @example
 * drawings.section.draw(analyseDesign({ layers: [libraryGlass('clear-6mm')] }), 600).slice(0, 4); // '<svg'
 */
export const drawings: Readonly<Record<DrawingName, Drawing>> = {
  section: drawing(
    'Cross-section and temperatures',
    CrossSection,
    ({ section }) =>
      `To scale${section.layers.some(({ seenFromAbove }) => seenFromAbove) ? '; upright slats are seen from above' : ''}. Dashed lines only join the calculated temperatures.`,
  ),
  sun: drawing('Where the sun goes', SunShares, ({ rating }) =>
    rating.center.solar ? 'At the centre of glass, in summer. What enters the room is the SHGC.' : NO_SOLAR,
  ),
  spectrum: drawing('Spectrum', Spectrum, ({ spectrum, rating }) => {
    if (!spectrum) return rating.center.solar ? 'No layer has a spectrum.' : NO_SOLAR;
    return `Of the whole stack, for the design’s sun.${spectrum.stepped ? ' A layer with only solar and visible values counts as two steps.' : ''}`;
  }),
  angles: drawing(
    'Against the sun’s angle',
    Angles,
    () => 'At the centre of glass. The angle is measured from the window’s normal.',
  ),
  color: drawing('Colour', Colors, ({ rating, color }) =>
    color
      ? `${rating.center.color ? 'In' : 'Of the panes without the shades, which have no spectrum, in'} daylight at normal incidence. A display shows colour only roughly.`
      : 'Colour needs a spectrum for every layer, and an optical standard that defines it.',
  ),
  elevation: drawing('Elevation', Elevation, ({ outlines }) =>
    outlines.length > 0
      ? 'To scale, from outdoors, with each part’s share of the area and of the winter heat loss.'
      : 'The design has no frame.',
  ),
};
