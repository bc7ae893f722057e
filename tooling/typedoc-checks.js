// A TypeDoc plugin that warns of an export without a category, and of a parameter without a name.
import { Application, ReflectionKind } from 'typedoc';

export function load(application) {
  application.on(Application.EVENT_VALIDATE_PROJECT, (project) => {
    for (const module of [project, ...project.getReflectionsByKind(ReflectionKind.Module)]) {
      const named = module.categories?.filter(({ title }) => title !== application.options.getValue('defaultCategory'));
      const sorted = new Set(named?.flatMap(({ children }) => children));
      for (const child of module.children ?? []) {
        if (sorted.has(child) || child.kindOf(ReflectionKind.Module)) continue;
        application.logger.warn(`${child.getFriendlyFullName()} has no @category.`);
      }
    }
    for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter)) {
      if (parameter.name !== '__namedParameters') continue;
      const owner = parameter.parent.getFriendlyFullName();
      application.logger.warn(`${owner} has a parameter without a name. Give every parameter a @param, in order.`);
    }
  });
}
