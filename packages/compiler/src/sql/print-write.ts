import { assemble, flatten } from './joins.ts'
import { lines } from './layout.ts'
import { printFrom } from './print-from.ts'
import { printItems, printQuery, printWith } from './print-query.ts'
import type { Scope } from './print-scope.ts'
import { printConjuncts, printExpr } from './print.ts'
import type { Assigned, Assignment, Conflict, Delete, Insert, Update, Write } from './statement.ts'
import type { Expr } from './tree.ts'

/** In PostgreSQL's form. `overriding` lets an insert give the values of GENERATED ALWAYS identity columns. */
export function printWrite(write: Write, outer: Scope, overriding = false): string {
  const [header, scope] = printWith(write.ctes, outer)
  const target = printFrom(write.target, scope)
  const body =
    write.kind === 'insert' ? printInsert(write, target, scope, overriding) : printChange(write, target, scope)
  return lines(header, body, write.returning && `RETURNING ${printItems(write.returning, scope)}`)
}

function printInsert(insert: Insert, target: string, scope: Scope, overriding: boolean): string {
  const { rows, columns, conflict } = insert
  const names = columns.length > 0 ? ` (${printNames(columns, scope)})` : ''
  const values = (row: readonly Assigned[]): string => `(${row.map((value) => printAssigned(value, scope)).join(', ')})`
  return lines(
    `INSERT INTO ${target}${names}${overriding ? ' OVERRIDING SYSTEM VALUE' : ''}`,
    rows.kind !== 'rows'
      ? printQuery(rows, scope)
      : names
        ? `VALUES ${rows.rows.map(values).join(', ')}`
        : 'DEFAULT VALUES',
    conflict && printConflict(conflict, scope),
  )
}

function printConflict({ columns, constraint, excluded, assignments, where }: Conflict, outer: Scope): string {
  const { style, override } = outer.context
  const proposed = (expr: Expr): string | undefined => {
    if (expr.kind === 'row' && expr.source === excluded.id) return 'COALESCE(excluded.*)'
    return expr.kind === 'column' && expr.source === excluded.id
      ? `excluded.${style.identifier(expr.column)}`
      : override(expr)
  }
  const scope = { ...outer, context: { ...outer.context, override: proposed } }
  const arbiter = constraint
    ? `ON CONSTRAINT ${style.identifier(constraint)} `
    : columns && `(${printNames(columns, scope)}) `
  const head = `ON CONFLICT ${arbiter ?? ''}DO`
  if (assignments.length === 0) return `${head} NOTHING`
  return lines(`${head} UPDATE ${printSet(assignments, scope)}`, printConjuncts('WHERE', where, scope))
}

function printChange(write: Update | Delete, target: string, scope: Scope): string {
  const { parts, conjuncts } = flatten(write.matched.from)
  const others = assemble(parts.filter(({ from }) => from.kind !== 'table' || from.id !== write.target.id))
  const from = others && `${write.kind === 'update' ? 'FROM' : 'USING'} ${printFrom(others, scope)}`
  return lines(
    write.kind === 'update' ? `UPDATE ${target}\n${printSet(write.assignments, scope)}` : `DELETE FROM ${target}`,
    from,
    printConjuncts('WHERE', [...conjuncts, ...write.matched.where], scope),
  )
}

function printSet(assignments: readonly Assignment[], scope: Scope): string {
  return `SET ${assignments.map(({ column, value }) => `${printNames([column], scope)} = ${printAssigned(value, scope)}`).join(', ')}`
}

function printAssigned(value: Assigned, scope: Scope): string {
  return value === 'default' ? 'DEFAULT' : printExpr(value, scope)
}

function printNames(names: readonly string[], scope: Scope): string {
  return names.map((name) => scope.context.style.identifier(name)).join(', ')
}
