import { join } from 'node:path';
import typescript from 'typescript';
import { blocksOf, withChecks } from '../examples.js';
import { manifestOf, packageNames, PNPM, readText, root } from '../workspace.js';
import { inProject, tarballOf } from './project.js';

const tarballs = Object.fromEntries(
  packageNames.map((name) => [`@fenestra/${name}`, `file:${tarballOf(`packages/${name}`)}`]),
);
const tool = (name) => `"${join(root, 'node_modules/.bin', name)}"`;

/** Installs one package's tarball, type-checks its README's examples as a consumer would, and runs them. */
export function checkPackage(folder) {
  const { name, dependencies = {} } = manifestOf(folder);
  const direct = Object.entries(tarballs).filter(([other]) => other === name || other in dependencies);
  inProject({ dependencies: Object.fromEntries(direct), pnpm: { overrides: tarballs } }, ({ run, write }) => {
    // Without hoisting, a package finds only what it declares.
    run(`${PNPM} install --prefer-offline --config.hoist=false`);
    blocksOf('ts', readText(`${folder}/README.md`)).forEach((code, index) => {
      write(`example-${index}.ts`, code);
      write(
        `example-${index}.js`,
        typescript.transpile(withChecks(code), {
          target: typescript.ScriptTarget.ES2023,
          module: typescript.ModuleKind.ESNext,
        }),
      );
      run(`node example-${index}.js`);
    });
    write('tsconfig.json', {
      compilerOptions: { strict: true, module: 'NodeNext', lib: ['ES2023', 'WebWorker'], types: [], noEmit: true },
    });
    run(tool('tsc'));
    run(`${tool('attw')} --profile esm-only "${tarballOf(folder)}"`);
  });
}

export function lintTarball(folder) {
  inProject({}, ({ run }) => run(`${tool('publint')} run --strict "${tarballOf(folder)}"`));
}
