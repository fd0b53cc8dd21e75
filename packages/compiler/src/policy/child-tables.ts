import { CompileError } from '../diagnostics.ts'
import { descendantsOf } from '../schema/lookup.ts'
import type { Schema, Table } from '../schema/model.ts'
import { conjuncts, disjuncts, FALSE, isFalse, isTrue } from '../sql/build.ts'
import { fingerprint } from '../sql/fingerprint.ts'
import { mentions } from '../sql/shape.ts'
import type { Expr } from '../sql/tree.ts'
import type { Faults } from './faults.ts'
import { OLD, SELF, type Action, type Grant, type Rule, type TableRules } from './model.ts'

/** A rule of a child table that the parent's rules do not ensure, and what of the parent must close for it. */
interface Gap {
  readonly rule: Rule
  readonly child: Table
  /** Absent for the whole table. */
  readonly columns?: readonly string[]
}

/**
 * A statement on a table also reaches the rows of its partitions and children, and no check tells whose a row is. So
 * where one role's rule for a child asks more than its rule for the parent, that role loses the parent's.
 */
export function boundByChildren(rules: Grant['rules'], schema: Schema, faults: Faults): Grant['rules'] {
  const bound = (action: Action): Map<string, TableRules> => {
    const kept = new Map(rules[action])
    for (const parent of schema.tables) {
      const own = kept.get(parent.id)
      if (!own || (own.table && isFalse(own.table.expr))) continue
      const gaps = descendantsOf(schema, parent).flatMap((child) => gapsOf(rules, action, parent, child, schema))
      for (const gap of gaps) faults.warn(gap.rule.path, warning(action, parent, gap))
      const closed = gaps.flatMap(({ rule, columns = [] }) =>
        columns.map((name) => [name, { ...rule, expr: FALSE }] as const),
      )
      if (gaps.some(({ columns }) => !columns)) kept.delete(parent.id)
      else kept.set(parent.id, { ...own, columns: new Map([...own.columns, ...closed]) })
    }
    return kept
  }
  return { read: bound('read'), create: bound('create'), update: bound('update'), delete: bound('delete') }
}

function gapsOf(rules: Grant['rules'], action: Action, parent: Table, child: Table, schema: Schema): Gap[] {
  const unmet = (asked: Action): Gap[] =>
    unmetRules(asked, rules[asked].get(parent.id), rules[asked].get(child.id), child)
  const isOwn = ({ columns }: Gap): boolean => !columns || parent.columns.some(({ name }) => columns.includes(name))
  // Only a partitioned table sends a new row on to a child.
  if (!parent.partitionedBy) return action === 'create' ? [] : unmet(action).filter(isOwn)
  if (action !== 'update') return unmet(action)
  // To change a row's partition is to delete it from one and create it in another.
  const columns = [parent, ...descendantsOf(schema, parent)].flatMap(({ partitionedBy = [] }) => partitionedBy)
  // An update rule with no `@pre` holds of the old row and of the new one.
  const judged = [rules.update.get(parent.id)?.table].filter((rule) => rule && !mentions(rule.expr, OLD))
  const moves = [...unmet('create'), ...unmet('delete')].filter(({ rule }) => !ensures(judged, rule))
  return [...unmet(action), ...moves.map((gap) => ({ ...gap, columns }))]
}

function unmetRules(action: Action, parent: TableRules | undefined, own: TableRules | undefined, child: Table): Gap[] {
  const gaps: Gap[] = own?.table && !ensures([parent?.table], own.table) ? [{ rule: own.table, child }] : []
  for (const [name, rule] of own?.columns ?? []) {
    if (ensures([parent?.table, parent?.columns.get(name)], rule)) continue
    // A create rule that reads its column applies to an insert that leaves the column out.
    gaps.push(action === 'create' && mentions(rule.expr, SELF) ? { rule, child } : { rule, child, columns: [name] })
  }
  return gaps
}

const ensures = (given: readonly (Rule | undefined)[], wanted: Rule): boolean =>
  isTrue(wanted.expr) || conjuncts(wanted.expr).every((part) => given.some((rule) => rule && implies(rule.expr, part)))

/** By their form alone, since no verdict may depend on the solver. */
function implies(given: Expr, wanted: Expr): boolean {
  if (isFalse(given) || disjuncts(wanted).some((part) => fingerprint(part) === fingerprint(given))) return true
  if (given.kind === 'or') return given.args.every((arg) => implies(arg, wanted))
  return given.kind === 'and' && given.args.some((arg) => implies(arg, wanted))
}

function warning(action: Action, parent: Table, { child, columns }: Gap): CompileError {
  const lost = columns ? [...new Set(columns)].map((name) => `${parent.id}.${name}`).join(' or ') : parent.id
  const message = `This rule also binds the rows of ${child.id} through ${parent.id}, so this role may not ${action} ${lost}.`
  const help = `Make it a part of the rule for ${parent.id}, or have queries name the child tables.`
  return new CompileError('child-rule', message, undefined, help)
}
