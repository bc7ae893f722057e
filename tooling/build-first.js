import { execSync } from 'node:child_process';
import { PNPM, root } from './workspace.js';

/** vitest's set-up for an app, whose tests run the built command. It takes a second when nothing has changed. */
export function setup() {
  execSync(`${PNPM} run build`, { cwd: root, stdio: 'inherit' });
}
