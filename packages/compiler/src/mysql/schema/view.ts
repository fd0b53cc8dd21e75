import { CompileError, type Span } from '../../diagnostics.ts'
import { nodesOf } from '../../query/syntax-nodes.ts'
import type * as syntax from '../../query/syntax.ts'
import { Cursor } from '../parse/cursor.ts'
import { parseStatement } from '../parse/statement.ts'
import { mysqlStyle } from '../style.ts'
import { type Draft, parseObjectName, titleOf } from './draft.ts'

interface Edit extends Span {
  readonly text: string
}

export function createView(cursor: Cursor, draft: Draft, stored: boolean): void {
  const ifMissing = cursor.accept('IF NOT EXISTS')
  const ansiQuotes = cursor.text[cursor.peek().start] === '"'
  const title = parseObjectName(cursor, draft)
  if (ifMissing && draft.views.has(title.id)) return
  const columns = cursor.at('(') && cursor.parenthesised(() => cursor.list(() => cursor.name().name))
  cursor.expect('AS')
  const start = cursor.peek()
  const checkOptions = ['WITH CHECK OPTION', 'WITH CASCADED CHECK OPTION', 'WITH LOCAL CHECK OPTION']
  while (!cursor.done && !cursor.at(...checkOptions)) cursor.skip()
  const { end } = cursor.spanFrom(start)
  const sql = withTablesFixed(respelled(cursor.text.slice(start.start, end), draft.home, ansiQuotes), draft)
  draft.tables.delete(title.id)
  draft.views.set(title.id, { ...titleOf(title), ...(columns && { columns }), sql, ...(stored && { stored }) })
}

function edited(sql: string, edits: readonly Edit[]): string {
  const backwards = edits.toSorted((a, b) => b.start - a.start)
  return backwards.reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), sql)
}

/** Puts ANSI quotes into backticks, and takes the home database off `database.table.column` and `database.f(…)`. */
function respelled(sql: string, home: string | undefined, ansiQuotes: boolean): string {
  const edits: Edit[] = []
  for (const cursor = new Cursor(sql); !cursor.done; cursor.next()) {
    const { value, start, end } = cursor.peek()
    if (value === home && cursor.peek(1).key === '.' && ['.', '('].includes(cursor.peek(3).key)) {
      edits.push({ start, end: cursor.peek(2).start, text: '' })
    } else if (ansiQuotes && sql[start] === '"') edits.push({ start, end, text: mysqlStyle.identifier(value) })
  }
  return edited(sql, edits)
}

/**
 * The server settles what a view's table names and its `*` mean when it creates the view, so a column that is added
 * later is not in it. SQL that cannot be read is left as it is, and reported if a query uses the view.
 */
function withTablesFixed(sql: string, draft: Draft): string {
  try {
    const nodes = nodesOf(parseStatement(sql, () => ({ arity: [0], volatile: true })))
    const ctes = new Set(nodes.flatMap((node) => ('with' in node && node.with?.ctes.map(({ name }) => name)) || []))
    const pathOf = ({ path }: syntax.TableRef): readonly string[] | undefined => {
      const [name = '', database = draft.current] = path.toReversed()
      if (path.length === 1 && ctes.has(name)) return undefined
      return database === undefined || database === draft.home ? [name] : [database, name]
    }
    const columnsOf = (table: syntax.TableRef): string[] | undefined =>
      draft.tables
        .get(pathOf(table)?.join('.') ?? '')
        ?.columns.flatMap(({ name, definition }) => (definition.invisible ? [] : [name]))
    const edits = nodes.flatMap((node): Edit[] => {
      if (node.kind === 'select') return starEdits(node, columnsOf)
      const path = node.kind === 'table' && pathOf(node)
      return path && path.length !== node.path.length ? [{ ...node.span, text: quoted(path) }] : []
    })
    return edited(sql, edits)
  } catch (error) {
    if (error instanceof CompileError) return sql
    throw error
  }
}

const quoted = (path: readonly string[]): string => path.map((name) => mysqlStyle.identifier(name)).join('.')

function starEdits(select: syntax.Select, columnsOf: (table: syntax.TableRef) => string[] | undefined): Edit[] {
  const tables = select.from ? plainTables(select.from) : []
  const aliasOf = (table: syntax.TableRef): string => table.alias?.name ?? table.path.at(-1) ?? ''
  return select.items.flatMap(({ expr }) => {
    if (expr.kind !== 'star') return []
    const meant = expr.path.length > 0 ? [tables.find((table) => table && aliasOf(table) === expr.path.at(-1))] : tables
    const lists = meant.map((table) => table && columnsOf(table)?.map((name) => quoted([aliasOf(table), name])))
    return lists.length === 0 || lists.includes(undefined) ? [] : [{ ...expr.span, text: lists.flat().join(', ') }]
  })
}

/** The tables of a FROM. Anything else that shapes `*`, such as a subquery or USING, adds an undefined. */
function plainTables(from: syntax.From): (syntax.TableRef | undefined)[] {
  if (from.kind !== 'join') return [from.kind === 'table' ? from : undefined]
  return [...plainTables(from.left), ...plainTables(from.right), ...(from.using ? [undefined] : [])]
}
