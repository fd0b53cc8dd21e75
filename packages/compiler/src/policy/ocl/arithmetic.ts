import type { SqlType } from '../../schema/model.ts'
import { apply, is, not, number } from '../../sql/build.ts'
import type { Expr } from '../../sql/tree.ts'
import { INTEGER, typeOf } from '../../sql/types.ts'
import { allOf } from './conditions.ts'
import type { RuleStyle } from './style.ts'
import type { Arithmetic } from './syntax.ts'
import { typeError } from './types.ts'
import { definite, invalidUnless, lazy, type Scalar } from './values.ts'

const DECIMAL: SqlType = { kind: 'decimal', sql: 'decimal', base: 'decimal', exact: false }

/** Below these, with room for rounding in the bounds themselves, a result fits the style's two types. */
const INTEGER_RANGE = 9e18
const DECIMAL_RANGE = 1e60

export function numberLiteral(digits: string): Scalar {
  if (digits.length > 30) throw typeError('This number has too many digits.', 'Use at most 30.')
  const type = digits.includes('.') ? DECIMAL : INTEGER
  return { ...definite(number(digits.replace(/(?<=^-?)0+(?=\d)/, '')), type), magnitude: Math.abs(Number(digits)) }
}

export function magnitudeOf({ magnitude, type }: Scalar): number {
  if (magnitude !== undefined) return magnitude
  if (type.kind === 'integer')
    return /^(tiny|small|medium)?int(eger)?\b/.test(type.sql) ? 2 ** (/unsigned/.test(type.sql) ? 32 : 31) : 2 ** 64
  const precision = /^(?:numeric|decimal)\((\d+)(?:,\s*\d+)?\)/.exec(type.sql)?.[1]
  return precision ? 10 ** Number(precision) : Infinity
}

/** OCL's integers have no limit, so each step is done in a type that is known to hold its result. */
export function arithmetic(left: Scalar, op: Arithmetic, right: Scalar, style: RuleStyle): Scalar {
  const whole = left.type.kind === 'integer' && right.type.kind === 'integer'
  if (!whole && (op === 'div' || op === 'mod')) throw typeError(`"${op}" takes whole numbers.`, 'Use "/".')
  const magnitude = resultMagnitude(left, op, right)
  const narrow = whole && op !== '/' && Math.max(magnitude, magnitudeOf(left), magnitudeOf(right)) < INTEGER_RANGE
  const float = [left.type, right.type].find(({ kind }) => kind === 'float')
  const sqlType = float ?? (narrow ? style.integer : whole && op !== '/' ? style.decimal : DECIMAL)
  const a = widened(left, narrow, style)
  // A literal takes the width of the other operand.
  const b = right.expr.kind === 'literal' ? right.expr : widened(right, narrow, style)
  const harmless = !float && magnitude < (op === 'div' ? INTEGER_RANGE : DECIMAL_RANGE)
  const result = { kind: 'scalar', type: whole && op !== '/' ? INTEGER : sqlType, magnitude } as const
  const operandsDefined = lazy(() => allOf([left.defined(), right.defined()]))
  if (op === '+' || op === '-' || op === '*') {
    const expr = apply(op, ['(', ` ${op} `, ')'], [a, b], sqlType, { harmless })
    return { ...result, expr, ...invalidUnless(operandsDefined) }
  }
  // Division by zero is invalid. As an error, it would tell of a row that the caller may not read.
  const nonZero = b.kind === 'literal' && b.type === 'number' && Number(b.value) !== 0
  const divisor = nonZero ? b : apply('nullif', ['NULLIF(', ', ', ')'], [b, number(0)], typeOf(b), { nulls: 'maybe' })
  const pieces = { '/': ['(', ' / ', ')'], div: style.quotient.pieces, mod: ['mod(', ', ', ')'] }[op]
  const expr = apply(op, pieces, [a, divisor], op === 'div' ? style[style.quotient.type] : sqlType, { harmless })
  return { ...result, expr, ...invalidUnless(nonZero ? operandsDefined : lazy(() => not(is(expr, 'null')))) }
}

function resultMagnitude(left: Scalar, op: Arithmetic, right: Scalar): number {
  const [a, b] = [magnitudeOf(left), magnitudeOf(right)]
  if (op === '+' || op === '-') return a + b
  if (op === '*') return Math.max(a, 1) * Math.max(b, 1)
  if (right.type.kind === 'integer') return a
  return right.expr.kind === 'literal' && b > 0 ? a / b : Infinity
}

function widened({ expr, type }: Scalar, narrow: boolean, style: RuleStyle): Expr {
  const actual = typeOf(expr)
  if (type.kind !== 'integer' || actual.kind === 'decimal') return expr
  // A literal or a CASE is typed as 64 bits here, though the server may give it 32.
  if (narrow && expr.kind !== 'literal' && expr.kind !== 'case' && style.isWide(actual)) return expr
  const [target, name] = narrow ? [style.integer, style.integerCast] : [style.decimal, style.decimal.sql]
  return apply('cast', ['CAST(', ` AS ${name})`], [expr], target, { harmless: true })
}

export function negative(value: Scalar, style: RuleStyle): Scalar {
  const { expr } = value
  if (expr.kind !== 'literal' || expr.type !== 'number') return arithmetic(numberLiteral('0'), '-', value, style)
  return { ...value, expr: number(expr.value.startsWith('-') ? expr.value.slice(1) : `-${expr.value}`) }
}
