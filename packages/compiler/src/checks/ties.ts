import type { Diagnostic } from '../diagnostics.ts'
import type { Role } from '../policy/model.ts'
import type { Table, Tie } from '../schema/model.ts'
import { conjuncts, isTrue } from '../sql/build.ts'
import { fingerprint } from '../sql/fingerprint.ts'
import type { Statement } from '../sql/statement.ts'
import { accessOf } from './access.ts'

/**
 * With CHECK (bid <= budget), whoever may set the bid can find the budget by whether the write fails. A new row holds
 * nothing that its writer does not know, so only a change to a stored row can tell.
 */
export function tieWarnings(statement: Statement, roles: readonly Role[]): Diagnostic[] {
  if (statement.kind === 'read' || statement.kind === 'delete') return []
  const { table, span } = statement.target
  const assignments = statement.kind === 'update' ? statement.assignments : (statement.conflict?.assignments ?? [])
  const assigned = assignments.map(({ column }) => column)
  const changed = withComputed(table, assigned)
  return (table.ties ?? []).flatMap((tie): Diagnostic[] => {
    const [written, kept] = [true, false].map((side) => tie.columns.filter((name) => changed.has(name) === side))
    if (!written?.length || !kept) return []
    const told = roles.map((role) => ({ role, hidden: hiddenColumns(role, table, assigned, kept) }))
    const names = told.filter(({ hidden }) => hidden.length > 0).map(({ role }) => role.name)
    const hidden = [...new Set(told.flatMap((each) => each.hidden))].map((name) => `${table.id}.${name}`).join(', ')
    if (names.length === 0) return []
    const what = computes(table, tie) ? 'generated column' : 'constraint'
    const message = `The ${what} ${tie.name} ties ${written.join(', ')} to ${hidden}, which ${names.join(' or ')} may not always read. Whether this write fails tells of it.`
    const help = `Let whoever may update ${assigned.join(', ')} also read ${hidden}, or accept what the ${what} tells.`
    return [{ severity: 'warning', code: 'constraint-tells', message, help, place: { kind: 'query', span } }]
  })
}

const computes = (table: Table, { name, columns }: Tie): boolean =>
  columns.includes(name) && table.columns.some((column) => column.name === name && column.generated === 'computed')

/** These columns, and the generated ones that change with them. */
function withComputed(table: Table, columns: readonly string[]): ReadonlySet<string> {
  const changed = new Set(columns)
  for (const name of changed) {
    for (const tie of table.ties ?? []) if (tie.columns.includes(name) && computes(table, tie)) changed.add(tie.name)
  }
  return changed
}

/** Those whose read rule asks more than a row must pass anyway, to be read and to be updated. */
function hiddenColumns(role: Role, table: Table, assigned: readonly string[], columns: readonly string[]): string[] {
  const access = accessOf(role)
  const passed = [access.row(table), ...assigned.map((name) => access.cell(table, name, 'update'))]
  const known = new Set(passed.flatMap(({ expr }) => conjuncts(expr)).map(fingerprint))
  return columns.filter((name) =>
    conjuncts(access.cell(table, name).expr).some((part) => !isTrue(part) && !known.has(fingerprint(part))),
  )
}
