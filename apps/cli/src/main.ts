import { programFor } from './program.ts';
import { reportFailure } from './terminal.ts';

export async function main(args: readonly string[]): Promise<void> {
  process.stdout.on('error', (error) => process.exit(reportFailure(error)));
  try {
    await (await programFor(args)).parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = reportFailure(error);
  }
}
