import type { Span } from '../../diagnostics.ts'
import type { Expr, Query } from '../../query/syntax.ts'
import type { Comparison } from '../../sql/tree.ts'
import { parseArithmetic } from './arithmetic.ts'
import { inOneCollation } from './connection-text.ts'
import { unsupported } from './cursor.ts'
import { apply, checkWidth, LENIENT, membersOf, STRICT } from './operation.ts'
import { parseSubquery } from './query.ts'
import type { Reader } from './reader.ts'

/** From the loosest: OR, XOR, AND, NOT, comparisons and IS, BETWEEN, then IN and LIKE, then arithmetic. */
export function parseExpr(reader: Reader): Expr {
  return reader.nested(() => junction(reader, 'or', ['OR', '||'], parseXor))
}

export const parseExprs = (reader: Reader): Expr[] => reader.list(() => parseExpr(reader))

function junction(reader: Reader, kind: 'and' | 'or', spellings: string[], operand: (reader: Reader) => Expr): Expr {
  const start = reader.peek()
  const first = operand(reader)
  const args = [first]
  while (reader.accept(...spellings)) args.push(operand(reader))
  return args.length > 1 ? { kind, args, span: reader.spanFrom(start) } : first
}

function parseXor(reader: Reader): Expr {
  const start = reader.peek()
  const operand = (): Expr => junction(reader, 'and', ['AND', '&&'], parseNot)
  let left = operand()
  while (reader.accept('XOR')) left = apply('xor', ['(', left, ' XOR ', operand(), ')'], STRICT, reader.spanFrom(start))
  return left
}

function parseNot(reader: Reader): Expr {
  const start = reader.peek()
  if (!reader.accept('NOT')) return parseComparison(reader)
  return not(
    reader.nested(() => parseNot(reader)),
    reader.spanFrom(start),
  )
}

const not = (arg: Expr, span: Span = arg.span): Expr => ({ kind: 'not', arg, span })

function parseComparison(reader: Reader): Expr {
  const start = reader.peek()
  let left = parsePredicate(reader)
  for (;;) {
    const symbol = reader.accept('=', '<>', '!=', '<', '<=', '>', '>=', '<=>')
    if (symbol) left = comparison(reader, left, symbol === '!=' ? '<>' : symbol === '<=>' ? 'same' : symbol, start)
    else if (reader.accept('IS')) left = parseIs(reader, left, start)
    else return left
  }
}

function comparison(reader: Reader, left: Expr, op: Comparison, start: Span): Expr {
  if (op !== 'same' && reader.at('ANY (', 'SOME (', 'ALL (')) {
    const quantifier = reader.next().key === 'ALL' ? 'all' : 'any'
    if (!reader.atSubquery) throw unsupported('ANY or ALL over a list', reader.peek(), 'Write IN (…) or NOT IN (…).')
    const query = parseCompared(reader)
    return { kind: 'quantified', op, quantifier, left: membersOf(left), query, span: reader.spanFrom(start) }
  }
  const sides = inOneCollation(left, parsePredicate(reader))
  if (left.kind !== 'scalar') checkWidth(sides[1], membersOf(left).length)
  return { kind: 'compare', op, left: sides[0], right: sides[1], span: reader.spanFrom(start) }
}

function parseCompared(reader: Reader): Query {
  const query = parseSubquery(reader)
  if (!query.limit && !query.offset) return query
  const help = 'The server rejects it. Wrap the subquery: IN (SELECT * FROM (SELECT … LIMIT n) AS page).'
  throw unsupported('LIMIT in a subquery of IN, ANY or ALL', query.span, help)
}

function parseIs(reader: Reader, arg: Expr, start: Span): Expr {
  const negated = reader.accept('NOT')
  reader.refuse(['DISTINCT FROM'], 'Write a <=> b, which is true where both are NULL.')
  const word = reader.expect('NULL', 'TRUE', 'FALSE', 'UNKNOWN')
  const span = reader.spanFrom(start)
  checkWidth(arg, 1)
  const test: Expr = { kind: 'is', test: word === 'TRUE' ? 'true' : word === 'FALSE' ? 'false' : 'null', arg, span }
  return negated ? not(test) : test
}

const PREDICATES = ['IN', 'BETWEEN', 'LIKE', 'REGEXP', 'RLIKE', 'SOUNDS LIKE'] as const
const NEGATED_PREDICATES = PREDICATES.map((word) => `NOT ${word}`)

/** `isBound`: this is the upper bound of a BETWEEN. */
function parsePredicate(reader: Reader, isBound: boolean = false): Expr {
  const start = reader.peek()
  let left = parseArithmetic(reader)
  for (let chained = isBound; ; chained = true) {
    const negated = reader.at(...NEGATED_PREDICATES) && reader.next()
    // MySQL rejects such a chain, and how MariaDB groups it depends on each operator in it.
    if (negated && chained) throw unsupported('NOT straight after IN, LIKE or BETWEEN', negated, 'Add parentheses.')
    const word = reader.accept(...PREDICATES)
    if (!word) return left
    if (word === 'IN') left = parseIn(reader, left, start)
    else if (word === 'BETWEEN') left = reader.nested(() => parseBetween(reader, left, start))
    else left = parsePattern(reader, left, word, start)
    if (negated) left = not(left)
  }
}

function parseIn(reader: Reader, arg: Expr, start: Span): Expr {
  if (reader.atSubquery) {
    const query = parseCompared(reader)
    return { kind: 'quantified', op: '=', quantifier: 'any', left: membersOf(arg), query, span: reader.spanFrom(start) }
  }
  const values = reader.parenthesised(() => parseExprs(reader))
  if (arg.kind !== 'scalar') for (const value of values) checkWidth(value, membersOf(arg).length)
  return { kind: 'in', arg, values, span: reader.spanFrom(start) }
}

function parseBetween(reader: Reader, arg: Expr, start: Span): Expr {
  const low = parsePredicate(reader)
  reader.expect('AND')
  const high = parsePredicate(reader, true)
  const span = reader.spanFrom(start)
  // BETWEEN converts all three values to one type, so it is two comparisons only where both bounds have the same type.
  const bounds = [low, high]
  if (arg.kind === 'name' && (bounds.every(isWholeNumber) || bounds.every(({ kind }) => kind === 'param'))) {
    const bound = (op: Comparison, right: Expr): Expr => ({ kind: 'compare', op, left: arg, right, span })
    return { kind: 'and', args: [bound('>=', low), bound('<=', high)], span }
  }
  return apply('between', ['(', arg, ' BETWEEN ', low, ' AND ', high, ')'], LENIENT, span)
}

function isWholeNumber(expr: Expr): boolean {
  return expr.kind === 'literal' && expr.type === 'number' && /^-?\d{1,15}$/.test(expr.value)
}

function parsePattern(reader: Reader, arg: Expr, word: 'LIKE' | 'REGEXP' | 'RLIKE' | 'SOUNDS LIKE', start: Span): Expr {
  const [text, pattern] = inOneCollation(arg, parseArithmetic(reader))
  const parts = ['(', text, ` ${word} `, pattern]
  if (word === 'SOUNDS LIKE') return apply('sounds_like', [...parts, ')'], STRICT, reader.spanFrom(start))
  if (word !== 'LIKE') return apply('regexp', [...parts, ')'], STRICT, reader.spanFrom(start))
  if (!reader.accept('ESCAPE')) return apply('like', [...parts, ')'], STRICT, reader.spanFrom(start))
  const escape = parseArithmetic(reader)
  return apply('like', [...parts, ' ESCAPE ', escape, ')'], STRICT, reader.spanFrom(start))
}
