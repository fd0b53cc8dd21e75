import type { ProcedureWriter } from '../dialect.ts'
import type { HeldRows } from '../plan.ts'
import type { Insert, Write } from '../sql/statement.ts'
import { columnsOfSelf } from './access.ts'
import { checkConflict, proposedCellsOf, type CheckedConflict } from './conflict.ts'
import { givenColumns, holdMatched, holdProposed, knownValues } from './held-rows.ts'
import type { Permission, Requirement } from './model.ts'
import type { Context } from './progress.ts'
import { checkCtes, checkQuery, checkSelect, checkValues } from './query.ts'
import type { Checked } from './statement.ts'
import { checkChange, readByChange, wantedBy } from './write-rules.ts'

export interface CheckedWrite {
  readonly rows: HeldRows
  /** On those rows and their values. */
  readonly requirements: readonly Requirement[]
  readonly conflict?: CheckedConflict
}

export function checkWrite(write: Write, context: Context, writer: ProcedureWriter): Checked {
  const reads = [...checkCtes(write.ctes, context), ...checkInputs(write, context, writer)]
  const permissions = permissionsOf(write, context)
  const wanted = wantedBy(write, permissions, context)
  const assignments = write.kind === 'update' ? write.assignments : []
  const held =
    write.kind === 'insert'
      ? holdProposed(write, [...wanted.next, ...proposedCellsOf(write, writer)], context.cells)
      : holdMatched(
          write.matched,
          write,
          assignments,
          knownValues(write, assignments, context.cells),
          wanted,
          context.cells,
        )
  const change = { ...held, rows: { from: held.rows.source, facts: [] } }
  const requirements = checkChange(write, change, permissions, 'the rows written', context)
  const conflict = write.kind === 'insert' ? checkConflict(write, held, context, writer) : undefined
  return { reads, write: { rows: held.rows, requirements, conflict } }
}

function checkInputs(write: Write, context: Context, writer: ProcedureWriter): readonly Requirement[] {
  if (write.kind === 'insert') {
    if (write.rows.kind !== 'rows') return checkQuery(write.rows, context)
    return checkValues(
      write.rows.rows.flat().filter((value) => value !== 'default'),
      context,
    )
  }
  const used = readByChange(write, write.kind === 'update' ? write.assignments : [], context, writer.countsChanges)
  return checkSelect({ ...write.matched, items: used.map((expr) => ({ name: '', expr })) }, context).requirements
}

function permissionsOf(write: Write, context: Context): Permission[] {
  const { table } = write.target
  if (write.kind === 'insert') return createPermissions(write, context)
  if (write.kind === 'delete') return [context.access.row(table, 'delete')]
  return write.assignments.map((each) => context.access.cell(table, each.column, 'update'))
}

/** A column's create rule applies if the insert gives that column, or if the rule is about its value. */
function createPermissions(insert: Insert, { access }: Context): Permission[] {
  const { table } = insert.target
  const row = access.row(table, 'create')
  const given = givenColumns(insert)
  const cells = table.columns.flatMap(({ name }) => {
    const permission = access.cell(table, name, 'create')
    const own = permission.rules.filter((rule) => !row.rules.includes(rule))
    const aboutValue = own.some((rule) => columnsOfSelf(rule.expr).includes(name))
    return given.includes(name) || aboutValue ? [permission] : []
  })
  return cells.length > 0 ? cells : [row]
}
