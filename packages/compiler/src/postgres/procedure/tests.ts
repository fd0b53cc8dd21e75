import { isDenial, type Denial, type Test } from '../../plan.ts'
import { DENIED_STATE, deniedMessage } from '../../procedure.ts'
import type { SqlType } from '../../schema/model.ts'
import { isTrue } from '../../sql/build.ts'
import { block, lines } from '../../sql/layout.ts'
import type { Scope } from '../../sql/print-scope.ts'
import { printExpr } from '../../sql/print.ts'
import { integerRange } from '../cells.ts'
import { postgresStyle } from '../style.ts'
import { CALLER_TEXT, type Printer } from './printer.ts'

export const raise = (message: string): string => `RAISE SQLSTATE '${DENIED_STATE}' USING MESSAGE = ${message};`

const message = ({ action, resource }: Denial): string => postgresStyle.string(deniedMessage(action, resource))

export const deny = (denial: Denial): string => raise(message(denial))

export function printTests(tests: readonly Test[], printer: Printer): string {
  const printed = tests.map(({ when, outcome }) => {
    const next = isDenial(outcome) ? deny(outcome) : printTests(outcome, printer)
    if (isTrue(when)) return next
    const condition = printExpr(when, printer.scope())
    return block(`IF ${condition} THEN`, [next || 'NULL;'], 'END IF;')
  })
  return lines(...printed)
}

/** The tests as one expression: the message of the first denial, or NULL. */
export function printVerdict(tests: readonly Test[], scope: Scope): string {
  const printed = tests.map(({ when, outcome }) =>
    block(
      `CASE WHEN ${printExpr(when, scope)} THEN`,
      [isDenial(outcome) ? message(outcome) : printVerdict(outcome, scope)],
      'END',
    ),
  )
  return printed.length > 1 ? block('COALESCE(', [printed.join(',\n')], ')') : (printed[0] ?? 'CAST(NULL AS text)')
}

/** Reads the caller's key from its text. Text that is not exactly such a key is denied, never rounded or cut. */
export function readCaller(type: SqlType, denial: Denial, printer: Printer): string {
  const variable = printer.caller(type)
  const assign = `${variable} := CAST(${CALLER_TEXT} AS ${type.base});`
  const when = (condition: string, statement: string): string => block(`IF ${condition} THEN`, [statement], 'END IF;')
  const range = integerRange(type)
  const attempt = (): string => {
    if (range) {
      const fits = when(`CAST(${CALLER_TEXT} AS numeric) BETWEEN ${range[0]} AND ${range[1]}`, assign)
      return when(`${CALLER_TEXT} ~ '^(0|-?[1-9][0-9]{0,18})$'`, fits)
    }
    if (type.kind === 'text') return assign
    if (type.kind === 'uuid') return when(`${CALLER_TEXT} ~* '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$'`, assign)
    if (type.kind === 'binary')
      return when(`${CALLER_TEXT} ~ '^([0-9a-f]{2})*$'`, `${variable} := pg_catalog.decode(${CALLER_TEXT}, 'hex');`)
    const roundTrip = when(`CAST(${variable} AS text) <> ${CALLER_TEXT}`, `${variable} := NULL;`)
    return lines(block('BEGIN', [assign, roundTrip]), block('EXCEPTION WHEN data_exception THEN', ['NULL;'], 'END;'))
  }
  return lines(attempt(), when(`${variable} IS NULL`, deny(denial)))
}

/** The errors that come of locks, time or room, and of no value. A cancelled statement is never caught. */
const INTERRUPTIONS = [
  `SQLSTATE '${DENIED_STATE}'`,
  'transaction_rollback',
  'invalid_transaction_state',
  'object_not_in_prerequisite_state',
  'insufficient_resources',
  'insufficient_privilege',
  'operator_intervention',
].join(' OR ')

/** Runs `body`, and raises its errors again with their code and names, but with no value from a row. */
export function scrubbed(body: string): string {
  const fields = ['CONSTRAINT', 'COLUMN', 'TABLE', 'SCHEMA']
  const variable = (field: string): string => `securesql_${field.toLowerCase()}`
  const names = `GET STACKED DIAGNOSTICS ${fields.map((field) => `${variable(field)} = ${field}_NAME`).join(', ')};`
  const raiseWithout = (empty: string): string =>
    `RAISE USING ERRCODE = SQLSTATE, MESSAGE = SQLERRM, ${fields.flatMap((field) => (field === empty ? [] : [`${field} = ${variable(field)}`])).join(', ')};`
  // An error names its constraint or, as NOT NULL does, its column. RAISE would send the other as empty text.
  const again = lines(
    block(`IF ${variable('CONSTRAINT')} = '' THEN`, [raiseWithout('CONSTRAINT')], 'END IF;'),
    raiseWithout('COLUMN'),
  )
  // A value comes after a colon, a quotation mark or a sign, or is a number, so the words before those are safe.
  const opening = `pg_catalog.substring(SQLERRM, '^(?:[[:alpha:] ]|[(][0-9]+[)])*')`
  const unquoted = lines(
    'GET STACKED DIAGNOSTICS securesql_context = PG_EXCEPTION_CONTEXT;',
    block(`IF ${RAISED_BY_USER} THEN`, ['RAISE;'], 'END IF;'),
    `RAISE USING ERRCODE = SQLSTATE, MESSAGE = ${opening} || CASE ${opening} WHEN SQLERRM THEN '' ELSE '(value withheld)' END;`,
  )
  return lines(
    block('DECLARE', [`${[...fields, 'CONTEXT'].map((field) => `${variable(field)} text;`).join(' ')}`]),
    block('BEGIN', [body]),
    block(
      'EXCEPTION',
      [
        block(`WHEN ${INTERRUPTIONS} THEN`, ['RAISE;']),
        block('WHEN integrity_constraint_violation THEN', [names, again]),
        block('WHEN OTHERS THEN', [unquoted]),
      ],
      'END;',
    ),
  )
}

/** A trigger or a trusted function chose the words of its own RAISE. The innermost frame is the context's first line. */
const RAISED_BY_USER = `pg_catalog.split_part(securesql_context, pg_catalog.chr(10), 1) LIKE '%PL/pgSQL% RAISE'`

/** A constraint is tested only once the write is known to be permitted, so its error stays. */
export function errorsDeny(body: string, denial: Denial): string {
  const handlers = [
    block(`WHEN ${INTERRUPTIONS} OR integrity_constraint_violation THEN`, ['RAISE;']),
    block('WHEN OTHERS THEN', [deny(denial)]),
  ]
  return lines(block('BEGIN', [body]), block('EXCEPTION', handlers, 'END;'))
}
