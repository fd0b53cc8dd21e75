CREATE TABLE doc (id int PRIMARY KEY, org_id int NOT NULL, author_id int, title varchar(20), score int, ref varchar(20), KEY (title));
CREATE TABLE item (id int PRIMARY KEY, kind enum('a','b') NOT NULL, title varchar(9));
CREATE TABLE acct (id int PRIMARY KEY, role enum('user','admin') NOT NULL DEFAULT 'user', perms set('read','write','admin') NOT NULL DEFAULT '',
  nick varchar(8) NOT NULL DEFAULT 'x', at timestamp NOT NULL DEFAULT '2020-01-01 00:00:00');
CREATE TABLE pair (id int PRIMARY KEY, a int NOT NULL, b int NOT NULL DEFAULT (a + 1));
CREATE TABLE node (id int PRIMARY KEY, parent int, FOREIGN KEY (parent) REFERENCES node (id));
CREATE TABLE wide (id int PRIMARY KEY, body varchar(10000) NOT NULL);
CREATE TABLE lot (id int PRIMARY KEY, k int unsigned NOT NULL);
-- The tables above keep the collation that the database had.
ALTER DATABASE CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
