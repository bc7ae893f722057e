import { angleColumns, gridCells, gridCsv, inDocument } from '@fenestra/formats';
import { assemble, designWarnings, tabulateAngles } from '@fenestra/window-assembly';
import { openDesign } from '../open-design.ts';
import { alignColumns } from '../table.ts';
import { print, printJson, UsageError, warn } from '../terminal.ts';

interface AnglesOptions {
  readonly along: 'altitude' | 'azimuth';
  readonly from: number;
  readonly to: number;
  readonly step: number;
  readonly csv?: boolean;
  readonly json?: boolean;
}

export function anglesCommand(file: string, { along, from, to, step, csv, json }: AnglesOptions): void {
  if (from > to) throw new UsageError(`--from ${from} is above --to ${to}.`);
  const { document, design, title } = openDesign(file);
  const angles = Array.from({ length: Math.floor((to - from) / step + 1e-9) + 1 }, (_, index) =>
    Number((from + index * step).toFixed(6)),
  );
  const { columns, rows, warnings } = inDocument(document, () => {
    const assembly = assemble(design);
    const { glazing } = assembly;
    const { sun, solids } = glazing.setup;
    return {
      columns: angleColumns(solids.length),
      rows: tabulateAngles(
        glazing,
        angles.map((angle) => ({ ...sun, [along]: angle })),
      ),
      warnings: [
        ...designWarnings(design, assembly),
        ...(design.window ? ['window: these values are those of the centre of glass, without the frame.'] : []),
      ],
    };
  });
  warn(warnings);
  if (json) printJson({ name: design.name ?? null, warnings, rows });
  else if (csv) process.stdout.write(gridCsv(columns, rows));
  else
    print([
      title,
      'T transmittance, R reflectance, A absorptance of each solid layer from outdoors in',
      '',
      ...alignColumns(gridCells(columns, rows), 0),
    ]);
}
