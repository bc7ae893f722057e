import type { GlassProduct } from '@fenestra/optics';
import { Glazing } from '@fenestra/window-assembly';
import { readBsdf } from '../products/bsdf.ts';
import { readProduct, type Product } from '../products/index.ts';
import { LOW_EMISSIVITY } from '../results/describe-layer.ts';
import type { Source } from '../source.ts';
import { readTherm } from '../sections/therm.ts';
import { fact, infraredFacts, opticalFacts, sheetFacts, type Fact } from './facts.ts';
import type { Inspection } from './inspection.ts';

const PRODUCTS: Readonly<Record<Product['kind'], { what: string; use: string }>> = {
  glass: { what: 'a pane or film', use: '{ type: glass, file: FILE }' },
  material: { what: 'a shade’s material', use: 'material: { file: FILE }' },
  venetian: { what: 'a venetian blind; the averages are its slats’', use: '{ type: venetian, file: FILE }' },
  woven: { what: 'a woven shade; the averages are its threads’', use: '{ type: screen, file: FILE }' },
  perforated: { what: 'a perforated shade; the averages are the solid sheet’s', use: '{ type: roller, file: FILE }' },
};

export function inspectProduct(source: Source): Inspection {
  const { value: product, warnings } = readProduct(source);
  const { kind, format } = product;
  const sheet = kind === 'glass' ? product.glass : product.material;
  const name = 'name' in product ? product.name : sheet.name;
  const facts = [...ownFacts(product), ...sheetFacts(sheet)];
  const advice = kind === 'glass' ? exposedCoating(sheet).map((text) => `${source.name}: ${text}`) : [];
  return { kind, format, name, ...PRODUCTS[kind], facts, warnings: [...warnings, ...advice] };
}

/** Used as it stands for an outer pane, such a file rates a low-e glazing as if it were clear. */
function exposedCoating({ infrared }: GlassProduct): string[] {
  const isLow = (emissivity: number): boolean => emissivity + (infrared?.transmittance ?? 0) < LOW_EMISSIVITY;
  return infrared && isLow(infrared.emissivityFront) && !isLow(infrared.emissivityBack)
    ? ['Its low-e coating is on the front, which faces outdoors. As an outer pane it needs "flipped: true".']
    : [];
}

function ownFacts(product: Product): Fact[] {
  switch (product.kind) {
    case 'glass':
      return [fact('angularModel', 'Angular model', product.glass.coated ? 'coated' : 'uncoated')];
    case 'venetian':
      return [
        fact('slatWidth', 'Slat width', product.slatWidth, 'thickness'),
        fact('slatSpacing', 'Slat spacing', product.slatSpacing, 'thickness'),
        fact('slatAngle', 'Slat angle, degrees', product.slatAngle),
        fact('slatRise', 'Crown', product.slatRise, 'thickness'),
      ];
    case 'woven':
      return [
        fact('threadDiameter', 'Thread diameter', product.threadDiameter, 'thickness'),
        fact('threadSpacing', 'Thread spacing', product.threadSpacing, 'thickness'),
      ];
    case 'perforated':
      return [fact('openness', 'Openness', product.openness, 'fraction')];
    case 'material':
      return [];
  }
}

export function inspectBsdf(source: Source): Inspection {
  const { value: fabric, warnings } = readBsdf(source);
  const { name, thickness, conductivity, permeability, scattering, infrared } = fabric;
  const { optics, setup } = new Glazing({ layers: [{ type: 'bsdf', ...fabric }] });
  const facts = [
    fact('thickness', 'Thickness', thickness, 'thickness'),
    fact('conductivity', 'Conductivity', conductivity, 'conductivity'),
    fact('permeability', 'Open to air', permeability, 'fraction'),
    fact(
      'patches',
      'Patches in its basis',
      scattering.basis.reduce((sum, { patches }) => sum + patches, 0),
    ),
    ...opticalFacts(optics),
    ...infraredFacts(infrared),
  ];
  const missing = setup.elements[0].shade?.warnings.map((text) => `${source.name}: ${text}.`) ?? [];
  return {
    kind: 'bsdf',
    format: 'WINDOW XML',
    what: 'a measured fabric',
    use: '{ type: bsdf, file: FILE }',
    name,
    facts,
    warnings: [...warnings, ...missing],
  };
}

export function inspectFrame(source: Source): Inspection {
  const { value: section, warnings } = readTherm(source);
  const simulations = section.cases.flatMap(({ spacerConductivity, simulations: own }) =>
    own.map((one) => ({ ...one, spacerConductivity })),
  );
  const facts = simulations.flatMap((one, at) => [
    fact(`simulations.${at}.uFactor`, `Case ${at + 1}: U-factor`, one.uFactor, 'coefficient'),
    fact(`simulations.${at}.edgeUFactor`, '  edge of glass', one.edgeUFactor, 'coefficient'),
    fact(`simulations.${at}.glazingUFactor`, '  with a glazing of', one.glazingUFactor, 'coefficient'),
    fact(`simulations.${at}.glazingThickness`, '  whose thickness is', one.glazingThickness, 'thickness'),
    ...(one.spacerConductivity
      ? [fact(`simulations.${at}.spacerConductivity`, '  and a spacer of', one.spacerConductivity, 'conductivity')]
      : []),
  ]);
  const place = /divider/i.test(section.crossSection) ? 'dividers: { horizontal: 1,' : 'frame: {';
  return {
    kind: 'frame',
    format: 'THERM',
    what: 'a frame member or divider, with results',
    use: `${place} file: FILE${section.cases.length > 1 ? ', spacerConductivity: K' : ''} }`,
    name: section.crossSection,
    facts: [fact('width', 'Width', section.width, 'thickness'), ...facts],
    warnings,
  };
}
