import { defineHastPlugin, type HastNode } from 'satteri';

/** About how many characters fit across a phone, in a whole row and in two lines beside a label. */
const ROW_WIDTH = 44;
const CELL_WIDTH = 64;
/** A cell that holds only a component has no text yet. */
const COMPONENT_WIDTH = 10;

const elementsIn = (node: HastNode): HastNode[] =>
  'children' in node ? (node.children as HastNode[]).filter(({ type }) => type === 'element') : [];

/** Marks each table that is too wide for a phone, and labels its cells. `tables.css` stacks its rows there. */
export const stackedTables = defineHastPlugin({
  name: 'stacked-tables',
  element: {
    filter: ['table'],
    visit(table, context) {
      const [head = [], ...body] = elementsIn(table).flatMap(elementsIn).map(elementsIn);
      const lengthOf = (cell?: HastNode) => (cell && context.textContent(cell).length) || COMPONENT_WIDTH;
      const widths = head.map((_, column) => Math.max(0, ...body.map((row) => lengthOf(row[column]))));
      // Two columns can share a row until both of them wrap badly.
      const room = widths.length > 2 ? ROW_WIDTH : 2 * ROW_WIDTH;
      if (widths.reduce((sum, width) => sum + Math.max(width, 8), 0) <= room) {
        return context.setProperty(table, 'data-narrow', 'true');
      }

      context.setProperty(table, 'data-stacked', widths.length > 2 ? 'labelled' : 'plain');
      for (const row of body) {
        for (const [column, cell] of row.entries()) {
          const heading = head[column];
          if (heading) context.setProperty(cell, 'data-label', context.textContent(heading));
          if ((widths[column] ?? 0) > CELL_WIDTH) context.setProperty(cell, 'data-long', 'true');
        }
      }
    },
  },
});
