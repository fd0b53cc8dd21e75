import { CompileError } from '../../diagnostics.ts'
import { keysOf } from '../../schema/lookup.ts'
import { freeReferences, type Reference } from '../../sql/references.ts'
import { hasScope, isGrouped } from '../../sql/shape.ts'
import type { Statement, Write } from '../../sql/statement.ts'
import type { Expr, Select } from '../../sql/tree.ts'
import { asTree } from '../../sql/walk-statement.ts'
import { contents, parts, projections, sourcesOf } from '../../sql/walk.ts'
import { rowKey } from './row-key.ts'

export function prepare(statement: Statement): Statement {
  for (const source of contents(asTree(statement)).sources) {
    if (source.kind === 'table' && source.table.nonTransactional) {
      const message = `The engine of ${source.table.id} has no transactions, so its rows could change between a check and the query.`
      throw new CompileError(
        'no-transactions',
        message,
        source.span,
        `Run ALTER TABLE ${source.table.name} ENGINE = InnoDB.`,
      )
    }
  }
  for (const query of contents(asTree(statement)).queries) if (query.kind === 'select') checkTotals(query)
  if (statement.kind !== 'read') checkTarget(statement)
  return statement
}

/** With no row to total, such a cell should be NULL. Beside a window, MariaDB gives that of a row that failed the filter. */
function checkTotals(select: Select): void {
  if (select.groupBy.length > 0 || !isGrouped(select) || !hasScope(projections(select), 'window')) return
  const own = sourcesOf(select.from).map(({ id }) => id)
  const bare = (expr: Expr): readonly Reference[] => {
    if (expr.kind === 'apply' && expr.operation.scope === 'aggregate') return []
    const { exprs, queries } = parts(expr)
    return expr.kind === 'column' ? [expr] : [...exprs.flatMap(bare), ...queries.flatMap(freeReferences)]
  }
  const cell = projections(select)
    .flatMap(bare)
    .find(({ source }) => own.includes(source))
  if (!cell) return
  throw new CompileError(
    'unsupported',
    'This column is in no aggregate, in a select that has an aggregate and a window but no GROUP BY.',
    cell.span,
    'Put it in an aggregate such as MIN, or add a GROUP BY.',
  )
}

function checkTarget(write: Write): void {
  const { table, span } = write.target
  if (write.kind === 'insert' && !write.conflict) return
  if (!rowKey(table)) {
    throw new CompileError(
      'no-key',
      `${table.id} has no primary key, so the rows that were checked cannot be told from others.`,
      span,
      `Give ${table.id} a primary key.`,
    )
  }
  if (write.kind === 'insert' && keysOf(table).some((key) => key.inexact)) {
    throw new CompileError(
      'unsupported',
      `A unique key of ${table.id} is on a prefix or an expression, so the rows that this upsert meets cannot be found.`,
      span,
      'Use an UPDATE and an INSERT.',
    )
  }
}
