import type { Column, ForeignKey, Key, Schema, Table } from './model.ts'

export function tableById(schema: Schema, id: string): Table {
  const table = schema.tables.find((candidate) => candidate.id === id)
  if (!table) throw new Error(`The schema has no table ${id}`)
  return table
}

export function columnOf(table: Table, name: string): Column {
  const column = table.columns.find((candidate) => candidate.name === name)
  if (!column) throw new Error(`Table ${table.id} has no column ${name}`)
  return column
}

export function keysOf(table: Table): readonly Key[] {
  return table.primaryKey ? [table.primaryKey, ...table.uniqueKeys] : table.uniqueKeys
}

/** Whether at most one row has given values, none of them NULL, in these columns. */
export function identifiesRow(table: Table, columns: readonly string[]): boolean {
  return keysOf(table).some((key) => key.enforced && key.columns.every((name) => columns.includes(name)))
}

/** The two ends of a link table: one whose primary key, or else whole column list, is exactly two foreign keys. */
export function linkEnds(table: Table): readonly [ForeignKey, ForeignKey] | undefined {
  const key = table.primaryKey?.columns ?? table.columns.map((column) => column.name)
  const inside = table.foreignKeys.filter((foreign) => foreign.columns.every((name) => key.includes(name)))
  for (const [index, first] of inside.entries()) {
    const rest = key.filter((name) => !first.columns.includes(name))
    const second = inside
      .slice(index + 1)
      .find((other) => other.columns.length === rest.length && other.columns.every((name) => rest.includes(name)))
    if (second) return [first, second]
  }
  return undefined
}

/** Its children, and theirs. */
export function descendantsOf(schema: Schema, table: Table): Table[] {
  const ids = new Set(table.children)
  const find = (id: string): Table | undefined => schema.tables.find((candidate) => candidate.id === id)
  for (const id of ids) for (const child of find(id)?.children ?? []) ids.add(child)
  return [...ids].flatMap((id) => find(id) ?? [])
}
