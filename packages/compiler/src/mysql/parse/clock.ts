import { CompileError } from '../../diagnostics.ts'
import type { Expr } from '../../query/syntax.ts'
import { BIGINT, DATE, datetimeType, timeType } from '../sql-types.ts'
import type { Cursor } from './cursor.ts'
import { isReserved } from './keywords.ts'
import { apply } from './operation.ts'

/** Each spelling, with the function that it means and that function's type. */
const CLOCKS = new Map<string, readonly [string, 'date' | 'time' | 'datetime']>([
  ['NOW', ['NOW', 'datetime']],
  ['CURRENT_TIMESTAMP', ['NOW', 'datetime']],
  ['LOCALTIME', ['NOW', 'datetime']],
  ['LOCALTIMESTAMP', ['NOW', 'datetime']],
  ['UTC_TIMESTAMP', ['UTC_TIMESTAMP', 'datetime']],
  ['SYSDATE', ['SYSDATE', 'datetime']],
  ['CURDATE', ['CURDATE', 'date']],
  ['CURRENT_DATE', ['CURDATE', 'date']],
  ['UTC_DATE', ['UTC_DATE', 'date']],
  ['CURTIME', ['CURTIME', 'time']],
  ['CURRENT_TIME', ['CURTIME', 'time']],
  ['UTC_TIME', ['UTC_TIME', 'time']],
])

export function parseClock(cursor: Cursor): Expr | undefined {
  const start = cursor.peek()
  const traits = { nulls: 'never', stability: 'clock' } as const
  if (cursor.accept('UNIX_TIMESTAMP ( )')) {
    return apply('unix_timestamp', ['UNIX_TIMESTAMP()'], traits, cursor.spanFrom(start), BIGINT)
  }
  const clock = CLOCKS.get(start.key)
  if (!clock || (!isReserved(start.key) && cursor.peek(1).key !== '(')) return undefined
  const [name, kind] = clock
  cursor.next()
  const digits = (): number => (cursor.at(')') || kind === 'date' ? 0 : Number(cursor.digits()))
  const precision = cursor.at('(') ? cursor.parenthesised(digits) : 0
  const span = cursor.spanFrom(start)
  if (precision > 6)
    throw new CompileError('syntax-error', 'A time has 6 decimal places at most.', span, `Write ${name}(6).`)
  const sql = precision ? `${kind}(${precision})` : kind
  const type = kind === 'date' ? DATE : kind === 'time' ? timeType(sql) : datetimeType(sql)
  const stability = name === 'SYSDATE' ? 'volatile' : 'clock'
  return apply(name.toLowerCase(), [`${name}(${precision || ''})`], { ...traits, stability }, span, type)
}
