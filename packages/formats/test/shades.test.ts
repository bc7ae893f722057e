import { readFileSync } from 'node:fs';
import { describeWithReference, expectNear, referencePath } from '@fenestra/tooling/testing';
import { rate } from '@fenestra/window-assembly';
import { describe, expect, it } from 'vitest';
import { readBsdf } from '../src/index.ts';
import { expectSurvivesDamage, gap, pane, read, source } from './designs.ts';

/** Two patches, of projected solid angles π/4 and 3π/4. Light at normal incidence passes 0.1 on and 0.3 wide. */
function windowXml(bands = ['Solar', 'Visible']) {
  const ring = (theta, upper) =>
    `<AngleBasisBlock><Theta>${theta}</Theta><ThetaBounds><UpperTheta>${upper}</UpperTheta></ThetaBounds><nPhis>1</nPhis></AngleBasisBlock>`;
  const block = (band, direction, values) =>
    `<WavelengthData><Wavelength>${band}</Wavelength><WavelengthDataBlock><WavelengthDataDirection>${direction}</WavelengthDataDirection>
     <ScatteringData>${values.map((value) => value / Math.PI).join(', ')}</ScatteringData></WavelengthDataBlock></WavelengthData>`;
  const blocks = bands.flatMap((band) =>
    ['Front', 'Back'].flatMap((side) => [
      block(band, `Transmission ${side}`, [0.4, 0, 0.4, 0]),
      block(band, `Reflection ${side}`, [0.5, 0.5, 0.5, 0.5]),
    ]),
  );
  return `<?xml version="1.0"?>\n<WindowElement><Optical><Layer><Material><Name>Weave &amp; weft</Name><Thickness unit="Millimeter">1</Thickness>
    <ThermalConductivity>0.15</ThermalConductivity><EmissivityFront>0.8</EmissivityFront><EmissivityBack>0.8</EmissivityBack><TIR>0.1</TIR>
    <PermeabilityFactor>0.05</PermeabilityFactor></Material><DataDefinition><AngleBasis>${ring(0, 30)}${ring(60, 90)}</AngleBasis></DataDefinition>
    ${blocks.join('\n')}</Layer></Optical></WindowElement>`;
}
const rated = (xml) => rate(read({ layers: [{ type: 'bsdf', file: 'a.xml' }] }, { 'a.xml': xml }));

describe('WINDOW XML', () => {
  it('takes a column as an incident patch, by hand', () => {
    const { solar } = rated(windowXml()).center;
    expectNear(solar.transmittance, 0.4, 1e-12);
    expectNear(solar.diffuse.transmittance, 0.1, 1e-12);
    expect(readBsdf(source('a.xml', windowXml())).value).toMatchObject({ name: 'Weave & weft', thickness: 0.001 });
  });

  it('skips a message before the XML, and keeps the numbers of the lines', () => {
    const { center, warnings } = rated(`Recover using: genBSDF -recover /tmp/a\n${windowXml()}`);
    expectNear(center.solar.transmittance, 0.4, 1e-12);
    expect(warnings).toContain('a.xml, line 1: The text before the XML was skipped.');
    expect(() => rated(`One\nTwo\n${windowXml().replace('</TIR>', '</TAR>')}`)).toThrow(/a.xml, line 5:/);
  });

  it('gives one band alone, and null with a warning for the other', () => {
    const { center, warnings } = rated(windowXml(['Visible']));
    expect(center).toMatchObject({ shgc: null, solar: null, summer: null, uFactor: expect.any(Number) });
    expectNear(center.visible.transmittance, 0.4, 1e-12);
    expect(warnings.join()).toMatch(/no solar matrices/);
    expect(rated(windowXml(['Solar'])).center.visible).toBeNull();
  });

  it.each([
    [windowXml().slice(0, 900), /cut short|well-formed/],
    [windowXml().replace('<WindowElement>', '<!DOCTYPE a [<!ENTITY b "c">]><WindowElement>'), /line 2: .*entities/],
    [windowXml().replace(', 0,', ','), /Solar Transmission Front: It has 3 values/],
    [windowXml().replace(', 0,', ', 9,'), /passes on/],
    [`<WindowElement>${'<a>'.repeat(5000)}${'</a>'.repeat(5000)}</WindowElement>`, /nest/],
  ])('refuses damage with its cause (%#)', (xml, message) => expect(() => rated(xml)).toThrow(message));

  it('gives finite results or a refusal, however it is damaged', () => expectSurvivesDamage(windowXml(), rated));
});

describe('shades in a design', () => {
  const material = { solar: { transmittance: 0.7, reflectanceFront: 0.1, reflectanceBack: 0.1 } };

  it('takes a screen’s openness from its wires, and 100% fullness as twice the fabric', () => {
    expectNear(
      read({ layers: [{ type: 'screen', material, wireDiameter: '0.3 mm', wireSpacing: '1.5 mm' }] }).layers[0]
        .openness,
      0.64,
      1e-12,
    );
    expect(read({ layers: [{ type: 'drape', material, fullness: '100%' }] }).layers[0].fullness).toBe(2);
  });

  it.each([
    [{ type: 'roller', material, openness: 0.8 }, /layers\[2\].openness: .*above the material's solar transmittance/],
    [{ type: 'screen', material }, /openness: is missing/],
    [{ type: 'venetian', material, slatWidth: '25 mm' }, /slatSpacing: is missing/],
    [{ type: 'roller', material: { library: 'white-roler' } }, /did you mean "white-roller"/],
  ])('refuses %j', (shade, message) => expect(() => rate(read({ layers: [pane, gap, shade] }))).toThrow(message));
});

describeWithReference('IGSDB fabrics', () => {
  const load = (type, name) =>
    rate(read({ layers: [{ type, file: name }] }, { [name]: readFileSync(referencePath('products', name), 'utf8') }));

  it('an opaque woven product passes its openness, (1 − 1.778 / 6.35)²', () => {
    expectNear(load('screen', 'woven_shade.json').center.solar.transmittance, 0.5184, 1e-6);
  });

  it('a perforated product loads as a roller shade, with a warning that it is too open for the correlations', () => {
    expect(load('roller', 'igsdb_v1_perforated.json').warnings.join()).toMatch(/openness of 0.2/);
  });
});
