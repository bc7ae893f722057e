import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expectNear } from '@fenestra/tooling/testing';
import { describe, expect, it } from 'vitest';
import { command, root, scratch } from './command.ts';

const folder = join(root, 'examples/python');
const python = ['python3', 'python'].find((name) =>
  /^Python 3/.test(spawnSync(name, ['--version'], { encoding: 'utf8' }).stdout ?? ''),
);
if (!python) console.warn('Skipped the Python recipe: neither python3 nor python is on the PATH.');

/** Runs Python beside the recipe, with the command on the PATH as npm would put it there. */
function run(...args) {
  const at = scratch({
    fenestra: `#!/bin/sh\nexec "${process.execPath}" "${command}" "$@"\n`,
    'fenestra.cmd': `@"${process.execPath}" "${command}" %*\r\n`,
  });
  chmodSync(at('fenestra'), 0o755);
  // The C locale stands for a Windows code page: without the recipe's encoding, Python would take the pipe as ASCII.
  const locale = { LC_ALL: 'C', PYTHONUTF8: '0', PYTHONCOERCECLOCALE: '0' };
  const env = { ...process.env, ...locale, PATH: `${at()}${delimiter}${process.env.PATH}` };
  // An answer that was held back would leave both programs waiting for ever.
  return spawnSync(python, ['-B', ...args], { cwd: folder, env, encoding: 'utf8', timeout: 100_000 });
}

describe.skipIf(!python)('the Python recipe', () => {
  it('prints what the manual shows, with the ASHRAE Handbook’s 2.73 W/m²K for a gap of 12.7 mm', () => {
    const { status, stdout, stderr } = run('rate_windows.py');
    expect([status, stderr]).toEqual([0, '']);
    expectNear(Number(/12\.7 mm: U ([\d.]+)/.exec(stdout)[1]), 2.73, 0.005);
    expect(readFileSync(join(root, 'apps/docs/guide/python.md'), 'utf8')).toContain(stdout.replaceAll('\r', ''));
  });

  it('is answered line by line with Windows’s line ends, keeps any letters, and goes on after a bad design', () => {
    const { status, stdout } = run(
      '-c',
      String.raw`
import json
from rate_windows import Fenestra, double_glazing
answers = []
with Fenestra() as fenestra:
    fenestra.process.stdin.reconfigure(newline="\r\n")
    for at in range(200):
        try:
            answers.append(fenestra.rate({**double_glazing(-1 if at == 1 else 12), "name": f"S\u00fcd \u7a97 {at}"})["name"])
        except ValueError as error:
            answers.append(str(error))
print(json.dumps(answers))`,
    );
    const expected = Array.from({ length: 200 }, (_, at) => `Süd 窗 ${at}`);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toEqual(expected.with(1, expect.stringMatching(/line 2, layers\[1\]\.thickness/)));
  });
});
