INSERT IGNORE INTO item VALUES (1, 'a', 'open'), (2, 'zz', 'hidden');
INSERT INTO acct (id) VALUES (1), (2);
INSERT INTO node VALUES (1, NULL), (2, 1), (3, 2);
INSERT INTO wide VALUES (1, 'a'), (2, 'b');
INSERT INTO lot VALUES (1, 1);
