import { CompileError, didYouMean, type Span } from '../diagnostics.ts'
import type { Table } from '../schema/model.ts'
import { freeReferences } from '../sql/references.ts'
import type { Expr, Source, SourceId } from '../sql/tree.ts'
import { onMysql, sameName, spanIn, type Env } from './env.ts'

/** A column as the user's text can name it. */
export interface Field {
  readonly name: string
  readonly expr: Expr
  /** MySQL leaves it out of `*` and of NATURAL JOIN. */
  readonly invisible?: boolean
  /** MariaDB merges the subquery that it comes from, and then names a result as it is spelt there. */
  readonly keepsSpelling?: boolean
  /** Set for a merged view's column. It is `rounded` where the server stores it with fewer digits than it computes. */
  readonly merged?: 'exact' | 'rounded'
}

/** A FROM item as the user's text can name it. */
export interface Relation {
  readonly names: readonly string[]
  /** Set where `schema.name` reaches it too. */
  readonly schema?: string
  readonly fields: readonly Field[]
  /** A merged view has several. */
  readonly sources: readonly SourceId[]
  /** Set for a base table. */
  readonly base?: { readonly id: SourceId; readonly table: Table }
  /** The source whose whole row is this relation's, names included. */
  readonly row?: SourceId
}

export interface Namespace {
  readonly relations: readonly Relation[]
  /** What an unqualified name can mean, in the order of `*`. */
  readonly fields: readonly Field[]
}

/** One query level. */
export interface Scope extends Namespace {
  readonly outer?: Scope
  /** Set where the names of this level and beyond are in sight, but the server would reject them. */
  readonly barred?: { readonly message: string; readonly help: string; readonly relations?: readonly Relation[] }
  /** Asked before the columns. It is how MySQL's result aliases come into scope. */
  readonly aliases?: (use: Use) => Expr | undefined
}

export interface Use {
  readonly path: readonly string[]
  readonly span: Span
  readonly env: Env
}

export const NO_NAMES: Namespace = { relations: [], fields: [] }

const HIDDEN_COLUMNS = { postgres: ['ctid', 'xmin', 'xmax', 'cmin', 'cmax', 'tableoid'], mysql: ['_rowid'] }

export function enter(env: Env, { relations, fields }: Namespace): Env & { readonly scope: Scope } {
  return { ...env, scope: { relations, fields, outer: env.scope } }
}

/** `shown` gives the names that the user's text knows the source's columns by. */
export function relationOf(
  source: Pick<Source, 'id' | 'columns'>,
  names: readonly string[],
  shown: readonly string[] = [],
): Relation {
  const fields = source.columns.map(({ name, type }, index): Field => {
    return { name: shown[index] ?? name, expr: { kind: 'column', source: source.id, column: name, type } }
  })
  const renamed = fields.some(({ name }, index) => name !== source.columns[index]?.name)
  return { names, fields, sources: [source.id], row: renamed ? undefined : source.id }
}

export function tableRelation(
  id: SourceId,
  table: Table,
  names: readonly string[],
  shown?: readonly string[],
): Relation {
  const relation = relationOf({ id, columns: table.columns }, names, shown)
  const fields = relation.fields.map((field, index) => ({ ...field, invisible: table.columns[index]?.invisible }))
  return { ...relation, fields, base: { id, table } }
}

export const namespaceOf = (relation: Relation): Namespace => ({ relations: [relation], fields: relation.fields })

export const ownSources = (names: Namespace): SourceId[] => names.relations.flatMap(({ sources }) => sources)

function levels(scope: Scope | undefined): Scope[] {
  return scope ? [scope, ...levels(scope.outer)] : []
}

function relationsAt(names: Namespace, path: readonly string[]): Relation[] {
  const [name = '', schema, ...rest] = path.toReversed()
  if (rest.length > 0) return []
  return names.relations.filter((each) => each.names.includes(name) && (schema === undefined || schema === each.schema))
}

/** The columns of one level that a path could mean. */
export function fieldsAt(env: Env, names: Namespace, path: readonly string[]): Field[] {
  const qualifier = path.slice(0, -1)
  const fields = qualifier.length > 0 ? relationsAt(names, qualifier).flatMap((each) => each.fields) : names.fields
  return fields.filter(({ name }) => sameName(env, name, path.at(-1) ?? ''))
}

export function findColumn(use: Use): Expr | undefined {
  const { env, path, span } = use
  for (const scope of levels(env.scope)) {
    const alias = scope.aliases?.(use)
    if (alias) return alias
    const [field, second] = fieldsAt(env, scope, path)
    if (field && second) throw ambiguous(use, scope)
    if (field) {
      checkReach(use, scope, (relation) => relation.fields.includes(field))
      if (env.aggregated && scope !== env.scope && freeReferences(field.expr).length === 0) throw outerAggregate(span)
      return placed(env, field.expr, span)
    }
    // PostgreSQL stops at the nearest table of that name. MySQL goes on to one that has the column.
    if (!onMysql(env) && path.length > 1 && relationsAt(scope, path.slice(0, -1)).length > 0) return undefined
    const hidden = path.some((name) => HIDDEN_COLUMNS[env.context.dialect].some((each) => sameName(env, each, name)))
    if (hidden && path.length === 1 && scope.relations.some(({ base }) => base)) return undefined
  }
  return undefined
}

export function findRelation(use: Use): Relation | undefined {
  for (const scope of levels(use.env.scope)) {
    const [relation, second] = relationsAt(scope, use.path)
    if (second) {
      const message = `"${use.path.join('.')}" names more than one table.`
      throw new CompileError('ambiguous-table', message, use.span, 'Give each table its own alias.')
    }
    if (!relation) continue
    checkReach(use, scope, (each) => each === relation)
    return relation
  }
  return undefined
}

function checkReach({ env, path, span }: Use, found: Scope, isOwner: (relation: Relation) => boolean): void {
  const all = levels(env.scope)
  for (const { barred } of all.slice(0, all.indexOf(found) + 1)) {
    if (!barred || barred.relations?.some(isOwner) === false) continue
    throw new CompileError('out-of-scope', `"${path.join('.')}" is out of reach: ${barred.message}`, span, barred.help)
  }
}

export function placed(env: Env, expr: Expr, span: Span): Expr {
  return expr.kind === 'column' ? { ...expr, span: spanIn(env, span) } : expr
}

function ambiguous({ env, path, span }: Use, scope: Scope): CompileError {
  const name = path.at(-1) ?? ''
  const owners = scope.relations.filter(({ fields }) => fields.some((field) => sameName(env, field.name, name)))
  const choices = owners.flatMap(({ names }) => names.slice(0, 1)).map((owner) => `${owner}.${name}`)
  const help = path.length === 1 && choices.length > 1 ? `Write ${choices.join(' or ')}.` : 'Give each its own alias.'
  return new CompileError('ambiguous-column', `"${path.join('.')}" could mean more than one column.`, span, help)
}

export function outerAggregate(span: Span): CompileError {
  const message = 'This aggregate reads only columns of an outer query, so it would group that query.'
  return new CompileError('outer-aggregate', message, span, 'Compute it in the outer query, or in a CTE.')
}

export function unknownRelation({ env, path, span }: Use): CompileError {
  const relations = levels(env.scope).flatMap((scope) => scope.relations)
  const name = path.at(-1) ?? ''
  const alias = relations.find(({ base, names }) => base?.table.name === name && !names.includes(name))?.names[0]
  const known = relations.flatMap(({ names }) => names)
  const help = alias ? `Use its alias, "${alias}".` : didYouMean(name, known)
  const message = `No table or alias "${path.join('.')}" is in scope here.`
  return new CompileError('unknown-table', message, span, help ?? 'Add it to FROM, ahead of this use.')
}

export function unknownColumn(use: Use): CompileError {
  const { env, path, span } = use
  const name = path.at(-1) ?? ''
  const qualifier = { ...use, path: path.slice(0, -1) }
  const relation = path.length > 1 ? findRelation(qualifier) : undefined
  if (path.length > 1 && !relation) return unknownRelation(qualifier)
  const known = (relation?.fields ?? levels(env.scope).flatMap(({ fields }) => fields)).map((field) => field.name)
  const message = relation
    ? `"${qualifier.path.join('.')}" has no column "${name}".`
    : `No column "${name}" is in scope here.`
  return new CompileError('unknown-column', message, span, columnHelp(name, known))
}

export function columnHelp(name: string, known: readonly string[]): string {
  if (known.length === 0) return 'Add its table to FROM.'
  const listed = [...new Set(known)]
  return didYouMean(name, known) ?? `The columns are ${listed.slice(0, 12).join(', ')}${listed[12] ? ' and more' : ''}.`
}
