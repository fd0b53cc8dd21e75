import { columnOf, linkEnds } from '../schema/lookup.ts'
import type { Schema } from '../schema/model.ts'
import { boundByChildren } from './child-tables.ts'
import { fault, type Faults } from './faults.ts'
import type { OwnRole } from './inheritance.ts'
import type { Action, Role, Rule, TableRules } from './model.ts'
import { resolveResource, resolveTable, type Resource } from './names.ts'
import { loadRule, warnIfNeverHolds, type RuleLoader } from './rule.ts'
import type { Setting } from './setting.ts'
import type { RoleShape, RuleShape } from './shape.ts'

interface Entry extends Resource {
  readonly action: Action
  readonly rule: RuleShape
}

export async function loadRole(shape: RoleShape, base: Omit<Setting, 'caller'>, loader: RuleLoader): Promise<OwnRole> {
  const { faults } = loader
  const { name, caller: users } = shape
  const caller =
    users === undefined ? undefined : faults.attempt(['roles', name, 'caller'], () => resolveCaller(base.schema, users))
  const entries = resolveEntries(shape, base.schema, faults)
  const rules: Record<Action, Map<string, TableRules>> = {
    read: new Map(),
    create: new Map(),
    update: new Map(),
    delete: new Map(),
  }
  // With a faulty `caller`, every use of it would only repeat that fault.
  if (!shape.anonymous && !caller) return { name, extends: [], hints: [], rules }

  const load = async (written: RuleShape, setting: Setting): Promise<Rule | undefined> => {
    const rule = await loadRule(written, setting, loader)
    if (rule) await warnIfNeverHolds(rule, setting, loader)
    return rule
  }
  const when = shape.when && (await load(shape.when, { ...base, caller }))
  const hints: (Rule | undefined)[] = []
  for (const hint of shape.hints) hints.push(await loadRule(hint, { ...base, caller }, loader))
  for (const { action, table, column, rule: written } of entries) {
    const rule = await load(written, { ...base, caller, table, column, action })
    if (!rule) continue
    const earlier = rules[action].get(table.id) ?? { columns: new Map() }
    const added = column ? { columns: new Map(earlier.columns).set(column.name, rule) } : { table: rule }
    rules[action].set(table.id, { ...earlier, ...added })
  }
  return {
    name,
    caller,
    when,
    hints: hints.filter((hint) => hint !== undefined),
    extends: shape.extends,
    rules: boundByChildren(rules, base.schema, faults),
  }
}

function resolveCaller(schema: Schema, name: string): NonNullable<Role['caller']> {
  const table = resolveTable(schema, name)
  const [column, ...others] = table.primaryKey?.enforced ? table.primaryKey.columns : []
  if (column !== undefined && others.length === 0) return { table, column, type: columnOf(table, column).type }
  const message = `Table ${table.id} cannot hold callers: it needs a primary key of one column that is not deferrable.`
  throw fault('invalid-caller', message, 'Add such a key, or name another table.')
}

function resolveEntries(shape: RoleShape, schema: Schema, faults: Faults): Entry[] {
  const resolved = shape.rules.flatMap(({ action, key, rule }): Entry[] => {
    const resource = faults.attempt(rule.path, () => resolveResource(schema, key))
    return resource ? [{ ...resource, action, rule }] : []
  })
  for (const entry of resolved) {
    const siblings = resolved.filter(({ action, table }) => action === entry.action && table === entry.table)
    faults.attempt(entry.rule.path, () => requireAllowed(entry, siblings))
  }
  return resolved
}

function requireAllowed(entry: Entry, siblings: readonly Entry[]): void {
  const { action, table, column } = entry
  const first = siblings.find((sibling) => sibling.column === column)
  if (first !== entry) {
    throw fault(
      'duplicate-rule',
      `This names the same thing as "${first?.rule.path.at(-1)}".`,
      'Keep one of the two rules.',
    )
  }
  if (!column) return
  if (action === 'delete') {
    throw fault(
      'invalid-policy',
      'Rows are deleted whole, so "delete" takes no column rule.',
      `Write a rule for "${table.id}".`,
    )
  }
  const ends = action === 'read' ? linkEnds(table) : undefined
  if (ends?.some((end) => end.columns.includes(column.name))) {
    const message = `${column.name} is an end of link table ${table.id}, and takes no read rule of its own.`
    throw fault('link-table-rule', message, `The rule for "${table.id}" says which pairs may be read.`)
  }
  if (ends && siblings.every((sibling) => sibling.column)) {
    const message = `Link table ${table.id} needs a table rule for reading, beside its column rules.`
    throw fault('link-table-rule', message, `Add a rule for "${table.id}" to this role.`)
  }
}
