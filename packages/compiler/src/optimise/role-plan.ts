import { accessOf } from '../checks/access.ts'
import { mapChecks } from '../checks/demand.ts'
import { fencePlan } from '../checks/fence/plan.ts'
import type { Demand, Requirement } from '../checks/model.ts'
import { canReadResolver, requirementsOf, type Checked } from '../checks/statement.ts'
import type { Dialect } from '../dialect.ts'
import { conditionsOf, type ConflictTests, type RolePlan, type Test } from '../plan.ts'
import type { Action, Role } from '../policy/model.ts'
import type { Prover } from '../prover/model.ts'
import { column, compare, exists, select, tableSource } from '../sql/build.ts'
import { canFail } from '../sql/can-fail.ts'
import type { Statement } from '../sql/statement.ts'
import type { Expr, Select } from '../sql/tree.ts'
import { asTree } from '../sql/walk-statement.ts'
import { contents, type Mapper } from '../sql/walk.ts'
import { budgeted } from './budget.ts'
import { decide, firstGuard, keepAll, type Decision } from './decide.ts'
import { testsOf, type Pending } from './tests.ts'

export interface PlanOptions {
  readonly action: Action
  readonly dialect: Dialect
  /** Absent to keep every check. */
  readonly prover?: Prover
}

/** What a procedure does for one role, and what became of each of its requirements. */
export async function planRole(
  statement: Statement,
  role: Role,
  checked: Checked,
  options: PlanOptions,
): Promise<{ plan: RolePlan; decisions: Decision[] }> {
  const prover = options.prover && budgeted(options.prover)
  const resolver = canReadResolver(statement, accessOf(role))
  const groups = requirementsOf(checked)
  const inChecks = canReadResolver(statement, accessOf(role), { asHarmless: true })
  const requirements = groups.flat().map((each) => resolve(each, inChecks))
  const free = checked.write?.conflict?.free ?? []
  const decisions = prover ? await decide(requirements, role, prover, free) : keepAll(requirements)
  const left = [...decisions]
  const [reads = [], ...others] = groups.map(({ length }) => pendingOf(left.splice(0, length)))
  const [tests = [], onRows = [], onMet = [], onUpdated = []] = [
    [...(await callerChecks(role, reads[0]?.guard, options)), ...reads],
    ...others,
  ].map(testsOf)
  const body = bodyOf(statement, checked, onRows, { reads: onMet, writes: onUpdated })
  const rules = [
    ...[role.when, ...role.hints].flatMap((rule) => rule?.expr ?? []),
    ...requirements.flatMap((each) => each.permissions.map(({ expr }) => expr)),
    ...contents(asTree(statement))
      .exprs.filter(({ kind }) => kind === 'can-read')
      .map(resolver.expr),
  ]
  const computes = checked.write?.conflict?.computes || Boolean(checked.write?.rows.computed.length)
  const early = computes || failsInRecursion([...tests, ...onRows, ...onMet, ...onUpdated])
  const errors = early ? 'deny' : rules.some(canFail) ? 'scrub' : 'raise'
  const steps = fencePlan({ tests, body }, accessOf(role), options.dialect)
  return { decisions, plan: { role: role.name, caller: role.caller?.type, ...steps, errors } }
}

function bodyOf(statement: Statement, { write }: Checked, tests: Test[], onConflict: ConflictTests): RolePlan['body'] {
  if (statement.kind === 'read') return statement
  if (!write) throw new Error('A write has rows')
  const conflict = write.conflict && { ...onConflict, rows: write.conflict.rows }
  return { kind: 'write', write: statement, rows: write.rows, tests, conflict }
}

function failsInRecursion(tests: readonly Test[]): boolean {
  return conditionsOf(tests).some((when) =>
    contents(when).sources.some((source) => source.kind === 'cte' && source.cte.recursive && canFail(source.cte.query)),
  )
}

function resolve(requirement: Requirement, resolver: Required<Mapper>): Requirement {
  const demand =
    requirement.demand &&
    mapChecks(requirement.demand, (check) => {
      const scopes = check.scopes.map((rows) => {
        const { from, where } = resolver.query(select([], rows.from, rows.facts)) as Select
        return { from, facts: where }
      })
      return { ...check, scopes, rule: resolver.expr(check.rule) }
    })
  return { ...requirement, demand }
}

function pendingOf(decisions: readonly Decision[]): Pending[] {
  return decisions.flatMap(({ requirement: { permissions }, left, guard }) => {
    const [{ action, resource }] = permissions
    return left ? [{ demand: left, denial: { action, resource }, guard: guard?.when }] : []
  })
}

/** The caller exists, and the role's `when` holds. A guard that finds the caller's membership implies the first. */
async function callerChecks(
  role: Role,
  guard: Expr | undefined,
  { action, dialect, prover }: PlanOptions,
): Promise<Pending[]> {
  const holds = (rule: Expr): Demand => ({ kind: 'check', scopes: [], rule })
  const when = role.when ? [{ demand: holds(role.when.expr), denial: { action, resource: 'role' } }] : []
  if (!role.caller) return when
  const users = tableSource(role.caller.table, 'caller')
  const [key, caller] = [column(users, role.caller.column), { kind: 'caller', type: role.caller.type } as const]
  const demand = holds(
    exists(users, [compare(key, '=', caller), ...(key.type.exact ? [] : [dialect.procedures.identical(key, caller)])]),
  )
  const implied =
    prover &&
    guard &&
    !role.when &&
    (await firstGuard(demand, [{ when: guard }], { prover, options: {}, assumptions: [] }))
  return [{ demand, denial: { action, resource: 'caller' }, guard: implied ? guard : undefined }, ...when]
}
