CREATE TABLE "User" (
  id integer PRIMARY KEY, email text NOT NULL UNIQUE, "emailRef" text UNIQUE, bio text, "bioRef" text, tags text[], note text
);
CREATE VIEW "Contact" AS SELECT id, email AS "e mail", bio AS about, tags FROM "User" WHERE id > 1;
CREATE VIEW "Indexed" AS SELECT id, email, "emailRef", bio, "bioRef" FROM "User" WHERE id > 1;
CREATE MATERIALIZED VIEW "Snapshot" AS SELECT id, email, bio, "bioRef" FROM "User";
CREATE VIEW both_halves AS
  SELECT id, email AS united FROM "User" WHERE id < 3 UNION ALL SELECT id, email FROM "User" WHERE id >= 3;
CREATE VIEW "Bare" AS
  WITH inner_rows AS (SELECT id, "e mail" AS x, about FROM "Contact")
  SELECT id, x AS "re named", coalesce(about, '') AS computed, united, about AS mistaken, note
  FROM inner_rows JOIN "User" USING (id) JOIN both_halves USING (id);
CREATE VIEW "Derived" AS
  SELECT id, 'To ' || email AS joined, upper(email) AS shouted, ARRAY[email] AS listed,
         jsonb_build_object('to', email) AS nested, coalesce(note, email) AS note, 'No. ' || id AS label
  FROM (SELECT id, email, note FROM "User") AS users;
CREATE VIEW "Mixed" AS SELECT id, note AS text FROM "User" UNION ALL SELECT -id, email FROM "User";
