/** What lives beside the app's tables. */
export const APP_MIGRATIONS = [
  `
  -- What writers put into an envelope, and the progress of the latest rotation.
  CREATE TABLE IF NOT EXISTS bamboo.control (
    single      boolean PRIMARY KEY DEFAULT true CHECK (single),
    epoch       integer NOT NULL,
    fingerprint text NOT NULL,
    generation  integer NOT NULL DEFAULT 1,
    rotating    boolean NOT NULL DEFAULT false,
    progress    jsonb
  );

  -- The oldest generation that may still be written. A sequence, because every transaction sees its newest value
  -- whatever its isolation level, and because pg_locks then shows exactly who has read it.
  CREATE SEQUENCE IF NOT EXISTS bamboo.floor AS integer;

  CREATE TABLE IF NOT EXISTS bamboo.fields (
    identity    text PRIMARY KEY,
    relation    text NOT NULL,
    column_name text NOT NULL,
    ref_column  text,
    stage       text NOT NULL CHECK (stage IN ('plain', 'indexing', 'indexed', 'sealed')),
    guard       text NOT NULL CHECK (guard IN ('none', 'ref', 'envelope')),
    legacy      boolean NOT NULL,
    -- Set while a reindex is unfinished: values of this generation or a later one are in the index.
    rebuilding  integer
  );

  -- Replaced and deleted values, until their index entries have been deleted too.
  CREATE TABLE IF NOT EXISTS bamboo.queue (
    id       bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    identity text NOT NULL,
    ref      text NOT NULL,
    envelope text NOT NULL
  );
  CREATE INDEX IF NOT EXISTS queue_ref ON bamboo.queue (ref);

  CREATE OR REPLACE FUNCTION bamboo.elements(cell jsonb) RETURNS jsonb LANGUAGE sql IMMUTABLE AS $$
    SELECT CASE jsonb_typeof(cell) WHEN 'array' THEN cell WHEN 'string' THEN '[]'::jsonb || cell ELSE '[]' END
  $$;

  -- Its argument lists the table's tagged fields. It names no column in SQL, so it never stands in a migration's way.
  CREATE OR REPLACE FUNCTION bamboo.guard() RETURNS trigger
  LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
  DECLARE
    fields  jsonb := TG_ARGV[0];
    old_row jsonb := to_jsonb(OLD);
    new_row jsonb := to_jsonb(NEW);
    field jsonb; name text; olds jsonb; news jsonb; old_refs jsonb; new_refs jsonb;
    value text; ref text; header text[]; lowest integer;
  BEGIN
    FOR f IN 0 .. jsonb_array_length(fields) - 1 LOOP
      field    := fields -> f;
      name     := field ->> 'identity';
      olds     := bamboo.elements(old_row -> (field ->> 'column'));
      news     := bamboo.elements(new_row -> (field ->> 'column'));
      old_refs := bamboo.elements(old_row -> (field ->> 'ref'));
      new_refs := bamboo.elements(new_row -> (field ->> 'ref'));
      CONTINUE WHEN olds = news AND old_refs = new_refs;
      CONTINUE WHEN NOT coalesce(new_row, old_row) ? (field ->> 'column');

      IF new_row ? (field ->> 'ref') AND (
        jsonb_array_length(new_refs) > jsonb_array_length(news)
        OR field ->> 'guard' = 'ref' AND news <> '[]' AND (new_refs = '[]' OR new_refs = old_refs)
           AND coalesce(news ->> 0, '') NOT LIKE 'bmb1.%' AND coalesce(olds ->> 0, '') NOT LIKE 'bmb1.%'
      ) AND field ->> 'guard' <> 'none' THEN
        RAISE 'BAMBOO_VALUE_NOT_ENCRYPTED: % was written without its ref. Write it through the client that $extends(bamboo()) returns.', name
          USING ERRCODE = 'BB004';
      END IF;

      FOR i IN 0 .. jsonb_array_length(news) - 1 LOOP
        value := news ->> i;
        ref   := coalesce(new_refs ->> i, '');
        CONTINUE WHEN value = olds ->> i AND ref = coalesce(old_refs ->> i, '');

        IF value IS NULL OR value NOT LIKE 'bmb1.%' THEN
          CONTINUE WHEN field ->> 'guard' <> 'envelope';
          header := '{}';
        ELSE
          header := string_to_array(left(value, 80), '.');
        END IF;
        IF cardinality(header) <> 6 OR header[4] !~ '^[0-9]{1,9}$' THEN
          CONTINUE WHEN field ->> 'guard' <> 'envelope';
          RAISE 'BAMBOO_VALUE_NOT_ENCRYPTED: % takes only ciphertext. Write it through the client that $extends(bamboo()) returns.', name
            USING ERRCODE = 'BB004';
        END IF;
        IF new_row ? (field ->> 'ref') AND header[5] <> ref THEN
          RAISE 'BAMBOO_VALUE_NOT_ENCRYPTED: the ref of % is not that of its ciphertext. Write it through the client that $extends(bamboo()) returns.', name
            USING ERRCODE = 'BB004';
        END IF;

        IF lowest IS NULL THEN
          SELECT last_value INTO lowest FROM bamboo.floor;
        END IF;
        IF header[4]::integer < lowest AND NOT olds ? value THEN
          RAISE 'BAMBOO_WRITE_FENCED: % was encrypted before a rotation, vacuum or reindex began. Repeat the write.', name
            USING ERRCODE = 'BB003';
        END IF;
      END LOOP;

      FOR i IN 0 .. least(jsonb_array_length(olds), jsonb_array_length(old_refs)) - 1 LOOP
        ref := old_refs ->> i;
        IF olds ->> i LIKE 'bmb1.%' AND ref IS DISTINCT FROM new_refs ->> i AND NOT new_refs ? ref THEN
          INSERT INTO bamboo.queue (identity, ref, envelope) VALUES (name, ref, olds ->> i);
        END IF;
      END LOOP;
    END LOOP;
    RETURN NULL;
  END $$;
  REVOKE ALL ON FUNCTION bamboo.guard() FROM PUBLIC;
  `,
]
