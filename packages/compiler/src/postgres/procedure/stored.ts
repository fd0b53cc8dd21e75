import type { WriteBody } from '../../plan.ts'
import { deniedMessage } from '../../procedure.ts'
import { apply, column, select } from '../../sql/build.ts'
import { block, lines, parenthesised } from '../../sql/layout.ts'
import { printQuery } from '../../sql/print-query.ts'
import type { Scope } from '../../sql/print-scope.ts'
import type { Expr, Item } from '../../sql/tree.ts'
import { TEXT } from '../schema/builtin-types.ts'
import { postgresStyle } from '../style.ts'

/**
 * The stored row has the last word. Where the server converts or computes a cell that a rule read, the write returns
 * it, and is denied, and so undone, unless it is what the checks took it for. What a trigger changes is not checked.
 */
export function storedAsForeseen({ write, rows }: WriteBody, scope: Scope): { item: Item; denial: string } | undefined {
  const { target } = write
  const triggered = target.table.triggers.some(({ events }) => events.includes(write.kind))
  const updates = write.kind === 'insert' && Boolean(write.conflict?.assignments.length)
  if (rows.foreseen.size === 0 || triggered || updates) return undefined
  const stored = asText([...rows.foreseen.keys()].map((name) => column(target, name)))
  const foreseen = select([{ name: 'cells', expr: asText([...rows.foreseen.values()]) }], rows.source)
  const other = lines('SELECT d.cells FROM securesql_done AS d', 'EXCEPT', printQuery(foreseen, scope))
  const message = deniedMessage(write.kind === 'insert' ? 'create' : write.kind, target.table.id)
  const denial = block(
    `CASE WHEN o.fresh AND EXISTS ${parenthesised(other)} THEN`,
    [postgresStyle.string(message)],
    'END',
  )
  return { item: { name: 'cells', expr: stored }, denial }
}

function asText(cells: readonly Expr[]): Expr {
  return apply('cells', ['CAST(ROW(', ...cells.slice(1).map(() => ', '), ') AS text) COLLATE "C"'], cells, TEXT)
}
