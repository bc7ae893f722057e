import {
  absorbedShares,
  OpticsError,
  patchesOf,
  type KlemsBasis,
  type Patch,
  type PatchShares,
  type Sides,
} from '@fenestra/optics';
import type { MeasuredFabric } from '@fenestra/shading-devices';
import { readingAs } from '../other-kinds.ts';
import { checkedSource, type Reading, type Source } from '../source.ts';
import { decodeText, quoted } from '../text/decode.ts';
import { parseEitherNumber, parseNumber } from '../text/numbers.ts';
import { find, findAll, type XmlElement } from '../text/xml.ts';
import { letters, Report, shown } from '../report.ts';
import { rootOf } from '../text/xml-file.ts';

/**
 * A scattering layer from a WINDOW XML file. With `type: "bsdf"` added it is a layer of a glazing.
 *
 * @category Glass and shade products
 */
export interface BsdfProduct extends MeasuredFabric {
  readonly name: string;
}

const MOST_BYTES = 32e6;

/** Four times the full Klems basis. */
const MOST_PATCHES = 600;

/** A patch's measured shares may add up to this much. */
const MOST_MEASURED = 1.05;

/** The visible band's share in the Solar matrices, as WINDOW reads its own files. */
const VISIBLE_SHARE = 0.49;

const METRES: Partial<Record<string, number>> = {
  millimeter: 1e-3,
  centimeter: 1e-2,
  meter: 1,
  inch: 0.0254,
  foot: 0.3048,
};

/**
 * Reads the measured scattering (BSDF) of a fabric or other layer from a WINDOW XML file of up to 32 MB. The matrices must
 * be on a Klems basis of at most 600 patches; a tensor tree is refused.
 *
 * @category Glass and shade products
 */
export function readBsdf(source: Source): Reading<BsdfProduct> {
  source = checkedSource(source);
  return readingAs('bsdf', source, () => readWindowXml(source));
}

function readWindowXml(source: Source): Reading<BsdfProduct> {
  const { value: text, warnings } = decodeText(source, MOST_BYTES);
  const report: Report = new Report(source.name);
  report.warnings.push(...warnings);
  const root = rootOf(text, source.name, report);
  if (root?.name !== 'windowelement')
    report.refuse('This is not a WINDOW XML file, which a layer of "type: bsdf" needs.');
  const structure = find(root, 'incidentdatastructure')?.text ?? 'Columns';
  if (!['columns', 'rows'].includes(letters(structure))) {
    report.refuse(`The data is in the form ${quoted(structure)}, but only matrices on a Klems basis are read.`);
  }
  const { basis, patches } = basisOf(root, report);
  const [solar, visible] = ['Solar', 'Visible'].map((band) =>
    bandOf(root, band, { patches, byRows: letters(structure) === 'rows', report }),
  );
  if (!solar && !visible) report.refuse('The file has neither Solar nor Visible matrices.');
  if (findAll(root, 'layer').filter((layer) => find(layer, 'material')).length > 1)
    report.warn('The file has several layers; the thermal properties are those of the first.');
  const material =
    find(root, 'material') ?? report.refuse('The file has no Material, which gives its thickness and emissivity.');
  const name = find(material, 'name')?.text ?? source.name;
  return {
    value: { name, scattering: { basis, solar, visible, visibleShare: VISIBLE_SHARE }, ...thermalOf(material, report) },
    warnings: report.warnings,
  };
}

function numberIn(parent: XmlElement, key: string, report: Report): number | undefined {
  const text = find(parent, key.toLowerCase())?.text;
  return text ? (parseEitherNumber(text) ?? report.refuse(`${quoted(text)} is not a number.`, { key })) : undefined;
}

function thermalOf(material: XmlElement, report: Report): Omit<MeasuredFabric, 'scattering'> {
  const value = (key: string, usual: number, most: number): number => {
    const given = numberIn(material, key, report);
    if (given === undefined) report.warn(`The file does not give it, so ${shown(usual)} is used.`, { key });
    else if (!(given >= 0 && given <= most))
      report.refuse(`It is ${given}, but must be from 0 to ${shown(most)}.`, { key });
    return given ?? usual;
  };
  const unit = find(material, 'thickness')?.attributes.unit ?? 'Millimeter';
  const factor =
    (Object.hasOwn(METRES, letters(unit)) && METRES[letters(unit)]) ||
    report.refuse(`The unit ${quoted(unit)} is not known.`, { key: 'Thickness' });
  const transmittance = value('TIR', 0, 1);
  const emissivity = (key: string): number =>
    Math.min(value(key, 0.9 * (1 - transmittance), 1.02 - transmittance), 1 - transmittance);
  const conductivity = value('ThermalConductivity', 0.15, 1e4);
  const stated = find(material, 'thermalconductivity')?.attributes.unit;
  if (stated && !/^w(att)?s?(per)?m(et(er|re))?k(elvin)?$/.test(letters(stated)))
    report.warn(`Its unit ${quoted(stated)} is not known, so it was taken as W/mK.`, { key: 'ThermalConductivity' });
  if (conductivity === 0) report.refuse('It must be above 0.', { key: 'ThermalConductivity' });
  return {
    thickness: factor * value('Thickness', 0, 0.5 / factor),
    conductivity,
    permeability: value(
      find(material, 'effectiveopennessfraction') ? 'EffectiveOpennessFraction' : 'PermeabilityFactor',
      0,
      1,
    ),
    infrared: {
      transmittance,
      emissivityFront: emissivity('EmissivityFront'),
      emissivityBack: emissivity('EmissivityBack'),
    },
  };
}

function basisOf(root: XmlElement, report: Report): { basis: KlemsBasis; patches: Patch[] } {
  const required = (block: XmlElement, key: string): number =>
    numberIn(block, key, report) ?? report.refuse('An AngleBasisBlock lacks it.', { key });
  const basis = findAll(find(root, 'anglebasis') ?? root, 'anglebasisblock').map((block) => ({
    center: required(block, 'Theta'),
    upperBound: required(block, 'UpperTheta'),
    patches: required(block, 'nPhis'),
  }));
  const count = basis.reduce((sum, ring) => sum + Math.abs(ring.patches), 0);
  if (count === 0 || count > MOST_PATCHES)
    report.refuse(`It has ${count} patches, but must have from 1 to ${MOST_PATCHES}.`, { key: 'AngleBasis' });
  try {
    return { basis, patches: patchesOf(basis) };
  } catch (error) {
    if (error instanceof OpticsError) report.refuse(error.message, { key: 'AngleBasis' });
    throw error;
  }
}

interface Layout {
  readonly patches: readonly Patch[];
  /** Whether a row, and not a column, is an incident patch. */
  readonly byRows: boolean;
  readonly report: Report;
}

function bandOf(root: XmlElement, band: string, layout: Layout): Sides<PatchShares> | undefined {
  const { report, patches } = layout;
  const blocks = findAll(root, 'wavelengthdata')
    .filter((data) => letters(find(data, 'wavelength')?.text ?? '') === letters(band))
    .flatMap((data) => findAll(data, 'wavelengthdatablock'));
  if (blocks.length === 0) return undefined;
  const matrix = (direction: string): Float64Array => {
    const key = `${band} ${direction}`;
    const found = blocks.filter(
      (block) => letters(find(block, 'wavelengthdatadirection')?.text ?? '') === letters(direction),
    );
    if (found.length !== 1)
      report.refuse(`There are ${found.length} such matrices, but a band needs one of each of the four.`, { key });
    return sharesOf(find(found[0], 'scatteringdata')?.text ?? '', key, layout);
  };
  const side = (name: string): PatchShares =>
    conserving(
      { transmitted: matrix(`Transmission ${name}`), reflected: matrix(`Reflection ${name}`) },
      patches.length,
      (sum) => {
        const said = `A patch passes on ${shown(sum, 4)} of the light it receives`;
        if (sum > MOST_MEASURED) report.refuse(`${said}; it can be at most 1.`, { key: `${band} ${name}` });
        report.warn(`${said}; such patches were scaled to 1.`, { key: `${band} ${name}` });
      },
    );
  return { front: side('Front'), back: side('Back') };
}

function sharesOf(text: string, key: string, { patches, byRows, report }: Layout): Float64Array {
  const size = patches.length;
  const words = text.split(/[\s,]+/).filter(Boolean);
  if (words.length !== size * size)
    report.refuse(`It has ${words.length} values, but its basis needs ${size} × ${size}.`, { key });
  const shares = new Float64Array(size * size);
  words.forEach((word, index) => {
    const [row, column] = [Math.floor(index / size), index % size];
    const value = parseNumber(word) ?? NaN;
    if (!(value >= 0))
      report.refuse(`Row ${row + 1}, column ${column + 1} holds ${quoted(word)}, but must be a number from 0 up.`, {
        key,
      });
    const [incident, outgoing] = byRows ? [row, column] : [column, row];
    shares[incident * size + outgoing] = value * Math.PI * patches[outgoing].weight;
  });
  return shares;
}

/** Scales down the patches that pass on more than they receive. */
function conserving(side: PatchShares, size: number, tell: (largestSum: number) => void): PatchShares {
  const sums = absorbedShares(side, size).map((absorbed) => Math.max(1, 1 - absorbed));
  const largest = Math.max(...sums);
  if (largest > 1.0001) tell(largest);
  const scaled = (matrix: Float64Array): Float64Array =>
    matrix.map((share, entry) => share / sums[Math.floor(entry / size)]);
  return largest > 1 ? { transmitted: scaled(side.transmitted), reflected: scaled(side.reflected) } : side;
}
