// Lists results one by one beside their reference values.
import { comparisons } from './compare.js';
import { fixed, printTable } from './markdown.js';

/** @param quantities - Those to list, each as its name, the pattern of its path, and its decimals. */
export function printValues(title, solved, quantities) {
  const rows = solved.flatMap((one) =>
    quantities
      .flatMap(([name, pattern, decimals]) =>
        comparisons([one], pattern).map(({ ours, reference }) => [
          name,
          fixed(reference, Math.max(2, String(reference).split('.')[1]?.length ?? 0)),
          fixed(ours, decimals),
        ]),
      )
      .map((row, index) => [index === 0 ? `\`${one.id}\`` : '', ...row]),
  );
  printTable(title, ['Case', 'Quantity', 'Reference', 'Fenestra'], rows);
}
