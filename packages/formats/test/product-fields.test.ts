import { describe, expect, it } from 'vitest';
import { readGlass, readShade } from '../src/index.ts';
import { CSV, file, HEADER, lines, OPTICS, ROWS, V2 } from './fixtures/products.ts';

// Expected values are those written into the fixtures.

const glass = (content) => readGlass(file(typeof content === 'string' ? content : JSON.stringify(content)));
const { value: pane } = glass(OPTICS);
const v2 = (physical, top = {}) => ({ ...V2, ...top, physical_properties: { ...V2.physical_properties, ...physical } });
const [block] = V2.physical_properties.optical_properties.optical_data.angle_blocks;
const withBlocks = (...blocks) => v2({ optical_properties: { optical_data: { angle_blocks: blocks } } });

describe('fields that change a result are used', () => {
  it.each([
    ['emissivities, back first', OPTICS.replace('front back } Emis= 0.15 0.84', 'back front } Emis= 0.84 0.15')],
    [
      'columns that a header line orders',
      `${HEADER}{ wavelength T Rb Rf }\n${lines(ROWS.map(([w, t, front, back]) => [w, t, back, front]))}`,
    ],
    [
      'columns that a plain line orders',
      `${HEADER}Wavelength (um) Rf Rb T\n${lines(ROWS.map(([w, t, front, back]) => [w, front, back, t]))}`,
    ],
    ['an override of the conductivity', v2({ conductivity: 1, bulk_properties_override: { conductivity: '0.9' } })],
    ['the material’s conductivity', v2({ conductivity: null }, { material_bulk_properties: { conductivity: '0.9' } })],
    [
      'no dummy conductivity',
      v2({ bulk_properties_override: { conductivity: '0' } }, { material_bulk_properties: { conductivity: '0' } }),
    ],
    ['an emissivity at the top level', v2({ predefined_emissivity_front: null }, { emissivity_front: 0.15 })],
  ])('%s', (_, content) => expect(glass(content)).toEqual({ value: pane, warnings: [] }));

  it('a dummy conductivity alone leaves it unknown', () => {
    expect(
      glass(v2({ conductivity: null }, { material_bulk_properties: { conductivity: '0' } })).value.conductivity,
    ).toBeNull();
  });
});

describe('or else warned of', () => {
  it.each([
    [/no incidence_angle/, withBlocks({ ...block, incidence_angle: undefined })],
    [/Only the spectrum at normal incidence/, withBlocks({ incidence_angle: 45, wavelength_data: [] }, block)],
    [/predefined_tir_back: It is 0.2/, v2({ predefined_tir_back: 0.2 })],
    [/monolithic but has a coated side/, OPTICS.replace('Coated }', 'Monolithic }')],
    [/"Solar Transmittance" was not used/, `{ Solar Transmittance } 0.5\n${OPTICS}`],
    [
      /back’s solar transmittance differs from the front’s by -0.1/,
      withBlocks({
        ...block,
        wavelength_data: block.wavelength_data.map((row) => ({
          ...row,
          specular: { ...row.specular, tb: row.specular.tf - 0.1 },
        })),
      }),
    ],
  ])('%s', (warning, content) =>
    expect(glass(content)).toEqual({ value: pane, warnings: [expect.stringMatching(warning)] }),
  );

  it('a material’s permeability', () => {
    expect(readShade(file(`{ Permeability Factor: 0.05 }\n${OPTICS}`)).warnings).toEqual([
      expect.stringMatching(/0.05 was not used.*"openness"/),
    ]);
  });
});

describe('impossible readings', () => {
  const withRows = (...rows) =>
    HEADER +
    lines([...ROWS.slice(1), [0.3, 0, 0.1, 0.1], [0.32, 0, 0.1, 0.1], ...rows].sort(([one], [other]) => one - other));

  it('are cut, with a warning, where the ultraviolet makes a laminate glow', () => {
    const { value, warnings } = glass(withRows([0.31, 0.05, 1.4, 1.3]));
    expect([value.spectrum.transmittance[1], value.spectrum.reflectanceFront[1]]).toEqual([0.05, 0.95]);
    expect(warnings).toEqual([expect.stringMatching(/by up to 0.45 \(at 0.31 µm\)/)]);
  });

  it.each([
    [
      'in the visible',
      [
        [0.55, 0, 1.4, 0.1],
        [0.549, 0.7, 0.1, 0.1],
        [0.551, 0.7, 0.1, 0.1],
      ],
    ],
    [
      'over much of the ultraviolet',
      [
        [0.33, 0, 1.4, 0.1],
        [0.37, 0, 1.4, 0.1],
      ],
    ],
    ['for a transmittance', [[0.31, 8, 0.1, 0.1]]],
  ])('are refused %s', (_, rows) => expect(() => glass(withRows(...rows))).toThrow(/None may be negative/));
});

describe('Windows-1252', () => {
  const inWindows = (text) =>
    readGlass({ name: 'pane', bytes: Uint8Array.from(text, (letter) => letter.charCodeAt(0)) });
  const table = (name) => `Name,${name}\nType,Coated\n${CSV}`;

  it('is no guess in an Optics file, or for a trade mark', () => {
    expect(inWindows(OPTICS.replace('Test pane', 'Émeraude\x99'))).toMatchObject({
      value: { name: 'Émeraude™' },
      warnings: [],
    });
    expect(inWindows(table('Clear®'))).toMatchObject({ value: { name: 'Clear®' }, warnings: [] });
  });

  it('is a guess for letters in a table', () =>
    expect(inWindows(table('Émeraude')).warnings).toEqual([expect.stringContaining('1252')]));
});
