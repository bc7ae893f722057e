import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { root } from '../workspace.js';

/** A stranger's shell: nothing of the checkout is on its PATH, and neither git nor a package manager has set anything. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_(registry|cache|userconfig)$)|pnpm_|NODE_PATH|GIT_(DIR|WORK_TREE|INDEX))/i.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_omit_lockfile_registry_resolved: 'false',
};

/** Runs a check in an empty project outside the checkout, and gives it ways to work there. */
export async function inProject(check) {
  const cwd = mkdtempSync(join(tmpdir(), 'fenestra-install-'));
  const project = {
    cwd,
    run: (command, more = {}) => execSync(command, { cwd, env: { ...env, ...more }, encoding: 'utf8', stdio: 'pipe' }),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    write: (name, content) =>
      writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content)),
    /** Copies a file or folder of the checkout to the same path here. */
    copy: (path) => cpSync(join(root, path), join(cwd, path), { recursive: true }),
  };
  try {
    project.write('package.json', { name: 'consumer', private: true, type: 'module' });
    await check(project);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** One of the checkout's tools, as a command. */
export const tool = (name) => `"${join(root, 'node_modules/.bin', name)}"`;

/** Where npm took each of Fenestra's packages in a project from. */
export function originsIn({ read }) {
  const installed = Object.entries(JSON.parse(read('package-lock.json')).packages);
  return installed.flatMap(([path, { resolved }]) => (/@fenestra\/[^/]+$/.test(path) ? [resolved] : []));
}
