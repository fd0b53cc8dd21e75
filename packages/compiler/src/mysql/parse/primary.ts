import { CompileError } from '../../diagnostics.ts'
import type { Branch, Expr } from '../../query/syntax.ts'
import { parseCall } from './call.ts'
import { parseClock } from './clock.ts'
import { unsupported } from './cursor.ts'
import { parseExpr, parseExprs } from './expression.ts'
import { parseLiteral } from './literal.ts'
import { apply, commas, LENIENT } from './operation.ts'
import { parseSubquery } from './query.ts'
import type { Reader } from './reader.ts'

export function parsePrimary(reader: Reader): Expr {
  const start = reader.peek()
  refuseSessionState(reader)
  if (start.kind === 'param') return parseParam(reader)
  const simple = parseLiteral(reader) ?? parseClock(reader)
  if (simple) return simple
  if (reader.atSubquery) return { kind: 'scalar', query: parseSubquery(reader), span: reader.spanFrom(start) }
  if (reader.accept('EXISTS')) return { kind: 'exists', query: parseSubquery(reader), span: reader.spanFrom(start) }
  if (reader.at('(', 'ROW (')) return parseRow(reader)
  if (reader.accept('CASE')) return parseCase(reader)
  const call = parseCall(reader)
  if (call) return call
  if (!reader.atName) throw reader.expected('an expression')
  return { kind: 'name', path: reader.path(), quoted: start.kind === 'quoted', span: reader.spanFrom(start) }
}

function refuseSessionState(reader: Reader): void {
  const help = 'Pass the value as ${…}.'
  if (reader.at('?')) throw unsupported('A ? placeholder', reader.peek(), help)
  if (reader.at('@ @')) throw unsupported('A system variable', { ...reader.peek(), end: reader.peek(2).end }, help)
  if (reader.at('@')) throw unsupported('A user variable', { ...reader.peek(), end: reader.peek(1).end }, help)
  reader.refuse(['CURRENT_USER', 'CURRENT_ROLE'], "It would name the procedure's owner. Use caller.")
  reader.refuse(['NEXT VALUE FOR', 'PREVIOUS VALUE FOR'], 'Let a column default draw from the sequence.')
}

export function parseParam(reader: Reader): Expr {
  const { value, start, end } = reader.next()
  const span = { start, end }
  if (/^\$[1-9]\d{0,4}$/.test(value)) return { kind: 'param', index: Number(value.slice(1)) - 1, span }
  throw new CompileError('syntax-error', `There is no parameter ${value}.`, span, 'Pass the value as ${…}.')
}

function parseRow(reader: Reader): Expr {
  const start = reader.peek()
  const explicit = reader.accept('ROW')
  const members = reader.parenthesised(() => parseExprs(reader))
  const span = reader.spanFrom(start)
  if (members.length > 1) return apply('row', ['(', ...commas(members), ')'], LENIENT, span)
  if (members[0] && !explicit) return members[0]
  throw new CompileError('syntax-error', 'ROW needs two values or more.', span, 'Remove ROW.')
}

function parseCase(reader: Reader): Expr {
  const start = reader.peek(-1)
  const subject = reader.at('WHEN') ? undefined : parseExpr(reader)
  const branches: Branch[] = []
  do {
    reader.expect('WHEN')
    const when = parseExpr(reader)
    reader.expect('THEN')
    branches.push({ when, result: parseExpr(reader) })
  } while (reader.at('WHEN'))
  const otherwise = reader.accept('ELSE') && parseExpr(reader)
  reader.expect('END')
  const span = reader.spanFrom(start)
  if (!subject) return { kind: 'case', branches, ...(otherwise && { otherwise }), span }
  const arms = branches.flatMap(({ when, result }) => [' WHEN ', when, ' THEN ', result])
  const parts = ['(CASE ', subject, ...arms, ...(otherwise ? [' ELSE ', otherwise] : []), ' END)']
  return apply('case', parts, { nulls: otherwise ? 'strict' : 'maybe' }, span)
}
