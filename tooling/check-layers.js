// Usage: pnpm run layers. Holds every import in the packages and apps, of types too, to the rules in layers.js.
import { cruise } from 'dependency-cruiser';
import { rules } from './layers.js';

const { output } = await cruise(
  ['packages/*/src', 'apps/*/src', 'apps/*/.vitepress/{theme,*.ts}'],
  { validate: true, ruleSet: { forbidden: rules }, tsPreCompilationDeps: true, doNotFollow: 'node_modules/|^tooling/' },
  { exportsFields: ['exports'], conditionNames: ['fenestra-source', 'import', 'node', 'default'] },
);
if (typeof output === 'string') throw new Error(output);

const faults = output.modules.flatMap(({ source, dependencies }) =>
  dependencies
    .filter(({ valid }) => !valid)
    .map(({ module, rules: [broken], cycle = [] }) =>
      [`${source}: "${module}" ${broken.name}`, ...cycle.map(({ name }) => `    → ${name}`)].join('\n'),
    ),
);
console.log(faults.length > 0 ? faults.join('\n') : `layering: ${output.modules.length} modules keep to the rules`);
process.exitCode = faults.length > 0 ? 1 : 0;
