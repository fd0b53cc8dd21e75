import type { Name } from '../../query/syntax.ts'
import type { Cursor } from '../parse/cursor.ts'
import { alreadyThere } from './create-table.ts'
import { type ColumnDraft, type Draft, findColumn, type ForeignKeyDraft, type ObjectName } from './draft.ts'
import { parseObjectName, type TableDraft, tableNamed, titleOf } from './draft.ts'
import { withNames } from './formula.ts'

function referringKeys(draft: Draft, id: string): ForeignKeyDraft[] {
  return [...draft.tables.values()].flatMap(({ foreignKeys }) => foreignKeys.filter((key) => key.table === id))
}

export function renameTable(draft: Draft, table: TableDraft, title: ObjectName & Name): void {
  if (title.id === table.title.id) return
  if (draft.tables.has(title.id)) throw alreadyThere('table', title)
  for (const key of referringKeys(draft, table.title.id)) key.table = title.id
  const stem = `${table.title.name}_ibfk_`
  for (const key of table.foreignKeys) {
    if (key.name.startsWith(stem)) key.name = `${title.name}_ibfk_${key.name.slice(stem.length)}`
  }
  draft.tables.delete(table.title.id)
  table.title = titleOf(title)
  draft.tables.set(title.id, table)
}

/** All at once, so that two columns can swap names. */
export function renameColumns(draft: Draft, table: TableDraft, renamed: ReadonlyMap<ColumnDraft, string>): void {
  const newName = (name: string): string | undefined => {
    const column = findColumn(table, name)
    return column && renamed.get(column)
  }
  for (const key of referringKeys(draft, table.title.id))
    key.references = key.references.map((name) => newName(name) ?? name)
  for (const check of table.checks) check.formula = withNames(check.formula, newName)
  for (const { definition } of table.columns) {
    definition.computedAs &&= withNames(definition.computedAs, newName)
    definition.check &&= withNames(definition.check, newName)
  }
  for (const [column, name] of renamed) column.name = name
}

export function renameTables(cursor: Cursor, draft: Draft): void {
  const ifThere = cursor.accept('IF EXISTS')
  cursor.list(() => {
    const from = parseObjectName(cursor, draft)
    if (cursor.accept('WAIT', 'NOWAIT') === 'WAIT') cursor.next()
    cursor.expect('TO')
    const to = parseObjectName(cursor, draft)
    const view = draft.views.get(from.id)
    if (view) {
      draft.views.delete(from.id)
      draft.views.set(to.id, { ...view, ...titleOf(to) })
    } else if (draft.ignored.delete(from.id)) draft.ignored.add(to.id)
    else if (!ifThere || draft.tables.has(from.id)) renameTable(draft, tableNamed(draft, from), to)
  })
}
