import module from 'node:module';

/** Has Node keep what it compiles for the next run, from version 22.8 on. It serves only modules imported afterwards. */
export function enableCompileCache(): void {
  (module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
}
