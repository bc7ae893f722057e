import {
  atAnyTilt,
  cavityCorrelations,
  type CavityCorrelation,
  type IndoorFilm,
  type OutdoorFilm,
} from '@fenestra/convection';
import { generalGases, idealGas, type Gas, type Linear } from '@fenestra/gases';
import {
  draperyFabric,
  flatLayer,
  insectScreen,
  pleatedDrape,
  rollerFabric,
  rollerShade,
  screenMesh,
  ShadeError,
  shadeLibrary,
  venetianBlind,
  withHoles,
  type ShadeKind,
} from '@fenestra/shading-devices';
import { described, isRecord, refuseArgument } from '../checks.ts';
import { FormatError, type Place } from '../errors.ts';
import { findName, unknownName } from '../suggest.ts';
import { BUILT_IN, type Catalog } from './catalog.ts';
import { ADOPTERS, blamed } from './plugin-entries.ts';
import { UNSHADED_TYPES } from './schema/layers.ts';

/**
 * A user's own gases, correlations and kinds of shade, by the names that designs may then use. A name must be new: a
 * plugin never changes what a design means without it.
 *
 * @category Plugins
 * @example
 * const plugin = { gases: { neon: { molarMass: 20.18, conductivity: 0.049, viscosity: 3.2e-5, specificHeat: 1030 } } };
 * const pane = { type: 'glass', library: 'clear-3mm' };
 * const layers = [pane, { type: 'gap', thickness: '12.7 mm', gas: 'neon' }, pane];
 * rateDesign({ layers }, { plugin }).center.uFactor; // 3.15 W/m²K
 */
export interface Plugin {
  /** For a gap's `gas`. Each is a `Gas`, or the figures that a design's own `gases` take. */
  readonly gases?: Readonly<Record<string, Gas | GasFigures>>;
  /** For a design's `cavityConvection`. One that has no `name` takes its key. */
  readonly cavityCorrelations?: Readonly<Record<string, Omit<CavityCorrelation, 'name'> & { readonly name?: string }>>;
  /** For a design's `indoorFilm`. */
  readonly indoorFilms?: Readonly<Record<string, IndoorFilm>>;
  /** For a design's `outdoorFilm`. */
  readonly outdoorFilms?: Readonly<Record<string, OutdoorFilm>>;
  /** For a layer's `type`. */
  readonly shades?: Readonly<Record<string, ShadeKind>>;
}

/**
 * An ideal gas. Each property but the first is a constant, or `[a, b]` for a + b·T in kelvin.
 *
 * @category Plugins
 */
export interface GasFigures {
  /** In kg/kmol. */
  readonly molarMass: number;
  /** In W/mK. */
  readonly conductivity: number | Linear;
  /** In Pa·s. */
  readonly viscosity: number | Linear;
  /** In J/kgK. */
  readonly specificHeat: number | Linear;
}

/**
 * What a plugin that is a function is given, so that it needs no installed package. Each entry is the export of that name
 * from `@fenestra/gases`, `@fenestra/convection` or `@fenestra/shading-devices`.
 *
 * @category Plugins
 */
export const pluginToolkit = {
  idealGas,
  atAnyTilt,
  cavityCorrelations,
  flatLayer,
  rollerFabric,
  draperyFabric,
  screenMesh,
  rollerShade,
  insectScreen,
  pleatedDrape,
  venetianBlind,
  withHoles,
  shadeLibrary,
  ShadeError,
} as const;

type Table = keyof Catalog;
type Tables = Record<Table, Record<string, unknown>>;

const TABLES = ['gases', 'cavityCorrelations', 'indoorFilms', 'outdoorFilms', 'shades'] as const satisfies Table[];

/** Names that are built in although the catalog lacks them. */
const RESERVED: Partial<Record<Table, readonly string[]>> = {
  gases: Object.keys(generalGases),
  shades: [...UNSHADED_TYPES, 'custom'],
};

/**
 * Checks plugins, and joins them into one. Whatever is wrong with one, now or when it is called, is a
 * {@link FormatError} that names it and the entry.
 *
 * @param plugins - Each with the name that messages call it by, such as its file's. A `plugin` is a {@link Plugin}, or a
 * function that makes one from the {@link pluginToolkit}.
 * @category Plugins
 */
export function combinePlugins(plugins: readonly { readonly name: string; readonly plugin: unknown }[]): Plugin {
  const given: unknown = plugins;
  if (!Array.isArray(given) || !given.every((one) => isRecord(one) && typeof one.name === 'string'))
    refuseArgument('The plugins', 'a list of { name, plugin }', given);
  const tables = Object.fromEntries(TABLES.map((table) => [table, {}])) as Tables;
  for (const { name, plugin } of plugins) addTo(tables, plugin, name);
  return tables as Plugin;
}

function addTo(tables: Tables, given: unknown, file: string): void {
  const make = given as (toolkit: typeof pluginToolkit) => unknown;
  const plugin = typeof given === 'function' ? blamed({ file }, () => make(pluginToolkit)) : given;
  if (!isRecord(plugin)) {
    throw new FormatError(
      `a plugin is an object with any of ${TABLES.join(', ')}, or a function that returns one, not ${described(plugin)}.`,
      { file },
    );
  }
  for (const [key, entries = {}] of Object.entries(plugin)) {
    const table = TABLES.find((one) => one === key);
    if (!table) throw new FormatError(unknownName('key', key, TABLES), { file });
    if (!isRecord(entries))
      throw new FormatError(`must hold entries by name, not ${described(entries)}.`, { file, key });
    for (const [name, entry] of Object.entries(entries)) {
      const place = { file, key: `${table}.${name}` };
      checkName(name, table, tables, place);
      tables[table][name] = ADOPTERS[table](entry, name, place);
    }
  }
}

function checkName(name: string, table: Table, tables: Tables, place: Place): void {
  // A layer's type is read in lower case.
  if (!/^[a-z][a-z\d_-]*$/.test(table === 'shades' ? name : name.toLowerCase()))
    throw new FormatError('needs a name of lower-case letters, digits and hyphens.', place);
  if (findName(name, [...Object.keys(BUILT_IN[table]), ...(RESERVED[table] ?? [])]))
    throw new FormatError('this name is built in; choose another.', place);
  if (findName(name, Object.keys(tables[table])))
    throw new FormatError('a plugin has added this name already; choose another.', place);
}

const CATALOGS = new WeakMap<Plugin, Catalog>();

/** What designs may name with a plugin. It is checked once. */
export function catalogOf(plugin: Plugin | undefined): Catalog {
  if (plugin === undefined) return BUILT_IN;
  const catalog = CATALOGS.get(plugin) ?? withBuiltIn(combinePlugins([{ name: 'the plugin', plugin }]));
  CATALOGS.set(plugin, catalog);
  return catalog;
}

function withBuiltIn(added: Plugin): Catalog {
  const tables = TABLES.map((table) => [table, { ...BUILT_IN[table], ...added[table] }]);
  return Object.fromEntries(tables) as Catalog;
}
