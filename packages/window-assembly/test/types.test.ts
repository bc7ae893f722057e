import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

it('a strict program that reads and extends a method compiles', { timeout: 120_000 }, () => {
  const config = ts.getParsedCommandLineOfConfigFile(beside('../tsconfig.json'), {}, ts.sys);
  const program = ts.createProgram([beside('strict-program.ts')], config.options);
  const faults = program.getSemanticDiagnostics(program.getSourceFile(beside('strict-program.ts')));
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
