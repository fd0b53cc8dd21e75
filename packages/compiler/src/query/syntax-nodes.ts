import type * as syntax from './syntax.ts'

export type SyntaxNode = syntax.Statement | syntax.From | syntax.Expr

/** Every node in some part of a syntax tree, outer ones first. It does not go inside those that `opens` rejects. */
export function nodesOf(value: unknown, opens: (node: SyntaxNode) => boolean = () => true): SyntaxNode[] {
  if (typeof value !== 'object' || value === null) return []
  const own = 'kind' in value && 'span' in value ? [value as SyntaxNode] : []
  return own.every(opens) ? [...own, ...Object.values(value).flatMap((part) => nodesOf(part, opens))] : own
}
