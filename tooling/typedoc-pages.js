// A TypeDoc plugin that lays out the pages: the README first, few headings, and the contents of each exported record.
import { Converter, IntrinsicType, ReflectionKind, TypeScript } from 'typedoc';
import { MarkdownPageEvent, MarkdownTheme, ModuleRouter } from 'typedoc-plugin-markdown';
import { entries } from './typedoc-entries.js';
import { specifiersOf } from './typedoc-modules.js';
import { inProse, readmeSection, slugOf } from './typedoc-readme.js';
import { builtExports, contentsTable } from './typedoc-tables.js';
import { manifestOf, readText } from './workspace.js';

const LONGEST_TYPE = 120;

/** Anchors are `glazing` and `glazing-ufactor`, so that a member never takes an export's. */
class Router extends ModuleRouter {
  buildAnchors(target, parent) {
    if (!target.isDeclaration() || target.kindOf(ReflectionKind.TypeLiteral) || this.anchors.has(target)) return;
    const anchor = this.getSlugger(parent).slug([this.anchors.get(parent), target.name].filter(Boolean).join('-'));
    this.anchors.set(target, anchor);
    this.fullUrls.set(target, `${this.fullUrls.get(parent).split('#')[0]}#${anchor}`);
  }
}

const commentOf = (reflection) => reflection.comment ?? reflection.signatures?.[0].comment;
const firstSentence = (text) =>
  text
    .split('\n\n')[0]
    .replace(/\s+/g, ' ')
    .replace(/(?<!\bal|\b[A-Z])\. [A-Z`].*/, '.');

/** The comments on the keys of a constant's object literal, or else on the values that those keys name. */
function keyNotes(checker, declaration) {
  let node = declaration.initializer;
  while (node?.expression && !TypeScript.isCallExpression(node)) node = node.expression;
  const keys = node?.properties?.filter((property) => property.name?.text) ?? [];
  return Object.fromEntries(
    keys.map((property) => {
      const named =
        checker.getShorthandAssignmentValueSymbol(property) ??
        (property.initializer && checker.getSymbolAtLocation(property.initializer));
      const value = named && named.flags & TypeScript.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
      const own = TypeScript.getTextOfJSDocComment(property.jsDoc?.[0].comment);
      const note = own ?? firstSentence(TypeScript.displayPartsToString(value?.getDocumentationComment(checker)));
      return [property.name.text, note.replace(/\{@link (.*?)\}/g, '`$1`').replace(/ ([<{])/g, ' \\$1')];
    }),
  );
}

function importLine(reflection) {
  const specifiers = specifiersOf.get(reflection)?.map((specifier) => `\`${specifier}\``);
  return (
    specifiers &&
    `Import from ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(specifiers.toReversed())}.{.entry-point}`
  );
}

/** TypeDoc gives each part of an entry a heading. A table says what it is, and the rest need only a label. */
const withFewHeadings = (prose) =>
  prose
    .replace(
      /^#{4,} (Parameters|Type Parameters|Properties|Constructors?|Methods|Accessors|[GS]et Signature|Call Signature|Type Declaration)\n/gm,
      '',
    )
    .replace(
      /^#{4,} (Extends|Extended by|Implements)\n\n((?:- .*\n?)+)/gm,
      (_, label, list) => `**${label}** ${list.trim().slice(2).replaceAll('\n- ', ', ')}\n`,
    )
    .replace(/^#{4,} Returns\n\n(`(void|number|string|boolean)`( \\\| `null`)?\n\n(?=[#*]|$))?/gm, (_, bare) =>
      bare ? '' : '**Returns** ',
    )
    .replace(/^\*\*Returns\*\* +\\\| /gm, '**Returns** ')
    .replace(/^(\*\*Returns\*\* .*)\n\n(?![#*|<`\n]|$)/gm, '$1: ')
    .replace(/^#{4,} Param\n\n\*\*(\w+)\*\*\n\n/gm, '**Parameter** `$1`: ')
    .replace(/^#{4,} Throws\n\n/gm, '**Throws** ')
    .replace(/^#{4,} (?!.*\{#)(.*)/gm, '**$1**')
    .replace(/^#{5,} /gm, '#### ')
    .replace(/^## (.*)/gm, (_, category) => `## ${category} {#category-${slugOf(category)}}`)
    .replace(/^\*\*\*$/gm, '');

/** A table without the cells and columns that say nothing: TypeDoc shows `undefined` where there is no default. */
function withoutBlanks(table) {
  const rows = table
    .trim()
    .split('\n')
    .map((row) => row.slice(2, -2).split(/(?<!\\) \| /));
  const blank = (cell, column) => cell === '-' || (cell === '`undefined`' && rows[0][column] === 'Default value');
  const cleared = rows.map((row) => row.map((cell, column) => (blank(cell, column) ? '' : cell)));
  const used = (_, column) => cleared.slice(2).some((row) => row[column]);
  return cleared.map((row) => `| ${row.filter(used).join(' | ')} |\n`).join('');
}

function indexPage(project, router) {
  const rows = [...new Set(entries.map(({ name }) => name))].toReversed().map((name) => {
    const main = project.getChildByName([name]).categories?.find(({ title }) => title === 'Main calls');
    const calls = main?.children.map((call) => `[\`${call.name}\`](./${name}.md#${router.getAnchor(call)})`) ?? [];
    return `| [${name}](./${name}.md) | ${manifestOf(`packages/${name}`).description} | ${calls.join(', ')} |`;
  });
  return [
    readText('apps/docs/.vitepress/api-index.md'),
    '| Package | What it does | Main calls |',
    '| --- | --- | --- |',
    ...rows,
  ].join('\n');
}

export async function load({ converter, renderer }) {
  const built = await builtExports();
  const notes = new Map();
  const exported = new Map();

  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Variable)) return;
    notes.set(reflection, keyNotes(context.checker, context.getSymbolFromReflection(reflection).valueDeclaration));
  });

  function contentsOf(context, constant) {
    const exportOf = (value) => {
      const found = exported.get(value);
      if (!found) return undefined;
      const summary = firstSentence(context.helpers.getCommentParts(commentOf(found)?.summary ?? []));
      return { link: `[\`${found.name}\`](${context.urlTo(found)})`, summary };
    };
    return contentsTable(built[constant.parent.name]?.[constant.name], exportOf, notes.get(constant));
  }

  class Theme extends MarkdownTheme {
    getRenderContext(page) {
      const context = super.getRenderContext(page);
      const { member, signatureReturns } = context.partials;
      context.partials.signatureReturns = (signature, options) =>
        signature.kindOf(ReflectionKind.ConstructorSignature) ? '' : signatureReturns(signature, options);
      context.partials.inheritance = () => '';
      context.partials.member = (reflection, options) => {
        const contents = reflection.kindOf(ReflectionKind.Variable) ? contentsOf(context, reflection) : '';
        // An inferred type only repeats the contents, at far greater length.
        const inferred = reflection.type?.type === 'reflection' || String(reflection.type).length > LONGEST_TYPE;
        if (contents && inferred) reflection.type = new IntrinsicType('object');
        if (contents) delete reflection.defaultValue;
        const [text, ...examples] = member(reflection, options).split(/^(?=#+ Examples?$)/m);
        return [importLine(reflection), text, contents, examples.join('')].filter(Boolean).join('\n\n');
      };
      return context;
    }
  }
  renderer.defineRouter('fenestra', Router);
  renderer.defineTheme('fenestra', Theme);

  converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const reflection of project.getReflectionsByKind(
      ReflectionKind.Variable | ReflectionKind.Function | ReflectionKind.Class,
    )) {
      const value = built[reflection.parent.name]?.[reflection.name];
      if (Object(value) === value && !exported.has(value)) exported.set(value, reflection);
    }
  });

  renderer.on(MarkdownPageEvent.END, (page) => {
    const { name } = page.model;
    if (page.model.isProject()) page.contents = indexPage(page.model, renderer.router);
    if (!page.model.kindOf(ReflectionKind.Module)) return;
    const body = inProse(page.contents, (prose) => withFewHeadings(prose).replace(/(^\| .* \|\n)+/gm, withoutBlanks));
    const readme = readmeSection(readText(`packages/${name}/README.md`), name);
    page.contents = `---\npageClass: api-page\n---\n\n# @fenestra/${name}\n\n## Overview {#readme}\n\n${readme}\n\n${body.replace(/\n{3,}/g, '\n\n')}`;
  });
}
