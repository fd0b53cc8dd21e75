CREATE TABLE users (id int PRIMARY KEY, name varchar(9) NOT NULL);
CREATE TABLE doc (id int PRIMARY KEY, owner_id int NOT NULL, secret int);
CREATE TABLE bid (id int PRIMARY KEY, owner_id int, amount int, fee int, tip int, budget int, cap int,
  spare int GENERATED ALWAYS AS (cap - fee) STORED, CONSTRAINT affordable CHECK (amount <= budget));
CREATE VIEW newest AS SELECT id, owner_id, secret FROM doc ORDER BY id DESC;
CREATE VIEW twice AS SELECT id AS a, id AS b, id + 1 AS c FROM users;
CREATE VIEW ranked AS SELECT id > 1 AS late FROM users;
CREATE VIEW nobody AS SELECT id, (SELECT u.id FROM users u WHERE u.id = 9) AS other FROM users;
