-- Errors and values that must not tell of a hidden row. Ann (1) may not read doc 20, 'merger'.
-- schema: office/shared.sql
-- schema: office/{dialect}.sql
-- data: office/shared-data.sql
-- data: office/{dialect}-data.sql
-- policy: office/{dialect}.json
-- options: {"trustedFunctions":["public.is_member"]}
-- twin: UPDATE doc SET title = 'a', score = 1, ref = '1' WHERE id = 20

-- case: subquery-with-two-rows
-- same: member 1 ["merger", "bob"]
-- allow: member 1 ["a", "ann"]
-- plain: SELECT id FROM doc WHERE id = 10
SELECT d.id FROM doc d WHERE can_read(d) AND d.title >= $1 AND d.author_id = (SELECT id FROM users WHERE name = $2)

-- case: subquery-with-two-rows-in-an-update
-- same: member 1 ["merger", "bob"]
UPDATE doc d SET score = 1 WHERE can_read(d) AND d.title = $1 AND d.author_id = (SELECT id FROM users WHERE name = $2)

-- case: subquery-with-two-rows-in-a-branch
-- same: member 1 ["merger", "bob"]
SELECT d.id FROM doc d WHERE can_read(d) AND d.title = $1 AND COALESCE(NULLIF(d.score, 0), (SELECT id FROM users WHERE name = $2)) > 0

-- case: subquery-with-two-rows-in-a-check
-- same: member 1 ["merger", "bob"]
SELECT r.id FROM doc d JOIN remark r ON r.doc_id = d.id WHERE can_read(d) AND d.title = $1 AND r.id = (SELECT id FROM users WHERE name = $2)

-- case: derived-table-that-fails
-- same: member 1 ["merger"]
SELECT d.id FROM doc d JOIN (SELECT id, (n - 2) * 9223372036854775807 AS big FROM users) s ON s.id = d.author_id AND s.big <> 0
WHERE can_read(d) AND d.title = $1

-- case: cte-that-fails-in-a-semi-join
-- same: member 1 ["merger"]
WITH s AS (SELECT (n - 2) * 9223372036854775807 AS big FROM users)
SELECT d.id FROM doc d WHERE d.title = $1 AND d.score IN (SELECT big FROM s) AND can_read(d)

-- case: grouped-subquery-that-fails
-- same: member 1 ["merger"]
SELECT d.id FROM doc d WHERE d.title = $1 AND can_read(d)
AND d.author_id IN (SELECT id FROM users GROUP BY id HAVING (MIN(n) - 2) * 9223372036854775807 <> 0)

-- case: filter-on-a-derived-table-still-comes-first
-- dialects: postgres
-- allow: member 1
SELECT s.ratio FROM (SELECT score, 10 / score AS ratio FROM doc WHERE org_id = 1) s WHERE s.score <> 0

-- case: optional-side-fails-before-a-later-join
-- same: member 1 ["merger"]
SELECT u.id FROM users u LEFT JOIN users x ON x.id = u.id AND (x.n - 2) * 9223372036854775807 <> 0
JOIN doc d ON d.author_id = COALESCE(x.id, 0) WHERE d.title = $1 AND can_read(d)

-- case: computed-key
-- dialects: postgres
-- allow: member 1
SELECT d.id, u.name FROM doc d JOIN users u ON u.id = d.ref::int WHERE d.org_id = 1

-- case: computed-key-behind-a-filter
-- dialects: postgres
-- allow: member 1
SELECT u.id, d.id AS doc FROM users u JOIN doc d ON d.author_id = u.code::int WHERE u.code ~ '^\d+$' AND d.org_id = 1

-- case: computed-key-that-fails
-- dialects: postgres
-- same: member 1 ["merger"]
SELECT u.id FROM users u JOIN doc d ON d.author_id = u.code::int WHERE d.title = $1 AND can_read(d)

-- case: computed-key-of-an-optional-side
-- dialects: postgres
-- same: member 1 ["merger"]
SELECT u.id FROM users u LEFT JOIN doc d ON d.score = u.code::int AND d.title = $1 AND can_read(d)

-- case: computed-key-in-a-subquery
-- dialects: postgres
-- same: member 1 ["merger"]
SELECT (SELECT count(*) FROM doc d WHERE d.score = u.code::int AND d.title = $1 AND can_read(d)) AS n FROM users u

-- case: computed-key-of-the-outer-row
-- dialects: postgres
-- allow: member 1 ["x"]
-- same: member 1 ["x"]
-- plain: SELECT id FROM doc WHERE id = 11 AND $1 <> ''
SELECT d.id FROM doc d WHERE can_read(d)
  AND NOT EXISTS (SELECT 1 FROM doc o WHERE d.ref::int = o.org_id AND can_read(o) AND 'ann'::text NOT IN ($1::text, 'bob'))

-- case: lateral-on-an-optional-side
-- dialects: postgres
-- allow: member 1
-- plain: SELECT id, ref::int AS n FROM doc WHERE org_id = 1
SELECT d.id, x.n FROM doc d LEFT JOIN LATERAL (SELECT d.ref::int AS n) x ON x.n > 0 WHERE can_read(d)

-- case: table-function-that-fails
-- dialects: postgres
-- same: member 1 ["merger", "{}"]
SELECT d.id FROM doc d JOIN jsonb_array_elements_text($2) e ON e.value = d.ref WHERE d.title = $1 AND can_read(d)

-- case: negative-offset
-- dialects: postgres
-- same: member 1 ["merger", -1]
SELECT d.id FROM doc d WHERE d.title >= $1 AND EXISTS (SELECT 1 FROM remark r WHERE r.doc_id = d.id OFFSET $2) AND can_read(d)

-- case: negative-offset-keeps-its-code
-- dialects: postgres
-- fail: member 1 [-1]
SELECT id FROM doc WHERE org_id = 1 AND id > (SELECT r.id FROM remark r ORDER BY r.id LIMIT 1 OFFSET $1)

-- case: implicit-cast
-- dialects: postgres
-- plain: SELECT id FROM doc WHERE org_id = 1
-- allow: member 1
SELECT id FROM doc d WHERE can_read(d) AND coalesce(amount, rate) > 0

-- case: parameter-fails-under-a-generic-plan
-- dialects: postgres
-- plain: SELECT id, NULL AS doc FROM users
-- allow: member 1 ["zebra", 1]
-- allow: member 1 ["zebra", 1]
-- allow: member 1 ["zebra", 1]
-- allow: member 1 ["zebra", 1]
-- allow: member 1 ["zebra", 1]
-- allow: member 1 ["zebra", 1]
-- same: member 1 ["merger", 0]
SELECT u.id, d.id AS doc FROM users u LEFT JOIN doc d ON d.author_id = u.id AND can_read(d) AND d.title = $1 AND d.score > 10 / $2

-- case: parameter-guards-its-own-term
-- dialects: postgres
-- allow: member 1 [0]
-- allow: member 1 [5]
SELECT id FROM doc WHERE org_id = 1 AND ($1 = 0 OR score > 10 / $1)

-- case: pattern-ends-in-an-escape
-- dialects: postgres
-- same: member 1 ["mer\\"]
-- allow: member 1 ["%get"]
-- plain: SELECT id FROM doc WHERE id = 11
SELECT id FROM doc d WHERE title LIKE $1 AND can_read(d)

-- case: probe-stays-in-its-subquery
-- same: member 1 [99, 20]
-- same: member 1 [1, 10]
SELECT (SELECT COUNT(*) FROM doc a JOIN doc b ON b.id = 9223372036854775807 - a.score + 1 - 9223372036854775800
  WHERE a.id = $2 AND b.author_id = u.id AND b.org_id = 1) AS n FROM users u WHERE u.id = $1

-- case: subquery-of-a-row-found-by-key
-- same: member 1 [20]
-- same: member 1 [10]
SELECT (SELECT u.name FROM users u WHERE u.id = 9223372036854775807 - d.score + 1) AS who FROM doc d WHERE d.id = $1 AND can_read(d)

-- case: membership-of-a-row-found-by-key
-- same: member 1 [20]
SELECT 9223372036854775807 - d.score + 1 IN (SELECT u.id FROM users u) AS known FROM doc d WHERE d.id = $1 AND can_read(d)

-- case: denial-comes-before-a-later-check
-- deny: member 1 [20]
SELECT d.id FROM doc d WHERE d.id = (SELECT 9223372036854775807 - h.score + 1 FROM doc h WHERE h.id = $1)

-- case: having-without-groups
-- dialects: mysql
-- allow: member 1 [10]
-- allow: member 1 [99]
SELECT d.id, d.score AS s FROM doc d WHERE d.org_id = 1 AND d.id >= $1 HAVING COALESCE(s * 2, 1) >= 0

-- case: cell-beside-totals-and-a-window
-- dialects: mysql
-- refuse: unsupported
SELECT COUNT(*) AS n, d.title, ROW_NUMBER() OVER () AS r FROM doc d WHERE d.id = $1 AND can_read(d)

-- case: check-that-warns
-- dialects: mysql
-- deny: member 1 [0]
SELECT d.title FROM doc d WHERE d.score = $1 AND d.score <> '1x'

-- case: warning-in-a-write
-- dialects: mysql
-- allow: member 1 ["z%"]
-- allow: member 1 ["m%"]
-- plain: DELETE FROM doc WHERE id = 0
DELETE FROM doc WHERE title LIKE $1 AND ref < NOW() AND can_read(doc)

-- case: text-as-a-condition
-- dialects: mysql
-- allow: member 1
-- plain: UPDATE doc SET score = 7 WHERE org_id = 1
UPDATE doc SET score = 7 WHERE ref AND can_read(doc)

-- case: parameter-warns-in-a-write
-- dialects: mysql
-- same: member 1 ["merger", "x"]
UPDATE doc SET score = 7 WHERE title = $1 AND score < CAST(CONCAT($2, '') AS SIGNED) AND can_read(doc)

-- case: list-that-the-server-cannot-read
-- dialects: mysql
-- same: member 1 ["merger", ["\ud800"]]
SELECT id FROM doc d WHERE title = $1 AND ref IN ($2) AND can_read(d)

-- case: rollup-by-a-key-that-fails
-- dialects: mysql
-- allow: member 1
-- plain: SELECT (ref + 0 - 1) * 2 AS k, COUNT(*) AS n FROM doc WHERE org_id = 1 GROUP BY k WITH ROLLUP
SELECT (d.ref + 0 - 1) * 2 AS k, COUNT(*) AS n FROM doc d WHERE can_read(d) GROUP BY k WITH ROLLUP

-- case: bigint-cell-and-int-value
-- deny: member 1
SELECT body FROM flagged WHERE mask = 1

-- case: bigint-cell-and-int-value-written
-- deny: member 1
INSERT INTO flagged SELECT 9, 1, 'new'

-- case: varchar-cell-meets-char
-- dialects: postgres
-- allow: member 1 ["A"]
-- deny: member 1 ["X "]
SELECT body FROM report WHERE code = $1

-- case: varchar-cell-in-an-array
-- dialects: postgres
-- allow: member 1 ["a"]
-- deny: member 1 ["b"]
SELECT id FROM coded WHERE code = $1

-- case: value-too-wide-for-its-cell
-- dialects: postgres
-- allow: member 1 [2]
-- deny: member 1 [3]
SELECT id FROM coded WHERE level = $1::bigint

-- case: caller-keeps-its-collation
-- dialects: postgres
-- deny: box "ROOT"
SELECT body FROM mail WHERE login = caller

-- case: written-value-loses-its-collation
-- dialects: postgres
-- allow: member 1 ["open"]
-- deny: member 1 ["OPEN"]
INSERT INTO ticket VALUES (1, $1::text COLLATE blind, ARRAY['open'])

-- case: written-array-loses-its-collation
-- dialects: postgres
-- allow: member 1 ["open"]
-- deny: member 1 ["OPEN"]
INSERT INTO ticket SELECT 1, 'open', s.tags FROM (SELECT ARRAY[$1::text COLLATE blind] AS tags LIMIT 1) s

-- case: trusted-function-in-a-rule
-- dialects: postgres
-- allow: member 1 [1]
-- deny: member 1 [2]
SELECT id FROM board WHERE org_id = $1

-- case: rule-that-can-fail-under-can-read
-- dialects: mysql
-- warns: rule-can-fail
-- allow: member 1
-- plain: SELECT id FROM lot
SELECT id FROM lot l WHERE can_read(l)

-- case: harmless-rule-under-can-read
-- warns: nothing
-- allow: member 1
-- plain: SELECT id FROM doc WHERE org_id = 1
SELECT id FROM doc d WHERE can_read(d)

-- case: empty-label
-- dialects: mysql
-- deny: member 1
SELECT title FROM item WHERE title LIKE 'h%'

-- case: unsigned-cell
-- dialects: mysql
-- allow: member 1 [1]
SELECT id FROM lot WHERE k = $1

-- case: interval-fields
-- dialects: postgres
-- allow: member 1
UPDATE trip SET days = '5', lap = '1:30' RETURNING days::text, lap::text

-- case: interval-fields-from-a-select
-- dialects: postgres
-- allow: member 1
INSERT INTO trip (id, days) SELECT 2, '5'

-- case: composite-is-not-cut
-- dialects: postgres
-- allow: member 1 ["Rome"]
-- fail: member 1 ["Amsterdam"]
UPDATE trip SET home = ROW($1::text, 1.5) RETURNING home

-- case: upsert-meets-the-row-that-a-trigger-leads-it-to
-- dialects: postgres
-- allow: member 1 ["A@x"]
-- deny: member 1 ["B@x"]
INSERT INTO sub VALUES ($1, caller, 2) ON CONFLICT (email) DO UPDATE SET n = excluded.n

-- case: upsert-on-a-partitioned-table
-- dialects: postgres
-- allow: member 1 [1]
-- allow: member 1 [2]
-- deny: member 1 [11]
INSERT INTO tally VALUES ($1, caller, 2) ON CONFLICT (id) DO UPDATE SET n = tally.n + excluded.n

-- case: upsert-heeds-its-where
-- dialects: postgres
-- allow: member 1 [0]
-- allow: member 1 [2]
INSERT INTO bid (id, n) VALUES (1, $1) ON CONFLICT (id) DO UPDATE SET n = bid.n / excluded.n WHERE excluded.n <> 0

-- case: upsert-rounds
-- dialects: postgres
-- allow: member 1 [99.99]
-- deny: member 1 [99.999]
INSERT INTO bid (id) VALUES (1) ON CONFLICT (id) DO UPDATE SET amount = $1

-- case: upsert-rounds-on-mysql
-- dialects: mysql
-- allow: member 1 [99.99]
-- deny: member 1 [99.999]
INSERT INTO bid (id) VALUES (1) ON DUPLICATE KEY UPDATE amount = $1

-- case: upsert-assigns-an-enum-by-position
-- dialects: mysql
-- allow: member 1 ["user"]
-- deny: member 1 ["admin"]
-- deny: member 1 ["2"]
INSERT INTO acct (id) VALUES (1) ON DUPLICATE KEY UPDATE role = $1

-- case: upsert-assigns-in-the-column's-collation
-- dialects: mysql
-- allow: member 1 ["bob"]
-- deny: member 1 ["ADMIN"]
INSERT INTO acct (id) VALUES (1) ON DUPLICATE KEY UPDATE nick = $1

-- case: one-row-in-the-column's-collation
-- dialects: mysql
-- deny: member 1 ["ADMIN"]
UPDATE acct SET nick = $1 WHERE id = 1

-- case: set-as-a-number
-- dialects: mysql
-- allow: member 1 ["write"]
-- deny: member 1 ["admin"]
UPDATE acct SET perms = $1 WHERE id = 1

-- case: null-becomes-now
-- dialects: mysql
-- deny: member 1 [null]
UPDATE acct SET at = $1 WHERE id = 1

-- case: default-reads-another-column
-- dialects: mysql
-- allow: member 1 [3]
-- deny: member 1 [99]
INSERT INTO pair (id, a) VALUES (2, $1)

-- case: delete-in-order
-- dialects: mysql
-- allow: member 1
DELETE FROM node ORDER BY id DESC

-- case: wide-row
-- dialects: mysql
-- allow: member 1 ["z"]
-- deny: member 1 ["LOCKED"]
UPDATE wide SET body = $1 WHERE id IN (1, 2)

-- case: rule-reads-a-computed-column
-- allow: member 1 [10, 2]
-- deny: member 1 [11, 2]
-- deny: member 1 [11, 1]
-- deny: member 1 [2000000000, 2]
-- fail: member 1 [10, 1]
INSERT INTO line (id, price, quantity, ref) VALUES (2, 10, $1, $2)

-- case: rule-reads-a-computed-column-of-an-update
-- allow: member 1 [10]
-- deny: member 1 [11]
UPDATE line SET quantity = $1 WHERE id = 1

-- case: rule-reads-a-computed-column-of-an-upsert
-- dialects: postgres
-- allow: member 1 [8]
-- deny: member 1 [9]
INSERT INTO line (id, price, quantity) VALUES (1, 1, $1) ON CONFLICT (id) DO UPDATE SET quantity = line.quantity + excluded.quantity

-- case: rule-reads-a-computed-column-of-an-upsert-on-mysql
-- dialects: mysql
-- allow: member 1 [8]
-- deny: member 1 [9]
INSERT INTO line (id, price, quantity) VALUES (1, 1, $1) ON DUPLICATE KEY UPDATE quantity = quantity + VALUES(quantity)

-- case: name-parameter-leaves-the-others-their-collation
-- dialects: postgres
-- allow: member 1 ["x", "ann"]
SELECT $1::name AS tag, u.id FROM users u WHERE (SELECT u.name COLLATE "POSIX") = $2::text

-- case: json-in-a-text-column-keeps-its-collation
-- dialects: mysql
-- allow: member 1 ["ANN"]
SELECT id FROM users WHERE JSON_EXTRACT(CONCAT('["', name, '"]'), '$[0]') = $1

-- case: number-among-labels
-- dialects: mysql
-- allow: member 1
SELECT u.id FROM users u WHERE u.n NOT IN (SELECT a.role FROM acct a) OR u.id + 1 IN (SELECT a.perms FROM acct a)

-- case: lexemes-have-three-columns
-- dialects: postgres
-- allow: member 1
SELECT u.id, f.* FROM users u, unnest(u.name::tsvector) f

-- case: lexemes-of-a-function
-- dialects: postgres
-- refuse: unsupported-sql
SELECT u.id, f.* FROM users u, unnest(to_tsvector('simple', u.name)) f

-- case: name-clashes-with-a-collation
-- dialects: postgres
-- twin: DELETE FROM memo WHERE id = 2
-- same: member 1 ["a"]
SELECT m.id FROM memo m WHERE m.body = $1::name AND m.id = 2 AND can_read(m)

-- case: rule-that-can-fail-still-comes-first-in-a-check
-- dialects: postgres
-- twin: DELETE FROM board WHERE id = 2
-- same: member 1 [10]
SELECT d.id FROM doc d
JOIN (SELECT b.id FROM board b WHERE 4 / (b.org_id - 2) < 0 AND can_read(b) OFFSET 0) x ON x.id = d.author_id WHERE d.id = $1
