import type { Cursor } from '../parse/cursor.ts'
import { parseStrings } from '../parse/literal.ts'
import { stringToken } from '../parse/operation.ts'
import { mysqlStyle } from '../style.ts'
import { type Formula, sameName } from './draft.ts'

/** Reads an expression in parentheses. */
export function parseFormula(cursor: Cursor): Formula {
  const from = cursor.position
  cursor.skip()
  const end = cursor.position
  const formula: Formula[number][] = []
  cursor.position = from
  while (cursor.position < end) {
    const { value, kind } = cursor.peek()
    const named = kind !== 'string' && cursor.atName && cursor.peek(1).key !== '('
    formula.push({ text: reprint(cursor), ...(named && { name: value }) })
  }
  return formula
}

export function printFormula(formula: Formula): string {
  return formula.reduce((sql, { text }) => sql + text, '').trim()
}

export function reads(formula: Formula, column: string): boolean {
  return formula.some(({ name }) => name !== undefined && sameName(name, column))
}

export function withNames(formula: Formula, renamed: (name: string) => string | undefined): Formula {
  return formula.map((token) => {
    const name = token.name && renamed(token.name)
    return name && name !== token.name ? { text: ` ${mysqlStyle.identifier(name)}`, name } : token
  })
}

/** The next token with no comment before it, and a string printed anew. */
export function reprint(cursor: Cursor): string {
  const [previous, token] = [cursor.peek(-1), cursor.peek()]
  const gap = token.start > previous.end ? ' ' : ''
  if (token.kind !== 'string') return gap + cursor.text.slice(token.start, cursor.next().end)
  const value = parseStrings(cursor)
  return previous.key.startsWith('_') ? ` ${stringToken(value)}` : gap + mysqlStyle.string(value)
}
