import { CompileError } from '../../diagnostics.ts'
import type { ProcedureWriter } from '../../dialect.ts'
import { atOnce } from '../../optimise/tests.ts'
import { groupRoles, lastDenial, mapTests, treesOf, type Plan, type RolePlan } from '../../plan.ts'
import type { Call, Signature } from '../../procedure.ts'
import { apply } from '../../sql/build.ts'
import { block, lines } from '../../sql/layout.ts'
import type { Statement } from '../../sql/statement.ts'
import type { Select } from '../../sql/tree.ts'
import { BOOLEAN } from '../../sql/types.ts'
import { contents, sourcesOf } from '../../sql/walk.ts'
import { postgresStyle } from '../style.ts'
import { indexed } from './indexed.ts'
import { printLockingRead } from './locking-reads.ts'
import { newPrinter, ROLE, type Printer } from './printer.ts'
import { printRead, type Outputs } from './reads.ts'
import { plannedToFinish } from './searches.ts'
import { deny, errorsDeny, printTests, readCaller, scrubbed } from './tests.ts'
import { printWriteBody } from './writes.ts'

const { identifier, string } = postgresStyle

export const postgresProcedures: ProcedureWriter = {
  countsChanges: false,
  testsRowMet: true,
  prepare,
  indexed,
  identical: (left, right) =>
    apply('identical', ['(CAST(', ' AS text) = CAST(', ' AS text) COLLATE "C")'], [left, right], BOOLEAN),
  declared: (type, use) => (use === 'param' ? type.base : type.sql),
  definition,
  denial: (signature) =>
    wrap(
      signature,
      ['STABLE', 'SET search_path = pg_catalog, pg_temp'],
      block('BEGIN', [deny({ action: signature.action, resource: 'query' })], 'END'),
    ),
  call,
}

function prepare(statement: Statement): Statement {
  const query = statement.kind === 'read' ? statement.query : undefined
  const other =
    query?.kind === 'select' &&
    query.lock &&
    sourcesOf(query.from).find(
      ({ id, kind }) => kind === 'query' && (query.lock?.of.length === 0 || query.lock?.of.includes(id)),
    )
  if (other)
    throw new CompileError(
      'unsupported',
      `The rows of the subquery ${other.alias} cannot be locked.`,
      other.span,
      'Name the tables to lock: FOR UPDATE OF t.',
    )
  return statement
}

function lockingRead({ body }: RolePlan): Select | undefined {
  const query = body.kind === 'read' ? body.query : undefined
  return query?.kind === 'select' && query.lock ? query : undefined
}

/** A STABLE function sees one snapshot throughout, so a plain read needs nothing more to check and query one state. */
const isPlainRead = (role: RolePlan): boolean => role.body.kind === 'read' && !lockingRead(role)

function definition(signature: Signature, plan: Plan): string {
  const printer = newPrinter(plan.params)
  const outputs = {
    variables: resultColumns(signature).map((_, index) => `securesql_${index + 1}`),
    padded: isPadded(signature),
  }
  const { action } = signature
  const admit = (role: RolePlan): string => {
    const tests = isPlainRead(role) ? printTests(mapTests(atOnce(role.tests), plannedToFinish), printer) : ''
    const caller = role.caller && readCaller(role.caller, { action, resource: 'caller' }, printer)
    return lines(caller, tests && handled(tests, role)) || 'NULL;'
  }
  const admitted = [...groupRoles(plan.roles, admit), ...groupRoles(plan.denied, ({ denial }) => deny(denial))]
  const bodies = groupRoles(plan.roles, (role) => printBody(role, outputs, printer))
  const run = bodies.length === 1 ? bodies[0]?.text : branch(bodies)
  const stable = plan.roles.every(isPlainRead)
  const declarations = [...printer.declarations(), ...(stable ? [] : ['securesql_row record;'])]
  const body = lines(
    '<<securesql>>',
    declarations.length > 0 && block('DECLARE', declarations),
    block('BEGIN', [branch(admitted, deny({ action, resource: 'role' })), run], 'END'),
  )
  return wrap(signature, [stable ? 'STABLE' : 'VOLATILE', ...settings(plan)], body)
}

function printBody(role: RolePlan, outputs: Outputs, printer: Printer): string {
  const { body, tests, errors } = role
  if (body.kind === 'write')
    return errors === 'deny'
      ? handled(printWriteBody(body, tests, outputs, printer), role)
      : printWriteBody(body, tests, outputs, printer)
  const locking = lockingRead(role)
  if (locking) return handled(printLockingRead(locking, tests, outputs, printer), role)
  return errors === 'raise' ? printRead(body, outputs, printer) : scrubbed(printRead(body, outputs, printer))
}

function handled(text: string, role: RolePlan): string {
  const { errors } = role
  const denial = lastDenial(role)
  return errors === 'deny' && denial ? errorsDeny(text, denial) : errors === 'raise' ? text : scrubbed(text)
}

function branch(groups: readonly { names: readonly string[]; text: string }[], otherwise?: string): string {
  const arms = groups.map(({ names, text }, index) =>
    block(`${index === 0 ? 'IF' : 'ELSIF'} ${ROLE} COLLATE "C" IN (${names.map(string).join(', ')}) THEN`, [text]),
  )
  return lines(...arms, otherwise && block('ELSE', [otherwise]), 'END IF;')
}

/** Row-level security that binds the owner would silently drop rows from a rule or a result. This makes it an error. */
function settings(plan: Plan): string[] {
  const inside = plan.roles.flatMap(treesOf).map(contents)
  const callsTrusted = inside.some(({ exprs }) => exprs.some((expr) => expr.kind === 'apply' && expr.operation.trusted))
  // Only a parallel plan sorts a table before its join.
  const sortsLate = inside.some(({ queries }) => queries.some((query) => query.kind === 'select' && query.sortsLate))
  const runsUserCode = callsTrusted || plan.roles.some(({ body }) => body.kind === 'write')
  return [
    `SET search_path = ${searchPath(plan, runsUserCode).join(', ')}`,
    'SET row_security = off',
    ...(sortsLate ? ['SET max_parallel_workers_per_gather = 0'] : []),
  ]
}

/** Tables are always qualified. The path is for an extension's operators, and for triggers and trusted functions. */
function searchPath(plan: Plan, runsUserCode: boolean): string[] {
  const hasOperators = plan.schema.declarations?.some((ddl) => ddl.startsWith('CREATE OPERATOR'))
  const schemas = [
    ...plan.schema.extensions.map((extension) => extension.schema),
    ...(runsUserCode || hasOperators ? ['public'] : []),
  ]
  return ['pg_catalog', ...[...new Set(schemas)].filter((name) => name !== 'pg_catalog').map(identifier), 'pg_temp']
}

function resultColumns({ columns }: Signature): Signature['columns'] {
  return columns.length > 0 ? columns : [{ name: 'numAffectedRows', type: 'bigint' }]
}

/** With one result column of a row type, PostgreSQL would spread that row out. A second column prevents it. */
function isPadded(signature: Signature): boolean {
  return signature.columns.length === 1 && signature.columns.some(({ type }) => type.includes('.'))
}

function wrap(signature: Signature, attributes: readonly string[], body: string): string {
  const columns = [
    ...resultColumns(signature).map(({ type }, index) => `securesql_${index + 1} ${type}`),
    ...(isPadded(signature) ? ['securesql_unused boolean'] : []),
  ]
  let quote = '$securesql$'
  while (body.includes(quote)) quote = `${quote.slice(0, -1)}_$`
  return lines(
    `FUNCTION public.${signature.name}(${['text', 'text', ...signature.params].join(', ')})`,
    `RETURNS TABLE (${columns.join(', ')})`,
    `LANGUAGE plpgsql SECURITY DEFINER ${attributes.join(' ')}`,
    `AS ${quote}`,
    body,
    quote,
  )
}

function call(signature: Signature, plan: Plan): Call {
  const args = Array.from({ length: signature.params.length + 2 }, (_, index) => `$${index + 1}`)
  const columns = resultColumns(signature).map(({ name }, index) => `securesql_${index + 1} AS ${identifier(name)}`)
  return {
    dialect: 'postgres',
    sql: `SELECT ${columns.join(', ')} FROM public.${signature.name}(${args.join(', ')})`,
    action: signature.action,
    params: plan.params.map(({ kind, element }) =>
      kind === 'json' ? 'json' : element?.kind === 'json' ? 'json[]' : kind === 'array' ? 'any[]' : 'any',
    ),
    result: signature.columns.length > 0 ? 'rows' : 'count',
  }
}
