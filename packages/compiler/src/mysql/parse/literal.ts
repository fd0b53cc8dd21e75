import { CompileError } from '../../diagnostics.ts'
import type { Expr } from '../../query/syntax.ts'
import { BLOB, DATE, DATETIME, LOOSE_TEXT, TIME, withoutEquality } from '../sql-types.ts'
import { mysqlStyle } from '../style.ts'
import type { Cursor } from './cursor.ts'
import { CHARSETS } from './keywords.ts'
import type { Token } from './lexer.ts'
import { apply, stringToken, type Traits } from './operation.ts'

const CONSTANT: Traits = { nulls: 'never' }
const TEMPORAL = new Map([
  ['DATE', DATE],
  ['TIME', TIME],
  ['TIMESTAMP', DATETIME],
])

export function parseLiteral(cursor: Cursor): Expr | undefined {
  const token = cursor.peek()
  const span = { start: token.start, end: token.end }
  if (token.kind === 'string') {
    return { kind: 'literal', type: 'string', value: parseStrings(cursor), span: cursor.spanFrom(token) }
  }
  if (token.kind === 'number') return { kind: 'literal', type: 'number', value: cursor.next().value, span }
  // The lexer admits only digits here. Such a literal is a number or bytes, as its context wants.
  if (token.kind === 'bits') return apply('bits', [cursor.next().value], CONSTANT, span, withoutEquality(BLOB))
  if (cursor.accept('NULL')) return { kind: 'literal', type: 'null', span }
  if (cursor.accept('TRUE', 'FALSE')) return { kind: 'literal', type: 'boolean', value: token.key === 'TRUE', span }
  return parseTemporal(cursor) ?? parseIntroduced(cursor)
}

/** Strings side by side are one string. */
export function parseStrings(cursor: Cursor): string {
  let value = cursor.string()
  while (cursor.peek().kind === 'string') value += cursor.string()
  return value
}

function parseTemporal(cursor: Cursor): Expr | undefined {
  const keyword = cursor.peek()
  const type = TEMPORAL.get(keyword.key)
  if (!type || cursor.peek(1).kind !== 'string') return undefined
  cursor.next()
  const value = cursor.string()
  const span = cursor.spanFrom(keyword)
  if (!/^[\d\-:./ T+]+$/.test(value)) {
    throw new CompileError(
      'syntax-error',
      `This is not a ${keyword.key}.`,
      span,
      "Write it as '2024-01-31' or '12:30:00'.",
    )
  }
  return apply('temporal', [`(${keyword.key} ${mysqlStyle.string(value)})`], CONSTANT, span, type)
}

/** The character set that a token gives to the literal after it, as `_latin1` and `N` do. */
export function introducedCharset(token: Token, next: Token): string | undefined {
  if (token.key === 'N') return next.kind === 'string' && next.start === token.end ? 'utf8mb3' : undefined
  const charset = token.key.slice(1).toLowerCase()
  const introduces = token.key.startsWith('_') && CHARSETS.has(charset)
  return introduces && (next.kind === 'string' || next.kind === 'bits') ? charset : undefined
}

function parseIntroduced(cursor: Cursor): Expr | undefined {
  const start = cursor.peek()
  const charset = introducedCharset(start, cursor.peek(1))
  if (!charset) return undefined
  cursor.next()
  const literal = cursor.peek().kind === 'bits' ? cursor.next().value : stringToken(parseStrings(cursor))
  const type = charset === 'binary' ? withoutEquality(BLOB) : LOOSE_TEXT
  return apply('introduced', [`(_${charset} ${literal})`], CONSTANT, cursor.spanFrom(start), type)
}
