import type { Span } from '../../diagnostics.ts'
import type { Expr } from '../../query/syntax.ts'
import { BLOB, textType, withoutEquality } from '../sql-types.ts'
import { mysqlStyle } from '../style.ts'
import { unsupported } from './cursor.ts'
import { codingNamed, parseCodingName } from './data-type.ts'
import { parseExpr } from './expression.ts'
import { UNITS } from './keywords.ts'
import { apply, LENIENT, STRICT, type Traits } from './operation.ts'
import { parsePrimary } from './primary.ts'
import type { Reader } from './reader.ts'

const OPERATORS = new Map<string, { readonly level: number; readonly traits: Traits }>([
  ['|', { level: 1, traits: STRICT }],
  ['&', { level: 2, traits: STRICT }],
  ['<<', { level: 3, traits: STRICT }],
  ['>>', { level: 3, traits: STRICT }],
  ['+', { level: 4, traits: STRICT }],
  ['-', { level: 4, traits: STRICT }],
  ['*', { level: 5, traits: STRICT }],
  ['/', { level: 5, traits: LENIENT }],
  ['%', { level: 5, traits: LENIENT }],
  ['DIV', { level: 5, traits: LENIENT }],
  ['^', { level: 6, traits: STRICT }],
])

export function parseArithmetic(reader: Reader, above: number = 0): Expr {
  const start = reader.peek()
  let left = parseUnary(reader)
  for (;;) {
    const symbol = reader.at('MOD') ? '%' : reader.peek().key
    const operator = OPERATORS.get(symbol)
    if (!operator || operator.level <= above) return left
    reader.next()
    if ((symbol === '+' || symbol === '-') && reader.at('INTERVAL')) {
      left = shiftDate(left, symbol, parseInterval(reader), reader.spanFrom(start))
    } else {
      const parts = ['(', left, ` ${symbol} `, parseArithmetic(reader, operator.level), ')']
      left = apply(symbol.toLowerCase(), parts, operator.traits, reader.spanFrom(start))
    }
  }
}

interface Interval {
  readonly amount: Expr
  readonly unit: string
}

export function parseUnit(reader: Reader, units: ReadonlySet<string> = UNITS): string {
  if (!units.has(reader.peek().key)) throw reader.expected('a unit of time, such as DAY')
  return reader.next().key
}

export function parseInterval(reader: Reader): Interval {
  reader.expect('INTERVAL')
  return { amount: parseExpr(reader), unit: parseUnit(reader) }
}

export function shiftDate(date: Expr, sign: '+' | '-', { amount, unit }: Interval, span: Span): Expr {
  const name = sign === '+' ? 'date_add' : 'date_sub'
  return apply(name, [`${name.toUpperCase()}(`, date, ', INTERVAL ', amount, ` ${unit})`], LENIENT, span)
}

function parseUnary(reader: Reader): Expr {
  const start = reader.peek()
  if (reader.at('INTERVAL')) return parseLeadingInterval(reader)
  const prefix = reader.accept('-', '+', '~', '!', 'BINARY')
  if (!prefix) return parsePostfix(reader)
  const arg = reader.nested(() => parseUnary(reader))
  const span = reader.spanFrom(start)
  switch (prefix) {
    case '+':
      return arg
    case '!':
      return { kind: 'not', arg, span }
    case '~':
      return apply('~', ['(~', arg, ')'], STRICT, span)
    case 'BINARY':
      return apply('binary', ['CAST(', arg, ' AS BINARY)'], STRICT, span)
    case '-':
      if (arg.kind === 'literal' && arg.type === 'number' && !arg.value.startsWith('-')) {
        return { ...arg, value: `-${arg.value}`, span }
      }
      return apply('negate', ['(- ', arg, ')'], STRICT, span)
  }
}

/** MariaDB and MySQL disagree on how much of what follows is the date, so nothing may follow it. */
function parseLeadingInterval(reader: Reader): Expr {
  const start = reader.peek()
  const interval = parseInterval(reader)
  reader.expect('+')
  const date = reader.nested(() => parseUnary(reader))
  const { kind, key } = reader.peek()
  if (kind === 'end' || [')', ',', 'AS', 'FROM'].includes(key))
    return shiftDate(date, '+', interval, reader.spanFrom(start))
  throw unsupported('An interval before its date', reader.spanFrom(start), 'Write date + INTERVAL n unit.')
}

function parsePostfix(reader: Reader): Expr {
  const start = reader.peek()
  let arg = parsePrimary(reader)
  reader.refuse(['->', '->>'], 'MariaDB lacks it. Write JSON_EXTRACT(…) or JSON_UNQUOTE(JSON_EXTRACT(…)).')
  reader.refuse([':'], 'Write a cast as CAST(value AS type).')
  while (reader.accept('COLLATE')) {
    const collation = parseCodingName(reader)
    // A named collation overrides the other side's, so this text shares an equality with nothing.
    const type = withoutEquality(textType('longtext', codingNamed({ collation })))
    const parts = ['(', arg, ` COLLATE ${mysqlStyle.identifier(collation)})`]
    arg = apply('collate', parts, STRICT, reader.spanFrom(start), collation === 'binary' ? BLOB : type)
  }
  return arg
}
