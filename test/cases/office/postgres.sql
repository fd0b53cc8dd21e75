CREATE TABLE doc (id int PRIMARY KEY, org_id int NOT NULL, author_id int, title text, score int, ref text, due timestamptz,
  amount numeric, rate real, data jsonb);
CREATE INDEX doc_title ON doc (title);
CREATE COLLATION blind (provider = icu, locale = '@colStrength=secondary', deterministic = false);
CREATE TABLE blocked (code char(4) PRIMARY KEY);
CREATE TABLE report (id int PRIMARY KEY, code varchar(4) NOT NULL, body text);
CREATE TABLE account (login text COLLATE blind PRIMARY KEY);
CREATE TABLE mail (id int PRIMARY KEY, login text COLLATE blind NOT NULL, body text);
CREATE TABLE grants (user_id int PRIMARY KEY, codes varchar(8)[]);
CREATE TABLE coded (id int PRIMARY KEY, code varchar(8) NOT NULL, level smallint NOT NULL);
CREATE TYPE addr AS (city varchar(5), zip int);
CREATE TABLE trip (id int PRIMARY KEY, days interval day, lap interval minute to second, home addr);
CREATE TABLE sub (email text PRIMARY KEY, owner_id int NOT NULL, n int NOT NULL);
CREATE FUNCTION low() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.email := lower(NEW.email); RETURN NEW; END';
CREATE TRIGGER low BEFORE INSERT ON sub FOR EACH ROW EXECUTE FUNCTION low();
CREATE FUNCTION is_member(o int, u int) RETURNS boolean STABLE LANGUAGE sql
  AS 'SELECT EXISTS (SELECT 1 FROM membership WHERE org_id = o AND user_id = u)';
CREATE TABLE board (id int PRIMARY KEY, org_id int NOT NULL);
CREATE TABLE tally (id int PRIMARY KEY, owner_id int NOT NULL, n int NOT NULL) PARTITION BY RANGE (id);
CREATE TABLE tally_low PARTITION OF tally FOR VALUES FROM (0) TO (10);
CREATE TABLE tally_high PARTITION OF tally DEFAULT;
CREATE TABLE ticket (id int PRIMARY KEY, state text, tags text[]);
CREATE TABLE memo (id int PRIMARY KEY, shared boolean NOT NULL, body text COLLATE "POSIX");
