CREATE TABLE users (id int PRIMARY KEY, name varchar(20) NOT NULL, code varchar(20), n int NOT NULL);
CREATE TABLE membership (user_id int NOT NULL, org_id int NOT NULL, PRIMARY KEY (user_id, org_id));
CREATE TABLE remark (id int PRIMARY KEY, doc_id int NOT NULL);
CREATE TABLE bid (id int PRIMARY KEY, amount decimal(6,2) NOT NULL DEFAULT 1, n int NOT NULL DEFAULT 10);
CREATE TABLE flagged (id int PRIMARY KEY, mask bigint NOT NULL, body varchar(20));
CREATE TABLE line (id int PRIMARY KEY, price int NOT NULL, quantity int NOT NULL, ref int UNIQUE,
  total int GENERATED ALWAYS AS (price * quantity) STORED);
