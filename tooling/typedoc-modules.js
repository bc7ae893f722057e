// A TypeDoc plugin that makes one module of each package's entry points, and leaves out what tells a reader nothing.
import { resolve } from 'node:path';
import { Comment, CommentTag, Converter, IntrinsicType, ReflectionKind } from 'typedoc';
import { entries } from './typedoc-entries.js';
import { readText } from './workspace.js';

/** For each export of a package with several entry points, the specifiers that it can be imported from. */
export const specifiersOf = new WeakMap();

const targetOf = (reflection) => (reflection.isReference() ? reflection.getTargetReflectionDeep() : reflection);

/** Moves the exports of a package's other entry points into its root, each name once. */
function merge(project, modules, entryOf) {
  const [main, ...others] = modules;
  const found = modules.flatMap((module) =>
    (module.children ?? []).map((child) => ({ child, specifier: entryOf.get(module).specifier })),
  );
  for (const name of new Set(found.map(({ child }) => child.name))) {
    const copies = found.filter(({ child }) => child.name === name);
    const kept = (copies.find(({ child }) => !child.isReference()) ?? copies[0]).child;
    const same = copies.filter(({ child }) => targetOf(child) === targetOf(kept));
    const specifiers = same.map(({ specifier }) => specifier);
    if (others.length > 0) specifiersOf.set(kept, specifiers);
    for (const { child } of same) if (child !== kept) project.removeReflection(child);
  }
  for (const other of others) project.mergeReflections(other, main);
  main.name = entryOf.get(main).name;
  delete main.comment;
}

function tidy(project) {
  for (const reference of project.getReflectionsByKind(ReflectionKind.Reference)) {
    reference.comment = new Comment([], [new CommentTag('@category', [{ kind: 'text', text: 'From other packages' }])]);
  }
  // A class that is exported only as a type becomes an interface, on which TypeDoc would print this tag.
  for (const { comment } of project.getReflectionsByKind(ReflectionKind.Interface)) {
    comment?.removeModifier('@hideconstructor');
  }
  for (const { children = [], extendedTypes } of project.getReflectionsByKind(ReflectionKind.Class)) {
    if (!extendedTypes?.[0].name.endsWith('Error')) continue;
    const obvious = children.filter((child) => child.name === 'name' || child.kindOf(ReflectionKind.Constructor));
    for (const child of obvious) if (!child.signatures?.[0].comment) project.removeReflection(child);
  }
  for (const constant of project.getReflectionsByKind(ReflectionKind.Variable)) {
    if (constant.type.type === 'literal') constant.type = new IntrinsicType(typeof constant.type.value);
  }
}

/** Puts a package's main calls in the order in which its README lists or else names them, with the types still last. */
function orderMainCalls({ name, categories }) {
  const [opening, list = ''] = readText(`packages/${name}/README.md`).split(/^## Main calls/m);
  const words = `${list} ${opening.replace(/^import [^;]*/gm, '')}`.split(/\W+/);
  const isType = (call) => Number(call.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias));
  const place = (call) => (words.includes(call.name) ? words.indexOf(call.name) : words.length);
  const main = categories?.find(({ title }) => title === 'Main calls');
  main?.children.sort((a, b) => isType(a) - isType(b) || place(a) - place(b));
}

/** Lets a `{@link}` name another package's export without importing it, as an inherited comment may. */
function linkAcrossPackages(project) {
  const modules = project.getChildrenByKind(ReflectionKind.Module);
  for (const { comment } of Object.values(project.reflections)) {
    for (const part of [comment?.summary ?? [], ...(comment?.blockTags.map(({ content }) => content) ?? [])].flat()) {
      if (part.tag === '@link') part.target ??= modules.map((module) => module.getChildByName(part.text)).find(Boolean);
    }
  }
}

export function load({ converter }) {
  const entryOf = new Map();
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const file = resolve(context.getSymbolFromReflection(reflection).valueDeclaration.fileName);
    const entry = entries.find(({ source }) => source === file);
    if (entry) entryOf.set(reflection, entry);
  });
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const name of new Set([...entryOf.values()].map((entry) => entry.name))) {
      const modules = [...entryOf.keys()].filter((module) => entryOf.get(module).name === name);
      merge(project, modules, entryOf);
    }
    tidy(project);
  });
  const finish = ({ project }) => {
    project.getChildrenByKind(ReflectionKind.Module).forEach(orderMainCalls);
    linkAcrossPackages(project);
  };
  // After TypeDoc has made its categories and resolved its links.
  converter.on(Converter.EVENT_RESOLVE_END, finish, -1000);
}
