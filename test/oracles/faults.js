/**
 * Soundness faults to plant: `[name, file under packages/compiler/src, text to find, text to put there]`. One that also
 * names a database is for the typed generator to find there.
 */
export const faults = [
  [
    'the rows in use are not checked',
    'checks/from.ts',
    'requireReadable(filtered, needs,',
    'requireReadable(filtered, [],',
  ],
  [
    'a filter is trusted, and only the rows that match it are checked',
    'checks/accept.ts',
    'storedRows(progress, source, rule)',
    'storedRows(withFacts(progress, tier.conjuncts), source, rule)',
  ],
  [
    'the absence of a link is no secret',
    'checks/accept.ts',
    'pairs ? imagined.demand :',
    'pairs ? storedRows(progress, source, rule) :',
  ],
  [
    'ORDER BY is no use of a cell',
    'checks/query.ts',
    'usesOf(projections(select),',
    'usesOf(projections({ ...select, orderBy: [] }),',
  ],
  [
    'a subquery in a filter is not checked',
    'checks/query.ts',
    '...uses.subqueries.flatMap(',
    '...uses.subqueries.slice(0, 0).flatMap(',
  ],
  [
    'any can_read guards any cell of its row',
    'checks/uses.ts',
    ' && permissionOf(context.access, source, guard.column) === permission',
    '',
  ],
  [
    'wrong precedence: OR is printed without parentheses',
    'sql/print.ts',
    'return `(${expr.args.map(print).join(` ${expr.kind.toUpperCase()} `)})`',
    'return expr.args.map(print).join(` ${expr.kind.toUpperCase()} `)',
  ],
  [
    'two-valued NULL: a rule fails only where it is FALSE',
    'sql/simplify.ts',
    'return isTwoValued(expr) ?',
    'return isTwoValued(expr) || true ?',
  ],
  [
    'an imagined row has no NULL',
    'checks/could-match.ts',
    'const value = nullable && standIn(type, NULL, cells)',
    'const value = false',
  ],
  [
    "an outer join's ON narrows the preserved side",
    'checks/from.ts',
    'return withSides(progress, part, [checkFrom(part.from, part.on, context)])',
    "return { ...withSides(progress, part, [checkFrom(part.from, part.on, context)]), parts: [...progress.parts, { kind: 'source', from: part.from }], facts: [...progress.facts, ...part.on] }",
  ],
  [
    'LIMIT narrows: only the first row of a sorted page is checked',
    'checks/query.ts',
    'const progress = require(checkFrom(select.from, select.where, context), ...paging)',
    `const found = require(checkFrom(select.from, select.where, context), ...paging)
     const [only] = found.tables.values()
     const key = only?.columns[0] && { kind: 'column', source: only.id, column: only.columns[0].name, type: only.columns[0].type }
     const page = key && { ...select, items: [{ name: 'k', expr: key }], groupBy: [], having: undefined, distinct: undefined, offset: undefined, orderBy: [{ expr: key, descending: false }], limit: { kind: 'literal', type: 'number', value: '1' }, ctes: [] }
     const progress = select.limit && page ? { ...found, facts: [...found.facts, { kind: 'compare', op: '=', left: key, right: { kind: 'scalar', query: page } }] } : found`,
  ],
  [
    "case-blind stand-in: where a cell equals 'a', it is 'a'",
    'checks/imagined-row.ts',
    "type.exact && type.kind !== 'enum' ? converted(expr) : undefined",
    'expr',
  ],
  [
    'an unknown cell is given the benefit of the doubt',
    'checks/approximate.ts',
    "(bound === 'lower' ? FALSE : TRUE)",
    'TRUE',
  ],
  [
    'unsound axiom: no column is NULL',
    'prover/encode/database.ts',
    'return nullable ? value :',
    'return false ? value :',
  ],
  [
    'a hint is assumed',
    'optimise/decide.ts',
    'assumptions: role.when ? [role.when.expr] : []',
    'assumptions: [...(role.when ? [role.when] : []), ...role.hints].map(({ expr }) => expr)',
  ],
  [
    "an extended role's `when` is ignored",
    'checks/access.ts',
    'and([condition, ...needed.map(lower)])',
    'and(needed.map(lower))',
  ],
  ['the new row of an update is not checked', 'checks/access.ts', 'source: OLD })), rule])', 'source: OLD }))])'],
  [
    'the row that an upsert meets is not checked',
    'checks/conflict.ts',
    "checkChange(insert, change, permissions, 'the rows met', context)",
    '[]',
  ],
  [
    'what can raise an error runs on hidden rows',
    'checks/fence/plan.ts',
    'const exposed = contents',
    'const exposed = false && contents',
  ],
  [
    'a term of the parameters is not probed',
    'checks/fence/plan.ts',
    'const probes = fence.probes()',
    'const probes = []',
    'postgres',
  ],
  [
    'a subquery with two rows is taken for harmless',
    'sql/can-fail.ts',
    '(!expr.array && hasAtMostOneRow(expr.query))',
    'true',
    'postgres',
  ],
  ['every cast is taken for harmless', 'postgres/harmless.ts', 'keepsEveryValue(first, call.type)', 'true', 'postgres'],
  [
    'a probe is taken out of a correlated subquery',
    'checks/fence/fence.ts',
    'freeReferences(node).length + ',
    '',
    'postgres',
  ],
  [
    'a warning in a write is taken for harmless',
    'mysql/harmless.ts',
    '(writes ? inWrites : inReads)',
    'inReads',
    'mariadb',
  ],
  [
    'a value is checked as it was given, and not as it is stored',
    'mysql/cells.ts',
    "value.kind === 'column' && isAlike(given, type) && !isStamp(type) ? value : undefined",
    'value',
    'mariadb',
  ],
]
