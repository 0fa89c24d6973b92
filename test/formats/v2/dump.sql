SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA bamboo;

CREATE TYPE bamboo.change AS (
	field jsonb,
	searchable boolean,
	shape text,
	olds text[],
	news text[],
	old_refs text[],
	new_refs text[]
);

CREATE FUNCTION bamboo.as_update(changes bamboo.change[], note bamboo.change[]) RETURNS bamboo.change[]
    LANGUAGE plpgsql IMMUTABLE
    AS $$
  DECLARE
    change bamboo.change; noted bamboo.change; updates bamboo.change[]; news text[]; places jsonb;
  BEGIN
    FOREACH change IN ARRAY changes LOOP
      FOREACH noted IN ARRAY note LOOP
        CONTINUE WHEN noted.field <> change.field;
        news := change.news;
        SELECT jsonb_object_agg(bamboo.sketch(value), place) INTO places
        FROM unnest(news) WITH ORDINALITY AS item (value, place) WHERE value IS NOT NULL;
        change.olds := ARRAY(SELECT coalesce(news[(places ->> sketch)::integer], sketch) FROM unnest(noted.olds) AS sketch);
        change.old_refs := noted.old_refs;
      END LOOP;
      updates := updates || change;
    END LOOP;
    RETURN updates;
  END $$;

CREATE FUNCTION bamboo.change_of(field jsonb, searchable boolean, old_cell text[], new_cell text[], old_ref text[], new_ref text[]) RETURNS bamboo.change[]
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT CASE WHEN old_cell IS DISTINCT FROM new_cell COLLATE "C" OR old_ref IS DISTINCT FROM new_ref COLLATE "C"
      THEN ARRAY[ROW(
        field, searchable, CASE WHEN array_ndims(new_cell) > 1 THEN 'other' ELSE 'list' END, coalesce(old_cell[:], '{}'), coalesce(new_cell[:], '{}'), coalesce(old_ref[:], '{}'), coalesce(new_ref[:], '{}')
      )::bamboo.change]
    END
  $$;

CREATE FUNCTION bamboo.change_of(field jsonb, searchable boolean, old_cell text, new_cell text, old_ref text, new_ref text) RETURNS bamboo.change[]
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT CASE WHEN old_cell IS DISTINCT FROM new_cell COLLATE "C" OR old_ref IS DISTINCT FROM new_ref COLLATE "C"
      THEN ARRAY[ROW(
        field, searchable, 'string', array_remove(ARRAY[old_cell], NULL), array_remove(ARRAY[new_cell], NULL), array_remove(ARRAY[old_ref], NULL), array_remove(ARRAY[new_ref], NULL)
      )::bamboo.change]
    END
  $$;

CREATE FUNCTION bamboo.check_buried(changes bamboo.change[], buried text[]) RETURNS void
    LANGUAGE plpgsql IMMUTABLE
    AS $$
  DECLARE
    change bamboo.change; name text;
  BEGIN
    FOREACH change IN ARRAY changes LOOP
      name := change.field ->> 'identity';
      IF EXISTS (SELECT unnest(buried) INTERSECT SELECT unnest(change.new_refs) EXCEPT SELECT unnest(change.old_refs)) THEN
        RAISE 'BAMBOO_WRITE_FENCED: % has a value that was deleted, and has left the index. To restore rows, load them with triggers off, then run `prisma-bamboo reindex`.', name USING ERRCODE = 'BB003';
      END IF;
    END LOOP;
  END $$;

CREATE FUNCTION bamboo.check_cells(change bamboo.change, control record) RETURNS void
    LANGUAGE plpgsql IMMUTABLE
    AS $_$
  DECLARE
    field    jsonb  := change.field;
    name     text   := field ->> 'identity';
    guard    text   := field ->> 'guard';
    olds     text[] := change.olds;
    news     text[] := change.news;
    old_refs text[] := change.old_refs;
    new_refs text[] := change.new_refs;
    pieces text[]; places text[]; origins jsonb;
    value text; ref text; head text; box text; kept boolean;
  BEGIN
    IF bamboo.is_mistyped(change) THEN
      -- A migration that has also dropped the ref column has done away with the field.
      IF cardinality(news) > 0 AND news <> olds AND (change.searchable OR field ->> 'ref' IS NULL) THEN
        RAISE 'BAMBOO_VALUE_NOT_ENCRYPTED: % has a column of another type than its field. Change the type back, or if the field is no longer tagged, run `prisma-bamboo migrate`.', name USING ERRCODE = 'BB004';
      END IF;
      RETURN;
    END IF;
    IF cardinality(new_refs) > cardinality(news) THEN
      RAISE 'BAMBOO_VALUE_NOT_ENCRYPTED: % has a ref without a value. Write it through the client that $extends(bamboo()) returns.', name USING ERRCODE = 'BB004';
    END IF;

    -- Maps the pieces of each old envelope to its place in the list.
    FOR i IN 1 .. cardinality(olds) LOOP
      head := bamboo.head(olds[i]);
      box  := lower(split_part(head, '.', 6) COLLATE "C");
      CONTINUE WHEN octet_length(box) < 72 OR NOT bamboo.is_envelope(head);
      FOREACH value IN ARRAY bamboo.pieces(box) LOOP
        pieces := array_append(pieces, value);
        places := array_append(places, i::text);
      END LOOP;
    END LOOP;
    origins := jsonb_object(pieces, places);

    FOR i IN 1 .. cardinality(news) LOOP
      value := news[i];
      ref   := new_refs[i];
      kept  := value = olds[i];
      CONTINUE WHEN kept AND ref IS NOT DISTINCT FROM old_refs[i];
      head := bamboo.head(value);
      box  := lower(split_part(head, '.', 6) COLLATE "C");

      IF origins ?| bamboo.pieces(box) AND kept IS NOT TRUE THEN
        kept := value = olds[(origins ->> left(box, 12))::integer];
        IF kept IS NOT TRUE THEN
          RAISE 'BAMBOO_VALUE_NOT_ENCRYPTED: % is ciphertext, which an edit would destroy. Write it through the client that $extends(bamboo()) returns.', name USING ERRCODE = 'BB004';
        END IF;
      END IF;

      IF NOT bamboo.is_envelope(head) THEN
        IF guard = 'envelope' THEN
          RAISE 'BAMBOO_VALUE_NOT_ENCRYPTED: % takes only ciphertext. Write it through the client that $extends(bamboo()) returns.', name USING ERRCODE = 'BB004';
        ELSIF guard = 'decrypt' AND ref = old_refs[i] AND bamboo.is_envelope(bamboo.head(olds[i])) THEN
          CONTINUE;
        ELSIF guard <> 'none' AND change.searchable AND (new_refs = '{}' OR new_refs = old_refs) THEN
          RAISE 'BAMBOO_VALUE_NOT_ENCRYPTED: % is being migrated and was written without a new ref. Write it through the client that $extends(bamboo()) returns.', name USING ERRCODE = 'BB004';
        ELSIF ref = old_refs[i] AND value <> olds[i] AND NOT bamboo.is_envelope(bamboo.head(olds[i])) THEN
          RAISE 'BAMBOO_VALUE_NOT_ENCRYPTED: % was changed and kept the ref of its old value. Write it through the client that $extends(bamboo()) returns.', name USING ERRCODE = 'BB004';
        END IF;
      ELSIF change.searchable AND ref IS DISTINCT FROM split_part(head, '.', 5) THEN
        RAISE 'BAMBOO_VALUE_NOT_ENCRYPTED: % has a ref that is not that of its ciphertext. Write it through the client that $extends(bamboo()) returns.', name USING ERRCODE = 'BB004';
      ELSIF kept IS NOT TRUE THEN
        IF NOT bamboo.has_box(value, head) THEN
          RAISE 'BAMBOO_VALUE_NOT_ENCRYPTED: % has ciphertext that is damaged. Write it through the client that $extends(bamboo()) returns.', name USING ERRCODE = 'BB004';
        END IF;
        PERFORM bamboo.check_header(name, head, control);
      END IF;
    END LOOP;
  END $_$;

CREATE FUNCTION bamboo.check_copies(change bamboo.change, old_values text[]) RETURNS void
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
  DECLARE
    name text := change.field ->> 'identity';
  BEGIN
    IF EXISTS (
      SELECT FROM (
        SELECT bamboo.head(unnest(change.news)) INTERSECT SELECT bamboo.head(unnest(old_values))
        EXCEPT SELECT bamboo.head(unnest(change.olds))
      ) AS copied (head)
      WHERE bamboo.is_envelope(head)
    ) THEN
      RAISE 'BAMBOO_VALUE_NOT_ENCRYPTED: % was given the ciphertext of another field. Write it through the client that $extends(bamboo()) returns.', name USING ERRCODE = 'BB004';
    END IF;
  END $_$;

CREATE FUNCTION bamboo.check_header(name text, head text, control record) RETURNS void
    LANGUAGE plpgsql IMMUTABLE
    AS $_$
  DECLARE
    epoch       integer := split_part(head, '.', 2);
    fingerprint text    := split_part(head, '.', 3);
    generation  integer := split_part(head, '.', 4);
    known       boolean := epoch = control.epoch AND fingerprint = control.fingerprint;
  BEGIN
    IF generation < control.floor THEN
      RAISE 'BAMBOO_WRITE_FENCED: % was encrypted before a rotation, vacuum or reindex began. Repeat the write. To restore rows, load them with triggers off, then run `prisma-bamboo reindex`.', name USING ERRCODE = 'BB003';
    END IF;
    -- bamboo.control is empty for a part of a data-only restore.
    IF control.epoch IS NULL OR known AND generation <= control.generation THEN
      RETURN;
    END IF;
    -- A transaction that keeps one snapshot does not see what a job has changed since. The row then has an xmax.
    IF generation > control.generation AND (known OR epoch > control.epoch) AND control.xmax <> 0
       AND current_setting('transaction_isolation') IN ('repeatable read', 'serializable') THEN
      RETURN;
    END IF;
    IF known THEN
      RAISE 'BAMBOO_WRITE_FENCED: % was encrypted later than anything that this database knows of. To restore rows, load them with triggers off, then run `prisma-bamboo reindex`.', name USING ERRCODE = 'BB003';
    END IF;
    IF NOT control.rotating OR epoch <> control.epoch - 1 OR fingerprint <> control.previous_fingerprint THEN
      RAISE 'BAMBOO_VALUE_NOT_ENCRYPTED: % was encrypted with a key that this database does not use. Write it through the client that $extends(bamboo()) returns. To restore rows, load them with triggers off, then run `prisma-bamboo reindex`.', name USING ERRCODE = 'BB004';
    END IF;
  END $_$;

CREATE FUNCTION bamboo.column_reader(relation oid, name text, OUT shape text, OUT template text) RETURNS record
    LANGUAGE plpgsql STABLE
    AS $_$
  DECLARE
    cell text := '(%1$s).' || replace(quote_ident(name), '%', '%%');
  BEGIN
    SELECT CASE WHEN base.typcategory = 'S' THEN 'string' WHEN item.typcategory = 'S' THEN 'list' ELSE 'other' END
    INTO shape FROM pg_attribute
    JOIN pg_type own ON own.oid = atttypid
    JOIN pg_type base ON base.oid = coalesce(nullif(own.typbasetype, 0), own.oid)
    LEFT JOIN pg_type item ON item.oid = base.typelem
    WHERE attrelid = relation AND attname = name::name;
    template := CASE
      WHEN shape = 'list' THEN cell || '::text[]'
      WHEN shape IS NOT NULL THEN 'CASE WHEN num_nulls(' || cell || ') = 0 THEN ARRAY[concat(' || cell || ')] END'
    END;
  END $_$;

CREATE FUNCTION bamboo.edb_insert(key_epoch integer, expected_check bytea, entries bytea) RETURNS void
    LANGUAGE plpgsql
    SET plan_cache_mode TO 'force_generic_plan'
    AS $$
  DECLARE
    bound bamboo.edb_key;
  BEGIN
    -- The lock makes a change of key wait for this transaction.
    SELECT * INTO bound FROM bamboo.edb_key FOR SHARE;
    IF NOT FOUND THEN
      INSERT INTO bamboo.edb_key (epoch, key_check) VALUES (key_epoch, expected_check) ON CONFLICT DO NOTHING;
      SELECT * INTO STRICT bound FROM bamboo.edb_key FOR SHARE;
    END IF;
    IF bound.epoch <> key_epoch OR bound.key_check <> expected_check THEN
      RAISE 'the EDB is under another key (epoch %) than the request (epoch %)', bound.epoch, key_epoch
        USING ERRCODE = 'BB002';
    END IF;

    INSERT INTO bamboo.edb (epoch, label, d, c)
    SELECT key_epoch, substr(entries, at, 32), substr(entries, at + 32, 32), substr(entries, at + 64, 32)
    FROM generate_series(1, length(entries), 96) AS at
    ORDER BY 2
    ON CONFLICT DO NOTHING;
  END $$;

CREATE FUNCTION bamboo.elements(cell jsonb) RETURNS jsonb
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT CASE jsonb_typeof(cell) WHEN 'array' THEN cell WHEN 'string' THEN '[]'::jsonb || cell ELSE '[]' END
  $$;

CREATE FUNCTION bamboo.guard() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
  DECLARE
    field   jsonb;
    changes bamboo.change[];
  BEGIN
    FOR field IN
      SELECT jsonb_build_object('list', is_list) || given
      FROM jsonb_array_elements(TG_ARGV[0]::jsonb) AS given LEFT JOIN bamboo.fields ON identity = given ->> 'identity'
    LOOP
      changes := changes || bamboo.read_change(field, TG_RELID, OLD, NEW);
    END LOOP;
    IF changes IS NOT NULL THEN
      PERFORM bamboo.guard_row(changes, NULL, TG_OP, TG_RELID);
    END IF;
    RETURN NULL;
  END $$;

CREATE FUNCTION bamboo.guard_8470c2ceb7897097() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
DECLARE
  changes bamboo.change[];
  old_values text[];
BEGIN
  BEGIN
    changes := changes || bamboo.change_of('{"identity":"Patient.notes","column":"notes","ref":"notesRef","guard":"envelope","list":false}', true, OLD."notes", NEW."notes", OLD."notesRef", NEW."notesRef");
  EXCEPTION WHEN undefined_column OR undefined_function OR datatype_mismatch THEN
    changes := changes || bamboo.read_change('{"identity":"Patient.notes","column":"notes","ref":"notesRef","guard":"envelope","list":false}', TG_RELID, OLD, NEW);
  END;
  BEGIN
    changes := changes || bamboo.change_of('{"identity":"Record.email","column":"email","ref":"emailRef","guard":"envelope","list":false}', true, OLD."email", NEW."email", OLD."emailRef", NEW."emailRef");
  EXCEPTION WHEN undefined_column OR undefined_function OR datatype_mismatch THEN
    changes := changes || bamboo.read_change('{"identity":"Record.email","column":"email","ref":"emailRef","guard":"envelope","list":false}', TG_RELID, OLD, NEW);
  END;
  BEGIN
    changes := changes || bamboo.change_of('{"identity":"Record.secret","column":"secret","ref":null,"guard":"envelope","list":false}', false, OLD."secret", NEW."secret", NULL, NULL);
  EXCEPTION WHEN undefined_column OR undefined_function OR datatype_mismatch THEN
    changes := changes || bamboo.read_change('{"identity":"Record.secret","column":"secret","ref":null,"guard":"envelope","list":false}', TG_RELID, OLD, NEW);
  END;
  BEGIN
    changes := changes || bamboo.change_of('{"identity":"Record.tags","column":"tags","ref":"tagsRef","guard":"envelope","list":true}', true, OLD."tags", NEW."tags", OLD."tagsRef", NEW."tagsRef");
  EXCEPTION WHEN undefined_column OR undefined_function OR datatype_mismatch THEN
    changes := changes || bamboo.read_change('{"identity":"Record.tags","column":"tags","ref":"tagsRef","guard":"envelope","list":true}', TG_RELID, OLD, NEW);
  END;
  IF changes IS NOT NULL THEN
    IF TG_OP = 'UPDATE' THEN
      BEGIN
        old_values := old_values || OLD."notes" || OLD."email" || OLD."secret" || OLD."tags";
      EXCEPTION WHEN undefined_column OR undefined_function OR datatype_mismatch OR data_exception THEN BEGIN
        old_values := old_values || OLD."notes";
      EXCEPTION WHEN undefined_column OR undefined_function OR datatype_mismatch OR data_exception THEN 
      END; BEGIN
        old_values := old_values || OLD."email";
      EXCEPTION WHEN undefined_column OR undefined_function OR datatype_mismatch OR data_exception THEN 
      END; BEGIN
        old_values := old_values || OLD."secret";
      EXCEPTION WHEN undefined_column OR undefined_function OR datatype_mismatch OR data_exception THEN 
      END; BEGIN
        old_values := old_values || OLD."tags";
      EXCEPTION WHEN undefined_column OR undefined_function OR datatype_mismatch OR data_exception THEN 
      END;
      END;
    END IF;
    PERFORM bamboo.guard_row(changes, old_values, TG_OP, TG_RELID);
  END IF;
  RETURN NULL;
END$$;

CREATE FUNCTION bamboo.guard_row(changes bamboo.change[], old_values text[], operation text, relation oid) RETURNS void
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    SET plan_cache_mode TO 'force_generic_plan'
    AS $$
  DECLARE
    -- The setting for the note of a moving row. NULL unless the table is a partition.
    setting text := 'bamboo.moved_in_' || pg_partition_root(relation)::oid::text;
    change bamboo.change; control record; usual boolean; kept_refs jsonb;
    olds text[]; old_refs text[]; refs text[]; old_text text; ref text; box text;
  BEGIN
    IF operation <> 'DELETE' THEN
      IF operation = 'INSERT' AND current_setting(setting, true) <> '' THEN
        changes := bamboo.as_update(changes, current_setting(setting)::bamboo.change[]);
        PERFORM set_config(setting, '', true);
      END IF;
      FOREACH change IN ARRAY changes LOOP
        refs := refs || change.new_refs;
      END LOOP;

      -- Also for plaintext: the lock that this leaves on the floor makes a job wait for the transaction.
      SELECT last_value AS floor, epoch, fingerprint, previous_fingerprint, generation, rotating, c.xmax,
             CASE WHEN generation >= last_value THEN concat('bmb1.', epoch, '.', fingerprint, '.', generation, '.') END AS prefix,
             ARRAY(SELECT t.ref FROM bamboo.tombstones t WHERE t.ref = ANY (refs) AND t.generation >= last_value) AS buried
      INTO control FROM bamboo.floor LEFT JOIN bamboo.control c ON true;

      -- Usually each value is a short envelope of the current generation that resembles no old one.
      FOREACH change IN ARRAY changes LOOP
        usual := NOT bamboo.is_mistyped(change) AND pg_column_size(change) < 8192 AND (change.news && old_values) IS NOT TRUE
                 AND cardinality(change.new_refs) = change.searchable::integer * cardinality(change.news);
        IF usual THEN
          old_text := lower(array_to_string(change.olds, ' ') COLLATE "C");
          FOR i IN 1 .. cardinality(change.news) LOOP
            ref   := CASE WHEN change.searchable THEN change.new_refs[i] ELSE '' END;
            box   := split_part(change.news[i], '.', 6);
            usual := usual AND change.news[i] = control.prefix || ref || '.' || box AND bamboo.is_short_body(ref, box);
            IF old_text <> '' THEN
              box   := lower(box COLLATE "C");
              usual := usual AND NOT bamboo.has_piece(old_text, box);
            END IF;
          END LOOP;
        END IF;
        IF usual IS NOT TRUE THEN
          PERFORM bamboo.check_cells(change, control), bamboo.check_copies(change, old_values);
        END IF;
      END LOOP;
      IF control.buried <> '{}' THEN
        PERFORM bamboo.check_buried(changes, control.buried);
      END IF;
    ELSIF setting IS NOT NULL THEN
      PERFORM set_config(setting, bamboo.note_of(changes), true);
    END IF;

    IF operation <> 'INSERT' THEN
      FOREACH change IN ARRAY changes LOOP
        olds      := change.olds;
        old_refs  := change.old_refs;
        kept_refs := jsonb_object(array_remove(change.new_refs, NULL), array_remove(change.new_refs, NULL));
        FOR i IN 1 .. cardinality(old_refs) LOOP
          IF NOT kept_refs ? old_refs[i] AND starts_with(olds[i], 'bmb1.') AND split_part(olds[i], '.', 5) = old_refs[i] THEN
            INSERT INTO bamboo.queue (identity, ref, envelope) VALUES (change.field ->> 'identity', old_refs[i], olds[i]);
          END IF;
        END LOOP;
      END LOOP;
    END IF;
  END $$;

CREATE FUNCTION bamboo.has_box(envelope text, head text) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE
    AS $$
  DECLARE
    header_length integer := octet_length(array_to_string((string_to_array(head, '.'))[:5], '.')) + 1;
    padded bigint := bamboo.padded_size(octet_length(envelope) - header_length);
    step   bigint := 32;
    bytes bytea; part text;
  BEGIN
    WHILE 16 * step < padded LOOP
      step := 2 * step;
    END LOOP;
    IF padded < 32 OR padded % step <> 0 THEN
      RETURN false;
    END IF;

    -- In parts, because a regular expression takes four bytes of memory for each character.
    bytes := convert_to(envelope, 'UTF8');
    FOR start IN header_length + 1 .. length(bytes) BY 65536 LOOP
      part := encode(substr(bytes, start, 65536), 'escape');
      IF NOT bamboo.is_base64url(part) THEN
        RETURN false;
      END IF;
    END LOOP;
    RETURN true;
  END $$;

CREATE FUNCTION bamboo.has_piece(value text, box text) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT strpos(value, substr(box, 1, 12)) > 0 OR strpos(value, substr(box, 13, 12)) > 0 OR strpos(value, substr(box, 25, 12)) > 0 OR strpos(value, substr(box, 37, 12)) > 0 OR strpos(value, substr(box, 49, 12)) > 0 OR strpos(value, substr(box, 61, 12)) > 0
  $$;

CREATE FUNCTION bamboo.head(value text) RETURNS text
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT value::varchar(160)::text
  $$;

CREATE FUNCTION bamboo.is_base64url(value text) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    AS $_$
    SELECT value COLLATE "C" ~ CASE octet_length(value) % 4
      WHEN 0 THEN '^[A-Za-z0-9_-]*$'
      WHEN 2 THEN '^[A-Za-z0-9_-]*[AQgw]$'
      WHEN 3 THEN '^[A-Za-z0-9_-]*[AEIMQUYcgkosw048]$'
      ELSE '^$'
    END
  $_$;

CREATE FUNCTION bamboo.is_envelope(value text) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT coalesce(
      left(value, 80) ~ '^bmb1[.][0-9]+[.][A-Za-z0-9_-]+[.][0-9]+[.][A-Za-z0-9_-]*[.]'
      AND octet_length(split_part(left(value, 80), '.', 2)) <= 9
      AND octet_length(split_part(left(value, 80), '.', 3)) = 8
      AND octet_length(split_part(left(value, 80), '.', 4)) <= 9
      AND octet_length(split_part(left(value, 80), '.', 5)) <= 22,
      false
    )
  $$;

CREATE FUNCTION bamboo.is_mistyped(change bamboo.change) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT change.shape = 'other'
           OR change.shape = CASE change.field ->> 'list' WHEN 'true' THEN 'string' WHEN 'false' THEN 'list' ELSE '' END
  $$;

CREATE FUNCTION bamboo.is_short_body(ref text, box text) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT octet_length(ref) <= 22 AND bamboo.is_base64url(ref) AND bamboo.is_base64url(box)
           AND bamboo.padded_size(octet_length(box)) = ANY ('{32,64,96,128,160,192,224,256,288,320,352,384,416,448,480,512}')
  $$;

CREATE FUNCTION bamboo.note_of(changes bamboo.change[]) RETURNS text
    LANGUAGE plpgsql IMMUTABLE
    AS $$
  BEGIN
    RETURN (
      SELECT array_agg(ROW(
        field, NULL, NULL, ARRAY(SELECT bamboo.sketch(value) FROM unnest(olds) AS value), NULL, old_refs, NULL
      )::bamboo.change)
      FROM unnest(changes)
    );
  END $$;

CREATE FUNCTION bamboo.padded_size(characters bigint) RETURNS bigint
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT characters * 3 / 4 - 12 - 16
  $$;

CREATE FUNCTION bamboo.pieces(box text) RETURNS text[]
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT ARRAY[substr(box, 1, 12), substr(box, 13, 12), substr(box, 25, 12), substr(box, 37, 12), substr(box, 49, 12), substr(box, 61, 12)]
  $$;

CREATE FUNCTION bamboo.read_change(field jsonb, relation oid, old_row anyelement, new_row anyelement) RETURNS bamboo.change[]
    LANGUAGE plpgsql STABLE
    AS $_$
  DECLARE
    cell    record := bamboo.column_reader(relation, field ->> 'column');
    ref     text;
    changes bamboo.change[];
  BEGIN
    -- Prisma Migrate changes a type by dropping the column and adding another of the same name.
    IF cell.shape IS NULL OR cell.shape = 'other' AND EXISTS (
      SELECT FROM bamboo.fields JOIN pg_attribute
        ON attrelid::text = split_part(origin ->> 'table', '/', 3) AND attnum::text = origin ->> 'column'
      WHERE identity = field ->> 'identity' AND attrelid = coalesce(pg_partition_root(read_change.relation), read_change.relation)
        AND attisdropped
    ) THEN
      RETURN NULL;
    END IF;
    ref := (bamboo.column_reader(relation, field ->> 'ref')).template;
    EXECUTE format(
      'SELECT bamboo.change_of($3, $4, %s, %s, %s, %s)',
      format(cell.template, '$1'), format(cell.template, '$2'),
      format(coalesce(ref, 'NULL'), '$1'), format(coalesce(ref, 'NULL'), '$2')
    ) INTO changes USING old_row, new_row, field, ref IS NOT NULL;
    IF changes[1].shape = 'list' THEN
      changes[1].shape := cell.shape;
    END IF;
    RETURN changes;
  END $_$;

CREATE FUNCTION bamboo.remember_key() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
  BEGIN
    UPDATE bamboo.control SET previous_fingerprint = OLD.fingerprint;
    RETURN NULL;
  END $$;

CREATE FUNCTION bamboo.sketch(value text) RETURNS text
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT CASE WHEN bamboo.is_envelope(bamboo.head(value)) THEN bamboo.head(value) ELSE '' END
           || ' ' || hashtextextended(value COLLATE "C", 0)::text
  $$;

CREATE FUNCTION bamboo.state_write(header bytea, key_epoch integer, ids bytea[], bodies bytea[], stamps bytea[], removed bytea[]) RETURNS void
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    AS $$
  BEGIN
    PERFORM FROM bamboo.state WHERE id = '\x00' AND body = header FOR SHARE;
    IF NOT FOUND THEN
      RAISE 'State has a new header' USING ERRCODE = 'BB001';
    END IF;

    FOR i IN 1 .. cardinality(ids) LOOP
      IF stamps[i] IS NULL THEN
        INSERT INTO bamboo.state VALUES (ids[i], key_epoch, bodies[i]) ON CONFLICT DO NOTHING;
      ELSE
        UPDATE bamboo.state SET body = bodies[i] WHERE id = ids[i] AND substr(body, 1, 13) = stamps[i];
      END IF;
      IF NOT FOUND THEN
        RAISE 'a State record changed since it was read' USING ERRCODE = 'BB001';
      END IF;
    END LOOP;

    IF cardinality(removed) > 0 THEN
      DELETE FROM bamboo.state WHERE id = ANY (removed);
    END IF;
  END $$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE bamboo.control (
    single boolean DEFAULT true NOT NULL,
    epoch integer NOT NULL,
    fingerprint text NOT NULL,
    generation integer DEFAULT 1 NOT NULL,
    rotating boolean DEFAULT false NOT NULL,
    progress jsonb,
    previous_fingerprint text,
    CONSTRAINT control_single_check CHECK (single)
);

CREATE TABLE bamboo.edb (
    epoch integer NOT NULL,
    label bytea NOT NULL,
    d bytea NOT NULL,
    c bytea NOT NULL
);

CREATE TABLE bamboo.edb_key (
    single boolean DEFAULT true NOT NULL,
    epoch integer NOT NULL,
    key_check bytea NOT NULL,
    previous_check bytea,
    CONSTRAINT edb_key_single_check CHECK (single)
);

CREATE TABLE bamboo.fields (
    identity text NOT NULL,
    relation text NOT NULL,
    column_name text NOT NULL,
    ref_column text,
    stage text NOT NULL,
    guard text NOT NULL,
    legacy boolean NOT NULL,
    rebuilding integer,
    is_list boolean,
    is_unique boolean,
    origin jsonb,
    CONSTRAINT fields_guard_check CHECK ((guard = ANY (ARRAY['none'::text, 'ref'::text, 'decrypt'::text, 'envelope'::text]))),
    CONSTRAINT fields_stage_check CHECK ((stage = ANY (ARRAY['plain'::text, 'indexing'::text, 'indexed'::text, 'sealed'::text])))
);

CREATE SEQUENCE bamboo.floor
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

CREATE TABLE bamboo.home (
    single boolean DEFAULT true NOT NULL,
    place text NOT NULL,
    name text NOT NULL,
    state_place text,
    first_epoch integer NOT NULL,
    CONSTRAINT home_single_check CHECK (single)
);

CREATE TABLE bamboo.migrations (
    component text NOT NULL,
    version integer NOT NULL
);

CREATE TABLE bamboo.owners (
    component text NOT NULL,
    place text NOT NULL
);

CREATE TABLE bamboo.queue (
    id bigint NOT NULL,
    identity text NOT NULL,
    ref text NOT NULL,
    envelope text NOT NULL,
    xid xid8 DEFAULT pg_current_xact_id() NOT NULL
);

ALTER TABLE bamboo.queue ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME bamboo.queue_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE bamboo.state (
    id bytea NOT NULL,
    epoch integer NOT NULL,
    body bytea NOT NULL
)
WITH (fillfactor='85');

CREATE TABLE bamboo.ticks (
    side text NOT NULL,
    own bigint NOT NULL,
    other bigint NOT NULL
);

CREATE TABLE bamboo.tombstones (
    ref text NOT NULL COLLATE pg_catalog."C",
    generation integer NOT NULL
);

CREATE TABLE public."Record" (
    id integer NOT NULL,
    email text NOT NULL,
    "emailRef" text,
    notes text,
    "notesRef" text,
    tags text[],
    "tagsRef" text[],
    secret text
);

CREATE SEQUENCE public."Record_id_seq"
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public."Record_id_seq" OWNED BY public."Record".id;

ALTER TABLE ONLY public."Record" ALTER COLUMN id SET DEFAULT nextval('public."Record_id_seq"'::regclass);

INSERT INTO bamboo.control VALUES (true, 2, 'eoyuH5NU', 42605, false, NULL, 'Fbn1ASi9');

INSERT INTO bamboo.edb VALUES (2, '\x04dcdb34a387653cf15801ee0875fda36b4025da32a2d2949c9347e7a78cff69', '\xc60a715bcdaf1fee2cdf124d2524a922f843786c98416be59f71edc34d66877f', '\x2ebe9a71b2c8a81cb22ae37aff0fce1b1cd73b8600726267bb6059ac65a07d08');
INSERT INTO bamboo.edb VALUES (2, '\x7265982a4d2fb66356f26eec73859501f0a41653b3a66d2ebad32ac67ebc1960', '\x428b1f0295eeadc48d58a6601bfa91177c5ac310d58341914bab7819080a0320', '\xecd7fe1ccc67286977c9dc498af411aa55dc5e4efae88fa5d0bb59ab1386dd76');
INSERT INTO bamboo.edb VALUES (2, '\x9407166c5d3d066dc73ddd082f57a799025b9930855801d6b3c0199c37d64c1d', '\xeacc74a441fb7dd26781f706078cfcb2129eca77bd04405109c34b754111db78', '\x3ce35526f60caf93607c27386feb8ad3de45f87cd89789180daad9cd444c3823');
INSERT INTO bamboo.edb VALUES (2, '\xda67ac5c8f27a7a8372d91279144bc7eb66ac98fbb9bcd4cee356bf0d2124f26', '\xf857cc6f4a0ecb0c29f1d85017e23c03ff78bdb57976bd00afe0cec8d613cb40', '\x36c12de0f73b2e42601267785d3553e7956e243448afcbd6dea1db653514d209');
INSERT INTO bamboo.edb VALUES (2, '\x0ac44c1787adbf6452e32b3e5e5f1df28df436d5ef96629a447262fb5e009e76', '\x3834a69124758a662711889ac1b5fd09368eda219f1c1f80a668d963341adf07', '\xd6cd49b04bfe69cce531b28dd18ba75c4768778feba849aa798e345a599b247e');
INSERT INTO bamboo.edb VALUES (2, '\x7c56af01c2fa045653ae7c33708bca1f28b12f82ba29696cba34bf5d3328a30c', '\xb8c30513ad087fb197735504eb028b4b7bad663c60f62782d0379e000d7a4826', '\xe45459719f82b2830c68bb9d5953db2fa892171b82b7e0e84e194f3b108b2360');
INSERT INTO bamboo.edb VALUES (2, '\xb2d8240869bfb08cdb6f4b9424fca3acd8909953432e4d023a2cdc9ce0b03a5c', '\xfe1072274168feaa4c559d037bfbf7ba827104bb19385672615184b9d3eb751f', '\x8c14c464c1ee20691c42eb08a7cf7136f4f8250404c0fb321581c9898e689302');
INSERT INTO bamboo.edb VALUES (2, '\xf039ecc4d0aac67a050be3c6be3f240d2e1dc6dd94b6b5750bc68a72942d556a', '\xa6fea62c6d9fb25dbcd3957e21250e367f6b0716e5cae2ea57a33efa3330c803', '\x86f9902bd4ce0ac7a2989c5f25f162c594913a5f22dbfca1d7f54d865c6a0366');
INSERT INTO bamboo.edb VALUES (2, '\x8c213a5524b25448a18fa57473d178f245b547c7bf651b8b6583510ca8cab15c', '\x42862c667e1e531e60f906ec17a2813e46db4c15a641d11d89bb8f6e95c78a16', '\xcca7f28741066ffb226ba8ad50427fa6a42b67e7ae3306f8a0e38c893ceaf037');
INSERT INTO bamboo.edb VALUES (2, '\xb43a1d6e62e994be5afa5f23cdff27165b6e5d3767ee68bb572aacd8b03e850e', '\xc87d4a89c99f5892631dae65bac40d720cb3c11a917d7aa81db165f83d57263d', '\x24713ea181837f4d9f2aaa41c2469094d6db355da5bf5f6b47abb8892e172b52');
INSERT INTO bamboo.edb VALUES (2, '\xf45546370152d961ca4df6560b1cd34d40885da81b0dbd514ce428a0302bdf71', '\xb2fdf92c6a9e2635b0fd1d80e5709a89125a1a41b1bd48998548f922c6c50b3e', '\x166d968425b68fdfbc3832b02fe49b2e48e197075254327028395182e2933e59');
INSERT INTO bamboo.edb VALUES (2, '\x0092169e8f25a7f1cdd0849a41c75b1336d7327a2a9d33c54e21a2fc47075055', '\x6c929c44a90f25ff347e902ae687070df2046c4eb6ca0cf8a448ac5046167a63', '\x4e6c28bdcb9af28786527d1ee076e2f899c966e6a57666d8a3a9d8d88ee01872');
INSERT INTO bamboo.edb VALUES (2, '\x0405b3149c9f048ad20e2d2f723057682e97730e2ac3b49bdde7ba2f50cd4c45', '\x926944d311223a2e77d3534e4f9c121d4961ef331644e27f9a460f7cdc10f350', '\xf2b96a9d3fca73cf7c38cbfd2284b9402320dfb62957dce17459f7097fe20913');
INSERT INTO bamboo.edb VALUES (2, '\x082085aeffe58dabc8ae28f6c17c951615cd65fa4b3813b01506e272824d5200', '\x288c30e5845dce8d2bf4731052297557cb65f54995054131a09b4610deef0608', '\xdaba1dd382ab5acb65a695cc0028afa1b2b7ea54db4566024de0d9d4427ae777');
INSERT INTO bamboo.edb VALUES (2, '\x0869f1708c66e7e9052950f864ce800df3a64318c193ae8716f22678b7ea8000', '\x20f5134da73b7953bb17dbad29709f366396606fa28745275e7f1d507ffac151', '\xb4000843d7888ec2351c0779be4253e618357bbf57555598c212086cfa899d6e');
INSERT INTO bamboo.edb VALUES (2, '\x0e3c35787b244c5b35ecf212048d01c5e9b6b4fd9261af89fd9e9234317d8b20', '\x6233d925f881c8e86c6546d756fcc6d2ee8547c29eeffdbf48a92e1b8e56ae0f', '\xc8d7c577dcf833bc8f8415ef2e59c2545dc19cd3111e48c1da1a43b2bcd59044');
INSERT INTO bamboo.edb VALUES (2, '\x1090767f61fed3438ca419b784bba9e114baa58c1ed581c24897979fd48a3b0e', '\x182db8b65cd9bc54cef9d9bbbd5bbe00f84e57abe0dd2a272026b5519bc4f213', '\xdaf2fe4d2a69631a7d32120bd7a7e5b0e944b9c86c46aac858e2ed18386e9756');
INSERT INTO bamboo.edb VALUES (2, '\x10aa9ba2be9b999ae8d62c4cbf0744a9bd3f2706db9f9c9da47deafc7c1e6669', '\xba4f918de2610167c9ef1ee5a1613b2ac01f1e6346bef7be40bb1547f3b3fe61', '\x6435a51685f5f73ec0c9d943d5bb8676964347d7cdfca253d4e1de5d08fffa11');
INSERT INTO bamboo.edb VALUES (2, '\x12260b776031fe0f6a8938d06642d9730a1c60d286f6ff0ef673e9555388616a', '\xf4eda91bdd02a0dee4b3b43fbda7a0761a1a5ff0dc441412a37da08b9e51f84d', '\x0ea513f47def8576abb417479e63cde60e68718a40ede109882d7a2961bd466e');
INSERT INTO bamboo.edb VALUES (2, '\x123dea54789e005f530c93f1ed0962315d8e0e2fb31e490888a3d7435b6faa57', '\xb6f69c28f10e07e69d9c0e8af11c3dd9ec8971524e20b2f18b36e4e0f4fc4a51', '\x1470e3fb5748ec03a617b7bc3c50c6634eb5e3084e1d2cfd16431d583453d343');
INSERT INTO bamboo.edb VALUES (2, '\x14a51bfe627c6c40d410f956a2bd6b9929e1cb68aa895e8aa1ecbcc24826007d', '\xb65cff4a88872d50986650e6507ee27b7a486b5dde3744acbe5f5989e1b35440', '\x1088afec6f64fa7691d279dba34a649a369bcba1485d12fce34f1823b35d2d37');
INSERT INTO bamboo.edb VALUES (2, '\x14cff6193101f085d9cf8bb99a9ee0fff1081506161d01a1336cc5a76a1aef74', '\x8e88fad9760c924c0078607130d88a7d40739fbc3da56f70ea82b626899cee47', '\xf29f0c674670630359f2b217620ca668d42c5b497630615c34b96f5903ebf778');
INSERT INTO bamboo.edb VALUES (2, '\x167d21d4ccae92fee318be4724877996e08252b608bbee432eb879f52fa6b704', '\x7ed540110c99419e0f3f0092453c5fdc2334a2a66861ccbeddfe5d4083a06a0a', '\xb8e4d66a09b9331195958264cddce5ac13d627e75ea9a2cf3c11b960fbd07022');
INSERT INTO bamboo.edb VALUES (2, '\x16ac8d30a4b5298bc5ac668891e4c9333f6fe63189f8839f1ab7547c2b98d333', '\xfcf90e876a8c614e338d7e8b11cc388ddba72462367cabdf0af7795fa007c705', '\xfc6ba6214c84a48961eabcfe5d8510970ef374a890476dfaff3489d70d89b61d');
INSERT INTO bamboo.edb VALUES (2, '\x1863a14d489019fac590c42c54c9f9f3486029a0b3013c0741b602d171182611', '\xb0ac11d2d9c42347254da943a8bd5c175592cd99a724c3531ef1855d0ecae46d', '\x98bd60253800ce23bf08822b0eaeb98f102732104d5f36bc91db721566f0d571');
INSERT INTO bamboo.edb VALUES (2, '\x1a179b8a5d8e17ced19ff2efdad977f7e3e772ec7b0ac0656f98a100d7e70e64', '\x2059ba033bc9424bed1af4fe0152b79819d8d46764ccd6df246c97580169020d', '\x0a4a6be5e20fcef6bdd0d2cdc72458206800056f0cc195236ac904a7e924174f');
INSERT INTO bamboo.edb VALUES (2, '\x1edfeb1c4c6b02f0bc32e988b84c887b87953839683cdd7a2f1b59015c16727d', '\xb290d97fb2343519327d4653851f193d2b5adfabae07927bedf954cc71e3b213', '\x7a4e88d4f7b8ee263dec2bf8874a72171ab21fa16f076c08a6f51df731ed8675');
INSERT INTO bamboo.edb VALUES (2, '\x28437873cfc0701115c6af7edcc90c70845301cb07fbb3690258fa324eac0b74', '\x74870d21e29d5ad58dc98db05974c32180349a6661ff7030bf02913614abe06c', '\x0a346e754dee104a87030b1bd4689d66ae713e4c37116c0ff5b4dc1b1f79ef3c');
INSERT INTO bamboo.edb VALUES (2, '\x2c94dd6181b234705a433bcbc2f1687a98845219d963f70b517830be423c6e47', '\xce122154bdde15156ef0af0aa68087a912c0fc2c68a45681bd85e6e3b8aced02', '\x9cd2f1f24c67b0e1409aae7ea1e961be62ff813e07920c2ae6f21961bc04b226');
INSERT INTO bamboo.edb VALUES (2, '\x2ca7a1c6f376f1d0e90862b2871615aeb0022e52ea9f21ed662a5dfa48eb5d01', '\xdc6d895de875a362926de3dd1e4bb84fe8426c8ae5c0b70caa91ca42479a5f42', '\x541d41d25dbe4526a53220236478529b9b5e3594a5431053c43582475a26982e');
INSERT INTO bamboo.edb VALUES (2, '\x2cb37a9ab6db2279c12c4ce171e15e6de9cf990f0990de30364b001a558a3431', '\x4ab835967119d204f5a5640a54303f68145d841ccd589ba2ff8dc5e243c3e262', '\x187c340a2ca478ebf80a24064568707609501c2d75f135c8a23d93075ba62f0e');
INSERT INTO bamboo.edb VALUES (2, '\x305fb940c0a6c41901babce8e13c68113b823753b6fa1c7048766eea8c841b77', '\x40a41ab2a5721cf461a62bdf4e2baabb63aad2158f5b3d6967a5c3038d5f620c', '\x944426e09d6594d5b688351b1a96b0aa32992eea661e4d3284eadb41a4924c51');
INSERT INTO bamboo.edb VALUES (2, '\x345fe52243ebd53310e732133fffa4e7909ee440826b534f895d5226051e2136', '\xf859466134b20ce6c60eaabc5339ba4a04ad21a62967239f6d6bb7fd05f2aa16', '\x42ecbdffa12bc885c0ccf56e248d92433ee5c12da6f1cf8ad5551903585c2157');
INSERT INTO bamboo.edb VALUES (2, '\x34b55cda4c2e6f4b3eda13a61b52d27efad53d2d79d8cddb18ded6e54f6e1241', '\xbed608a38a1e450f39f79a5b67823e21501f4ac770c676b2c5ce235380afb22d', '\x6085bcd0d129f684b92f2c996083d94d5fe2cbd8b28b6c4be82b54d1126a4d79');
INSERT INTO bamboo.edb VALUES (2, '\x365301a5ce28b82a475f521b1e5eb3d5acea20046b5faaa04d358df456ed0c25', '\x1c7187cca38598bd500b649a9d61083253d7a41ef62b648b6f73d93533a4bf55', '\x8ca2530bcb34f0b59249b0e7621c6dede6dbf1605c5e71fc0676a0621d3b596a');
INSERT INTO bamboo.edb VALUES (2, '\x3cee297d022634528cfa5f534e63ebbb3a4f4c0e9b956d2b396ee6cbd9036c54', '\x5ca3c89e2abee3c29b31fb145ed63d10b23af763cc41819073d1fbfbfc72620b', '\xd67e6517071c9e5283702ea2fc7d144e1354bd32df4aab7a4a69a74e89356f02');
INSERT INTO bamboo.edb VALUES (2, '\x3ec1c41b4a013e47543fcb301be2f291260d630254a4c55ff55d511b320c3157', '\x9e06eed4442318239de9fe76b72e66ee53420c39eb965c5097055d05d457601b', '\x8056dc8b962dffd4e51258bfe8a70ba4642633670856552a7ed2528b1df94353');
INSERT INTO bamboo.edb VALUES (2, '\x40012d1fa5ff13493fdb3bb4953eeacccc59f440ca0a13d601807cd9b76a7960', '\x08ba07da098b3e9a52b3ecd868fe0c897fff45ccb7f156d8a9df13c1f08a1253', '\xeeb5a3a88a60196f7c2c46d3bcf72e0646bad5b20cab94f855446c0a535cfb18');
INSERT INTO bamboo.edb VALUES (2, '\x40f4c84316dd464b48d70ce183802a87a02e539fb2ac0df299798cbd84762b74', '\x6a79a3c076260a2d79a851138a0faf58866ff4093d8f520fc1e42f45c422e357', '\x127e4d72161b5067f41990dcecdbecb38175d0cc9d3bde90b8cf14fffe5e1272');
INSERT INTO bamboo.edb VALUES (2, '\x42a41eb82a8f4bb96b8c40c2318d9c57dd7e23583a740101e6f936589e05cc5b', '\xba19890f705ce4b8a58533eec75714b71d5fcf33cf672927e67a56ff2c46083e', '\x3cf25431b1a5b1f55279f7e29bdeb594ca561d8328dd6265d9e4cc7cece6705f');
INSERT INTO bamboo.edb VALUES (2, '\x4696f29410b0914dc3f060e6be76107f68de965ca81545af698d0a467fd10164', '\x40d22b9081dc7cc31a65ee745e44e08affe0d7d6fa768a8c538af2ae0bc3780b', '\x14030a654b26070a18dbecc6b1f168ff93d898c0c1ee4433b3c15ddbbde3502f');
INSERT INTO bamboo.edb VALUES (2, '\x46d136b01d35a7f61256de89d93d437c4b9368864332de10583b51e13076046c', '\xa88fc835a05fbfa4fccf62e4b71ba98694fb18be1250f1221b2fb5dfbb863b3b', '\xd83ec4a33cef1ebea39dd72278a5fd850f6e420b272e87400e880b22db94f66d');
INSERT INTO bamboo.edb VALUES (2, '\x48fe0021e2915683c90f42caa04484cb9f8027fe76bfca9ee6e525219ef27773', '\x54d13568ae7d2808f6a128421550292cbb123a495d23c38a171854f5ce767a37', '\x1ab994e8032720db61e886cddef42463b0476501a9446c87ab833a9ae0158f3d');
INSERT INTO bamboo.edb VALUES (2, '\x4ad0b11606efa797dc8a929c5d33342c8dcd7ef3006b7cb267a0cdd47812dd53', '\xc6a3b51cc5ceeec5b5984c2eb22ac83f973622cce6362795a6058076571e2e55', '\x0a39cbf0a962b919df14646cffdab6d35874bf094361666d9560a1deea884553');
INSERT INTO bamboo.edb VALUES (2, '\x4e0e9be45638f8a01e0aa74d0ece7c21db6735bb623823ac676a1f111eb63841', '\x2c53c15a071d9bdc6934b190e6930c08f7041a8f1698e0b762ea13833f69f340', '\x886488e8798ee9aa455380a11a7f84d8622354a4deec942c7bb8a6641c747f2f');
INSERT INTO bamboo.edb VALUES (2, '\x5656ca970c59dfff364f039a38da0afb4eb56cccd5f90ff342acdc882472412d', '\x68c4741cede70941c31ce099f5b400cd10abade3d583187c6d52750932967a55', '\x7cce3eb57a4c83f918bce72a74802605a64f4b80d19168304dce7b55c913df73');
INSERT INTO bamboo.edb VALUES (2, '\x5893fb6179b46aa1f0929c3236f0614b06b0d81513fdfefdb3730fc2c73bc006', '\xc063eb51a07da7597120de58bbc505f259781150cf8a0686b7e6af8df2a8900f', '\x882049e7c648d3235edbd8368d98313320794252617ed85f196427b69fb4285c');
INSERT INTO bamboo.edb VALUES (2, '\x5c67874982feeb9a8913f2e37baa43501648bcfa60487fdc1bd0551a52610e1a', '\xd2425a3be1dd58b16a62a7c40c61bdd9faee7ce0f9dc3cccd8b35b9a17976f24', '\x300d71d1cf7f0222ce90d11d09348854d7181b77839cc522b0ef02986bd0af1c');
INSERT INTO bamboo.edb VALUES (2, '\x685b0e5e2278198ddbb5e394d5e76a6fad0d216446122b95c53c0dc664438776', '\x6e4048d83025031cb2a9b2c07cdadc11f5a298a5649c465267cd6c8df663f26c', '\x842365b8cc951420c2576206e7d85efefc659d807d341d62d16e53130cee3303');
INSERT INTO bamboo.edb VALUES (2, '\x687ab498375aa86652f83de97b0ae246efe70551d1f4d0ef60a6086d9109f401', '\x5a87ea31d7e14365e8728c4483a400b210927b38c20c8e80eba7593d5b56d764', '\x20608f7d8976bd50c67414e68630a6982874ebed22b3d31abb131ad26aadb41c');
INSERT INTO bamboo.edb VALUES (2, '\x688645aca36e30926228b21ddaf2f68012539b0fd83513da6d8fc9d446318d05', '\xfa83add6a28be22d1f540a52efac97a441bc70aa08a70c4c27f7d77fef60ba47', '\x78885fa6ec6b856951d886f86f21c20e8a6a9bb953854e4f09e50b45509f0854');
INSERT INTO bamboo.edb VALUES (2, '\x68914ab4067ee9fd0d79321781f186982ba040f25f732fdcd5863f41b6ab0664', '\xd67834330f41053d7d775f5ea32c7aaeeda3a29d71f24d7069fd5fabd6f03969', '\x7483af1bfd946e7c34f7d5392f772319a17e57076481d769efb6618ebd0f4f78');
INSERT INTO bamboo.edb VALUES (2, '\x68df52ee0ff2fe123c38d9e79ae0a3166dd79ab765df48ac924c815c72dc8f17', '\xc42d60c1929e95d50aaa436520e562ff19d8001716abe31c8b523ca3349a3a0b', '\x264bb927d83a13dbbec14836fdd95133bad1c676ed3b8fdada972f780987b32d');
INSERT INTO bamboo.edb VALUES (2, '\x6a8c5b8419d71394a88dba6b18fda7c0c8c512f94c098c2629502140b46f7a5a', '\x38a928ac30df4a5df255a86d2e67984d6b3760fb882b8c2b117aac7d650a8f18', '\x84c168cc825b14c151aec318cd55d8318bf6dc3a4be5bee1e8726714b695810b');
INSERT INTO bamboo.edb VALUES (2, '\x6c669e646cb7d067374d666564d9131309c10eb4b7580f7849169b67d6ec7816', '\x7cf97061298a70e0418671d7ca4ddea8e12ade92e444367c969c0a3ef622b439', '\x04ccfb590369aff3eace72d045fdcedb5d688d34c4bd7885eb365da8cf43955d');
INSERT INTO bamboo.edb VALUES (2, '\x70177ae7486db462b21996a8321ab3fef6a9ec7fb9ab3fb86f7aae10a23f073a', '\x9a65756bd3ae86761f61bad21624d7104d0f643131fe8142f5729528b5779e29', '\xa2248d20601f488989771373ee98f0f72dd28307484cd0f3db34ff8bcc542e4f');
INSERT INTO bamboo.edb VALUES (2, '\x7028ce484067e1d2054f710431747a2edaef71cdf18a02b999ad185ffd485e43', '\x54b773517f208eb32cae531c18efe64b3171ecdb60bb852cf89ae12dbf33ac6f', '\x6211f20ecc9e1bc9a025ace1d7e30af31bfd44e8ee35e11666bed5c540c6bd27');
INSERT INTO bamboo.edb VALUES (2, '\x7083e3b93360d73334f8f58cbe078499b70c2d20f6931dec4c20f231fdc72029', '\xec787de70ccf93e122632fb6829f4c6663c37bf31e372210aebbdd6de38ea12b', '\x9670a1a3b9673834c4976cdbff6c43dba0900276eac0f5a1966ba8430af06533');
INSERT INTO bamboo.edb VALUES (2, '\x70a1dad841c263239ba67b7b0ff8e5c181412e518fdf4d0002d0b4753c6ec563', '\x022436d033e9854f4843ec8db310a6728506b68e7686467e18145d70b7d5d77e', '\x0c1e0f153b15690ee9573f194171e59c2e36f13b8b16b2950d0e7ce93782d976');
INSERT INTO bamboo.edb VALUES (2, '\x744983ccb6dd207f0cc6777efea80b3225fef8259f0cc317349e2411d3f09b1a', '\x48bf2cdb60a00fbc1507aec4acbf4a661946c0455ab47e4c92310448b0899169', '\xb6668061fb0f6161c14d744b0be4f5e15ff7d68b08b5e0d8e45805557974d354');
INSERT INTO bamboo.edb VALUES (2, '\x7a81f0267ec973585f55105c1e7f1ae61ca4fc1ebd70adb454c5827425f3a605', '\xa41f3f8d80b8b7ea79866c333af266559c9c27e6be7e895ddb4d03bc09da1a34', '\xd0980de414d46d29e03fcfcc86b8d0c8a779e5c8a7f89cbc1ba5c4e022d27303');
INSERT INTO bamboo.edb VALUES (2, '\x7ca5fb3615120ec1a25a4019062a48c47e202129d94f10129345fc06c764e345', '\x4884bfca5e8676e99dfabeb4ebb1979be377dd68f599a815146cf0cf344e0455', '\x9a448343bf1ee1522b50ecfa2bbbba1323b22095ac3ce74366afd4667e611966');
INSERT INTO bamboo.edb VALUES (2, '\x7e3adcf367af07987c11b44dd0b471ae5c6c61116f5d78e2570052ffedea4717', '\x66a1c2c5f8657ed5db0af78fe38ada4f4ab835931fd9f8c7a7ef2891f2d86e72', '\x30d38f52f53101cf712c6f9220a9db1f037385d7c90473df3ba15ae35874ce61');
INSERT INTO bamboo.edb VALUES (2, '\x803b498c44ea2d3c87638cb30eab3df4c812942c0180a11f28f48ebcc2bcdd5a', '\xf46de39568e6ce719091d8a35a00c0ac83760d06563392fdde263d79084f9957', '\x6ac6cbe9113cf5677651de7032897111b84fba80bdaa156528722885da422b64');
INSERT INTO bamboo.edb VALUES (2, '\x845285da1199010ed839bba98bc11932b6cbc4fe6411e6107524f492e173bc53', '\x7cfd13b2041a40d8d016bcd0e5732791623bcca71ef5764bc6f0881922586074', '\x006823324c67d76b8968cc6607b69972435b19386b81f49d5cbc8c43f3862139');
INSERT INTO bamboo.edb VALUES (2, '\x8630db480d8a092f4ce6ecd0cbba4796237dc3339442cac2edcb1b3e17d7c802', '\x7cce6ed9dde65b437efe93f6db393619b8446e37eaef9c1a8995b7f5bea50273', '\x50975938fbb21c05ca44ee2fa174b25794b212eb74271bed22ff2ea3e5af276c');
INSERT INTO bamboo.edb VALUES (2, '\x8a52f875f9c7d5d4f03b1e0cc69610ce86f96672f54739d98431c508aea34415', '\x7a6087ec34d0eef3d13207a07f73e80225d7175a0078e1f29b8607d8aebedd36', '\x861ce184f6861fe30be2a33fa45e3f4e8e043dfbdf686093870bba88f8b1d845');
INSERT INTO bamboo.edb VALUES (2, '\x98becec0173390ae7b8a4cb5314d2045d7b257a7eba5a00d4aef7d597a366e7e', '\xfe65af0d4ab169945a9a6173d605eb35a458abc9efef25f038b47f0abf634a19', '\x18d9abe9a71c231092876b572b341086ea411c9b48410927c2fc3cafb6a23069');
INSERT INTO bamboo.edb VALUES (2, '\xa0a50a4fcd5f4b95442d1954fe213b4834de3b1fd3dff554537f11fe5e1a0a01', '\x9cfdb8fb290ea8d5b23fad6154ef4c8a7d77b50213b09103f4fe00ebe9c4271b', '\xe0ca01c5a78731b3858ca4ab0dd2610c74d969beaffac23cca66044cc7fe293a');
INSERT INTO bamboo.edb VALUES (2, '\xac7ae6945bc16a1cb92f89fc68ac3696718d33c9f7706069fe062a13213f856e', '\x1a5f1c5c0ff8250ab189c110e666607b03b8506b8162d75ca86239b60eae4330', '\x045d85d84667b6436f9b165b6e4f0375c19458dbc6c4c2120dc235f827ad907f');
INSERT INTO bamboo.edb VALUES (2, '\xb017449d42c0c11a94007ce45a740d10aa069eef8a3045e3427c60147355f636', '\x2aad8cca746993facf9c6b6dec05190db1006cfc6074ab7e67cec5d28050ba4e', '\xc097571b90af67a4ebe5983b3627051f4947da383420c294a61988c7152a7337');
INSERT INTO bamboo.edb VALUES (2, '\xb02bbb288d3f133c4a41833ab8ad48b35749209faaabc714985181e6163f3f49', '\x0c777ae65650d487e875b5cfe59ae7f62b5ea8eaf7ec6eb99e63de46c4f26837', '\x7acbb94d34c88c5de0cca2af6d20fc02657eddbeaf239502d2e05481c56f7948');
INSERT INTO bamboo.edb VALUES (2, '\xb43451fdc156f0b95b605036c7b020a4132736a7ec7da3e2f5221da4eb03776d', '\x3e8dd38384a217f9de72753f7ce55f47a49f51510dde61ff390913c23c52833b', '\xfaebadcd1d740a4a9d1118c6d8f9962b9d01e1c246d12def27d18a57ffbd6808');
INSERT INTO bamboo.edb VALUES (2, '\xb829371385e73b244a0731a4c6c7d9be65cd75c8f076558b12d32cdaf28c6a14', '\x0cd2b8cb7b6623eb78fe5bd5b66d4a1cdf8f8d9cd7dd41365c0064346e91e05c', '\xb074f3861a275e42da0e4d5460660bfc44bced981dca19c36fd3eac6415ddf73');
INSERT INTO bamboo.edb VALUES (2, '\xba17a35355e1ab338899c9d75e1e7d48fcf13d63b837e47c05e64b4d71273d08', '\xca67ffd7647be32eb1cb3e816e3ceeb7c5b8f454b49387134a01469dd67e6e7a', '\x60f8eb72336b47a4f8db02740ad1891d38f8351ee56b819d8de7b6cb2358ce2f');
INSERT INTO bamboo.edb VALUES (2, '\xbe2ded5cc588e578706cd50a7ec7b701308bb90aed3172384654533599d4a76d', '\x66e879c1aa764d9b432be2c5dcc40e48f0f33338f95db385d7e070a512b7544a', '\xb005cace1d129daa56bd96863c197b439c6dd3ce5dee380ec58452c303d2d13d');
INSERT INTO bamboo.edb VALUES (2, '\xce67e1ee159aa528e4401f759adda9698d7af9bd2a3c759d1b0d6bacd4aab614', '\x2e69e172eb9f0d0b7e80ecb7a58d8d9566cf94481893ec4ad98d6bd1b6a1a373', '\xbe4b9de64f0ac6dc8204127a0f215e8eed7d7d2512db2df47cfc5aacf028ba68');
INSERT INTO bamboo.edb VALUES (2, '\xd40f02481b40fffaf118fc2cc1447e795add9c9988979f36cfb0980a2c24ab7a', '\x103231e8ffaa3428a56ab459292dfceeec355dece455aead2d9eb10871b04f1e', '\x98ecce5ef48c486f0a8eac3fbb309430556741a36a02413b6603da1ff936ab04');
INSERT INTO bamboo.edb VALUES (2, '\xd62b302d9392b50d9e04a7a89e3831919b17910b3780e33b4f3117f31011a212', '\x6686af431785666b9bb99c5467222c0e2a350b7a357fffaee87f8e7108202f44', '\x142bf5eeb9b31c61498357e72e27081dbf883626261af52f849f1f03db3bad47');
INSERT INTO bamboo.edb VALUES (2, '\xdcfafac86b7820ae0c4b7ff4e414f64bf89dba53b82ca553933311eda8d42f30', '\x245e2697f0547ce5bcdcf96c4a9f97a1a0eebfa12fbd7dfbf998e955593b5c53', '\xf88d0f98806010a74dcdd28e869d0ec99a62d83b94d9bd480fb5246d65cb280d');
INSERT INTO bamboo.edb VALUES (2, '\xe28e1b159c9fecab4ba18156254f2bdcf8a936858c708c04a53a03db00810b4c', '\xb020e6dda7599dc54b797ab89f4d76b1a074f72fb448e99321095cf891e33d00', '\x887d0272bf5a5df1e20c35916043c11e25aec01bdcc977152691d8a78b189419');
INSERT INTO bamboo.edb VALUES (2, '\xe6750c5c8ad1fe2c551987639c69448c3cd5e82d437f0833fcfcce57147d836a', '\xb856c01eb5da12239df3f58d6bc80092ed23fe8b48afdf2c99d5497cba02f519', '\x8455089688be451346c78143ed8dabdfb9d8aa0fcba890a37bf1233c3e97db69');
INSERT INTO bamboo.edb VALUES (2, '\xea2b142b98443f68985ab32ebbd620e79645bb0d65b8c2adc41d09ca043fe07f', '\xa4949a3754548aec22418809cbeadcf00a1c92c58e6a1c27dbce6c0b013dd23b', '\x54a7517c5d24efe49e1eedda3ae94f3915fbc006609b18a77405f86dad99431f');
INSERT INTO bamboo.edb VALUES (2, '\xee5e4f3ffc78bc687532db0e6797e0d5f222473bce98fc65bc2e2b6e37cc3b36', '\x54b63fe4d113c8b9940858bb997f78d8c0917f3bc0fec5a2351e29a07baad563', '\xda3e7fbdb3472a8e1296b4aba8432b9974b3925ec18ef629a257c5704cef5f2d');
INSERT INTO bamboo.edb VALUES (2, '\xf01257c19575d6fb58d833cd319a2f53737e6b5c12d3fadff7b13b128424bc08', '\xd4599de8c912b516568f973e631b0a36809f680f8ef9a0df73dfa389667aa87e', '\x7a3e89815290f3b5f58520f46d39da68e1893efa468dfc90b3c2482f21139017');
INSERT INTO bamboo.edb VALUES (2, '\xf08c69df119c6e7fd7a3ffba7778e0274e34f9b8a069f4cb9e1f457c82704144', '\x84c346b5d14df67a54305b2b6d66005983bf7f872d8bf5d7f40bf1431ecdcc31', '\x5a2815510cb1c4ba4db406ac25a77cb890f8b56f03331036c963351e57dff46e');
INSERT INTO bamboo.edb VALUES (2, '\xf090bc049a8200126d284daa2e7972434dd54bed2f4a2167afde44121f6bf845', '\x6a1e6daeef17392ffc7e1329af7ef82cab36070baf8450b5eb485ca94032273d', '\x4ec197316c396653c78004eb75433e56d46ed6e90fbd17fa4aad43c37e52527d');
INSERT INTO bamboo.edb VALUES (2, '\xf2ed3a1378b419b074d3ccdbcca1f0cac04b573cf3308a5d0e0e51c0aa1d9268', '\x0a50024e98644817945d4c12818e97df617af12540e24085a1e5ecffcae9ea1f', '\xa6778b4e72ab151d26e9c755ca515c42a95f7ac1d15e05609ad2de615efe9d2f');
INSERT INTO bamboo.edb VALUES (2, '\xfcc74e8026a05faefba355412615e1a2601f558ba2315c02339179067915264d', '\x0aaf6bb55868500ffa249cbe3eb53026693d604d2f0b948bada4c17bb0422b1d', '\x309cda864bce8b31f879ee598a9af23d05f182ffd1c6af0256f1c3fc6f653215');
INSERT INTO bamboo.edb VALUES (2, '\xfcc89f76b7e3183dab2a6747c36eb42cdda2a7994a62664649c067d8a4c7f00e', '\x5860498834ecf912928f6d6a73bef54fbdff87f926aa309ab533691fa84a0c14', '\x589d88ac9a522510bc972fbb3798a8c7cc7849a3d43c25fca0f3678e14caa268');
INSERT INTO bamboo.edb VALUES (2, '\xfcf1d69e7a2009b405c87dd406a2ca5c4b028a5ef00845072927172347078e0d', '\xacbc19da8bd5aa94d7754e10aa3d127a64f79f2e49b7017a68f4bcc1105bde60', '\x3a0a65e7e6946d22bd31addefd0b900b644cbc546bb362c987c9061bedc6da69');
INSERT INTO bamboo.edb VALUES (2, '\xfe1f89bf9504ce829723cb54fcda9559b1aa922a3250320da9e324232f220156', '\x60643bc0ce0b30ba32867c896886e3aef577bf42b0b7d861404b57e8b6d95557', '\x62fd3fbfa4e8d53274db62040019b91fbb54fddf485995258b8ef158406e4872');
INSERT INTO bamboo.edb VALUES (2, '\xfefcc7211a14342863deac9db485ad7a1db2dd97ed4d7bda41437b210902e817', '\xf67b767d8c7728b75bfd33b100e8e592510ac341900aa9d37a0af585e0374d77', '\xc8fb138b8f4f2537e2148fae36067051f780ade65e1e825cf51fdd47a2c25870');

INSERT INTO bamboo.edb_key VALUES (true, 2, '\x9c635a0e93bf3d426ad2f78dc4e95d5f02393a9849d9e4e1796c509487660036', NULL);

INSERT INTO bamboo.fields VALUES ('Record.email', '"public"."Record"', 'email', 'emailRef', 'sealed', 'envelope', false, NULL, false, true, '{"state": "7722961061061633342/16384/16406", "table": "7722961061061633342/16384/16386", "column": 2}');
INSERT INTO bamboo.fields VALUES ('Patient.notes', '"public"."Record"', 'notes', 'notesRef', 'sealed', 'envelope', false, NULL, false, false, '{"state": "7722961061061633342/16384/16406", "table": "7722961061061633342/16384/16386", "column": 4}');
INSERT INTO bamboo.fields VALUES ('Record.tags', '"public"."Record"', 'tags', 'tagsRef', 'sealed', 'envelope', false, NULL, true, false, '{"state": "7722961061061633342/16384/16406", "table": "7722961061061633342/16384/16386", "column": 6}');
INSERT INTO bamboo.fields VALUES ('Record.secret', '"public"."Record"', 'secret', NULL, 'sealed', 'envelope', false, NULL, false, false, '{"state": "7722961061061633342/16384/16406", "table": "7722961061061633342/16384/16386", "column": 8}');

INSERT INTO bamboo.home VALUES (true, '7722961061061633342/16384', 'records', NULL, 1);

INSERT INTO bamboo.migrations VALUES ('state', 2);
INSERT INTO bamboo.migrations VALUES ('edb', 2);
INSERT INTO bamboo.migrations VALUES ('app', 3);

INSERT INTO bamboo.owners VALUES ('state', '7722961061061633342/16384');
INSERT INTO bamboo.owners VALUES ('edb', '7722961061061633342/16384');

INSERT INTO bamboo.queue OVERRIDING SYSTEM VALUE VALUES (4, 'Patient.notes', 'CN7ve4V7GQvFtoVnmgcvMw', 'bmb1.2.eoyuH5NU.42605.CN7ve4V7GQvFtoVnmgcvMw.JMbSV7K7Rs9TPW50zoqupPsxIQOebwDCl81LE__Qj0_M_AnjFfIlXLq147aiHTpnQsMWxdDhX-c8nain', '779');
INSERT INTO bamboo.queue OVERRIDING SYSTEM VALUE VALUES (5, 'Record.email', 'khZ-0z_Sh61I_TM3y5BfrQ', 'bmb1.2.eoyuH5NU.42605.khZ-0z_Sh61I_TM3y5BfrQ.pHXSg6C8itZA01InUPjU2vZQ-ekf85e8bzw3M_BbR7jaei-kx7eYwpWnhfvGuNgf47mWJYzFiocGj6_E', '779');
INSERT INTO bamboo.queue OVERRIDING SYSTEM VALUE VALUES (6, 'Record.tags', '5_Ol-3QrhuTt59l2olxuRA', 'bmb1.2.eoyuH5NU.42605.5_Ol-3QrhuTt59l2olxuRA.xJl0tn4Ow6rz5vXX-SP6rrNv2cr1uCRZAbzE5KJ9UOYkGSfS1vxZGSgBgfMuW5xCVBxCpb96xPVWTrw_', '779');

INSERT INTO bamboo.state VALUES ('\x00', 2, '\x7b2276657273696f6e223a312c226b6579223a7b2265706f6368223a322c2266696e6765727072696e74223a22656f797548354e55227d2c2270726576696f7573223a6e756c6c2c226669656c6473223a7b225265636f72642e656d61696c223a7b2272756c65223a22696e73656e7369746976652f312b756e69717565222c22636f6d706c657465223a747275657d2c2250617469656e742e6e6f746573223a7b2272756c65223a22776f7264732f31222c22636f6d706c657465223a747275657d2c225265636f72642e74616773223a7b2272756c65223a2265786163742f31222c22636f6d706c657465223a747275657d7d7d');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3000e92f1c53362320cacef4f34f3181581974802771ef5d97a', 2, '\x0162f4635f7a7acc716fa6b61593f4ac848ed5e096c19dc36ec1d12a98b6141a7c546b1c6bd5eb36528985f304aee2e634f7d11de6d19143c1aa8241fd807c15927d7f368c3edce0ee8983930a63a7f9e43fc529a7f29e7a3ee7ea737fdf0055f030d4e59197971cad9109ffabd32d06a2a2a14d8f892b9d8a796e4408');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce30011f36e44e083868aa45177b4dd2833bb7692fff84f2fa6e1', 2, '\x01723e729f0f4f5fde7bc9a42ac9781b5f658eeef0e347b73ab71129cee5b19c678eac2daaed39b812cf6560043f456d1d3c78433e289136c130bfc70f3bc099e9f9162705c6be55ada1478861eb70cf79c057a76d90f364d6316fd1dee598e9a1b489de19376ddfab6f11b52157a57ce1942af4037075134b6e51ad7f');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3001f395575a17775b9be9684cc0c53947ea89cd9d42bd482a8', 2, '\x01e7a594b2f42d4e2483fe76454714a5919e6e5e439f6ae631ceb55fa0d412dfdca2ebbdfe0ec233dc7ad4d9123db57ad5dd27234e4880e32463a385f7e70bb9fc353eeb3a5d5827fec3363d8861c43270dd54fea1dd046a3583a12ffb72656bd149209df8354fbebf7def87928f79c46a267028c0687f945970b7b161');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300265fc46d65a675d02f6785df7e5f889a23770727b320903a', 2, '\x011b2fd5be39e6344bb2f8bb5045553d9954d59144dca8bba3ddfd109a6586561b2129d1d838756f0d0355be94f2e7d224496c9ca60aa6b6946ddbc7c8605dab52a6d3ee5dc397c01bf1a9cd61c6897e5084c3d7956cd2d87b325d9a4eaad806986d1f01b411fa723af66078277b4f76213ee37d05b2d797218d1758b0');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3002ad7b0c3df808adcb0d76d79a4dfef5290fdcbbb5b23876e', 2, '\x0177f06463eac4de4e00b1a6244ce9b7a76dc8928f731bc56af3c2f1b1ccf2f6ce412b6397677390a5bef35412e33ae4aa0a86d15408315e8f158ca4aa35c8a4825973d4ebae11af327a84cebcd4f142f0e1e7518e6e129069bb9618db68e6bc32ceb7c70f13bbf9cc1a4fbcbc1a95a647a3463d5269801d2b6fdc5915');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3003dedc846998a90aafd79f1a66af376e60db0235621fe62e5', 2, '\x0197e6ab9ec3983441f1ea00140d4ce57c78a7cd7b23de7e99c2692376a4db4e9f13af02a94d85ff9907f623483f672d9185a8c1f2b75dc647479479345bc255838895bdf5904bfc5b830cd211999a2fcc6e018261403f25dc13c0489baadb975231471fa3f8c181b46f01458d00eb87ebae16c3998d3840edc7beb8ff');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce30040f38ca2bce1a95a4201343891032a1d227bc12c3b02d136', 2, '\x0192fe7118f52e998d049eb6e6bdd6de7ebb9da083ce2bd5bf4a5e8abba94fa7e9769037f9571f4980e516ba514aa925a1db9364cf2ca784f420ace0e397892b861caa4184247ff4d95f5b15b069b567dc4f961ef8dde966849beba9bf711ebbefbed4400f1f6c832c347aa21c6c2011f072e2f35f7b6344647d59256d');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3004265f60922cb02fc3ac069387531b81246a258c8f2435412', 2, '\x01e544d815003d5fab5be15ee9042d9f4ca488edfcaa63adbfacfb28291063309f7b8d1af35f7f072172d2942c394066c816d4ab727977ba37cd1cfc037f6db6c606ca7827fa75fb5d996cc7666a4c1659798be24eb9a34d425b80632bc56c94bddf8e67df3d03808192eeed800fdf6145b6b296cba572c09701d8c10a');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300457da7c3cfe35fbb6b24abe37e3edc7648d30cce53a94b3d', 2, '\x011df6207994489f5d776d6850580bf5a35e89d147a53dd76f5c4d25a64c1c9f5d12f6aa4b3cda8e480603b83d460d2d9663969bb96c2a51c9b61ac416810fd109a52ad98d24392006b29e861b6f5405968cdddb1c83f7db389c38c8b5cff7ef21b800d27735b01a050d15e54a3f88725a9c70f4fad075ab17151e708d');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce30053049ce1332e952ca00e566ed384b2716d3c3610f4a2134d', 2, '\x01204e7625336e6fd00275409bd6dfc16b5b0e695e8871aed447a1c2ee7210f4624d9a6ddabdbd740f64bbf44d45fb177025e39b3305967fc39a38e7462ac17c9a0277eb6bac503691d33c989e0bdf94bb3d105be9fed3595005a76f4c399227a1cb130b75a7ed59f6cd6c86d538a83d7c8d45b969206435d4df3fcefd');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce30056e660765edf7a7fcc59752b0bcb5261a5f14e4c52dd8c42', 2, '\x019de91e122b9b3f4342c3434777c034f50f40008ef881284056b7025c0e8dec651cbfd51868b527c12ee4321c6d91f28b0d4b0c586e3b56be10fee87e25f09126681ed970e8c935fcd1f84ad0c1c1a3ab0ad1e279e950c43e32052b4b4b97e51a9fb6efb2a8b96fa9cc492ceb34b41eb55eb292a327388a4a0bd4b741');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3005c9d4ad1e8cf5321d167d23113b11e4ed5af921c6cbb0e74', 2, '\x0117db00ac2a746ed50f04342ccfdf977feea7675e6c76c35d8519da73a3559b48803e3a94df4e60e00bf2328bd128ba5808bc899f9588d904659aed80d7d82b809ea42168f9b5b2d199099057be25d64de0f0dcb48f7eae74232890a7017afb2b362af223f752c72a1086dd6194eb4881c32ca04c982c3d396712bb3a');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3007544891e965f4d1211f8d333f64cdb33ab3622dd2547f759', 2, '\x01da7601b46dda1fb19a23d3caad326a20978d4e0244c37debfbae827e22a15a48076798d008d63d68023a35d1f12d63112cc66c119b3b5386edc71496c16690093e11291378cad8752b8ef075fa0ee0ded8c455eca9a4e7d702b0362b6ed35b8f5beb0685abc3a693990ab59522b7316c2e1a1a828ba957859ab1ed06');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3007c4f24c808b647fe64d623f6b8f32d19b9622b75a66949e9', 2, '\x010d23a4f83a6e6358acdd86e5691cc79d32ce8573b5baac1081c37cb8f09c5fd29e1f071f7d00c09f5846fdb746b2640de153ba3fdb45e32f3f28ebdddffad443d47ac4fb441de0d952570901cb748583c98ea7e657b7934888014a96e0e43341dab2cab284fbd447de93f9d5fcac6c457d918a06e544e003f15227c8');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3008106df251a7ae1b3070822b56f3832de10f59fa12ed090ea', 2, '\x01cb3f6a117aa0827382b1feb4c45e5c8f584032257d89500b5771fda9715be44d78638a185e58340b8097fdf46397902c238e57f89d50aabb1f9ba57c73851264bd260b0ba8a38df8063e78917ea7ea0178ffa486c1c63eaf8681be05d8816e3d8a436e803bd6900c9bcc6e50120a13e33cf07b2bf4036f2a3e383b0e');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3009d9adbd7df012ebccc06a5dd2fe38f0232465bbd0439f0d4', 2, '\x0185c3d8f43b6d04e9ed0d705a78a923c1c64d5a33882bbad85a9297282834eb4eff745c8e97f9f39c84b828b6c75e580259dce3a9aea7a8882bcd2af5eccdcce8782ede9ae95aa1f6d2d45f67c383b63a9f5e10b7f8599efff215874046f2ef5cc18a39255e66d8ebd7b7b303ba2ac525e8519a26cab14ead303ad6fe');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3009e2caa26b69d1b0b3103512ba8b8c0011485336b80d6c70b', 2, '\x01bd7cdda7f51fc2b59934aafd2aed7fdd76ae0c70a81d43122f91b40f40650e12d369ff86f3d2c0ebecd57d1c58915d256c19ba43a6d3d1c3628b16797a39b864dbc100a9290af2a33b3405d811cc8e52e37b0224a5ce0d42aa247d232194b275e65ce22fffa81f1b6cf89c233c5aa537d631055530aa62f4df94c613');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300ad698d5d8e2c27a0e3af1cead80b8f727c51dc7dfdb63f07', 2, '\x019e334e1fecfd17b37c0008ae2e59a9bfff6ba6186a4fc6f2880fdc1817288d5bebed4f4eb48bb74ebf5e7542cca6d5958b9ab230be1fc30361496be3ec3e51a826770c6f3de7a6aa5b174af05ae0da8e2ad4b56b3970fe35a2924866bbd38287f021bd93e9f36453ef6285e1b99542dd9d362dfc3f690c038cabfdd8');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300bd169f7b49b471ac61123cacc4528e14a9bedc40a796f9cb', 2, '\x0148f0244718a72a604b74ab2151c486c71fa86bab6bce286a0f11dcfd3e72c8224936d159d837352559ad88d080e29d530d51acfa18a939c94ce0b2a1e2624c7fc389ac279c8f9046c8a14747c0a5a9e036f3738cf6b95d0158ea976314c767971ba80644379734b5ad215cf92dd1c02dbaa2518b4e21d0305ec692cc');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300eb17f715211ed06e0e7d19137ec4c41141effde5f8da4c23', 2, '\x0148d06b196a087b88469be11032f2f6b1d0aa08b082941a0274f12f77f20475ebf5fc515b60e2780264bc79de6c657c8bde91bd0d1a952e18607fc7fe29b65b57b820e0ab07f5e376d14c916611ed6bd9f8c5f02bc3e85036e0b7445fc19faaede5ad95ae62243617badc09d018de12186b764e3f80aee8073b7c0272');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300ef59cec69ecd5ce9e71dc010310620e800e718da3f50d83b', 2, '\x01e31844e3babc7f0ea998aaea2784403453625a02b03e59644dd7b0cb4d1ff1116f759af74853d48bf563c79097e4115bc97b27a266a063cdcb345d6b88339befbdfae7a4995b79c3757b426d98fa809afee3cb1eb41f8bd26e0ee248a545eb1f594ea36de56e1b496bf95cdef20baa0996d9c0346f0f2534e0518b1c');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300f8972a74dcb5b613183e998eb0eee1bf6ba1837e9bc4db71', 2, '\x011758261d9b344a0bb58ff439f02b758e345c6b7d3436f2cb317b62d44dd51e5508d150b7608414ca7462dffd2090f19c9785e9a8f5fa6b8ddec4c95acefcc2769a9cda81a5de4eb3240020f57f6df33a57fbca122c11afb0b5514f3b184ceed78376aab509d3d65716adbda15277a2a85188b563ea31ee16075a3ecf');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3015311fe6b9788d767457d8b2058fa2c14b613b7dcdbe04cbe', 2, '\x01c966bc0e6fd40a35215d013198507f7cb63eb2c72a7c9d67c8c56134f39c6c0b8cba98d06f91036fc3a481e0363f1aecd684128d2cde00300cedea257b12d243608c91ba03c17fa55f53a36087b008c7f449a2578d1663df2d063549');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce301792bd1d174d7d5b45e4ebc6602ee7166b6f5c01ed753c7f1', 2, '\x0101373209374bc6d760dc1f859b1139a9636c76dc74e3251dcceb643f312f08f5f3abafed5df9b58e8346a1bf4e0e638c510bcbf773d1ca3e188563c2a03ab1c74edce2bc39179f15df9f1a006355bfd8f585181139dae24f27a60359');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d00015c043ac8f23b4b213888b17e1e865e90571c488832614cb', 2, '\x0174d9b4343a0fd8a5845f6436507685eb257bd5c197f3ed087542b403e5474e6f28fd11953a9ccd19cdc45d7104bada0b33f808a34e0d3372a4c6d1130e0c21d543372ffa83b78d13b0facd7f92cacf06fe50021a7ff31993f1e3f6137671203a44dc4398f6f2a83858daa8f28a61f5048d17a60649a14be03c24a290');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d00016f1e15c16e7d4d8eca570833005065bc011542ff6af9840', 2, '\x0141cd8a6130821298d31cdef014ff08a0c4c17b448cf3408b97f9282989aa9a6f130d2d42535380f4c9c1931203d3e1242d13ff1d83d12afa8a89535457549fcfeb4a34726c48884df349f37f17e9f119bb652ccbd4fa3dcb12ddda0384f5fca9b01167712d4f95f781abfbef24307712c2826477c16fda4816664b4f');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d00017fa1713e060c317030e1527dcc26d0e27d07b0d707cefde', 2, '\x010bbcbbd89f04646853141de956e6bdc792fdddc89decd9df98fd120694c037aec727c19f4b43ff0ae0b1ffe0f7d50b30948d66df0a8660e20b40e662f65d4e8983927499ce678f8f0a85d6722f3eea73a1877fd80ac87c213fcd2f520afe2fac2644f87df92c954ac093e37c3a7ee836c7e55f1a1c7f7fbb3a5ac272');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0001c32032800b13e9501122df80c0b26267bd3328e80aa8fa0', 2, '\x015bc460160cd1c75ef5eddfa0ec6a889894763ba00c9175266eb7b2401a5be26f2736fa94d2476c4fb17a552c37d93adca8a7b5f9dbd0b229f2f4a595008a1d9d09486bd6b7badb48fb9a3d12e7e15efe9f0e977ff60335765229f8271660f567e58764b4ea3acd1dda3d61e4c16cb1f39ead5ceac38976f45254cc5a');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0002468f9eca62a23d134814c451510f347b4b81ac1ee1ba6cf', 2, '\x015a97d5cb3c456e976d0cad2c606ebd486742aaf14c48070b3265f9385b77cdb66441eb4043601237094fb9060329744e71f01ff07e5a555eba351f1fa4ffff564980f9f252b11b7587a0b4484e3c64b36a93942e007e1912e2aabc07734ebe91d5c8be3487da6620f3fd14ac663ca1f813c2db8d07d2d2d5583fbc95');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0002c7b1e82abd6d163d7757101b2145911644d22581260497f', 2, '\x01d5b11d7d93ccee9d2f1faca2515a302f5c429669fcfca78619ede5086288f4944664471343b2df0e6b591afd26b30478a7fe06dcc506672a7096e235033686a0bf1363910abb996e409238c1b078100aa041d9cda5dde36fc3df5c00157a0f34025394395d6119d0c037afa83fd6175f2d277eebad7d5d5e6c002508');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d00038a3c2bb2264e7acddd4b571fc8e25ced63f373b8079dd3b', 2, '\x01d249e94e8b0493fe45b2259949a01a0dc1b99da9ee62e474195b9252b2a38c6157a8fe611a1c0cbd47c1e09fe8bad4e49736f7357283d6fcbe28d935014134a3cc6960f55a287f0161243b7636e7bab9b07df369f2e06ffb919c6937c81c503c48c9c764137cf9a560b9ad99b4bf3dbadf5d07130f9fa0c36de24953');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000411d4066ea6c126ea5d521c129946ce9efa359257d0f736e', 2, '\x0123bf7629aa264359acae05887727225a9bf4a20e5c3e9cce7621991f6fe871f5fdc7c16072047e3d5e5cd7f42ef10127e828bbfc63e4021f927d482ae4df8b6fe81ad321ef453e9e5b31052c681e6fc2a88d55f16c4b235f315c70e34bde7f33bf66b3c8445bbdbeeb5d7a08d9c45b3b965e2cf27cd28f6106070caa');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0004dab202887b72b22bece06ad1bc398ec0676252175363f4c', 2, '\x011c2db517b76fcd5798c4e9cf64033a9238cd7e4231ef5244386b81286b8cd3a61f9a47a1a14c037d6724097f2f3edcb8d10b01ca0619d3caeb161efe9870da8996fa0f388c889a6ac4bf292704c3cdc480a9a3c84733187ea40992fd81326f47e6795b1f224452db2e3d5d6ea0174cf00079c088892e53b02a1e8121');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0004fcd746bb66cffd56b7d3ddfe047389105cc9ab4b96ab4de', 2, '\x01df721ab7db93a0a443579701a8d2a21f66651933220cc7d5bbb21b5b06d07665c36165e76a6e0427c94defdcd535ff26b678abc69857885c22027e386bdf96bdd14c28f7a7500080aa591632a13f4e40d8025d9853f2be146302dd370700d4c84072631c115d806be4848a6df5e7d78a91323a71cea01424c4165a45');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000533ab3db8a8ba0b3d6ef601c3df5a4f949a5064478e5badb', 2, '\x01c2b1bfbc6adff9e92517160265ebf9dc4c0cc33cb950a1a29619223b4f55f8f4e130041df4223a78e358c4d877a97211930aa2cbdfd962db0eb7b25da2e729891a92175e69bacd1789d873f10dad7f80ec16ca0eb1c93559d1c24758f98bb40973602b9913b5b71cccf5f4ac79f5145334b538df2639d186fc3c7b5a');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000587d5b403ee90c5bb4c591e749cb6d95e393b48fd1823608', 2, '\x0138bc8f3f80b69328e5bca74b05738491474214b9846853f034b7cc792b2a1f17dfdfe137d5faa4ed1f54a73d17ecbd4542162fea38230d4ea4d1ab2d4bcce84b7a62cf4acc7680b5b4251e4ee2b46cc8aa82e92772457af2dcd4e79724d94844c3161043b5e82c28997c8e6f627ac5942fce263ee012ced6291efb41');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0005914e5e96d365be84e11f74b7df0c470270d7c86e6b21945', 2, '\x013df73356b741267c3b9031b823b3d6ba553fe67a490adf7ddef8e847083ea12871ebdfb57180129ce10110575d9af81795c9d120d43420af09eddfdb31d7070ac07b8a8e0422432fd2efb81cd4d69c6d6e05fce6ba8d91d52d8a8553fe5fdcdcd2eea0056c3e4d23cad1725e885578073ebf74700a7c24d9a57beadb');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3006d27ca5ed520ca22549415de4b8ed57247426aaed7c3271f', 2, '\x01af5fa0115cfe0926233046cfae90af3596d6cc853f5123508a62a8d9e527225959afee5fbe5797ca4b52868b5c50f3d30423f90a05597e8bd85cdcb4308519d9651f2d204cc7343ea5dc964c616256886141c56737893a2659c9581ea9b38761e368b71d51cd5a904f548e7784dcf631edb9426a346a5d0fba492eaa');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0006143928692c55380731024f76b7e8446e8aa6ef63a90e0a6', 2, '\x01c6cb8eac5d500a4fbb569e049aaca784f2b0ca76a397b415dd3291e2c2cc58ef9aefa515ccc6c0fa6ca101855aae5e8b9abc8039064bce67283e4bef520e6ee324b092f2e69d0d982513210d7c7a35284f349f385979429eefb2329dcecc20b9f6f14f13c5ae6d694f8c9f4e6a6555ee8d00965eb1169dae30749e46');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0006b94d62d63405a8389416f44f04ff2e5a74ecb7ba9e66c0a', 2, '\x01ae50fbd9b0d7dea5f3590f5acc00f850d4fc463a0ec42796e10450d1e8ea03144528238d4c091dc6db51fc03582779dddde5b6fa76222d6274f9b2c590901be19fd904684bc674cb1f70916176efdaf224c942d859b42ce7d5ea3ee80100d06aff00a3cd6c1cb6a1209fb69a7c7785f845bff8f31d5d8aefe7766033');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0006ec5f529ce599ba66419528b2e5b52ca548e1137e6848580', 2, '\x010e887c700870e171234b3309b0a4e963fadd7b867116f9c277f2f14e6d5265a7de6be7a961548b8590a3f822baadea90dc6d1ca9baa29992d49b0fd51e9975d73384fcb7fcaeeb73cbe47ce3a6c7dce234d2179360d8b9d2a0542188d160e8aef99f16f5d65ed68c34f29075194791b5381a1b7cfa6795aad3831522');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000707deaac0ec263ee501af726e3e09e0d55f69117873f5b00', 2, '\x012b94c2e38393cfa42ee38997260f04fdea561dad7ab20d712aad71a3e2abed5872b816ae8530b88c058c0a644c412c38e3b5ef46747f3a674b9dfe021228850da181e6e0bda0e1b8b82fb50b89e291d7b96ea0f4d407f9a0c400f31ab9776bafe44b831ec89b4f6e409770aa6ba2adc44358debd7a81479d79382d2f');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d00070db04e1a4a72cd4b56ce8da20ca32a2433a6a3c33d21906', 2, '\x019f598d4fd24fb391d349a5c37cbf8888699290a957896d236b8d84589ffdeaddf0027813ed92f160da11e987e3d2bcb303b327b2324750fcac584b387bfd423d73781108f067d261e8c4d61ae5b7b783f4cc436aeb3ba0235668f0c49f949b6ebbe8431c9e5393b84fd67b24e9b1dd2a625093702210e293ce34fffc');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0007417e4270d35e07fe3c7f8b8864ed41ad2f2729b4ab52f88', 2, '\x01c56a31132b08bf16b06c6560bb1f7c71f53c4b000e1e21235d3a46c0e8a78460c57b528c7f8dd481aec4ba09ba64999d996cfa7d50d470db17f6e380e8a202a23920a4ef137ceba3b4ce286563a5bb43fb1401afe308bd6131fc77ead698e36161ce17eff34df8065b7e95c6a4f76256f78b4096134241e8b383eb73');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000767981db4872648b180cc88d57676220e66124e5fed7d6c5', 2, '\x019a4cc507d8b809a4457f7927f0825500aa765ec877fbca7f953851ec7bdc26918db318f5e82a1ed8e6ab94cb706170b79c2f6677fd973742051027df4d7337c251bce60013969b7d8fdad739dac19c5ad7cf830282fb378c4a9f479b44058d5c889f62d082ceae7c8ae7784a18758b86778399125492e72cb6b6ff25');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0007f5a75cdf5b0427470cdc2d716cf16e48d88efae235dffe2', 2, '\x0117ccd049ec670ead2545f9227d0dda0580a611376c9d12dad0e08e7adbd149b96259ab4088207f9f98f4163914d2a648dd7bc2032833788a13c14be44b873ed12142235f101eb6e91d743fdcbc757c646d7cbd8666f1d61215e374a9e0f44dab78a7aff59b167a578bb85119ff1d42b57c2612f10dbfa3e0abe1f78c');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000827c388b74c1144ddc2572945a080c12c432ec63ae45deb7', 2, '\x0105b1f1a7295887dcd09e1defea509014300c93a3a675d58b956b8636b06edc977632e4a5a972547602abb95b265876b914aa3f0b9a008323b37bf5f509b2a6090b01684b96876351e75677e16d214bbfe979fdeda5c7f0c7d8bcf43560d2178ee427db03994c28beb875be18ae0580d07961cb24bcdd1c39da320afe');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000835ffa1d3ba9d9c74b34c9f12336793c5e2af263f6fdcccc', 2, '\x01ba048338e3e6928b51a2d48b2c3fcb5af92aeb5ba168e9834275933e01bbaba2801cfd80ed8dfb6ea750be234965f616820a06537728eb07e9393e371561aaba6e5a136fd64892f0cb18ebc4513be93cd3119a55789e0328c3c3c0d6101cda3a41e25e59c05ca419da6abb8ddc0f6eba632bc24c1d9a6402b2f889eb');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0008f8e838a87bff84ec867ed8225c40f3ae7f17b7b02711cc7', 2, '\x0132082121b685b925da87d3831dc6ba3afaadd333ed63b3678d73be93fb51db7580e063c2c280d2077142f5848fd51a34c6a4c39a63dabcaa0a66df701a4af1c68487380850665036953647c64e40319b65f3d52fdc6c3a1c5d639e2f733ecc0390d17a0960e2cc771963b99608ee583907aeb6ed61bed3d69eab3e80');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d00093e529d440075a957aaa9c37008ab4fc465162fb96f9443a', 2, '\x010098ad162a8939f7c27709ab827d0800a663d95b1b4637565805bb1b6441671c1a5fc283f6ad0e0842746b59bc9ff5194edf7281f730fbab5eaca6e878353df4bdb5917ee580b455c08b5b3c44bfcb4e72e7dad2020b940701ebb04ff58637a711a9a929be1e5b1952f59a80d8b2a2878c443b38262a03b3d333b52d');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0009da91bed2cb60ef38e5c14af2f89e0729e7a6f6ea3800683', 2, '\x0194377eb3048183cdc5513b36b8592648a38d8f396ba86fa0e0984bddcdfbb4b2e71100890898bedd24f3e2c876444fab9ae4b829732171e2074a6c5329921faebe43b02652255c3cd70baac51a36477cda582f84b69b413431d1c37c3e3a9cb173f010d1045966736306de32cf7750f431937498fc22b1589b45fb1c');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000ac0fba5f5734360420ada7057f1d94bfa199f80c6ec45f4d', 2, '\x012c38948e2841f948f4049a32ae894dc737ea8f879ae3b3f2cbeb8e69744511982768bce194faceddb2eb47d923c3188a4faddfd79b712d0351483188eb35d93858900b395bb47f546c9e71847e03396e2f3e87e350fa03fcfc119fe250e707a4accf8f4192ca7957672eea90afe7cbec88f17b1bff7d23d82d94f231');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000ac7ba6b5de8a3b1549dc9a16e9ac507efab1ecbafd2620bd', 2, '\x0181c6ebb129449e4eaaf639dfa54fda09e9ff53e658c4b48beead55bc85b3352b4e3d1a96ee583e95e3a738e55a7c9a8a6fa800b63509c5c143808a512950d14dbd24022cf525ed9690ffd6ff26454b342cf9fef1762189492d1e78d2896ab2fc0840649483c04152eba061d8725c1e30eee96ecd54a59c646cb3a4db');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000baa83abf6aed42fc1025478f4a59175d4ed9d1d95338333d', 2, '\x01adbedf685c6eee6402e34d181a4130183e6b53e3647fe9fa99a347699081603225747093946e2c2384ca07d55caf2f48096660472571446a79dfd23decd54c03a27804966cfe3b012cb90a8e2c1349c9be4fe74fa59c47da8614ed08aeb54f2d22b9cd0f22691c43b76983f95338ba3a0ec2d4b038fb42abd8de3920');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000c0de72dcb16233a50c82bd3e4d01c2c6e9e94be3cf85a7ca', 2, '\x017917eaf0965ce482ae1c7093b31f5fb77887ed003c0cf0741050173ff890d702df5a9b69ce51d504b47a79af78a5b3e9cd7a0e259c17ffdc619f2147b0ed1819c2bb2e8e7cf369384a095fb9cdd00672d7bb06a575b25b7ce86793479d781b18ed725b5d26ba1821aab56d45c9cd24040dba4d783504f85210bc8cdb');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000c1857ed328a9652d1cb62d129f3fd06c02f330781cfcdf92', 2, '\x01bebe5f43e941f837fa3eaba7d2949e52464b3359932d9f32b52d9bfc30793a1498d19e1a0d1283cb8fd21a2b28c0d96b97c5bb91fdf37c4ae4aa664ed2dce2eddb94c7010b3630c2415f1a54c47e408a90498992f6a3acdfa164c9b2421657aa128f3cdf86ce52fb23a72aaf8b31b4ece8dc06335d8aeef0f4eb88b6');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000cfda88884286e1f748e147066a96a84e909c0b373bdf5c19', 2, '\x0140c632c3bd00313834594f5cf248b7f6860d3fb10b74aa4211933f149dc95b045dd32ece42e0493f498a2bd0986f1e1563048ae237571d0fb1b8ef1a05c0e6c4a8c92baf2f9d4cf32c90ba104ee163ed0fb07cd41d6ecd5ebb39c26fdad8fb1de4c7bf60ec2307e6e93aaa187803bb2103ee43bd811f38c5d6a06b54');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000d590163f0c98e376aa0967c7c209c276e9da8821246acaf1', 2, '\x01bd11dc3f25aedfd1a648403e3e4865ab515d58a148e0036dab491199608649d1991dd366d5844fe08bd22e31b7a031ab31ac5cd11ec81479a41222c2001e73f31bab6d7d042df4eb5cbd3fdbaedc7e54e8edf9c9d68cb43a7826f6519d1db616162233d15332510d43d9130ee12dfd322120cde670679550f35a2eff');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000db24e0231231d86dc064c0b23b4dba238c40893c2776724f', 2, '\x01739438bb4bcbf06594defa98c3c76b23ee9306b7d97d8ec2d5c5aeebef980c3a9f05199bdb7536a4a6edaafc5ec1570833abd635e8c0732e4e2c0d60443e592168beb8acfa3c2b1cd9d0ed4397b7a6f5c7130f01a5e81a03c8a65e169bc35ba33acda59cc23b411f30d41a0cf65b01d2c444e5d49232524a5182a3b1');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000dcd7d0344e653481694ee9998c9c8393ec0d10bc7088b477', 2, '\x0131730d181cacc193d4505d89bb850937fc29793d5c3ea6ad3747f991365942e563673aef0a617dffc4502f59d8afc4030c96f9d746ad0b8d4ed7521812b84bb8499e07513a14ed6c9ce43ac3418af3dc76b88eb4a546b02930d44594281ed86e746ca93e24dd6798bcc994f38490be7f47b7d36976e792109e9553b4');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000e012f1ecb97417d537445c83d9031f1a772510ab03d59295', 2, '\x01d513531a1d151c507a535e8514a2d3af067c04ac95476970d3692abb1d601924fc467131e0198370431f3ca6c6f9615342c483c94641787de8de20e068a3ee40b4b097472db6539cec4a9a775cce00b4ef4c338f58b23d1f585c272ec5ca182dd37a272dcea98482bbb8ae303c9d89f14d51b61aeb67eb480321d5da');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000e021e2b3a103e9b75fd8c38190e8a24324348077822e2f5a', 2, '\x01af98af1b9584d7a462aaf970ec1f1b2d29b03afde46fb3ce2306c76df0f5a77cbad0d847aedf86665620da25c7e78d4c033132e60ed748fd76f66596fd0ed26b530feca8c0ac5d21b1b21a935a93ce87fbb416504e239a90eb609649ba83a20cf506badef71ffd36132a365041f3a934c0269f2cb344d83492dd6147');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000fc7bc1f890fcc64f6979abb0d77f8e50af891bfeea87c794', 2, '\x0154ab7ea7702fc1731300fa0c70013097a2326180a02aca697d3100920305563268e5067cde2fcc194d19e3904894ab42e65f26d3643553cbb0c7c874ea6ffa5a30128beb81a6639aa8fa13af9b5c705f73d70434629c40dbc20812d34c03c74ff084b2b304467355a9d5c06764463677bf3db6dd254fcb0c4d97250c');
INSERT INTO bamboo.state VALUES ('\xe013f12bd6f4f30009e40879d03d362479fe84bb060efe5c0b296dab2281f61c', 2, '\x0138c6f18bbe5d01e444ce5e94f9ae24fa7f166a47e003b5ed2d372134c3065fe390ca2e601bcfaa56f958bd467be40f69d55f52615a5866cf049a9668413dac8bb7ccc3113f10ca93c203a0ff1e6711f0614a31d79ad7fd00075099c3aec34956af79c02ab6688e5e4978fd2a46eead64e2f76a86d38ac9ee4195ed65');
INSERT INTO bamboo.state VALUES ('\xe013f12bd6f4f3005aadf3e1582b0fe9a9a60d6f60895109b6bfc1720506a0ac', 2, '\x01c110760c31a16cc605355515e37ecb877817bec3752c3261b6e6e2983e161434839204b0ad469677eb3e96340c4d5f093d0849b29a9be6a546faddba3f834bc50fb683083bef5f61ca373f65a957d2bff65c1637d23355846d3fb4b3452a0a1350ac8b70bc1d80f692c942190ac93b44c200c0d5fd3a914c484539f2');
INSERT INTO bamboo.state VALUES ('\xe013f12bd6f4f300c77a180e7e20955f18eea171fec4fb75d8a59bb02211d203', 2, '\x0110a4b14aed594624eacdb478a6edfddce070243845a4ead7a406bb51e3ef19bde93ba51975c0b85fe05db4c8d124ad106c9186191ce2579bec5db704280c124547b91090f745f6d620decaf41fae62d2e289fa844d7c470618067e472d620dc72aa2ca39e05968282f1d425f4e0ba8b73dc5d7478e7152d9f8d2495e');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000970154c62612222e7cd28f4ba695949928ba1d10aae86d5b', 2, '\x0150cd4b52b488eb255b158c205df554c29137df3bc68297ca09ed3e740684b2552979685d4ced58f873257f6c18ea9b3d16ef5f805834877344b176664b83542072f57448a7b82573ef4cb22fad4e06768013c08b8b80a3746b77248744ae46422c6c9456f56d59315e17a5e46d286df67fd82b24d51bf3f70b86a0b0');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000a63fa3c324893240446456fa167330a64888074e42ec5fd8', 2, '\x01d02dde01dfef7a9f140e39f4fb031d6f6cdcc34fa4bba344ff2aab3ddee651e599c7fa011ce73bf2ef101e2c7af0f2ca790e4f3943fbacdc7103296712be97e0e258916b2d0f2e35ed636201e3e3e1d5862161bb6b50937bf5b99ccba2a66dd04ca835870e106d172658f984b196c6cd84179f49e7dbe02d41fdbf7c');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300f1396413b79fe1dcb88027cdce996ce966daf3f89aef9776', 2, '\x018d2a723e0044ca9c48fbf8d455e9c780312cb2727d60937812e4efbe69a0f0a6e30739f405de9b7882b880b2ac166018aa4b4417cb0322e9c55520ef45b8fbdb59eb5de40f3534aae4e60325f7c73bac0be70bd0be1257dafa5fa4678e13cbb6c50356732f5dd7bf09efd3b2fda20bbe635e29b16f0a9bb073a3a93b');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000107c91d411f3d56b3910327b202bd694fa87fa7f700a8c0a', 2, '\x01a7d493e648f6d26330c8d2b6e2f714fd8f43e8923752527c1cda457204f7c91f57ffc01ea97e2ab405c05f52fcaa4552929a1be0ed8bc1d0b64e3be3871a5de3aca245ba8396137ed0a99058f94240c5ccb96cd8dafe432da1f459891e79619c6e31eba5899654193e9c3d0baca665514ce3c2228cd4b308f870a7fb');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d00053d2434e16a92c1a5c1b6d137023f61d60e331bced8e38bb', 2, '\x0145ea1705904d987903ca6816d817d6fbf7ddb925f1f947dbd978d2811618560e8bf34a0e21d9063b28527d0f498d8b464aba4acb8187eaca08002f27be3a70d67a72d3797859269aa73e37b0d69afdf70adc260e95342afa99b0edab3c1910af417513ee5215327f30a0ea162025b59a0f0d4db7822ef0a38fed4ea9');

INSERT INTO bamboo.tombstones VALUES ('1td4CP2QJ5u5eoYn4xwmpQ', 42605);
INSERT INTO bamboo.tombstones VALUES ('o9YI7KwV7H6ieKgXAHhZ4w', 42605);

INSERT INTO public."Record" VALUES (1, 'bmb1.2.eoyuH5NU.42605.6dOdaRww3K8rK6zSGNKrhA.EN7b5d16eeEOBYHrieBU1sTDCP18ziQIJ1i23PUE2fPDatuGuMarQOoRNFqgJpI5uDh1mxP107CC3mfy', '6dOdaRww3K8rK6zSGNKrhA', 'bmb1.2.eoyuH5NU.42605.s82b6ThMl8HKBUTD3xpYLQ.lO2jy65JZNxRiaIbaGhjUDsGhhjnLeAEiwqr4WcMwaeJoFStcdJ3dT8BWsIyGipvfbMkocqX4JLnd8XAhTFWz53rIiRZ3H1KuDhLFyV_oVcVBuvqKppC8-tm0MQ', 's82b6ThMl8HKBUTD3xpYLQ', '{bmb1.2.eoyuH5NU.42605.uy9qIHJcFAhKcEcW231-EA.0H-NpbyERuS1uXOo5upHIbXrxEhFwpnGFLFr1dpO_4MXfTweYTbVeTDysv0AZq89iw-XEQmEhJE1Mjef,bmb1.2.eoyuH5NU.42605.BR7qumfjBui7toFZycGdJw.6Cz8vgMgrX91ST3q2b-jCykfeSVDuDvRAsnuf_8ztnUcaBdjUADAbyZ9wmiWkkxR87jPatTLoVjsWO8b}', '{uy9qIHJcFAhKcEcW231-EA,BR7qumfjBui7toFZycGdJw}', 'bmb1.2.eoyuH5NU.42605..NzTNFZhZLvN5dcWEbM_GGrgCgyidgUcjQNsjznyAO4EIaD0JSCEIRvR12WiiBnPgWgZiRbSpGGLgiPUXQ4TC4OZblzFkKP6G5ezfyh9ZC7slFZ4mDb6WosJbidCLdecIw94OXve5qUg0UudjslScrYu_xTXlRy1ypcLuC3zxOjloH47CfLxMsWBWpJw5SJeB-ztCUK6S-8WMU-iTdpLxSMxp6zmoUrFr1z7E4N-Vr6NM8dHNXex08aXaoN51nKUBeZb1T27I5J4YHzvvst8Lnj2nsqMBUtBlcf2sHhznOVpzKvwCja7SrdTBoHXUWNXfPWFilO2f4O8zfNSYCmrnV93pnfLja8sDQzHOb4JUbEYNAloH7_p87vuW_D8_75_YXloE5X6GHujMPMerjWw6RADTNd-ikiWNUElZOGDf1v6Favu-axV6GLI72HjzK5cgWKNDWQ4Deit9oLLrMx6Wh5s9I38tdK1w3jy9a76BzsFsFjsQ3ITrWVrpmoR4Mah_uLphLQt-FFFIKeQ63EPW3AiIuUb6LwY-_Ce_NlLUdpwlhfQZgNq7DSy2vApXzQn9HcGjM96A_nImcH8dG7VsAWR_k_1xp0sP-VH4qFu5N27Nij_N1tzC10RH6Ycq9_Ql13dCjyieI_CeGJLsofNkj2S7fOHY_ZWL3zpBuy3oklyGZXFVidlfE3yMbo-iWCVahAQBqgpVfRWThumQwjOmTES2AmOURmrdkYPS0jtX3QDKlbiBp1bhkiv7oZS24yv4qmfy9vzQuvCcvczePtpmuoWkpG8UZncToAGD2cbCcwfNvCqssFMB3OVqSYej551mjgVbo6j9zFBOaFnIbqlj7fEBJE0D9VKOvJ-Sh_nGngBZtRMYkv9XVdJRsv0');
INSERT INTO public."Record" VALUES (21, 'bmb1.2.eoyuH5NU.42605.d2P_XOiEKSo1OTsRqCrt1g.vxGuZqMpkmOD-2XjUjsU9mtjLhUVBx3EABlCC5iHi9gMACe4aY4b3EmbGpnX0L0jDiaTD0GV11SxceVh', 'd2P_XOiEKSo1OTsRqCrt1g', NULL, NULL, '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (5, 'bmb1.2.eoyuH5NU.42605.wKJ3gEFuGEb_x-SODKwM4g.3UFeX_ybJ31gt5lPNeU7bV7BPcIXFImSTP35StMrGVAj7sg6vfiYiQaqgHSEJ0PSk-si4b7IAEH4MvsN', 'wKJ3gEFuGEb_x-SODKwM4g', 'bmb1.2.eoyuH5NU.42605.0fL1ja-jKNvPG1D-BT7AxQ.mLNTtEDoyi3w7et8vRwtizJnCp1hCrO9IXUP5LrqAdSY0_jPi1jpyyvpB3DHzilng3viZVwH3x9YSANn', '0fL1ja-jKNvPG1D-BT7AxQ', '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (7, 'bmb1.2.eoyuH5NU.42605.vhfcj14slomWSnqC6gXZ7w.aU_XFuUEzJtt4vVh_F_DmmWwcDCLixltW-Crugk2KFwt48LSBs5EYYtIdfm5FExXDc3BIE1tQ71aLBHH', 'vhfcj14slomWSnqC6gXZ7w', 'bmb1.2.eoyuH5NU.42605.OUxdm0vnvLe2TbAAGRtGOg.GPBR5ncl_sBOfn5cXO622eUGFU-kBj_3JhqPSJE8RA_umjXj_j9srgTl-OBJxdW3YK0_h1_wRgrZSNnl', 'OUxdm0vnvLe2TbAAGRtGOg', '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (9, 'bmb1.2.eoyuH5NU.42605.hyl4IxJ3o4fJu2GpnEFcAg.qkIbdbhZHYJiRYNCIQ2v8oW7tdyPPt6fnx6Sjrn2HWgYu5miaDUiO3Z4SR2uhZ_0Q-b-Sh8s3hb5M9oX', 'hyl4IxJ3o4fJu2GpnEFcAg', 'bmb1.2.eoyuH5NU.42605.BJna6eJGFBpG3OTE_AJPQQ.0ia0EZpja-b4Gs9VitiyrfxpZQSKtPWQkNar0yrMRb4qi47n5hpaWxSqQnZAsF_kcVvRwVSmdGXOX8Jw', 'BJna6eJGFBpG3OTE_AJPQQ', '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (11, 'bmb1.2.eoyuH5NU.42605._B7RMxTxAY2eD1XLwOullg._H_hRiY-zJVe5PKwf0mTbOsp1PabvlYwflLYFTe3eHJfhYuKOS8nxhpistURv1_IMVekfZTwndRIVsCT', '_B7RMxTxAY2eD1XLwOullg', 'bmb1.2.eoyuH5NU.42605.Nz9QGhiAEW7VH4BcSc-amA.2qx_Fk9KgEk3mKKJHqM0xrkJ6kzxkMCxU7dJLnuA-M-L1cNuMprvT46IzJCnn1FhTYSmrey_qvu4c-6F', 'Nz9QGhiAEW7VH4BcSc-amA', '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (6, 'bmb1.2.eoyuH5NU.42605.bVGbxNdtaqcTK-hg1vESzg.S02mOsDVegXl37Qzv6l8Ejm45gUIECQ6l8tGsEYNPt-KKrj4oKPfYD-C393wmqCROwOTpVD_4-aQg1NB', 'bVGbxNdtaqcTK-hg1vESzg', 'bmb1.2.eoyuH5NU.42605.7Grhwfsu7xsHO4RblNxFqQ.006EWgtong342o_MJPF-hBCB59t3uiKZeAItFl5wNcZB35__oRZhmUPcmn29SXFD8MQlHzPjNuEe9C_e', '7Grhwfsu7xsHO4RblNxFqQ', '{bmb1.2.eoyuH5NU.42605.WboDuWApCwzTsFG6iQdFJw.UiR46nbgsRY1f12h7TqfOFBfdOhtUHaPjWVPy-GFmZJeIfrisoAI9ZiTKWAUl98TAfb-_fSFpb_RwHjw}', '{WboDuWApCwzTsFG6iQdFJw}', NULL);
INSERT INTO public."Record" VALUES (10, 'bmb1.2.eoyuH5NU.42605.zF58smzq-JXaf9k7xqttQA.nqrC3IRTvd7nJrJmhgV9rsoZFIstwJ6zUIq1yGs4eFo-HDn8otTCZUC_7d1HFY8puQV4qZ6_ROt-Z9DJ', 'zF58smzq-JXaf9k7xqttQA', 'bmb1.2.eoyuH5NU.42605.MJj0yjfDWi3KiaAmQQrxcw.UHcfyNpVQwbZOio345Se5zlN7SPUoTywIWCHluV3g-BQNbKJnokUU7SYXqLvvCpZZqmYsuu5jyk-bqP5', 'MJj0yjfDWi3KiaAmQQrxcw', '{bmb1.2.eoyuH5NU.42605.tyzdEN2xI4aj6S3seaEk3g.8IEl4emKaC3hczsD69WMkPuXfPSEdTwLQVT1ZjC1enxgCtIu0tFF1O-WHm3a8F1SlqqEZkra-tMInJ4Y}', '{tyzdEN2xI4aj6S3seaEk3g}', NULL);
INSERT INTO public."Record" VALUES (12, 'bmb1.2.eoyuH5NU.42605.gCDWgEz4-7MJ0OhwsBblgw.Qa5m665i_gWwGFzSEPQFk5ANtLVkOtsyTzRNtSMtJDm75NSB1MWx-Kx1g3oFHJ0OoJ5agv5Lvd8rYvm_', 'gCDWgEz4-7MJ0OhwsBblgw', 'bmb1.2.eoyuH5NU.42605.vTyA7D82mCiIc1IbCzLDZw.F0LotNsQOcyCyO4MGDY2STJGmxyEiJ5qngno4bHyEifuEduhAySr7-6WTikfTJyyHXtYKOg5ALOhNtJu', 'vTyA7D82mCiIc1IbCzLDZw', '{bmb1.2.eoyuH5NU.42605.r7mJSIl-I6PkfJtvRf3TBQ.gvaw_hlT-i5IiK3_wS4BrnI_CDv0FgTlbEq2hzZfxGzmRR9DdcUgUphrK1dd4Xrx5kw8gewOEJ-LuW93}', '{r7mJSIl-I6PkfJtvRf3TBQ}', NULL);
INSERT INTO public."Record" VALUES (2, 'bmb1.2.eoyuH5NU.42605.dGjuSETqD90IYM2f74qAvw.eC1H2PxKIDXtu-ACTZT6tPTTE5A7z8sS5pD3KDUQzezCCAXqiMiIGHotXgCGFQM7wIy5H1css0hfqUsy', 'dGjuSETqD90IYM2f74qAvw', 'bmb1.2.eoyuH5NU.42605.7eSuXaleJeRA1F2qTbRYjg.Jjw8wQJZNLT4FN7WqSY2WWMm6zkvMKmYxQ1WAieO8IsPA0GNZRYnckCAtU-zfc-kMcK9IiFD2Ew7fEtQ', '7eSuXaleJeRA1F2qTbRYjg', '{}', '{}', 'bmb1.2.eoyuH5NU.42605.._swwr_5BgzoemTjp0etg-egHxghvAdAsy1qr9AAL54epz0tE6o9aB5L3x0EWnp7VNjlK9m61KhopWC5R');
INSERT INTO public."Record" VALUES (13, 'bmb1.2.eoyuH5NU.42605.kNP4t5dAqKyBUVqzq6eEBw.boeoPIq9KcIwxZkizSg1GCu2wU6Tv-E3pEZKzIhIjkfkWxwQfad3abk-6eMuIsK5Hhxgoa7eE1ZVi89s', 'kNP4t5dAqKyBUVqzq6eEBw', 'bmb1.2.eoyuH5NU.42605.PHCos3rcPJ9E94YZjs79yg.S6F5eE9QhUDzyigN5Qtgab-yzfxARpkgVxGNuuYcZTbepUvkw5ITS4ku26so-RdgN_vJZ7jztQZDPexd', 'PHCos3rcPJ9E94YZjs79yg', '{}', '{}', 'bmb1.2.eoyuH5NU.42605..GhM2ecVqW5F19AvKk9HKGmSMTaa1kQPJWdsPXhYUaFhOljOMAHJcNVnj0FrAXDFYnMmNBcEHpWlzHHk6');
INSERT INTO public."Record" VALUES (15, 'bmb1.2.eoyuH5NU.42605.qKXbffiICCraY0O9LqyciQ.7Et7_cVxdPNC_ASVVlJm_c7hfIJZeF5dokDJbeP6qCpJT88KFf_tSSXLafxfPT2h0L1Fgcm_Y6iOe55J', 'qKXbffiICCraY0O9LqyciQ', 'bmb1.2.eoyuH5NU.42605.1_os37ZflI0NDakGc3TPDQ.tZKInhHLNuooYmBIYzMyGDsq99xuwaK1CHeq5ro3dgrqXY3SiIV7pzKTAjLNKqC2Qyw-yfhcqvkWZkZm', '1_os37ZflI0NDakGc3TPDQ', '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (17, 'bmb1.2.eoyuH5NU.42605.73aL06g7u4ThmbBR3RLZOw.dqCmZtCHUAMxVBZS0VBaJk5_MyFuuXo9vPuj_VVdJzCT1SfLEWtG0s-6TbrCyLVZOlxQnYxVj1jUmL7E', '73aL06g7u4ThmbBR3RLZOw', 'bmb1.2.eoyuH5NU.42605.Cgikor1PMuhNWhUdCWFzvA.nXgwTSXE4FESqxjDeH3PYU8tx-jEvYHMTXfGTgE6NrbGHyNg-8FoGIZv9Z7hV4LNXutGGA-85vY2-0PY', 'Cgikor1PMuhNWhUdCWFzvA', '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (19, 'bmb1.2.eoyuH5NU.42605.eJD0RCJ8Yr4SWrfuy4O0TQ.69raVVEdoLARPhw_23OADup7O_ePlKJVPkiXfA4zh_Rcn-B1mScHrHrMlDG99hmfGhxwSMgR4uSDw_Q_', 'eJD0RCJ8Yr4SWrfuy4O0TQ', 'bmb1.2.eoyuH5NU.42605.rKoCCZKjLkVB_COO3jif_w.dVLfgB8Uj-H09eLlkCTsh36xLnaVfT5ZcyREe5mSwjDUzaHMu22a0QbnhoM1hOUr33uW_erxR6sPXral', 'rKoCCZKjLkVB_COO3jif_w', '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (14, 'bmb1.2.eoyuH5NU.42605.hP6KAfGogl5HL2TaFhoIWQ.ZLTZM_rFnwn-LLIAvMs_nCftR9Tpu_bbeDHa8uJ5TYwWTfrF72iocDO35qyx7FckNuF4Ny47MbyfRfcN', 'hP6KAfGogl5HL2TaFhoIWQ', 'bmb1.2.eoyuH5NU.42605.-Y1Lg0o4XO9uc589Hr0gWA.4cEeZESS2cY3IyHYuOKwu0ae1wMtMEWZZKtMhX4B4wsuqx2HANtzAdEkGDobelzjpYM5pQZlTEcr1tkD', '-Y1Lg0o4XO9uc589Hr0gWA', '{bmb1.2.eoyuH5NU.42605.373KO83zKH4-HvFX99pA7Q.oSz8a-_eMfrbagzqdZQg7iJBSKJeNDLsdOuo86osGkGUrmz0x7xXSEnd3_MHrrgr5Ljd1XjfIaaYA_uI}', '{373KO83zKH4-HvFX99pA7Q}', NULL);
INSERT INTO public."Record" VALUES (16, 'bmb1.2.eoyuH5NU.42605.LVzhCXix5esY8Hruxf18uQ.omgN_zIRS-66v2P2YTKuVRZ-I8bPaKUQNB9SOSnYmVTm9Yepr1JjasgB5INb-cUBJnER4YjpMUimjUmX', 'LVzhCXix5esY8Hruxf18uQ', 'bmb1.2.eoyuH5NU.42605.-sY16d8onc_Yd35z6Xz3jg.bUIAxg1IpPJvmO0SCR4bAh4ZNl4o2owr0LidxR1rFg0MO1rydq4cz5EzqMC79ja-uPQjZTr7dI62KLta', '-sY16d8onc_Yd35z6Xz3jg', '{bmb1.2.eoyuH5NU.42605.VeVZkSWV5jHkxhfHqJ1C5w.TIEfbN8LzzGTzXMOKTsrbMKFV9HJ55HdfYlMTcpmnNaJYhcGPucToRHZei7rDwstXkl2Fmu9Cne1PUgy}', '{VeVZkSWV5jHkxhfHqJ1C5w}', NULL);
INSERT INTO public."Record" VALUES (20, 'bmb1.2.eoyuH5NU.42605.cYKBhJY2U83OVK80Tg9SyQ.z-rua4gI-OTCShU4Wi094WdQ9CYr8MbCpjLUt0FQpMqClH2zFOiRocm_6frYqQAtbs3DJg1zYtUr1rbE', 'cYKBhJY2U83OVK80Tg9SyQ', 'bmb1.2.eoyuH5NU.42605.jH3h106KPTjYgEm0yn10aw.LrIkjjHf0oTjPepRmw_3rRsNHHVk5GM5FBkGqwrjDM1F9FqAVa5dYwhO-uc367p8A_EWRkfNNN_hbYuR', 'jH3h106KPTjYgEm0yn10aw', '{bmb1.2.eoyuH5NU.42605._Nmon6nZPSdljdmOUM65_w.GwSApJ8zZhcTitWy7xGM1cG5jEevW1HvpMhrAa5jQRiurJGXoyMBay_mEY0kppxS9wHoxcw6s5AkWGZD}', '{_Nmon6nZPSdljdmOUM65_w}', NULL);
INSERT INTO public."Record" VALUES (8, 'bmb1.2.eoyuH5NU.42605.ASzg0F-p77rzY4EoRG1LAA.BXI78K1x46E80bka4ckY17OhrVu-GZLEePtLHe0tZ2FjyHwoyr7To7-kgWCn0INbXU1pd16kKwXunP4P', 'ASzg0F-p77rzY4EoRG1LAA', 'bmb1.2.eoyuH5NU.42605.8Zz9dUd2VG3rw7g5LCcYYQ.vLrGchpbk5L_G43Va-5GezrVJwtwG6zXqCF-kQUqGwHvRA38W6sYxaOcpPjWO_dFStuLqhdRlhBSWhMq', '8Zz9dUd2VG3rw7g5LCcYYQ', '{bmb1.2.eoyuH5NU.42605.OgkUwGp56gpdg_hkBMW5zA.XRJe6bEkB1dAgr8a0O0KyPmQ_2jQG5Tr2vyBf1ycye3WRnTODq3tGiXDpJLKnp612dfgjJl7Y3ruQW0E}', '{OgkUwGp56gpdg_hkBMW5zA}', 'bmb1.2.eoyuH5NU.42605..fBdpZzVt2-770KovuQE8VrmVs4q1NMA1lJH8YCcHaWKk9CF_EmQZekGqRbDvNH5ENi9sZ5T4WB6sH7f3');
INSERT INTO public."Record" VALUES (18, 'bmb1.2.eoyuH5NU.42605.94z-UmKhR4XNOrWxKm-jcg.MVGsbZRKvPcdVOQR_pIhWh1im2BgxP9tTdqUD7gabIsgix1sqyDpvtX2ONDjQ7J_1S4rlr90TavPje2x', '94z-UmKhR4XNOrWxKm-jcg', 'bmb1.2.eoyuH5NU.42605.6k_ZFSE29pqqjURxHTa_3g.3slQqws6bT4jnsyX7U-Fjb7-Gcsp1SZhxt7zizfNd0PeULoahsnoIJ5O5RDSWQcGpd8EFBdDzZ4LH6je', '6k_ZFSE29pqqjURxHTa_3g', '{bmb1.2.eoyuH5NU.42605.hElTseIUtEAKlVJleTvlJg.5ArDUGDmXiPAg3AApBiceJB5_DC-Mo6b3gqznywdcRmD9mg9PArNzbxcAb02pO2irZco5HdL_dcj67ky}', '{hElTseIUtEAKlVJleTvlJg}', 'bmb1.2.eoyuH5NU.42605..wH52AdfBzjTif__fbZ4FVhKRcSNKBQPWfkDPvE0JRBb-qUPztIiYKY7LFP8DMuoqBAWvQlbFO8849Z8O');

SELECT pg_catalog.setval('bamboo.floor', 42605, true);

SELECT pg_catalog.setval('bamboo.queue_id_seq', 6, true);

SELECT pg_catalog.setval('public."Record_id_seq"', 1002, true);

ALTER TABLE ONLY bamboo.control
    ADD CONSTRAINT control_pkey PRIMARY KEY (single);

ALTER TABLE ONLY bamboo.edb_key
    ADD CONSTRAINT edb_key_pkey PRIMARY KEY (single);

ALTER TABLE ONLY bamboo.edb
    ADD CONSTRAINT edb_pkey PRIMARY KEY (label);

ALTER TABLE ONLY bamboo.fields
    ADD CONSTRAINT fields_pkey PRIMARY KEY (identity);

ALTER TABLE ONLY bamboo.home
    ADD CONSTRAINT home_pkey PRIMARY KEY (single);

ALTER TABLE ONLY bamboo.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (component);

ALTER TABLE ONLY bamboo.owners
    ADD CONSTRAINT owners_pkey PRIMARY KEY (component);

ALTER TABLE ONLY bamboo.queue
    ADD CONSTRAINT queue_pkey PRIMARY KEY (id, xid, ref);

ALTER TABLE ONLY bamboo.state
    ADD CONSTRAINT state_pkey PRIMARY KEY (id);

ALTER TABLE ONLY bamboo.ticks
    ADD CONSTRAINT ticks_pkey PRIMARY KEY (side);

ALTER TABLE ONLY bamboo.tombstones
    ADD CONSTRAINT tombstones_pkey PRIMARY KEY (ref);

ALTER TABLE ONLY public."Record"
    ADD CONSTRAINT "Record_pkey" PRIMARY KEY (id);

CREATE INDEX queue_ref ON bamboo.queue USING btree (ref);

CREATE UNIQUE INDEX "Record_emailRef_key" ON public."Record" USING btree ("emailRef");

CREATE UNIQUE INDEX "Record_email_key" ON public."Record" USING btree (email);

CREATE INDEX "Record_notesRef_idx" ON public."Record" USING btree ("notesRef");

CREATE INDEX "Record_tagsRef_idx" ON public."Record" USING gin ("tagsRef");

CREATE TRIGGER remember_key AFTER UPDATE ON bamboo.control FOR EACH ROW WHEN ((old.epoch <> new.epoch)) EXECUTE FUNCTION bamboo.remember_key();

CREATE TRIGGER bamboo_guard AFTER INSERT OR DELETE OR UPDATE ON public."Record" FOR EACH ROW EXECUTE FUNCTION bamboo.guard_8470c2ceb7897097('[{"identity":"Patient.notes","column":"notes","ref":"notesRef","guard":"envelope"},{"identity":"Record.email","column":"email","ref":"emailRef","guard":"envelope"},{"identity":"Record.secret","column":"secret","ref":null,"guard":"envelope"},{"identity":"Record.tags","column":"tags","ref":"tagsRef","guard":"envelope"}]');

REVOKE ALL ON FUNCTION bamboo.guard() FROM PUBLIC;

REVOKE ALL ON FUNCTION bamboo.guard_8470c2ceb7897097() FROM PUBLIC;
