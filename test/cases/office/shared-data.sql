INSERT INTO users VALUES (1, 'ann', '1', 1), (2, 'bob', 'x', 0), (3, 'bob', '3', 2);
INSERT INTO membership VALUES (1, 1), (2, 2);
INSERT INTO doc (id, org_id, author_id, title, score, ref) VALUES (10, 1, 1, 'agenda', 5, '1'), (11, 1, 3, 'budget', 0, '3'), (20, 2, 2, 'merger', 0, 'soon');
INSERT INTO remark VALUES (100, 10), (200, 20);
INSERT INTO bid (id) VALUES (1);
INSERT INTO flagged VALUES (1, 4294967297, 'open'), (2, 1, 'secret');
INSERT INTO line (id, price, quantity, ref) VALUES (1, 10, 2, 1);
