-- What runs is what was written, and a schema feature that is not modelled refuses what it touches.
-- schema: written/shared.sql
-- schema: written/{dialect}.sql
-- data: written/data.sql
-- data: written/data-{dialect}.sql
-- policy: written/{dialect}.json
-- options: {"trustedFunctions": ["itinerary", "digits"]}

-- case: aggregate-of-sorted-view
-- dialects: postgres
-- allow: member 1 [1]
-- deny: member 1 [2]
SELECT array_agg(id) AS ids FROM newest WHERE owner_id = $1

-- case: hidden-column-of-sorted-view
-- dialects: postgres
-- refuse: no-rule
SELECT array_agg(secret) AS ids FROM newest WHERE owner_id = caller

-- case: window-over-sorted-view
-- ordered
-- allow: member 1
SELECT id, row_number() OVER () AS n FROM newest WHERE owner_id = caller

-- case: page-and-total-of-sorted-view
-- allow: member 1
SELECT id, count(*) OVER () AS n FROM newest WHERE owner_id = caller LIMIT 1

-- case: sorted-window-over-sorted-view
-- ordered
-- allow: member 1
SELECT id, rank() OVER (ORDER BY id) AS n FROM newest WHERE owner_id = caller

-- case: distinct-on-sorted-view
-- dialects: postgres
-- allow: member 1
SELECT DISTINCT ON (owner_id) id FROM newest WHERE owner_id = caller

-- case: sorted-view-in-subquery
-- dialects: postgres
-- allow: member 1
SELECT json_agg(x) AS docs FROM (SELECT id FROM newest WHERE owner_id = caller) x

-- case: sorted-view-in-cte
-- dialects: postgres
-- allow: member 1
WITH x AS (SELECT id FROM newest WHERE owner_id = caller) SELECT id FROM x LIMIT 1

-- case: sorted-view-in-union
-- dialects: postgres
-- ordered
-- allow: member 1
SELECT id FROM newest WHERE owner_id = caller UNION ALL SELECT 9

-- case: sorted-view-numbers-new-rows
-- dialects: postgres
-- allow: member 1
INSERT INTO ticket (holder) SELECT id FROM newest WHERE owner_id = caller

-- case: grouping-sets-of-view
-- dialects: postgres
-- allow: member 1
SELECT a, b FROM twice GROUP BY GROUPING SETS ((a), (b))

-- case: rollup-spelt-as-a-view-column
-- dialects: postgres
-- allow: member 1
SELECT a + 1 AS next, c, count(u.id) AS n FROM twice JOIN users u ON u.id = a GROUP BY ROLLUP (a, c)

-- case: rollup-of-view
-- dialects: mysql
-- allow: member 1
SELECT a, b FROM twice GROUP BY a, b WITH ROLLUP

-- case: rollup-of-computed-column
-- dialects: mysql
-- allow: member 1
SELECT c, c * 2 AS d FROM twice GROUP BY c WITH ROLLUP

-- case: grouped-view-column-in-subquery
-- allow: member 1
SELECT late, (SELECT count(*) FROM users WHERE late) AS n FROM ranked GROUP BY late

-- case: stored-view-rounds
-- dialects: mysql
-- allow: member 1
SELECT third * 3 AS whole FROM thirds

-- case: stored-view-sorts
-- dialects: mysql
-- allow: member 1
SELECT group_concat(id) AS ids FROM thirds

-- case: view-subquery-in-a-list
-- allow: member 1
SELECT id FROM nobody WHERE id NOT IN (other)

-- case: view-subquery-after-any
-- dialects: postgres
-- allow: member 1
SELECT id FROM listed WHERE id = ANY (ids)

-- case: rows-of-mixed-types
-- dialects: mysql
-- allow: member 1
SELECT id FROM users WHERE (name, 1) IN (('2', 1), (7, 1))

-- case: any-array-real
-- dialects: postgres
-- allow: member 1
SELECT id FROM trip WHERE r = ANY (ARRAY[0.1, 0.2])

-- case: all-array-char
-- dialects: postgres
-- allow: member 1
SELECT id FROM trip WHERE ch <> ALL (ARRAY['ab '::text, 'x'::text])

-- case: any-array-narrows
-- dialects: postgres
-- allow: member 1
-- deny: member 2
SELECT id FROM doc WHERE owner_id = ANY (ARRAY[1, 1])

-- case: using-varchar-char
-- dialects: postgres
-- allow: member 1
SELECT k, k || '|' AS marked FROM (SELECT vc AS k FROM trip) a JOIN (SELECT ch AS k FROM trip) b USING (k)

-- case: using-char-varchar
-- dialects: postgres
-- allow: member 1
SELECT * FROM (SELECT ch AS k FROM trip) b NATURAL JOIN (SELECT vc AS k FROM trip) a ORDER BY k

-- case: using-right-join
-- dialects: postgres
-- allow: member 1
SELECT k FROM (SELECT vc AS k FROM trip) a RIGHT JOIN (SELECT ch AS k FROM trip) b USING (k)

-- case: using-and-a-parameter
-- dialects: postgres
-- allow: member 1 ["ab"]
-- allow: member 1 ["ab "]
SELECT count(*) AS n FROM (SELECT vc AS k FROM trip) a JOIN (SELECT ch AS k FROM trip) b USING (k) WHERE k = $1

-- case: row-test-in-a-rule
-- dialects: postgres
-- allow: member 1 [1]
-- deny: member 1 [2]
SELECT body FROM trip WHERE id = $1

-- case: row-tests
-- dialects: postgres
-- allow: member 1
SELECT NOT ((ARRAY['(x,)'::addr])[1] IS NULL) AS a, NOT (CASE WHEN id > 0 THEN home ELSE '(x,)' END IS NULL) AS b,
  NOT (NULLIF(home, '(y,1)'::addr) IS NULL) AS c, NOT ((SELECT t FROM (SELECT 1 AS x, NULL AS y) t LIMIT 1) IS NULL) AS d
FROM trip

-- case: row-test-through-a-subquery
-- dialects: postgres
-- allow: member 1
SELECT id FROM (SELECT id, lag(home, 0) OVER () AS h FROM trip) x WHERE NOT (h IS NULL)

-- case: row-test-of-a-parameter
-- dialects: postgres
-- plain: SELECT TRUE AS given
-- allow: member 1 ["(Rome,)"]
SELECT NOT ($1 IS NULL) AS given FROM trip WHERE home = $1::addr

-- case: unnest-composite
-- dialects: postgres
-- allow: member 1
SELECT s.* FROM trip, unnest(trip.stops) AS s

-- case: unnest-composites
-- dialects: postgres
-- allow: member 1
SELECT u.* FROM trip, unnest(stops || home, ARRAY[1]) WITH ORDINALITY AS u(town)

-- case: unnest-whole-row
-- dialects: postgres
-- allow: member 1
SELECT s::text AS stop, s.zip FROM unnest(ARRAY(SELECT home FROM trip)) AS s

-- case: unnest-of-unknown-rows
-- dialects: postgres
-- refuse: unsupported-sql
SELECT s.* FROM unnest(itinerary()) AS s

-- case: unnest-of-unknown-values
-- dialects: postgres
-- allow: member 1
SELECT s.* FROM unnest(digits()) AS s

-- case: now-in-literals
-- dialects: postgres
-- allow: member 1
-- allow: member 1
SELECT lower('[now,)'::tstzrange) = now() AS a, now() = 'now' AS b, now() = ANY ('{now}') AS c

-- case: on-constraint-is-that-one
-- dialects: postgres
-- allow: member 1
INSERT INTO two VALUES ('a') ON CONFLICT ON CONSTRAINT two_k DO NOTHING

-- case: own-collation
-- dialects: postgres
-- allow: member 1
SELECT id FROM users WHERE name = 'ann' COLLATE own

-- case: own-search-configuration
-- dialects: postgres
-- allow: member 1
SELECT to_tsvector('mine', 'cats') @@ to_tsquery('mine'::regconfig, 'cat') AS found

-- case: rewrite-rule
-- dialects: postgres
-- refuse: unsupported-target
UPDATE ruled SET body = 'b' WHERE id = 1

-- case: rewrite-rule-of-another-event
-- dialects: postgres
-- allow: member 1
INSERT INTO ruled VALUES (1, 'a')

-- case: read-through-parent
-- dialects: postgres
-- deny: member 1
-- allow: clerk 1
-- allow: admin 1
SELECT id FROM event

-- case: cell-through-parent
-- dialects: postgres
-- deny: clerk 1
-- allow: author 1
SELECT body FROM event WHERE owner_id = caller

-- case: read-partition
-- dialects: postgres
-- allow: member 1
SELECT body FROM event_open

-- case: read-through-ancestor
-- dialects: postgres
-- deny: member 1
-- allow: admin 1
SELECT body FROM note

-- case: delete-through-parent
-- dialects: postgres
-- deny: member 1
-- deny: clerk 1
-- allow: author 1
DELETE FROM event WHERE owner_id = caller

-- case: insert-is-routed
-- dialects: postgres
-- deny: member 1
-- allow: author 1
INSERT INTO event VALUES (3, 'audit', caller, 'x')

-- case: insert-is-not-inherited
-- dialects: postgres
-- allow: member 1
INSERT INTO note VALUES (3, 'x')

-- case: update-moves-a-row
-- dialects: postgres
-- deny: clerk 1
-- allow: author 1
UPDATE event SET kind = 'audit' WHERE owner_id = caller

-- case: update-keeps-a-row
-- dialects: postgres
-- allow: clerk 1
UPDATE event SET owner_id = 2 WHERE owner_id = caller

-- case: check-tells
-- warns: constraint-tells
-- allow: member 1
-- allow: owner 1
UPDATE bid SET amount = 2 WHERE id = 1

-- case: generated-column-tells
-- warns: constraint-tells
-- allow: member 1
UPDATE bid SET fee = 2 WHERE id = 1

-- case: untied-column
-- warns: nothing
-- allow: member 1
UPDATE bid SET tip = 2 WHERE id = 1

-- case: exclusion-tells
-- dialects: postgres
-- warns: constraint-tells
-- allow: member 1
UPDATE booking SET during = '[1,2)' WHERE id = 1
