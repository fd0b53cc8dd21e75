import { CompileError } from '../../diagnostics.ts'
import { keysOf } from '../../schema/lookup.ts'
import type { Statement, Write } from '../../sql/statement.ts'
import { asTree } from '../../sql/walk-statement.ts'
import { contents } from '../../sql/walk.ts'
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
  if (statement.kind !== 'read') checkTarget(statement)
  return statement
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
