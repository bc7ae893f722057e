import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { madeUpGlass } from '@fenestra/tooling/testing';
import { describe, expect, it } from 'vitest';
import { command, fenestra, root, scratch } from './command.ts';

const DESIGN = 'examples/double-low-e.yaml';
const input = readFileSync(join(root, DESIGN), 'utf8');

describe('a design on standard input', () => {
  it.each([
    ['rate'],
    ['rate', '--method', 'nfrc,en', '--json'],
    ['rate', 'examples/double-clear.yaml'],
    ['angles'],
    ['energy', '--to', '01-01'],
    ['export'],
    ['sweep', '--vary', 'layers.1.gas=air,argon'],
    ['inspect', '--json'],
  ])('gives what its file gives to %s (case %$)', (name, ...options) => {
    const piped = fenestra([name, '-', ...options], { input });
    expect(piped.status).toBe(0);
    expect(piped.stdout).toBe(fenestra([name, DESIGN, ...options]).stdout);
  });

  it.each([
    ['UTF-8', (text) => Buffer.from(text)],
    ['UTF-16', (text) => Buffer.from(text, 'utf16le')],
  ])('may be %s with a byte-order mark and Windows’s line ends, or is said to be empty', (_, encode) => {
    const text = `\ufeff${input.replace(/^name: .*/m, 'name: Süd').replaceAll('\n', '\r\n')}`;
    expect(fenestra(['rate', '-'], { input: encode(text) }).stdout).toMatch(/^Süd [^]*U-factor/);
    expect(fenestra(['rate', '-'], { input: encode('\ufeff\r\n') }).stderr).toMatch(/standard input: it is empty/);
  });

  it('takes its paths from the working folder', () => {
    const at = scratch({ 'pane.dat': madeUpGlass() });
    const options = { cwd: at(), input: 'layers: [{ type: glass, file: pane.dat }]' };
    expect(fenestra(['report', '-', '-o', 'a.html'], options).status).toBe(0);
    expect(readFileSync(at('a.html'), 'utf8')).toContain('pane.dat (SHA-256');
    expect(fenestra(['export', '-'], options).stdout).toMatch(/^Construction,\n +Window,/m);
  });

  it.each([
    ['', /^error: standard input: it is empty\. Pipe a file/],
    ['layers:\n  - { type: glass, library: claer-3mm }', /^error: standard input, line 2, layers\[0\]\.library/],
  ])('is refused when it is %j', (text, message) => {
    expect(fenestra(['rate', '-'], { input: text })).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  it('is not written over when it comes from a file', () => {
    const at = scratch({ 'a.yaml': input });
    const file = openSync(at('a.yaml'), 'r');
    const { stderr } = fenestra(['export', '-', '-o', at('a.yaml')], { stdio: [file, 'pipe', 'pipe'] });
    closeSync(file);
    expect([stderr, readFileSync(at('a.yaml'), 'utf8')]).toEqual([expect.stringContaining('one of the inputs'), input]);
  });

  // util-linux's `script` gives it a terminal.
  it.skipIf(spawnSync('script', ['--version']).status !== 0)('is not waited for on a terminal', () => {
    const line = `"${process.execPath}" "${command}" rate -`;
    expect(spawnSync('script', ['-qec', line, '/dev/null'], { encoding: 'utf8' })).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('standard input: it is a terminal'),
    });
  });
});
