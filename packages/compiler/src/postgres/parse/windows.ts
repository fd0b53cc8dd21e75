import type { Node, WindowDef } from 'libpg-query'
import { CompileError, didYouMean } from '../../diagnostics.ts'
import type { Expr } from '../../query/syntax.ts'
import type { Ordering } from '../../sql/tree.ts'
import { type Parts, separated } from './apply.ts'
import { type Context, expect, only, spanOf } from './context.ts'
import { parseExpr } from './expressions.ts'

export function parseOrdering(context: Context, node: Node): Ordering<Expr> {
  const sort = expect(context, node, 'SortBy', ['node', 'sortby_dir', 'sortby_nulls'])
  return {
    expr: parseExpr(context, sort.node),
    descending: sort.sortby_dir === 'SORTBY_DESC',
    ...(sort.sortby_nulls === 'SORTBY_NULLS_FIRST' && { nulls: 'first' }),
    ...(sort.sortby_nulls === 'SORTBY_NULLS_LAST' && { nulls: 'last' }),
  }
}

export function orderParts(context: Context, nodes: readonly Node[]): Parts {
  const keys = nodes.map((node) => {
    const { expr, descending, nulls } = parseOrdering(context, node)
    return [expr, descending ? ' DESC' : '', nulls ? ` NULLS ${nulls.toUpperCase()}` : '']
  })
  return ['ORDER BY ', separated(keys)]
}

export interface Window {
  /** What goes between the parentheses of OVER. */
  readonly parts: Parts
  /** A ROWS frame, which tells apart rows that tie. */
  readonly countsRows: boolean
  /** Whether the frame may leave out the current row. */
  readonly mayBeEmpty: boolean
}

/** The bits of `frameOptions`, from PostgreSQL's parsenodes.h. Each `end` bit is twice its `start` bit. */
const FRAME = {
  written: 0x1,
  rows: 0x4,
  groups: 0x8,
  unboundedPreceding: 0x20,
  unboundedFollowing: 0x80,
  currentRow: 0x200,
  preceding: 0x800,
  following: 0x2000,
  excludeCurrentRow: 0x8000,
  excludeGroup: 0x10000,
  excludeTies: 0x20000,
} as const

export function parseWindow(outer: Context, over: WindowDef): Window {
  const window = over.name ? named(outer, over, over.name, outer.windows) : inherit(outer, over, outer.windows)
  const context = { ...outer, windows: [] }
  const options = window.frameOptions ?? 0
  const has = (bit: number): boolean => (options & bit) !== 0
  const bound = (scale: 1 | 2, offset: Node | undefined): Parts => {
    if (has(FRAME.unboundedPreceding * scale)) return 'UNBOUNDED PRECEDING'
    if (has(FRAME.unboundedFollowing * scale)) return 'UNBOUNDED FOLLOWING'
    if (has(FRAME.currentRow * scale)) return 'CURRENT ROW'
    return [parseExpr(context, offset), has(FRAME.preceding * scale) ? ' PRECEDING' : ' FOLLOWING']
  }
  const frame = (): Parts => [
    has(FRAME.rows) ? 'ROWS' : has(FRAME.groups) ? 'GROUPS' : 'RANGE',
    [' BETWEEN ', bound(1, window.startOffset), ' AND ', bound(2, window.endOffset)],
    has(FRAME.excludeCurrentRow) ? ' EXCLUDE CURRENT ROW' : '',
    has(FRAME.excludeGroup) ? ' EXCLUDE GROUP' : '',
    has(FRAME.excludeTies) ? ' EXCLUDE TIES' : '',
  ]
  const clauses = [
    window.partitionClause && [
      'PARTITION BY ',
      separated(window.partitionClause.map((key) => parseExpr(context, key))),
    ],
    window.orderClause && orderParts(context, window.orderClause),
    has(FRAME.written) ? frame() : undefined,
  ].filter((clause) => clause !== undefined)
  return {
    parts: separated(clauses, ' '),
    countsRows: has(FRAME.rows),
    mayBeEmpty: has(FRAME.following | (FRAME.preceding * 2) | FRAME.excludeCurrentRow | FRAME.excludeGroup),
  }
}

function named(context: Context, use: WindowDef, name: string, windows: readonly WindowDef[]): WindowDef {
  const index = windows.findIndex((window) => window.name === name)
  const found = windows[index]
  if (found) return inherit(context, found, windows.slice(0, index))
  const known = windows.map((window) => window.name ?? '')
  const help = didYouMean(name, known) ?? 'Define it in a WINDOW clause.'
  throw new CompileError('unknown-window', `There is no window "${name}".`, spanOf(context, use), help)
}

/** Writes out `(w ORDER BY …)`. The server never sees the name, so its rules for this are applied here. */
function inherit(context: Context, window: WindowDef, earlier: readonly WindowDef[]): WindowDef {
  only(context, window, [
    'name',
    'refname',
    'partitionClause',
    'orderClause',
    'frameOptions',
    'startOffset',
    'endOffset',
  ])
  if (!window.refname) return window
  const base = named(context, window, window.refname, earlier)
  if (window.partitionClause || (window.orderClause && base.orderClause) || (base.frameOptions ?? 0) & FRAME.written) {
    const message = `This window cannot replace the PARTITION BY, ORDER BY or frame of "${window.refname}".`
    throw new CompileError('invalid-sql', message, spanOf(context, window), 'Write the window out in full.')
  }
  return { ...window, partitionClause: base.partitionClause, orderClause: window.orderClause ?? base.orderClause }
}
