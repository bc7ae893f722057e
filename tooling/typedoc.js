import { join } from 'node:path';
import { entries } from './typedoc-entries.js';
import { root } from './workspace.js';

/**
 * The API reference: one page for each package.
 * An export without a comment or a category, a parameter without a name, or a dead `{@link}` is an error.
 */
export default {
  name: 'API reference',
  entryPoints: entries.map(({ source }) => source),
  tsconfig: join(root, 'tsconfig.json'),
  out: join(root, 'apps/docs/api'),
  plugin: [
    'typedoc-plugin-markdown',
    ...['modules', 'pages', 'checks'].map((name) => join(root, `tooling/typedoc-${name}.js`)),
  ],
  router: 'fenestra',
  theme: 'fenestra',
  categorizeByGroup: false,
  categoryOrder: ['Main calls', '*', 'From other packages', 'Errors', 'Internals'],
  sort: ['kind', 'source-order'],
  sortEntryPoints: false,
  kindSortOrder: [
    'Function',
    'Class',
    'Variable',
    'Interface',
    'TypeAlias',
    'Constructor',
    'Property',
    'Accessor',
    'Method',
  ],
  entryFileName: 'index',
  readme: 'none',
  disableSources: true,
  excludeInternal: true,
  excludeExternals: true,
  skipErrorChecking: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandParameters: true,
  useCustomAnchors: true,
  hidePageTitle: true,
  typeAliasPropertiesFormat: 'table',
  sanitizeComments: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideModifiers: true, hideInherited: true, hideOverrides: true, hideSources: true },
  validation: { notDocumented: true, invalidLink: true, notExported: false },
  requiredToBeDocumented: ['Class', 'Function', 'Interface', 'TypeAlias', 'Variable', 'Method', 'Accessor'],
  treatWarningsAsErrors: true,
  logLevel: 'Warn',
};
