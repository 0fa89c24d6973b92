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
    IF NOT control.rotating OR epoch <> control.epoch - 1
       OR split_part(control.previous_key, '.', 1) = epoch::text AND split_part(control.previous_key, '.', 2) <> fingerprint THEN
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
      SELECT last_value AS floor, epoch, fingerprint, previous_key, generation, rotating, c.xmax,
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
    previous_key text,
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

INSERT INTO bamboo.control VALUES (true, 2, 'vcljo63d', 78100, false, NULL, '1.uVJFKxXI');

INSERT INTO bamboo.edb VALUES (2, '\x74c63ed6bd2e2a56c7674dd8093a37636b52473dfe3ff2494201af5a37671107', '\xd486b1d8c72277693978aca5f15cf08cf7ec62260aed13399ce2413891fada19', '\xc4f3e458e0672ae9d3faa4e1ab0a501af125f258ebd4daec6c2f78b686a67255');
INSERT INTO bamboo.edb VALUES (2, '\x8ceffcd32b920938e41af94a9c3fe8b40c7cba0b5a0600d67852d14868e16c66', '\x92b8adb528f15d5436b8934f4ce9b7d466b1f1d61578351a2992c36ef28a345a', '\x3ecf63a92236ba5dcdc4643ac220398014b9de39912a05c6c981deebbbba4d66');
INSERT INTO bamboo.edb VALUES (2, '\xbca6bdcc9b1c6229871f55d853fbdc74f7c567362a5062e0f8ad531be0c1110e', '\x6224f9f778e38789299062f3b2085c1465ebdfe04f045066fbd6038525b02250', '\xccfc0853f0f0cfbd3459c9f882147a1ca3e8fbe2fc9f96450cb947403b075a47');
INSERT INTO bamboo.edb VALUES (2, '\xe663021a9ded25d78fd23b8ebdd185772ed3f418cffaef0189653017343ae74e', '\x28390b70454e4004d292041286cec72d8b5c0322e461de9e6cba4d71cb783566', '\x08c58027df780a84e283e7651722bc862d9d1dee859c80b3962e84a26cae042d');
INSERT INTO bamboo.edb VALUES (2, '\xa4a5f818c5fe34c86f4f8886c5f87455a840c0f30dd58d84c5f776d39aff3816', '\x3415681e4d4d5a0db412704e39169da3af7f37462fff2932e77048f2d4502200', '\xe04a1b024b21f4546564fee98210c55e9180b07fda9bd041a67f48d9bc0b854b');
INSERT INTO bamboo.edb VALUES (2, '\xd450c7224cf85d00bd30c71f725078525748372a591f2d079d846cae7a366730', '\x3e68e1369945e1d5e71000a60d1994bd4104d2967c65614f5839f21094120d78', '\xdad52d6c639f6c529e192e91292e3fa4ea603b06ac0785e0597fca1f07b1102b');
INSERT INTO bamboo.edb VALUES (2, '\xd46f3e6107d671f21ba06636971f2e65f8acb92d24028cdbe49bcbac9971c73f', '\x7a1e9e090b95c7e3e733be32609642811e25f6f41a95ffd54e8587d59612c97a', '\xdc8add336e14a65bc8ffb9a6f3c4132e6f4f20bfa5e118f03bffd0134edc9d26');
INSERT INTO bamboo.edb VALUES (2, '\xf49c1812c47c7a48d9a292eacc9b178b7506a686ecd3640d043fbf8269d83101', '\x70c30e0873573e9d7a461e2ba4c0c6b3862b5b73c94653aae6e288b7aa058e2e', '\x168a92c94b7365458c314cd473bb3b233b8277f108c819dc69bf3190d4dc2d22');
INSERT INTO bamboo.edb VALUES (2, '\x0a8fb1846d62134e50426adc9ec4febec69b3fa1a2f223b0f1bbaf5ab84a6a5e', '\xa40579aa980f468d1b5b62f7964b064a4a1a6dcad77ee59d7287c7b25286d84f', '\x0420f62e8098f12475b46921ba207de73284cc86df502e7ff18b12816cb69428');
INSERT INTO bamboo.edb VALUES (2, '\x24770e4477501d4d1a7116f64c8b8ef8647c741238cd65317f0ee0364b5fb17e', '\x0ed55ae1be59dccb2f9242595746d28013fefbeed6b149fe773d599625671b34', '\x269dfa0065b1711f17429cd18a86ad2984787c9c007a28485d603e70a3f7636d');
INSERT INTO bamboo.edb VALUES (2, '\xb04c5f33ca816cc65dadd11ae9cd9f2033408f852609d46e26401330978b3c28', '\x3811ca5d4b9d5245ddfee29e2f753d8c5a8d5e92159629ab5efaa57dfea51665', '\x26d6f01112f054f8d0853f62fed2bdfe334057ea981d8ab9c6c6a47181acf421');
INSERT INTO bamboo.edb VALUES (2, '\x025a0336f112c0a759e74973bfe372b707831267575cc3c96773822ed3a06e4e', '\x46304acb6f01a3fe95bafd86e94c9691a6eeff12bf34179d335a4e30b12a5d27', '\x22ed0b96cda687960ec333e5bd6a5d247482122a80f6e0854ad72851d0f3321d');
INSERT INTO bamboo.edb VALUES (2, '\x04906e59a36f1338764dae0fa72b00f3eff8259b86d8b439f541b23a66426b21', '\xe67632895b1c1192e3fa40c009f3a92172b4ff2c3baebf309709ef808baa0236', '\x20f2e6b22af0fbfb140e4b7ee685fa2014934a28e77b88cd6abbfda5e4aa8857');
INSERT INTO bamboo.edb VALUES (2, '\x060ffc932d87f2f778c082901a533ea0d575363922ae29363bf5a208af421d19', '\x7c6f61bbcc569bc27849c4725346730608ddf03629777ad0c7b3ec0f9f4f671a', '\xf270cbc623dbd79e67b31d632d75f4f829386673e5b4f06595cc18b95d848178');
INSERT INTO bamboo.edb VALUES (2, '\x06c9caa0624c5cf58e37aa7d559975cb48db18a0e9ec9a0a28680ece6d51a67d', '\xc6b3f16d5416e72248134556030edc8654728972590019b705729e482bdb132e', '\xc0c47156a32dd9ae4123def737922be9b8adcdd28d25ede65f7a48c69193e24b');
INSERT INTO bamboo.edb VALUES (2, '\x08e39f1f888ee9a0b7d02df6340ed4b23a8b5726fb854ce4faab9ace238b8b4b', '\x163ced16ee1ded1fe9004b5dcc7ab32c15568ee3c17c482cfe821dff19e48219', '\x66b2d79363e00931cda5a1fcf4e54917f85994eb253c72ffe736724d113a071b');
INSERT INTO bamboo.edb VALUES (2, '\x14c138c042bf55835d6f094329e8194c9757fcfd0319fff76c4a7fe5c376c00e', '\x604427cb7844a9a7de2a459a04d719b4085414e126602c76805b5019b966472f', '\xa03c9baded7c6086469990040a016c7bbb48514d8aa2d54f045a882ea7362d57');
INSERT INTO bamboo.edb VALUES (2, '\x14fb42ea844ad143300131e17b5fe5ce524e13348c7bb71307352674ffa09a6c', '\xe4a6c0d19ed079083f6dd838bcb478d274965a57e55e72d0bd543768a1cb3d66', '\x24bf795101809388297f3eda2624097adca06a5fdd7e1a1649debd47cc2ab90b');
INSERT INTO bamboo.edb VALUES (2, '\x16b3c325812f57d5f166d8a011b3d65fea46bffee83dcbd9ed0040fbd9e2a845', '\x5a779df5771b8243d78de7160d85b28596398b5053e13d130cef0544d27d3d6b', '\xda0c7ee7edfe0bd28c6f7efcc0fd04a22b25aaa73bca8a655e52c54ad5b1800e');
INSERT INTO bamboo.edb VALUES (2, '\x16f247bd7b35bed8afe28b77e2a49f5ef23a478f33576f4740a4f226a8cad87d', '\xf443886ca1e15c0f88235c4edf70b94003cfb96e30f8393234780289536cee3c', '\xeebcf7fd7caae219251e8ffc1d9e76047c9e6ca9a07eb3a016bbbffa940d9369');
INSERT INTO bamboo.edb VALUES (2, '\x1a332f288e1f1c3d8d10be4d587021faafc91e312eb46b40aca42a25baa3307e', '\x00eac327b677c7679b6131aa9d2ec89d6fe66d230b7d93c83031631385ebba14', '\xb8c20aebe0d8edfeec73c2ec9d1a96a6e0a2fbd9ad78013e39e3656a970ce208');
INSERT INTO bamboo.edb VALUES (2, '\x1c1540ecebdb36b7934e16d27b976cb10daba7e8dadb75e8efac223f22a1da53', '\x8ce4e0579a7282a19b6bb42e00021116ec8106b603900817ee8783f58d57c17d', '\x102f890fcb939c0d2486a3371adb646fc6b1f815f5cd670ecb0e51095fe45665');
INSERT INTO bamboo.edb VALUES (2, '\x1c6b652c3eac3c99a05bb3fa6461544d15391be0d847064d2e53c0d842d26b5e', '\x041adc12e1e0701483e73f75f849c95866665ed88a1988bc8429d81226063308', '\x688911f88029b806c06370a20a084646ad5243c6ba8631e92f92393b784f2b2c');
INSERT INTO bamboo.edb VALUES (2, '\x1c7c50fa87c44229406ba1d2c1c60d44e9f78ce1a36a783e99fc715123e8bb69', '\xec4eba7f8b3e2075f63b53fac160e0a8fdae179c2ed0657703994229f9500d25', '\x7efa41e33280c0f66192b5df1d61e0c7164f8c1fb2c5547dcfa131e4071d3d41');
INSERT INTO bamboo.edb VALUES (2, '\x1ce4c1489e2374dd6de86f631b755b34281c6d789072e17978d73f674d2e083b', '\x0e815a59983be8c7a0a9e09408f4c7ab2a7040d043313b08fe43d3bd8154a133', '\x3a950f9f8180caa45c25d536eb37e658651d646e06727a2544ea38ad13e7f205');
INSERT INTO bamboo.edb VALUES (2, '\x2467479a8303541b594be7834e9abc963baea2ed2063b8b94089ec360b64ea54', '\xd6b59fe95b7e2f30b861daeb04824bbf00fefc4e3962063ae6d91a2601e1b000', '\xfa2f4f0df94359cd15e7faf84c8c74874c530f5a866928ea83911fcbb4475f63');
INSERT INTO bamboo.edb VALUES (2, '\x2833ada41b6dae0ba47c85bac4241b916b7025fec80e4985b5eaeaa92ad01217', '\xb66d2aee1fc67840fc965c2935878b6d6692716c9d499b4648bcac811b026540', '\x9c2538b542ea3a144a916edeabfde715e13924428019fd11c5c74237e3db8a2d');
INSERT INTO bamboo.edb VALUES (2, '\x2afdbcb2275027aa76e356322875cfbfd5903dee9493b547cd3aeb001dc8b208', '\xb6ee5671227df1265638405f8fdf4eff91ef97d020b2525c5cf3f1f33c31e732', '\x9603f7470d3e60427775b75006d3f1b9cb61c71a49e831664e3412908b559c43');
INSERT INTO bamboo.edb VALUES (2, '\x382e1425b385ed8510f9f7f003a8b8d03ef887441f1dcacb643e81e37ef35330', '\xc87c4a707649d26b3dccb6cef2375f851b93126be6edc772fe07cdb61c0dc446', '\xb696cdf88fdfbbb2b5a31b398c03bfa59e075ef73b0adea07a3001807b419509');
INSERT INTO bamboo.edb VALUES (2, '\x38850c08b68fb4b36edf239339c114ea596ce675bf386603ab47fd8b787c5909', '\xb6949512de085ba1812e00635f49b58f6cefdd076190557c670a246feec92a48', '\xf45b9d96ab6aec0b63bf9faedd9df03062477a23a5643aa77b107fa3b868bd3f');
INSERT INTO bamboo.edb VALUES (2, '\x3aa28490a298cf1aa2e7e2051547e909d5775ae166b39d7806da0e19b500ce36', '\xa47be2f9ce9c12a47c30eb4a6d6f1a5c890320bac3768f202e49e4b8ff295757', '\x027ce01a8e428d7a0546583101526ced067695286d811d431dc82712f0c70c1e');
INSERT INTO bamboo.edb VALUES (2, '\x3ad14bf16fb432b347a48fe714ec913b42a5015d00ab1425f85a9d3b3f28ae62', '\xf640c39ce3046c49caee2606552b93b3e30ccfe840806570c6206a01c8f2d620', '\x32891ec70881af818c3ce362d0031e115013623ea6c4f53f0150597865e0d718');
INSERT INTO bamboo.edb VALUES (2, '\x3e23c5a48a59e8faf3f3982e6898dc2cc05c72499b49f5ef53ba7e31ef73ea74', '\x3021f266a36346b7c62ce073d7b9d2bdb7996c11f21f85d5063e56dd30694719', '\xeee556774bc8c7e19083ecaf2c8112aa70e149b186cd6d7da8e71a9ae9191336');
INSERT INTO bamboo.edb VALUES (2, '\x407fab223d273a6439caf7832440451baf35ffd818ff2eeb468919a6a727fd27', '\x9aa393dee06f89de50aa8a2b570f2b01fd73cdafadf243db398387189a903263', '\x24774f01bf30787900cdf2830ac4394024e440d3cbdd8f0036377e8657d0a93f');
INSERT INTO bamboo.edb VALUES (2, '\x44f97e5364a603eceaa45fb14cff52979aaa6b79bd8a53abddf8f3fbb1b01a22', '\xaa05b1227e68b3153f1599cb4e25ef0375a447d0eabf8794dc4866e6dda0c605', '\x5ce75aa94b804f3316df7973bbd8b6da530a5a1baf3de89ece1471dd9fa2b53f');
INSERT INTO bamboo.edb VALUES (2, '\x48c689fec93d5ed978c2cce602b4ba9b900204ac6965a0d83b10daf7f73c7c30', '\x74c5ed44873a1f2f5bf0df21b31b2a3f826ca167b66377a2cbba75f97cf63a56', '\x44f4c136cdc1414a1bdc21e33bc97cc911c0f6b5310f863d53e6c5abbee6851b');
INSERT INTO bamboo.edb VALUES (2, '\x4a4ad701959f758a0b006ee1b269ebc69c810b9b366e123f1148c1ba3e01d347', '\xfc251666694e18442893c3fed63e947886350506f865e43e7f4dfafbd6bea11a', '\x48c84ddcd46d221be8ceff5c035c2a9979c58391521cb3db0007eea24c033e16');
INSERT INTO bamboo.edb VALUES (2, '\x4cf8a1bb21d33c3844f13977a36cc09ae4a90ac59a9111d0943bd526e473ce62', '\x32c3fa61728e0be57e68f2806e30f9a6bd6b802d588c547aa87d10fe38b85339', '\xf27693ddae225b80e03a2083db8030883e647313b80fbd09f69c693fa7719b29');
INSERT INTO bamboo.edb VALUES (2, '\x5245c49e80c41d80e2fa0db148d69f262c040cf5a61c14e3a0e9c498f204ca63', '\x0c60d97407a7b32381be5c8af658245526dbe513b1ef6947b34c001d0a98ba40', '\xd0b31c2223b00be25444155209f14b94615d9e5362c8b7103535158094731825');
INSERT INTO bamboo.edb VALUES (2, '\x547f888b8d16a1a3de408a2db9c94663bc22622b8530fce27f4205199435936f', '\x6c9aa3e4f0e99fabc92f3bac29d5b297b9dce08f95b19de3a15733482ae8475c', '\x0639af0574e949233f7ed13b620a3b57adefc49c2b7560b4a190f7624dc04c4a');
INSERT INTO bamboo.edb VALUES (2, '\x5ab0a5a0623c333d5db8a50d86532fb35744c21b37eda39a75c7f3fa6cbf1b3e', '\x30593bee91c83893ade116a9bdaedcc7c97e4caa34e7fa6c81a1cf8825352650', '\x340777bdd7a662a8a88ba1fba24ee47b7c7b9722b87a86230e846f6b6f0b8515');
INSERT INTO bamboo.edb VALUES (2, '\x68e27e6faed316befd74806b18ef260253d903bbbdec7740695f75a38d567a0a', '\x82399db6a942be0c7b9df27d38eadeaa633362812873d8853c84af844fa87c23', '\xa842b9bb3b1625d7547fc4fc78c9209b0bfa6646cb848aed41cfe0b10ada0440');
INSERT INTO bamboo.edb VALUES (2, '\x6ae2bef4546b696584a28af7baccc7abc036d32b37b955f2f3e3f2a1dd7d4269', '\xa230544797fac24a4f6b5410e580fb0caed63202815f5005f7d6dad879259069', '\x1eef91e1ca83243193c9309550854bdc8bd84b59146e061dfcad48cf3eb99e33');
INSERT INTO bamboo.edb VALUES (2, '\x6ce43160b9edf2b243d3500f1aa3289b9424f4ff31f0825b52c4c923133f350f', '\x1e514984da323ed705700915a9d2fed5a473e8a68eac4f2f8bf3e59c3b153268', '\x5ed4993e943b179b9280a3cf4335ecf42d062167e2dba52c881a10cd8fa55d4c');
INSERT INTO bamboo.edb VALUES (2, '\x70ac00575596fdefdd06d1c9b3291faf15574c4ff8e4c24151aaf3f4261e0a55', '\xf613d4ca2210300a0c8191de5c4a19cb2d25e0a28b55727186eed6111b44ff36', '\xea6164f62e22c16ae94126a6e485752b8e45b95b82ce0ee1318550e03cab9b65');
INSERT INTO bamboo.edb VALUES (2, '\x744a6e48e5c8a2c681e1081a5eb79a09d97d7baca1ac8fb68c2069cad7890734', '\xdc65aea27819bfdfd9e581b48c419ccfeeb3dc0478c2089fca0c6d7c4d313464', '\x44cdb37bab500f812a39860ff993c69d18cc8e891c39455ee2917617428ebb23');
INSERT INTO bamboo.edb VALUES (2, '\x7c77339ee237b3b12e1687ca756e7fe692d35666655eb4f145008ec107dd7f00', '\xda01f417f4c8f5ee99734f3073f2e73cae12d32f9235f565a7f17c11b5c6794d', '\x8ccdf510ad508bb79875283921905b4d80340bcf2ed49bcd23503c03a578126b');
INSERT INTO bamboo.edb VALUES (2, '\x7c9dcc19f8192bcba4dc19556cd89cb2c3a96d4a76f8915f3f47d36406870501', '\x02fcd5f0bd548e95bc857afb25a99b060cd171bccac8eb28e72a9cb79395be20', '\xd04bce13287c4a9162e870f25819f82b4bd3398e59a30319eb5d8259b3e3675d');
INSERT INTO bamboo.edb VALUES (2, '\x7ca4f3eb928d1eeaf70f07a80df247769b1e3e249f36d9ecbd6baa0b075ce456', '\xa4ffd5a9833a2e265ed22c4c4f341cf4c0dbd2bcc5b337b31357b854003ff55b', '\xc0edbdd95900a415ccc770fd2258ebd9ae15109b4764409cfcfa1a0bad84ab37');
INSERT INTO bamboo.edb VALUES (2, '\x7ce00af79c1c45bea2b4f71e5af09e13120881a29dfd4dcbd81a466d489b5d72', '\xe64cc3adc3ae6cb4c70437735dbf5fed3578820c4229a70ae2a9b292915cd83d', '\xd0c4d182f3c4679f29aecdada1164c572a1a36299e4522e690c0e5318563f62a');
INSERT INTO bamboo.edb VALUES (2, '\x8091d871f3863f6ca4b2075fe776a4dbada39b689ba58fbbc55ff090c3648e6f', '\xda81d0a3c304e0eb56244f294637ef2b7729f081ccedc250dd2709b05d49d557', '\x368dd833a95cd8d195f33d8f1db26417e850d39a70138026848c7e62acce3463');
INSERT INTO bamboo.edb VALUES (2, '\x80d9d6d85ebe7ceb328cb1cbe0a6af178127e45f3a57bdb86a963d15af310d0a', '\x68ab81335d1fd394d11d000e08f71c3506f6cbb212e3e0cf115a240e7d176a60', '\x409df2d4a2db0cda348632fbb35b947ed902045cb2b1011c42135efe7ae10c42');
INSERT INTO bamboo.edb VALUES (2, '\x82a59ff4bc21ad02e6d6b7df0757493db7269606055841691ef147bbe4429558', '\xf088a3e7a4739bf0371d5a406ef0598619bd6b8028e0ed4531d6821b885e6d28', '\x7cb81bc918e7b4bcb183568e606f1759a61370da3cf5af44db565b6e2f040905');
INSERT INTO bamboo.edb VALUES (2, '\x84daf160dec9d80f66855d4a6d1f5badede981c286fb50580a116f8ec6be3f15', '\xbad060c4c3084dad2080a4b99ac17aff8d3b7cd6c77044cfc350eaf41260861d', '\x8e836f675be49112db281c940b6c9a9f6f8634c478a0b13913355283bb5e4a56');
INSERT INTO bamboo.edb VALUES (2, '\x869300c1cff28b593ff8e8f2c8de918639d0f0127da7874d127e11e6ee9c6656', '\xb2ed7c51ca065f7b11065a4d22c3e4529e686e871735b9f3b3b96d0d1f29b638', '\xb8648a771d7dc71788600476b008817d075ed66300205f1d0daffc5e28c0c759');
INSERT INTO bamboo.edb VALUES (2, '\x88f3150a8c717fc44d957e0dd02fa9752bb1007d6cffbeae12eb1b4bbfdaf40f', '\x2ed440d83ece1b8ca41096e45ac02fab08c2d5ae5a5b11b6bf1b7a8600bcb11c', '\x66cd50ee859fc44dfe674f570d446fe77fe986afc49ba63ffe2269eb18acde59');
INSERT INTO bamboo.edb VALUES (2, '\x8a35e1ba9520efe02a4c85349adfff389b1fb523481757bba9196162c28a7c3f', '\x9098d7421b67faaa00505247065b46c5559b6bd8df8fc0b4630fac57683efb22', '\x6ade0cd6710ecc1ac92a9614f96dc82d4cc19b1575370048af64352ab47abe6a');
INSERT INTO bamboo.edb VALUES (2, '\x8cd5dcab703e0154a107ad70d5694ad1fed7fe0bfdd675182b62568f61b0233e', '\x0ea83cd1398ff44a62bb6c59e47a20e0ac44f4d3ba0a271998e9cb0c46370e70', '\xca6b1b411c3947fe1cba164802916f439294a297e7cb28eb0fbe274302c4ee00');
INSERT INTO bamboo.edb VALUES (2, '\x9430fec99c3b8829af32ec999369bb71547293cf8aacdd7f71cf39cbd80f1d01', '\x18f8e4c34369a09f9cd186a9cad3319ad734974d7ce0d71ddf65eb3b3b1bd034', '\xfa6ada105b19791f8ceb5a8a1841e12b3abbf2e9e755d063e25a5a4080e8403f');
INSERT INTO bamboo.edb VALUES (2, '\x94a699ed6efb79a2e32e33b8571617fa8cb3346837fe22c70ed0e9feedefb352', '\xfcd6ee894587639444c1c3c7218ec7144481b40c39752271108c2d5c63d9d118', '\x267b490fd1e75ce4181b5242ccd7aeed6f5d0dcd1b2ad209f5854e12017f211f');
INSERT INTO bamboo.edb VALUES (2, '\x9677921eb185fa64ec821f3d1bfd674e7ae70ece8e8f68918c688bf7e7d99876', '\x1adb242fc5a43007f0236068bd2781dcf392159200647504af7e7d436336172f', '\xc07bbf6b45ee76255bdbff9ee4933b4d45195998c847883b5216dba8bf5c8e1b');
INSERT INTO bamboo.edb VALUES (2, '\x96b15e00ea3817982c84ba775771101198379bdc4a48b85b9bcf7effa68e4123', '\xe84195b330fdaded6b6edc767f56abac403bdee543ce41b341a939b9b3bc8e0d', '\x6c6a8fec1fd933987252e0c9babdece73f77b16f16d2f1cc478a155aeff54b41');
INSERT INTO bamboo.edb VALUES (2, '\x96bd96aec6f912645e597f982cdd9aa002301527743bc0b90e8f89cc1ff74c40', '\xd8ba1fe07b69d632c6a87dc988a8601838a3614e8a77e1f184e761ae081f6236', '\x922e6e8f43d1a549bd138f51bf48394bf9197e27be1e83812a4119aa22fad275');
INSERT INTO bamboo.edb VALUES (2, '\x986bfaee69a88db532a8f9b687c23296b6c124f046a24833d1a8287ff4ef0e19', '\x08895a4ac290faf11689f4222b801c2ac2bae4c9175bd82949ab65acbf90fb21', '\xa8d1f2445327b967ee07db294c776aa48ded968f0d69b32364028782113b4039');
INSERT INTO bamboo.edb VALUES (2, '\xa859a797655cd42ffa1650a297c679bcdddfe8978fa4bda43cfdffb34c622a3d', '\x6869e3d6383e054a4b08cd5b5ca618d526ff70f10e86e7c63016f9653e925a5e', '\x345bdb0825e66cd66a6c172f637e82fe9b157627d4b0af3ef57a834bf692220d');
INSERT INTO bamboo.edb VALUES (2, '\xaa96073f358e7148e3c734499aa388ef2d71e657b776f7dc2e8e768a2adc6034', '\x263d062deb716cef182fe5df9384e624ffd996b34856f4e19ab2b731e5fe010c', '\x8cf38d6c84186878b56616f5489795423725d2c7429e90247a0c987b82833f7e');
INSERT INTO bamboo.edb VALUES (2, '\xac74fda7ac0217bfd3689f2997779fcc465b4db70ffebd8f82d6f39c4f5b1b37', '\x4a809e1d8051f2bb402f4189119b4bacc04b7a8753174484be4a18449fe8e655', '\x5e3b1f63ee6c1dead33af925f6f11012b10b8c789328b0dd4623733051dfd271');
INSERT INTO bamboo.edb VALUES (2, '\xacd26514b5ef545b19cc0bc540b4b97b07c7144a91e0b812ab9c5af14b0fd64c', '\xb6852d6ae789d1d3f3aa10be57640a9238743a05dfc2947ba0e12a20192c5b15', '\x1831a7c0a651ed16e8293763542dcf276689afc1e252f0926bd8e1824f38ab62');
INSERT INTO bamboo.edb VALUES (2, '\xb0539997bebfb4c14f376857d76d8cc5cabd1d2a22faeccb2acfe96004759358', '\xec0bc0f4d2c812e58ad939a1cfe4fccba136a2a749d8aa90195da3f91dac5947', '\xced8495ed35ff8cb8d5e207d029c60040ae8b887f7d79340ff96d57efb637a1e');
INSERT INTO bamboo.edb VALUES (2, '\xb2597036eda382576ab138c97b8315a6d19898554c4974918915a93d0b1f9b46', '\x885bdd20ffccfc59a1a827eb5401fc9ffabcca050c1924c1fe07bbc6d6c95c31', '\x4ed4f66c92d94556cb9261a0cc49be147ea2f7aee0d29731aa97d14eea68af4e');
INSERT INTO bamboo.edb VALUES (2, '\xb2eac5b75fd47c79deea8ba0d1283f6fcd35adf58cd87a01340ef328b46c9316', '\xe4aae1dc71d95c74f158fe5129879f87220bea6d24452926bd880dd3327c7c4c', '\xe44efa67b1eaa148b65c46d4013bbfa4ddd72ad4c284c50ea1e76d52ffb92720');
INSERT INTO bamboo.edb VALUES (2, '\xb4883ebd51fc377bfc562985dc40ad67003555e4fd9aace033832f9f5ef55559', '\x7aa4114135a1a7b0f0cf47225722d35780750082c1bdbf814589650b3751ca5b', '\xdaee5a067583ae49aed3c7e74576add6279dcea305947175b67fb6be61909e2f');
INSERT INTO bamboo.edb VALUES (2, '\xb48b6a1ec16961f0c420f1e5faf17459cb95c738cc23b6b2337cfa14f621ac76', '\xfa3ab94c35ad439eb8742e06fb407b57317a1e74bde48ee32503c5e50e1f7e40', '\x80617a2b4c90cff98ae762c44274c7825c4607743a5f78d10a8e024d5c7ee40f');
INSERT INTO bamboo.edb VALUES (2, '\xb6358b207fd572a040e60f8b36d38ac5413f002c1f11e4fef424946f5df41253', '\x9ee79296b02cfd1e1e2eb550b88562a79d4fad3b0084d9afa331b0f3f2bbd824', '\x06fe46ab50a499df88dc69cff849e7e41dd6e62558ef6df2f0ef106bcf185a5c');
INSERT INTO bamboo.edb VALUES (2, '\xb85d934b4f0736a9769616509338aa82342a4354960627f3dbbe334b9ce0fc63', '\xb4736fe02724f3cf56159c661c94c51a6f6c994d48e2798889f78b94ba4f0c45', '\x785f5b9b64e8378ce09d45b97271207b0058583863a642cb66eb5aa1d1c80d56');
INSERT INTO bamboo.edb VALUES (2, '\xbad27a14c05f9aac700e36d8fc1d2afae1fcf5de95e7b284ee3990ec87b06469', '\xee271bbb64d5520e7523958e8f53bc91942681ec05e31b818b4b68127937b565', '\x607faf1327a6ca209aba047b4cd64c1b6b03d209b7d8d40db523724d3672630a');
INSERT INTO bamboo.edb VALUES (2, '\xbe8d9765ca84f9d1e5fb134b459b9caa8167f0fe55506ea5ce82307e0770a350', '\x4eceb118b1d7ea94d6aba526eb49e433e5d2f1e60c324c8ecaea4f2664032e68', '\x46244374d172237101f6449dff2bf5d9d4ebfbc2c859e193fa25c32d4a6bb838');
INSERT INTO bamboo.edb VALUES (2, '\xbec84748b81606b0c4a67dd93264ea380e1a3d6c3e35c8e1460c241aac301a1f', '\x1efca5f1394362e7b187a63e2741ee438d4536bdf246b967bd5d19139ab7ee16', '\x749c5a9f4f43c519d5d7dbb53cff11f129ef467ca0cc3b9c77796fa3ceef7426');
INSERT INTO bamboo.edb VALUES (2, '\xc0af0605b61565a4591c6a29604bc7bb0a76a865f23948fcac31beb6d4e9555b', '\xe6cfd351943373751b87365a336bfa5b8dbbaa448a014ebcbd54b0468fe66406', '\x1cacc00e175a6b703f38a05a217ac01791888738171dfe2538c03486e0e04740');
INSERT INTO bamboo.edb VALUES (2, '\xd2b3e6c081ea9c48cf60e9b1ad1b9b566239f9f6c2f69c817ebc6da46042ac42', '\x9271c2d4313c95ff12ce921f79b37efc0d5b235a1701bde42305e984d73af401', '\x849d5d85d6554cf96559878dff3afdc7f8916d65e722c5d73f686df89e4a1017');
INSERT INTO bamboo.edb VALUES (2, '\xd4a1fad732fc5e779d0364d0b0c97003d759be5f5a2f97747a55799e31602604', '\x465362f8e041e805323cff2f4a2cc0dce31cf50cb2a10aba376faef9bef0650c', '\x32a5cf841eb2d4b4f711c7a1f7c71d51bfbd7c83464e6d3bf1f738c5e616f148');
INSERT INTO bamboo.edb VALUES (2, '\xd6545f78d53d30da0b60e3e57209e4d81116b7900f77d8f663273ed958e7e54f', '\x82c6340820cce3c70c3170c2e85945744d7f9397e27a5415c0ebd540cb71291c', '\x42dd67fe5013fc589a250837c6fa776acc41cfe3485709472ea52fb9573e527a');
INSERT INTO bamboo.edb VALUES (2, '\xd874c47813e2aca7c3d1671e6779f950f3cfd592948db01affa63023801e442d', '\x6c1d250f2f90f4b430aeb4126b0d226e00f2dd20a1fa942b3a61e7932eac096f', '\xb896ee3c2ad700e808f4e06b82a1959313fc73cc9f6996d1e885b3826c116f38');
INSERT INTO bamboo.edb VALUES (2, '\xda1507ed676ea3e26454a24f70b1e59dbb98967654ec79c9bd56861fc3536750', '\x766f64111a15e2c1e397dbb42e91dc3e8e5b0d902773b24dc8dd2f44671e775d', '\x3cb0031232964a3cd903c9c71c805498d5dc5b5138bdb2bc7337e2d198501d18');
INSERT INTO bamboo.edb VALUES (2, '\xde396f31ef4975fcbd40001e26572163827164f53cd1e560530c3510247b0b05', '\x3479104dd6d3e941c6a76b0ca9f6c8f6c78b0c79b0e775253d819d26ea026e4b', '\x5679bc56dd5a850fefc25ec431c3cb87fa7abb66ba84e511c9d78ac46278f626');
INSERT INTO bamboo.edb VALUES (2, '\xe4c40f13ceec59e144856e97a938b24a6a3f75f7160cebc726842fef8fd43c42', '\x82ce8e3669775436d0a5bbf560f33e8efc8f305fb13915db78c980f0d51a8b17', '\xe069d2825bdd3f2031871b86f2f75432d60fd0159dc4f3f7715e1a2b9084df63');
INSERT INTO bamboo.edb VALUES (2, '\xec320e7a9d406dc41b2ffce4107c671c1b31d16b7d3c24434216922115647061', '\x889e6251e4a9ed357e6f109b4dab305e46872f953bf1afaf03ae3ce99965b004', '\xec021ef2b716251f38fd4fe9ddb37e610695e723561ff31d407c1f7d5011f45c');
INSERT INTO bamboo.edb VALUES (2, '\xee2e89c180eb01ec21f7227b755d106944d66da1f95eb73e8b7f5341b2353e44', '\x76ca320c43b9cd65e1e55ad57803ea93544080581ef3920a62951ddcce915362', '\xd6ecdc3e77714f7ed011a6c096f0a8058a981eae59195f68c73817d9e2d64146');
INSERT INTO bamboo.edb VALUES (2, '\xf07764422018038de27a326a1f6bafb7de06dff86e6a46821777293ca1412b0a', '\xe841d88d2359c461ddf3e83c2f8f16ac57b87e16eeb2e771e96551fba4e50e14', '\x4057f5125aa3dc8ede7f8d48aa413c4a2b64dca1aa826a0443073c705711b924');
INSERT INTO bamboo.edb VALUES (2, '\xf0ecef1bb80e30deb26e8332aa88289a6ed8aa56a3aaea3a42c0b9e4187d714f', '\x68f6d2d887feb31a1ecd14d7c40967f838bfcaec8ef88f42387bc19c479cab08', '\x42be32e6719e6eae238eb5972baab2a4c1acbc6c89e1854870fb04c8d310592e');
INSERT INTO bamboo.edb VALUES (2, '\xf279f95c0e362d322d5eb1718e3e29b7bd9ca830c39e56a5002e48c1a5fbc83c', '\xba3c24fa3ae1e9ee69494c960145dc8acb5a81ed1bbe57b0216959cae0175e50', '\x42fa761907b8bc9c2e61e850795ba245bbaa7ff65f5a8e2ebe81016cd9965209');
INSERT INTO bamboo.edb VALUES (2, '\xf28216688b8ca6a466d7f21ac5a0e5d384e957e670e82c1d1bc812a09ce2e608', '\x3c057a7f2c6d7ad5e8cb0b94e01d3c391b27d62970787723fc84c149923e2873', '\x0ce53bd98bee5e8fbfc5ed6d2544ca845a32c39a1035b3e1f095107a3a3b1a44');
INSERT INTO bamboo.edb VALUES (2, '\xfae1f004c11aeb37ee1faa9e10bbe8544e37f23fd3a64297938ccdef4fa3d908', '\xa4960ca653badfd1b17705cd5f3b21f7017bf094679287f97ab524f3bfefa625', '\x0c94c0dca1076a294daa829b54f721fcef13dc6bcf3222eedb4716c72ca0b76d');

INSERT INTO bamboo.edb_key VALUES (true, 2, '\x94a0a64424fa83cc4e7bd676f7dd4e41bc138ef5e6421344d05533877e77626e', NULL);

INSERT INTO bamboo.fields VALUES ('Record.email', '"public"."Record"', 'email', 'emailRef', 'sealed', 'envelope', false, NULL, false, true, '{"state": "7722964244220722972/16384/16406", "table": "7722964244220722972/16384/16386", "column": 2}');
INSERT INTO bamboo.fields VALUES ('Patient.notes', '"public"."Record"', 'notes', 'notesRef', 'sealed', 'envelope', false, NULL, false, false, '{"state": "7722964244220722972/16384/16406", "table": "7722964244220722972/16384/16386", "column": 4}');
INSERT INTO bamboo.fields VALUES ('Record.tags', '"public"."Record"', 'tags', 'tagsRef', 'sealed', 'envelope', false, NULL, true, false, '{"state": "7722964244220722972/16384/16406", "table": "7722964244220722972/16384/16386", "column": 6}');
INSERT INTO bamboo.fields VALUES ('Record.secret', '"public"."Record"', 'secret', NULL, 'sealed', 'envelope', false, NULL, false, false, '{"state": "7722964244220722972/16384/16406", "table": "7722964244220722972/16384/16386", "column": 8}');

INSERT INTO bamboo.home VALUES (true, '7722964244220722972/16384', 'records', NULL, 1);

INSERT INTO bamboo.migrations VALUES ('state', 2);
INSERT INTO bamboo.migrations VALUES ('edb', 2);
INSERT INTO bamboo.migrations VALUES ('app', 3);

INSERT INTO bamboo.owners VALUES ('state', '7722964244220722972/16384');
INSERT INTO bamboo.owners VALUES ('edb', '7722964244220722972/16384');

INSERT INTO bamboo.queue OVERRIDING SYSTEM VALUE VALUES (4, 'Patient.notes', 'BMYBOfqGSrcVUUiYHZRWMg', 'bmb1.2.vcljo63d.78100.BMYBOfqGSrcVUUiYHZRWMg.EG6cGWHUomk-MiCE2WqgJpGw5lL3m0hd6p_wCyh2atv0OpN4q3cTHejY8XtLNjncOBgeanx7tuzSgQwf', '780');
INSERT INTO bamboo.queue OVERRIDING SYSTEM VALUE VALUES (5, 'Record.email', 'PWEGHjRmmNOmRn2j8GOfQg', 'bmb1.2.vcljo63d.78100.PWEGHjRmmNOmRn2j8GOfQg.kjAVdWgtylhNmq04bGWEGK96n06BCIkC2eaI4huCAeale7NNwQhvCUTck3jYHK2lIm307opV8FX2rC2L', '780');
INSERT INTO bamboo.queue OVERRIDING SYSTEM VALUE VALUES (6, 'Record.tags', 'aq_r5vfIeq2tt2nghILOkQ', 'bmb1.2.vcljo63d.78100.aq_r5vfIeq2tt2nghILOkQ.bGaDPLsIq9ZCWOxPGB-uM0bf7xyV8YAjgWxwT1LmfefaYp5q1b78w3hMBEb1jwpNfgj91V8Pj-vMuzZ-', '780');

INSERT INTO bamboo.state VALUES ('\x00', 2, '\x7b2276657273696f6e223a312c226b6579223a7b2265706f6368223a322c2266696e6765727072696e74223a2276636c6a6f363364227d2c2270726576696f7573223a6e756c6c2c226669656c6473223a7b225265636f72642e656d61696c223a7b2272756c65223a22696e73656e7369746976652f312b756e69717565222c22636f6d706c657465223a747275657d2c2250617469656e742e6e6f746573223a7b2272756c65223a22776f7264732f31222c22636f6d706c657465223a747275657d2c225265636f72642e74616773223a7b2272756c65223a2265786163742f31222c22636f6d706c657465223a747275657d7d7d');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3000a5b8e86a1d1ab1ef28f38264a5c510482072b91227536a9', 2, '\x016fbef931c049110f7b2a39dfcce78bd5409917c55b20203b94d8b8be476538bbea1d96af7da2d939d1393145ad610b35436c2d506633ca9cad299534baad0231f7e392c9a1f348dcdccc9bfdb2367e835e55fcc642a615ce962f98cfba1189f773b7d2ea138b5c0e70726466ee27c0491895c710c9fd56e4a0f4ee3c');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300347dd814988eed508582b56b5bbf4943e008ff0aa8cf4bef', 2, '\x01cce04c925beb0e0c6da0a2c4d766d76363f5dccd31063ae53636de203c04b07e86ca8cbb327c1991e719979ddb05c1d7d858c15739368bb80bef83cfa21f386b45925443fe9ef13b419201b6518a9d245b72f874736f632836cd0ba0282dc7305c53e936830aba4f738622d3cd80ed97d32697a38e4990b61c83e7eb');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce30035ed1254316f3a0f845a9420d3e654522c56a73fa00a37c5', 2, '\x013505dad0e920bfad292f9971f7b5a0a6e78012e784a18030074cee8d1282ca31f86c170a0b531197399651d081181caf7d4216b792ae28ab7f25236fc01ad0e573c33b468172782893bcb0dd410085b197497d7bc4aae8c3d7e04202be4be61d25640a0791b5fdf868cfcd9bb2159d1f3f9dd2fd21bacf3acefe75a1');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300382fbd25d11200bc31df3e4d34a14e3d0f67bbd66af4d0e2', 2, '\x01f4983c2e5d72a1203b752656516f71a12f28f902b0c8f5b9b562c6812cdaf4828966148fc515a5a11dc12b33fed0eb4353ef578dde1bc153bf2dee81d7713bb6513ed522dcd201761fa850a75df926ea962219ef61f799fa6756ce33f2f7c22e191fe359dceae9b4763fe4e917a0041dc8cc3762999af64d16a8f356');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3004008f1f8712a8aa11277bc2a27e1117c94ff94057bd6af44', 2, '\x01b6333b70be11c4ba12b7aeeea28e138b1fc1dc004e0fddf0bfbf8a596630976e6665b014b6a1a0410cccfd45283f7ba3528e4a65500ede774553e698eedf09f4a09d1892271c69b8ecd8c9cb14249b1ac173f0fe9842742e59bd04d859e3671f1e34b045ae236125c2a64fa42de24c6c68bd31214d55893a85385c37');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3004f3cda57b0d6b3138fc1624eeba1a0ddb93c94afedf4ebe3', 2, '\x01660af78bf50c838012b6db4692f97c3245ac84f6b8144f8453a18efd52d86ea4b8403dae05a8225559a3b74428a799ee46f09b1c61dd5f27b19c4803af5345336411b2f744db4d56593c19faebcc2428b77fdb7121bae84d250c7583b794a7d0cf7eb24e1a5008a21c0b493b7f9bdc63aed5d76228a5b1dc4288d029');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300611fee20f51a888e9d611e0321da6c6cf7a6c5e36d688869', 2, '\x0125e1a396edc903d26f555341ff8c92e412e7c5c0557448293be925382ac22e514ff5b661d5c1b1cedf5ba397630413cc01d5fcefb16bbd8bc2eb3df724b0cd4d597f9d1ea1f24bc9f06b0118ef0ea24cf65ac06b6decc08d0c9a78882290ed4d3d3285edd480ea6f564a7bc745855bc46f744731614add8dab2019a6');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3006e69b7df6cf708091dea7e8b43afcb1aee682757eb5d51a6', 2, '\x01ba27cf3483ab8d7f49cd728e80aa0d65c56d1a58ef18749aaacda30d1ce47729f98262235c48704873b06eef4eb91cbb7b992c5af6b0374e9086fefd79ceb14230598ff3863157aeaf030b287dafeffb9ce433219da78842bb73864e007ada9e525220c8c4bf13b5c0ac4b329a1e23bd7e38c9aef45ea5a41f43bf75');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300720fa6ac59ddb8657ef13dfcbb12f33f17c66453605637dd', 2, '\x01059a0ac5f96721531da890334a0dd7279807bc6793297c95328d987dc6dd1bfd8e04fb9db97f549f462780fd7717cc852a3471b6c279922bae94c07097b27d789ab65a7ecd85494736eef6b8c5ce062d292782421f3b79e5304dcceff0a1ce8a93b85f1896665f3bfaa46b9a2363cf2b9bb5e0d180a7a6dfa8122446');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce30076b1bee493f39008a6c34ad31f2716604bb6911838d4f70b', 2, '\x01e36db260768a7af0084570336f02489e9cd5da73cb67d239315e045fa19726705660621b5dd2d0c04860097d6d576023582c6da09300634911576efdc951b33b8c9583938278bfe875a313668258bd46e82bca3f8387c016c1a4eb0928cf38e83396e091c222dbf59370169fcd18ec4b3bc0da60d69937e31f19b910');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3007703e1e374ad5ba78e9465ce78ff56a9a7fcbae60c4e83ea', 2, '\x01a6070c7326f8ce88d4fdf0ef8013c15a274c3ed1941a8763bcfa84d6e3ee111c07e568766f68a2f2fac81d9a34f4739c802f35593f06007fefb79d600c9ae11691f9d54addbb04e09289183bceaa20c8ea3a6a573c2f7412694aa71a0941329e03af0c491cf0da1fb05928cecf6fbfad1b5b8955eeb2dfcaf9fe2e43');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3007763b01299633c64c688bb7ddf940df1ec61a5af0e7d4e54', 2, '\x0124f542b73fd274927577b3371bff0e1c3d61912e9da4a985459aef5267e3a7476560667bd9d8c30704a2cd8d2f101eaee5ce97053db7789df4563dea26b720fd303797ff5816e9b1b9ae15189d9c00405d56f32ae8bacf4f7cc9bdcfd38ba32258cf3a10ed99a89bea323752e1cfb7ea6d1d2e88f36ed930ed91c40f');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3007cbb964aa32c9a43b0820a1f8b2a0fabd8dd418042319fda', 2, '\x01db1f13a38fcb69468c1c2fda45c5635e35ed724a71b35f4f2eb08adbb3a54ac2ce0104dcfe414a73af0c00f42be3d1516b6bb0794af05e500af7b139c0658b482a70c7030d8c371c92ab959c97aa6c53bb3508fb66dd63acf9f946315bfb0fc23c30ba724ed651a0d36258909e146e46064db09cb193ffe034f7a5f5');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce30089812c4b1a471a9b30dabd1f2d50560322dfd8d1c0b4196e', 2, '\x01a5ece5a7aab0e53280e79ae61b9be5134093689acc9e4ee027f1af752936b763eb7ef43852d3d4e45096655c0bcb46c20d013a11acca02bc673a5b5bacedb466de0b44843c54027eeae2661cd1434ee85ad34133c5fa11d7c65178bc3e1e9d61426fbc1d33227345f5404c4d388a7ba21f1b063b0f18b9ba153cd552');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce30097c6d426fa9e1bb9e3a374ec3d76cb8c309263631c645492', 2, '\x012e35193236f80be3dcb4d9408b2058687a91aa9f6d8a215042be8869d5d2c6bdc478efa00fb4225fd8c1c09d39102d326bf20d4a70e5337cc25f9903379d0471ae1383bedd5d18db735958ffe8f9b5ebefc35484df2f734e743e1cf3cbb6aa32c9b31dd4e1066597d65d4389d786448a74cd4ee13ba060032ca46226');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300adfe6ad3f14324c257b8431101e8b51446ce3d3e8a539db0', 2, '\x010ecdb54479fcdb95d7f966920dc929af0d292032e0f661ae73fbd2b06b486fbe6ac57a914516346c71d672794716b988c8d573b78c959b10556e353f37157be5f998a405c0a88672b4698e31a0cfc69bb04bdb767bc786520d9ef7b4bb581d54df399af2cac5aa703e331a6b6b47d48c13dbb72d94c5d3e13fd1b4c1');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300b2d3a5eda85f1529202c9ce0f3f1ac07ed6605974816ec49', 2, '\x019afdf9a5f67cbaeefa619dcc93540852fe75fe5a81dc7b4268d39912aaeeb40d4d5f2637712acbaba48ef5ef33f93700c4916d95bb6f14cf6a7a3a1f83d08e796d3d70bcbf33adbd6ad9ff56e5efa4d8eb98adb17db0db17333f4ddba00d752b1fce9c1875fb20c7d793bafb55ef156a789f5de64d95ee14e0e0b687');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300d006a43a944fb9ea7889c8b435fc9db7fc3b7c4b55e7326b', 2, '\x01ba938e69bf92df76cd06234a30ebdad151e157f4fee322ac0fa53ddde844368c807874464ba680354b48e05e66a8074c5a7d2b73082c0f1d8c4a60e262af5c373e024f37d9bb44318be7701edb4e4072c9020619904957c8b6e2d3276fac0cbbc3f76b7253dd8d9c95c4509549d2a852fb005e7659ef2e13e15fee96');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300d4285b1abd4ebcaf32b6bdef8041e11b5d13a08be382514c', 2, '\x014e680ce2364e4bda11bcc57db8fe3edc07ca0c92c7705f24f20b40ee4f4e1eae5e662bda6b302438235ddbd06fa55c33c542b294e34dbcc50e1edd247b558353efaeab9d8e39821d0e2404479942cbf781dc5ee6857f9045442ed5dca617c92d8ac1746bf03478f7effe0dbfd4f1ed6e0a6f60fb9edbc7f4d2d1e921');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300d8a2fe0e64286969d1d0a36834c2e309ce4bce8da16124a4', 2, '\x017d5adef48d9d67faa27e760d66b845430ea3f336b2ff5479d8a725fb81084194a7cd5a2018aec6a5a8c94804ff5522119c30df197dc13627015ac86966cfae6fcff3c0c3e8a516994641eef69757580cb37ce5a60eaf7bf0aa4bc728f7650aceb31c30304f5c3741ba8d1ddceabd6c6075fd063041dddb7fb7601c18');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300da2df3c933f920761e49cff52a5924081b852e6d6be4d821', 2, '\x01ed577084eb4c292a17fc0a05467f877c570856ba9d06f28561e74f6279d04ec1ebb191eda91431d26bb4ce1981545b702f980e6b4a8cbaca29e1bba190aade021eddf99b7e4ad62f9c954113998182125046f2083202a331a8d449ab9bc6a22f1c1a7baf58b4d5ab20eea2aed21eec3b8a2bf5d9016f63a9ce7cde8e');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300e1d472bccd7734cdf6285450586c03a74a5444700182549d', 2, '\x01f7bdfb55f07451b8fe7b2581af4194bd99e89804d93973b39f82ad0f402f308946857f1eae8e7870df3c9b5842ee27509b22d1bcc5b3059fc1daa7e5e804fd3cd0f6a2b30862470d70adf2ba39838fb3f866eb8517f132ff8061269adf2fdbabf73739c1d1966135255f6cf27a633e98c1a85839915c42761bcbfba1');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce301117677816bd0fe250e86f7091862a0d43df5ed1392b936dd', 2, '\x01553cfc79272fe0ac8a5a0a87783a3f869816c831fc88218a9de8999c24761ff190b27123954fd4483eda960b5ca6e426fbbd27618ad03d886f52a0bf987a7787d475f892448ff05665ee8f018480ad325afba7a9904ca642c0a35c84');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce3016ff59f47a64a3ab7f5d3c0d7f8dbd06168928e9e7c35d3b7', 2, '\x01abd254c536593913721a29e956520f43771d8411459a5ccc03134d0420f5029c59599e98610dfbb648741e40cc9cd0b7d9257ba8ca0f2bfda82c5d561741629b9030fe25d887148d9a454a59bdd71914df95d54691991c85092a881c');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0000041046f4f478a18543ad28b51f55484c752e48f5ad7b892', 2, '\x01c2052f2edeee83c91839f696476b3bed105e9b7eeef7d1a8d9bf46a6261e88be95c3ae94d24ed6321bcda592eced66700c778142022d6464564c27fbdee41d922a7f98dda259e2c33deff234d6dd89e5f7be4550115f20b9f7675f341da5e9b3e42c50bb8c2b67f149d18e60ac5e610224a46e5b9cda32582fc95bf7');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0000f24acda9656902540c8773735d4023e01062ef22d269eaa', 2, '\x0141515d1f399266831bf5ffda44f6d87fa395c349ce69f14ae0aa7f285d3db8486d25bb27f6ca6d6b961fd6f2645b81cec821e159a94ccd41009e7d5a5c64fa308737f96e727eb6ddfb4b72c1d1d30d01590af4d1249a6652cbd4a2b681fa6a10c9bd326b24a83204dc82af307b44b351c973db30e0a5a6a03dca999e');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d00014b7e1fd1e0197c38ffd47cb65cd643ee39f54b44f8a0fac', 2, '\x0101e77b6a0b3d0eccaf0f7c4d9927a32b358c951e0b2081b68c3630e29e99c14799839b201217e20041d6e7fcc5a11827cd799d8312a7fd2b48b1e14bcea0f53b2a74518e8f6dd54010e4b4096d289522609f2c1a54201e1d6ed52cb26970dd8586330e11865b338e87bafea037ddfd43683dd20f27b3a0e2cfc7a342');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d00015962864d56140633bef5fb87ea170c4940f6eb79409eb24', 2, '\x01a47956d0c3924262f5eea7489dad53312228fab079ff56706327c2452c7b3a2626b378a404ed7256b91da06ae30c9dc9fc6abc166d3f5655bf5dfb97950cf377dd30183ad15e86d3841be3f345f8a27cef87b1eadebb9e8acd555c9adbd5ff1ad7ec0a73f0db16e9073f989d36a57243997229b0f80155b7f04f0b96');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0001e803a40770045d6d057d056746e577d3aa6e88340877968', 2, '\x0183097675e451bdd0d20bef635199f044a5b37c9efa72dfe24b624df02589d9cc0ab4181d09a5dd6d648b6fb4a31f3c87c42cf441e2560a483be2c367745dbd8a8416840a234903bb171162db22ac92b641d4be385b2ce25bd6c4f0f4c78d205ffc9bb50b53986d28fbb36e6dbd0cd8b1c04e9dae952d533910373a71');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0001fdbbdc088f7453ab2e423af88c81588bbee1fe8ff7e358f', 2, '\x01fcbd8573d7b74e3b71e11b45d33ba609f4b5c590726734e8c15a8f7be047b7e4f894809a8dbbef156db269cade363bfd068ccd20dc26db8e0a71061a2e45de382093800d39613f12b8da43a7c597fedd376d9a69b20abcbb2f2785c0ca17552868cd5b727fa206f24b7f1f88094a42702d41de365fc6ad9b4ed0a854');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000244f172556486e43b80cf30a57be105fb4723f1126a50a1a', 2, '\x01995752f7a3d6523bb447f946ef72618264996be345181bde474104013380e3ac614c7f025a1a186da4b36cb8ab08a49b5f4693a7022f2a768e683bd354b430207a6659ed0ed0102b2be39770582e01892f782f7dea38e48564e72f1507361e36cf970909bbaadf04d75fcbb73a3d7330e6ea744b370d4645c7aa9e6d');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000249a6e043d458e623a61caff689d385773f36e1035dcbdb5', 2, '\x01579bcbd3e09b9ea20e5c6bdd650e02f2cdc6c51140a0aae140bd4bcf90a9d38b4ac09740bb0704f628887581b980672c7243b928ff739389cf2298c1b20b2786bdff2cf6f8f2ddd8f3154dda1d74ce6017c5c0a4c9b98faed06d6daa5e10958735b7d427fe6f7874eb70d071f81c6cff1528e61a587adb0b4f374818');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d00029c1aba895761ed5cbae41377957af523100715ec747df08', 2, '\x015a55be609eef5829d721351427f9961f836c9de9faf41906df044b5a922b39b8a2d764a2547a6ba2f30166ca79d43fd8f51c57af7a8de3830697c0e74838185d1fa4e561e34262580ee584aed94176693787ef41b6e8275ba30cab6055bc49373de4458e9907acaa60b7d84d5d690cf204e38909a07433c232c0bc00');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0003e5ece104971f1fb122e5109a37d4852aad98f0eb28f4222', 2, '\x0117e27bcde6a19c3c1364359929cf203e6493f665068273f96a6e629b813571c36abee2850a4047474f940ea4f07a8330f7137a548689f9bb8a55e8d9145bd072bd0755df0141a3a060de5219e4b856cfb727bb49dc5a726c2fb6a2f5cb27bf9c6b01609bf454392422e8ce28880beae363ef59c55f9167522f1fa79d');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000435df96f38517c586029f5955cf927328b553a383929b510', 2, '\x01765c2e4cad0151fb465afd9c7774cdaf4a4ffc6820bd94a364752d984674d87cd474ffeb319fc679088d978a5cd52406ef7509438258d68d52650443edaa4b54dd4d76a90b4ae091ef6100879589082ffc7375c8c9ba7a2c0c3fc591921686ab287d6ca056eee59b04ae62ea25fa3c26534be2b99b206319cb0699ce');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0004b8be8af5aaeba6c294fd97322e4c2c804d87b41abb21318', 2, '\x01e6f080e74489b1db9c45cb949a23970e974f9044bbbf04ba8901841a40d735aebb55e257b5546ddb979d5b95f9d4c51c435a541dc754ea5a7244481643ab488c298bb23a43dccef49f11a3bb3e0a7c476bb1f2095553a4ceba057178a1f0673f4c037f2fbe0c6f5c8d5e198c31959e1ad985999c0ac81454aad16652');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0004e5c2e204da3c22622d4d03d66bb97399110af8d165d5cec', 2, '\x01b2a085ad96ee2dfb7d5565ce992cd93bb2e66642d8bf0b0d2c279a857940dc3776c44b84a977bf0e4d988a6cd880d4f7b0435205550cdfc2e2c0d16a98dbc161b173027a15bc1a202ae9783090c6d6f73cc143d6986d937555d1d5364d65fcd8496c96427d8331895d1765e7765a443cb7511cf33b4e7224924d7910');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300d20127e5f360b22804216ac7b502a3a368509d56e7be87f6', 2, '\x01045fed426bb46863b26e866b3428488496d166d2dfa606b7bedbfdb4b9fc06c28fdc184d4fb370f8670bc48510bc1470d40df271c6f6c081ea1a5455539222577be7a84feeba161cce0bd6497efd78516c02f36d30b7b44eb448b55b647c8654d0119ff4fc6a365369d4d902dfb7127499e323ac33e8290eb206410f');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d00052ec7e59848b5278b090838cb47ed8e987518becf7a5f667', 2, '\x015b0762c9121ad70d2a456b7234dae0feec2487c862f8af6dbcbbd7d806796af7fc5db421dbc5ecc40157a9eb2fe2a74bbe9774a86631242bae33996bce99a35d6a24255820803f60d1767f23934125dc1228e23d20ef437db83b0aed165daa2999a860c8bc80d39870d2235272bbf2b0f35587778a75ad395a378de2');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0005470e22e520b0d3df576d0cab54699f74d13ad972e82a6f7', 2, '\x015afed5b772ccc8d698eecc71a1fb75183d3d158a2d62e9b55f86bf860f4e3eb557842ea9414f0a55131de71657c13d4241d59b5a0a096595d7403320ed90f10416ee5895adf391e4c205c635157bc801bbd602e7c2e5566fb000ef033ba973918d9e5722b2e77a35fcfde2fbaa744dd531bb3ecba7343c4350c44a9f');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000579f356e0fd18ce535e89614bc6013d602b047931e12bd6d', 2, '\x0188e7fcfb36c0ddbb0f4781faddc0a2aa23521c21bbef5cf342cf3b22c8e1efb08fbd23a35978b00780fee46cb361d280c66ff6b1f66eece3e4816fc2829dd3facee13ec6ca5746b6393c278489243429c0dcccdc7d70b684ed7ccc1c466e2a83cbb9a53934654c3ce4e0f531183a420e40daa486299f2e73ba3da0f2');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0005b85fa67a08b05563cf9f8aec62737cfe438e6c6b3e1010a', 2, '\x01eae0e6b414d435c9a3466bb6b3e985c797e1f24fb2b717f4d7818d9eb52bc032354dff00b196763d37421eb96c9a30ef2485cd5315b21ac7a42a02dc3e6a64575c23b5657d9aa9af9fdf77b74a08b6c1d1ebb39a77fdad05eaee6d826558c1097e28707e60129bc3dd709bb290d5321fc439c5c3b48dad2305f3dc0b');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d00068bc5bfeb3e2a81aea7d6ddd469a0ac583c61da63209da38', 2, '\x013f920fd818f9426e4a0a1eda4b1487e88aee058718b4cc0e5619858fdbaf58d971d672c05e09834afe0e526e3c98b32a0125476169240e73e61d48db53a103989e647155259db11cc951a63acd772b7a7b75e5823aa0e0cdeff840a2be046a3e3aa62cbfe623f3fe0410cdad322519535e00b98c847c7cfde576eb37');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0006af95698fe4e08d9cf6a08767272828aaf61c47d05a03883', 2, '\x01686b1901ca920a0153cee6e034565e410b1c3c638b3290d4424f660183ced1a4d6405737910bbf2095932dc353a9685088aac046e1c046b78e7e56c3477753d5112e2a925f6dfdf022ea3a09da608efed228a8d8fad104ff3aa1959ce767390252fd3abfe76c2cdab02808f30fa4d9ab57d3807ef1da5eed671f12cb');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0007215d602394c92904c8ce36c8f5283fdfb17a1ad6c74a20a', 2, '\x01e63f66c356fcb36c22cc87240794a10d4cb948090c0a9e27d5c1429be2df868ee4bba936405d4267327a660fcf82cec1d1f3be27200b2523c0634d43c65098a6d993d847ca90b586e32317be3a6eec41d377908d1fec3b1add11c2089d916c5629e7deafef3e557a913d0d26e985d15dd2870b43b7933d2142a6bcdd');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0007a8d289f4fbeed074b5ba36a72bf1bd26fd612569957af8d', 2, '\x012110ed5e25604196ab963550086391c5a019577976f1aea58eb446bec97c60011942708a507c7eca29dac92ad887209e89c07d2389d152a445077ab7fa1078db611c2b056dcb47ef8b8f02cbe0bca824ab46d7711c88c4a32353fb9ed9ca58a7594fa113c0ac35e7a377a7c0db8b603a9bab6887d922a9303a1f6d3b');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000839eac071660e2e866a97b3288e5b50b5f452f47594e7f52', 2, '\x013862799015121d56e872234e021db9f74a7b2552fdfe9f2250faab03d77a6f3c62c1f6941d76ab53f53b4be71f1b644e8858a781450e41b894000d08fa2b33500a8a6f1c0d5d8c0817e6997826a56874f47fccf932987fa19aeeb95840fe28bc546d9ea4bd392b54e6ed78ef2b4ca4d9e28e35c7f2b2ed0af179a568');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0008468c42536e81c3565153c76fddcb5bb475469bb222ac768', 2, '\x01cadc6a377ed57632e1bec926cb799f3900597dff0b1d0617adf4f0040e7ca74d555f9e3c1eb232ce20d51a34f9c54099ae74a7756219a9945f0927bc6a466296825342f116c3b24a39a47bfdd535f48cab77441c2017496ebd07c54c3356b47b06b55db608ab3b88b4b5898e7a8d40e7e7d9a7037f44445d55cb6d40');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000903bd6e8d3ff957bee4db8d1df1d82cfd2e5260432e1743b', 2, '\x017886422a7f9f8f3d9e2aa6d9eb6f9857206055cb0cefe4926c946e7cc2bae907ae3bc83e723bc264217facf614a503e1eae969a653c7578ca2efa4615b33b828d619fad920c2d5db1e91c6061a66ee94a785ec218f2edca55efaaf4985976f7eca90b0b455098443173c6d71a1c8205874b02657b008c3b420b7b8f9');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000930b302aa6db87905866062fa4d4854a2697879bee49e5c5', 2, '\x01e68a49e05ed31da0879ba924c5876838a14b8bd1e8e7d31cf330c772f721c74a083eadda2d6f7f6f542b6affa67206987e0e2395cf44a4e8a808ba11d73a059ae542d01f185f0762acf8dd0652162185ca168d8eca9e25579e16cdd65e7290dd2f8f99474aa4c40e772e06ece172252666ba5ae8a41f2cf2ebe98d78');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d00094e8b61f3dda5913f3be720feee44e6cecaf97ea2edb454f', 2, '\x011c80fc861add4055760634fd9760bb76e043853242051c43445de44ab3aab470249f93255186429b21d18381bd9984656acbe891ab7dc17ca24322c90a676e205c30aa4ef4c5e1aee9ce60d6b47c281b608b6d9b4eb9b997d7d6aa5abdf05f4b09893674aafd805d75caf7c0adbfbfd2ca30e3def9d80821e2630d4f');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0009dbc7669357a402040da20e8d6e9dde6cdc1bc89e460563a', 2, '\x01f52fb0c16f310eee85566ecaed6afbfd5ac9fa6b11abe2e0a16c8ed8b38252d7a42497d0b8197c51ffd2ed547af09c904b94f8c0464af18f2e85dcf2bdd79de399c14f54f111de326a857e48acec72e0cba2dbacbe1a54c3979210a71e092c81f2232d28ead51de9696cdea0944ba106e1d1954c04be9295612d620b');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000a408443d11a35b28f1c500b51be0f1af69f7fca25f5a3e1c', 2, '\x011c6edf42465d5ef1e17083a91a8cbc190166f07f0f9a624e7c62c063b348d341b3c5866ef337e13f4244e1a7ef87cba473fac9483f6a4e1b3ecc4ebef3cb867b62be523505167d232d619a840f855905d4d832fc951e7dcaf07368269e0cc0a9007931bf9d020b370a3f2dfbd9395f6f0f0ed74bedca943fe8f6e69b');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000a864d6edf4fab57e183e25aced713bebeb69f9fe2218c597', 2, '\x011c2dcf9a45e6ec602099ee8fbb131cfee3f47815d8f717b1055a72a61595d9fa26606439a472947d35d8f9ff74078a962c8dfbfedb0269e2bffcc1f5ae69821a005eeaca09bf8703c07e6c51678e75a1581f77e26d82a0c3bc24e9429502d262a0b0859a99bab3a79b2c0ee07a28c31e00061fb0cbf274abc49c2b93');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000abe4904cbeaf4ddccc1cdf49e7c3498dffd0214389291c50', 2, '\x0129ce59c217b327f40a93d0c52e78cf588ac26af70bbf251bbd32d5f62fc3441b38c426fdb849b82c6bd70e41cd04d272ad9388acf248e02e8f601d8b6433323e538ec1c5a1913745b0c6e38bf301136f204c84030406f8f09179fcc5c592791ce74916aba32b0c0a6a2ad01e58fbb7683b5db2396b7067c320e6eeff');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000b9ff77072c12bed30e9a33854448dd533c600cc577c0bab5', 2, '\x01563b339724b9dbdc05ed52ead304cb1f5d4d74e637388b6039865ebc836dee6a6c246c301d30e034a0ec879895415fbc1e6c1f84bb1b67965b50107797806c26aaa5f39874712f850f6b4d2bafc670c5ab6b2184471882afc761b17cdbc86f0f814dc22af93bfc37b26781fd8e1c323259717ea42b6e8e95f8f00ae4');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000ba479cb9fa37b3aa46589101900154e65796004fb1d476e8', 2, '\x015c4cd557813f1a7f8bcf24d174c6ecc5743ecddbdc1fad21ee6f679a06de58e0c752e9a405c4b05f6ef536bcae30e9c3c3cc88af28ac658fd425c1cb38dda54d141fb6168d9e00f319f7889fc4808b1d2a53335f45d3e3e458ec6e6740008fdc995a01ba106eced3451a0ebe10793967d2d82a7d95f48b954845aeae');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000d03af32de661145251043a6906aa2b2878aff7618f80943e', 2, '\x01689f141556837c863cab7449f28c9ddaa12538a546a3b5b3871fbb3fc1601729867b1cefd68da1af084888f4f7759c531bca61a576c0817315313ae96edfa6eeb8cfe462def6c7b560a77b251c7c36c6ac4afbd6adf72b71a917944acc9d8b1e317cb2ac737f7f52986d38f94e4f6f39912ea3560060263ca5885a99');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000d60e88dfc218e9db190b5c5bb2c5c55cc1c0d09bd5c699cc', 2, '\x015498ea44f7156842375e7ee8b4ad42db0dee89c4f5051dcb69788bf3febe93f9780515345c5b7c7eba0e5d4e28ba00065b304d999c45f9eb86bfe4c4e003e9df8ce271ab838c68321a800456d09b4d67f6b8f782b521dbc57737decdb2240569350061979c77fe00bc8ee614d799c4dee80eca83c95027f2aaa90565');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000f4ae31d79147dcb8061a8a1f16f173c7fea620fc21cafe3c', 2, '\x0179b4d357edec354943e7aafb7c89c66e9196e26a9de5f57230630ea68b011cc807fcbe7fc3f81bf138c892b90857ff366729d7c68fb89e67411d8c9d100b60cddb35beb3e8220a388f5f7693b1e63710ca5f2cf257f2363c636ff4f3b142568a64c4270e2e074ec651f3ad69f82a7278a4406f8c06b45b5f885795bc');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000f6d58d6990282d9bdb0e18031219dbf8017bfa854b04deb8', 2, '\x0152286b65c20363120628e1d96f83f75b71c0a9e61e65785e5c32839335dbd7574ea367149829b3f2a17f97954f4a6e3d47e1130a7ce131ac667b189aa7aeb18709a497cf5e0cbf7abfb28d7b06d5d20e6f9f511392eff89f06fc9fed47d5452310e5697226177df84ae34e9dd99cc06e7fae6c97a305a8690840cace');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000f84af255da4797788dc63c44135a9f7d63f827d9a6f52fc5', 2, '\x017b6aa177284c227632019f2491e6767be170d027c9cb8954d968850e6567f7fc0c24da9dab9085d1225d8bd7146f656ae881a26982be2dcc0405620856388d689435f0b0e145412860474dec542c4d9d4233580ca0120b1e9b610bf5b9c57a04209b1a20600c007bd2929e1902e31e05fc49a6a08813043a6be15496');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000fd07cb11be957253959edacc87fdfef2b8e63595aa8a4f98', 2, '\x013b424cfbd2aafb2bee5cdac27373cbd8ee8ca11c8a82b9cefeefe4e2265e1a0a11492953d1f85902c0a24ce5d2cd461d53d5be72ab9451e52a9703bbb2336f41206edad4ce00d8be3fb43f67cc47820cd82ba5d2ec551443a9d4c30d771040cf7e3587c6ecc9cfd4367d0c3a303f678117311be63c5c36b3d3b1fa6e');
INSERT INTO bamboo.state VALUES ('\xe013f12bd6f4f300002c03f44df2e58930e8c1b41b19f153cd64039aaa82c263', 2, '\x01b224867b5a2b596a6e0f3e2c506078471f5152bf213f4c16b8a9ff2366e296404f84e1380b15e7716ed892c3866de624a9d8f6fca9192a4e6a9f616c274ed0454949cd3aec54a905ce200c57a9242e3bf39f5d266fe96de84fd60285e8069f0dc078e036723079ba8a53ac70bff20ad0ce23e78ddfd5626018362a16');
INSERT INTO bamboo.state VALUES ('\xe013f12bd6f4f3003ec7bf6bec6b9b0c0c4737f057933dbe8296d12057cd991d', 2, '\x01feb1accff05d76b7a1e7030e6e623e13309bbae0ea76c2bc0e1552505a51d19ce3949eb59f7296a0eba81e9e9164b2986ab8a3607060d17759cc10cd33c53b8331ab8e041f7173f1dfdf8a3a967c8a28c7a533d62db26abd86fd08ea55a81f96829ffcca09a88c65e4c399f8f6b869ffeb0e85c403152fdcf13c884d');
INSERT INTO bamboo.state VALUES ('\xe013f12bd6f4f3002188d36cb14fdd49e7a0e9d9575c96e78668bc064a07b0cf', 2, '\x015fb209b85d4d3720843a4b84c3fb53515ca3ba599c478ce58def8288f07ebc48d148053fce662838384772e06d86bd91db75b81baaa4fddea5bbb762a9815a8b568f76401cdf2df073114fa66e8b4b39c5ae446779faf6c296b93f784ecc50b6f91d9d8d613e0a65281aa67dcfc9e325670756983a511dc0dbf9c0e2');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d0005a82ff51d50a9a47429ec8dc88e4d13d105f067cf382abf6', 2, '\x01431e5eed1baed31850a093ab5dde867e5b96963a0ef8754c23c03c68fa37b331b1ad234e5973c11e53190fe01745b2671bd450c8cd647085813afb76dcc5e1a6e0eb3ec9c6b5dc969739ece600aead64e2f4cdba35b3458f2aa1e0d77ec09336d17b46b4631e0f94ac2c1ab38a122c022cd81b9c7dd9d922642e756c');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000ce2b34025501ee863776eaa2a792dd437390af91723d6b87', 2, '\x01691c7e2529dd1a53ee84e236e7978b407002a9ce88cfb8a3f60fef5cf9df8ee056c57521627fb4548c343bb46d73d386f6ade2f087319eea5dac76301100d30697d323d5d30a40f066d06fe32f2db827dc229c68085bd55f330314f166f76cd77187dce18bd2c659ea5a5c2e61ac4f03c9ad5196a51973c6f038bc6d');
INSERT INTO bamboo.state VALUES ('\x70f68c94213ce300682be66041b40e1ada507d649bb7f9ee88e5c2515486afa7', 2, '\x01d7e538586a60014fac2bcb10dab4aa5af5619b7868e1a41287636a0704d3ce295567e1945a6787731e09f2159152fb899baf51bcc91a057897fb7558f8e9e4d88b845189c51d688f935ace433d2134d522ceaabd5ccae58bd625b655d976ff32fecf9a652a7f5851aa9336dd9b450fb7176a8d56aaf9eaa669b18fd7');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000beded785bf37c4de0bdbc7abb6e33d02ec9486da62fdb5dc', 2, '\x0177fe21eeb5281ad4b4999f387707ca0c9e82a25abd3c307245dbf775a360736c5b5566a2259199e6ab7fdf20844981b4684c45822ce44376f1757ea76f3959e5564d931ec76197da39c66cb5791c6342bab40430eb56194491a056c17d16cab6aae978b173fc79734a43220c6695529bb7889dcf701521182c7d08a0');
INSERT INTO bamboo.state VALUES ('\xacf71d9de519d000d63397c8c860f1275175608912afb2a60a859f21ed87cbcf', 2, '\x0157a1d8c91e2093f3872566c71e256f0ba2e6f2adaa748e2032f1b5124f034161c30b4bbb9c71d6525ec8f6de4d24bb5c3148a6a923a2e00e12fe3361cdd5ec189186ca6220ff0a7a3066a7cf6a3081397378c499dc348e7ab9bf8252adee0ebf17192ec64c09b188a661ce4f0f8f753f1506c40e5c5a79ebb39ee0e4');

INSERT INTO bamboo.tombstones VALUES ('b-sOOBeBrnDsmjxczY_C0w', 78100);
INSERT INTO bamboo.tombstones VALUES ('tAgiZJ9hwGEj9lalWf0pbQ', 78100);

INSERT INTO public."Record" VALUES (1, 'bmb1.2.vcljo63d.78100.cpjGslEDWewT1ghfZHf4eg.UtIhpeHoNaR-donTaAjh555J16mjy7h2pf_58KA37guDimeeTMffx7pVu84vZcbny4EJ3jDrfoayVvhW', 'cpjGslEDWewT1ghfZHf4eg', 'bmb1.2.vcljo63d.78100.PCT8n-gUlb9wOyPJm-tbFQ.91bSdm2T9SLvm1Up1TmkFNl_NxaCeTF3t03K5ExpQLZHCTLGNSzH9ennMsmkvi05DubSQIz45a-ZsfjSVwwOQkAPv42hstL7S3abK_KzMfO-Djzs984iEFYMC3g', 'PCT8n-gUlb9wOyPJm-tbFQ', '{bmb1.2.vcljo63d.78100.MiqLzYP1qVMvOSYzdFsDdA.H8IJFjDHMfeWpie--FusC67nRvbkoyqBoZ8j-gTSuO48W_cUW_QyrkmvM1FEaezdOFp-Uzr0ZEjFYJEA,bmb1.2.vcljo63d.78100.rwKRNsTNESqLFSq9FNDvEA.bUtW2c_-BkagTec9aE99eLUQJ0XCjtlIrgGkRvk4phic_kYi3MMBPeicg59PlNwFvQ8jCzbQCKWHk2ox}', '{MiqLzYP1qVMvOSYzdFsDdA,rwKRNsTNESqLFSq9FNDvEA}', 'bmb1.2.vcljo63d.78100..SFs-3-sUSCcZR2E-OZybMf0otpPYuxWr6LoTEL3yXkAXyqQjkesDVvziIE2h2C_aaD2IZk35X3Wk6O88943DvyB88texTxUmz2Vr37cmjKCPrGHmYTJknI_hSqLvIRkGpnQVGR8dk_eIPa-0ndqbtbxvb9uDlaBWSoQO4ykrKGBqNAH3-WKqTM_y4Q8qPivG0NYRbvSQLeup9_gxWM8rxVLabdOmU3dflBetp-2qRMziMv4ITvHxWOys3MZX5HBYZoU6KqtrWstSwiOTxDAm5XE6uIzy0FzjAtTmvIK50s73dQv8lJzgwT8nyBiVr6Q0m4KmwOLE_sXr4Ej79Sbjfel-iKniKYbFBQtBdP7kFtVyjdaqxTQNUt5u6RXjbYLJbKgnWnJMdlxEY_T7-UmMR7kaZrs7Lx50Hk4e_u-wXKuTHXo9gUUw_eYtjcw2Nzlr6gNqZ-CVilTRQhUfplqxvnBOaum59g9-8soRZLbLMlL37C99k8meLGOyo2TGb6rVKGI2z0IjWy4IGZRwOoErwedZBKFP35QeciKoEaO7Q04HKQeVxPLzFgaJyrYZCDNs41xoLmuBYisjriVqDE0QfMZ4Jike21r3lOyTWsDYrqi5fO50gz0s8C7tlf4aBtiP3uPSTHfgYlJJvy451TcR2BkMkndzC5NomoDcOQKpurVH2g336pVaB1khCc1_q9VsW_8Qv2utThgO1pbldRj5G9zJHLfrfz78WeDiHCfEOam7nkgign7jpxr__zfHd9QNWGT7uHPCuilYGZ4hJVX1n_BmRmYJtnOcaZrKqCr9fzh0G7PcRGuPfMitaeCC24pSwAydd52PCdTLbBIgO7W2Fr5uF8TwOPetQ6-W250guzw6t4AdNydWdCBxPoc');
INSERT INTO public."Record" VALUES (21, 'bmb1.2.vcljo63d.78100.ChpiKM7G694ZKjCI2SJMAg.QvphnCExkWOFUTR5Dm57fXTipD39KeQuMqBWsZU2iYxPQFbtPlRyX4cbwXIT1npssMyVpvco0MoILkMX', 'ChpiKM7G694ZKjCI2SJMAg', NULL, NULL, '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (5, 'bmb1.2.vcljo63d.78100.h0HcsnvA-PLBHf966ckzsg.wWhlZAyMS_AzcS-0HKq7xJ1dWS6NgZBkfRLBewmv4HJIeoksQ4rGaz_rp9x5epDrxSZXehy838QDjTol', 'h0HcsnvA-PLBHf966ckzsg', 'bmb1.2.vcljo63d.78100.zNme9ElqMBqnAs2j1NUV-g.TVs0Ck1o3dKURlT8K8RBZjlVvcMN8X_0DjDOyDbcra6EyHUX63Spfkw6u8rgP3VTNs6e9JFuTCr8j_U-', 'zNme9ElqMBqnAs2j1NUV-g', '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (7, 'bmb1.2.vcljo63d.78100.m6Ou1Kb-vLT8Yzd_r3RxoQ.LAQgSeG8VtG3VpxYhkz3v-De6XcIYYn_M0YBntKNT2XvAx5AP3OVI_EuX5oVX7aTx327r99EsAenQIQK', 'm6Ou1Kb-vLT8Yzd_r3RxoQ', 'bmb1.2.vcljo63d.78100.e-sQegI4S4WLhQuRIVBxWQ.ssM6SxEkyk8-uCJ24X0Sejcpk14Yiau_ZYQL5JUBGcdCeC93NNkEFTAUgVpB2vgHut3KEheAWOO4NMBc', 'e-sQegI4S4WLhQuRIVBxWQ', '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (9, 'bmb1.2.vcljo63d.78100.8qtNUO1-d2oUxmIX9je0sQ.71Q-j8EUoMUJDcb3CtNIcEYsc7q-RFWCRYaJBkPwsq-td8zPpFAF13hJAA4p1knL8ygK_gg-WP-7nZZc', '8qtNUO1-d2oUxmIX9je0sQ', 'bmb1.2.vcljo63d.78100.nwzj-bDHAHOiNzimZc4L9w.ohf3m5NvEnycKN3mbU7A4jhYDDumKqYuCEUGBe8jWRnwHraiHRHXeARDpQGjw032eiSHIm2rhDkwjX4Q', 'nwzj-bDHAHOiNzimZc4L9w', '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (11, 'bmb1.2.vcljo63d.78100.cbceBFnZLW9MKspH0fq1Ww.EcKC1BfFSQ14knnUD-eXtsq8-YR2x8hb2nw-Mb7yGleYoXgRMfAnE5lnjMbWc9LAypJioFGT-1RWaI-1', 'cbceBFnZLW9MKspH0fq1Ww', 'bmb1.2.vcljo63d.78100.wYefDgQt2jzWfHxIHhOXCA.rEp4s6DxrbuyQyGr67ImNQAuN6kRz238Hy0rt64X92le44yJSbqfM-kqIF6hGaTqHa0UPpb6S18IJbMI', 'wYefDgQt2jzWfHxIHhOXCA', '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (6, 'bmb1.2.vcljo63d.78100.ikXUbydnOw8wKyzCRySGaA.nf81mPgVJyYNqdmZgyhQ9I0sKy6MHSFMInkazI0fxIv_JmKS3cLzpmXiPHJeksnLTy_j9S37wHmIf2BB', 'ikXUbydnOw8wKyzCRySGaA', 'bmb1.2.vcljo63d.78100.TfJOmsdNDcFxz7d_EzpDeQ.TuhEAFZbk-HCsUJ-gQF4mEz2kBV_XNnYQKKBpkQHNOLVQX8_w9hAx_CVTnbWObR3RYGjvisHT7EWySSl', 'TfJOmsdNDcFxz7d_EzpDeQ', '{bmb1.2.vcljo63d.78100.up9ghSutTQ1U-vPaHmEO2A.5AOOu2qnuDHmrHNb01tLbNPtvpXi39lliJT1zVAQ7ofA92AJYYJC9zaSaYTZtDvwTX1mlmIHxfi-U_mH}', '{up9ghSutTQ1U-vPaHmEO2A}', NULL);
INSERT INTO public."Record" VALUES (10, 'bmb1.2.vcljo63d.78100.lmjmgOO4tQWwRLOt-Y1R1A.zVRcwSyBE8MoYZS86eRKJRNsK4s7Wd3kpTYN0ZlnMOxd2BxIxvCkOUmVE-8EA9zci_ZJYmmsLEJx6RN8', 'lmjmgOO4tQWwRLOt-Y1R1A', 'bmb1.2.vcljo63d.78100.O5pFh305DVcZPzgOu7Fluw.oYX_uCIEQYn9KfZqxyn9dh8slMg2ddq97zfD38z3ovtwbGPDS5zFwN9PEhWdi8PIdPi1FoDliidiJlQB', 'O5pFh305DVcZPzgOu7Fluw', '{bmb1.2.vcljo63d.78100.gGp_GshxVuo08IB7xE01kA.DC6Mr03dCJDpzzbBztdPUkzlpX0cty2VRBr_bSjZ3t2hB7h97kh6bH9GORxAfMRkcZuyQHKEzbHWSHC8}', '{gGp_GshxVuo08IB7xE01kA}', NULL);
INSERT INTO public."Record" VALUES (12, 'bmb1.2.vcljo63d.78100.KkGjDoVucODFfABwbWjJnQ.Lh2Uld9yNRoIozCKzrUCqw-7xfXX3E5ZeQhPMsu2HBcjew4QDIhpFwxLD5MquwfAqPnqrBwR357_APc5', 'KkGjDoVucODFfABwbWjJnQ', 'bmb1.2.vcljo63d.78100.vyqu0ixTVEFXMgDWnZohdg.Y9UQtuzvUJWOkwLflvA1LeKBZ9VR5AQRVzdk1KtLKhwG8EbkohfpM5sBpt2_wiyMzBVyFW3bpPLUD9i_', 'vyqu0ixTVEFXMgDWnZohdg', '{bmb1.2.vcljo63d.78100.J7X9OWGLwAzuMP9l5XjvtQ.9sN1QqWryvTdpZnQ_yDupIlk4q5oY5VcKX4SqgI94lGHRd5ChPhcUw4lOsc0mxGG9UMNJzeYp3RNFBEz}', '{J7X9OWGLwAzuMP9l5XjvtQ}', NULL);
INSERT INTO public."Record" VALUES (2, 'bmb1.2.vcljo63d.78100.FeKcxBQjgw4bX2Yo25S6xg.GpCsMhW3eJsGMQRmxexIHLR9HZUX_zNkFt5CgTCy-iqkZF8uhrv60TVEzGXPTm4aRhpN4mxiMgiSsgxp', 'FeKcxBQjgw4bX2Yo25S6xg', 'bmb1.2.vcljo63d.78100.bs4y3ziCf_ZG3dAAcvKcUw.VRvSmzhiVU7BSQqyRnFH7K_5aRglhKAji6_QNuQkzjccYeE3Afn0bXTjQOzhlaousXa0zWtj-TVLBP70', 'bs4y3ziCf_ZG3dAAcvKcUw', '{}', '{}', 'bmb1.2.vcljo63d.78100..q3wRMStww9L11BeL5OBZ7cqY4puVhyzoRy1LjOeizLi2VjWlmYll5eJKxXCRZdRxgrGWrVdgB1oqSZhp');
INSERT INTO public."Record" VALUES (13, 'bmb1.2.vcljo63d.78100.6IQEtA1Wxa6J4I2BU_m5nA.liihg0DFDyS36QrU27iV15bY8PWgHr_6G2rd8qb8I384VPOoMNWOcLPGEhV0FQ6wg5sMIGMwNKgTiI7N', '6IQEtA1Wxa6J4I2BU_m5nA', 'bmb1.2.vcljo63d.78100.DHf8akM1ks9yDlnm9oiSvA.G8kje99JxuthHYhNWOHDfS2TggrUfFO2RxBiFCe6EACPEugmOoC1Sra8PSvLSqcizqLVp3BWG8tx2g7Y', 'DHf8akM1ks9yDlnm9oiSvA', '{}', '{}', 'bmb1.2.vcljo63d.78100..SLFJHPr93w_DiOP9UDERy0oWDbRHDdcKyE5h9DfZC34kZ1LtXbrbWzusmlYQSSe6hVle9OBPKZefIbQg');
INSERT INTO public."Record" VALUES (15, 'bmb1.2.vcljo63d.78100.qVSTZDzeZ2Idzw1MpMnefw.DWZYXlhAboyoDGVj796XouchTFw5JRF9lTyLJQfaTmpzlNS6Y_qdSCFC-i8ctuAoOW4MGQBbUfQOnp1e', 'qVSTZDzeZ2Idzw1MpMnefw', 'bmb1.2.vcljo63d.78100.yF0DEX5FKNsbWVVYUXhedg.govQFJh-tpfdqXxSTMI99DdAfxPI0pGHvIDid6C0OyZbeBRaUDfHB2aXuPJWIVa0iGFpYWruHYQpjf2O', 'yF0DEX5FKNsbWVVYUXhedg', '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (17, 'bmb1.2.vcljo63d.78100.WIjSqSS4fDQOef1z4EkZeA.jux2nnudRQatLTr9xHj1baR7WTeOzxjESKneAqnhzFLo_mU2dTzMWLbTnd0M6Fez9XZ55cPHOQGFP8Vu', 'WIjSqSS4fDQOef1z4EkZeA', 'bmb1.2.vcljo63d.78100.ifD4V6NYCZi8ckToqqKwbg.HMdFSkJo4Z2euBEfWmHRLC3AdOsy0IY2qBAsPORnieHoug7nYNlewmLyU-A7fDbrGt54nUZ0vD1teLsm', 'ifD4V6NYCZi8ckToqqKwbg', '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (19, 'bmb1.2.vcljo63d.78100.BmXyssS7X2t3XqjvysURYA.wAEZfAGUPNEez6uU8oAF9bLaQRkhi9dhwWRSFdIf7ohnzQ1H3PODiJ1Ncq--RKp_rBTCl8SySPITvXGk', 'BmXyssS7X2t3XqjvysURYA', 'bmb1.2.vcljo63d.78100.9-FrayOloxVbzQyFdGZRkg.0FwNEXNVRq01KFGLu8kn46aY9ykXyJ7ce68HklxbAWa2jxY5d7FH8sl0ntcKS1Jb9RrvHDAB6w791LYk', '9-FrayOloxVbzQyFdGZRkg', '{}', '{}', NULL);
INSERT INTO public."Record" VALUES (14, 'bmb1.2.vcljo63d.78100.u5U_xRZUuZtWRlIVxf81Zg.jZ2yJ64BDMo499EHRsXwEjNB2KStFufL7aJPSO95nEJivtxyK9pgR0ZUdVCOKqbxFTMI_zRo0G2qk6Ds', 'u5U_xRZUuZtWRlIVxf81Zg', 'bmb1.2.vcljo63d.78100.6AzOAJ7u4nRezLJXxYLXaQ.6Ww2JcSyHS7BvK7edpxTiBTZ-hq3X3of5tl7dKLsqEUQbJ8y3FuBSaCN5ZLp0rN3BfWslw5TuwAR7Qp5', '6AzOAJ7u4nRezLJXxYLXaQ', '{bmb1.2.vcljo63d.78100.PQPAPTtlnIA-m3iN5wGYWA.0cEkzYlwPpMFydASJQZYsLf9gnEOUACecurILT87h0QO7XSTGxs2vsR0PQSbiBtji0OLZgi_DH2gwUBN}', '{PQPAPTtlnIA-m3iN5wGYWA}', NULL);
INSERT INTO public."Record" VALUES (16, 'bmb1.2.vcljo63d.78100.xhJruF5grVPxE_XoqTbEPA.ZfmHmtAq2Rv_u0YX-huDP_JJmcXrA8khDfr6VUyEDQXOHcW_tJ3NXLrW7ny5Wt84cOhfSeVV77TuMw-h', 'xhJruF5grVPxE_XoqTbEPA', 'bmb1.2.vcljo63d.78100.7bP2NFxtqkVJDH2P8-5J3w.l4YAyt7JaSdXMcvtYiNHX_X2ATiFO1sT6Rj14EbH1dCwllbOuqj6t1QTgexZVm71-mAYuud2acnHiR9F', '7bP2NFxtqkVJDH2P8-5J3w', '{bmb1.2.vcljo63d.78100.Qb7ypH3M8FDx_2ar5dnRow.gbLm0hh_hpk3EfbQ0hm23NSi77kwqCNCTm1au_-uGy2WQLSDD1jMJbRFMlQ0vC59xwjpsDIvN2n3I0_a}', '{Qb7ypH3M8FDx_2ar5dnRow}', NULL);
INSERT INTO public."Record" VALUES (20, 'bmb1.2.vcljo63d.78100.aohRJs29btJIQ4nUZRouUQ.iuYzvJog7Pa93uC9j3kLzlprTlC5pR5S80wDMDSUvPPH7Oh-FWF3y4FMbMWKonq1K0Ux-9R7EU1NQaGA', 'aohRJs29btJIQ4nUZRouUQ', 'bmb1.2.vcljo63d.78100.6t0SBYAPmFeXniouC8zrQQ.vu7DopBz1nWT3KsKbkbMEe6VChMb_kWVhQJhY6v9ZhAlrdp6Gcpxe1UzbKujZzcJUYO625xvZ5cNUgkT', '6t0SBYAPmFeXniouC8zrQQ', '{bmb1.2.vcljo63d.78100.kDwQDCUSAjqdlYpuAUCshg.1FMlzxTMiI4lMKComXfiExVZ85NX6jRLjIlG1nZCaTF7ugUbgKC0WjmOSKvCMbCHczs2_vy3cW49SaEp}', '{kDwQDCUSAjqdlYpuAUCshg}', NULL);
INSERT INTO public."Record" VALUES (8, 'bmb1.2.vcljo63d.78100.6acWN_JhLU7RzEIOIAGvDg.ifEnPcn31FHQOQchHoS79OPbNkVV0vZbB_zTX0Rby_N78iHA-XzphW9ftQpUfa43gs418Tc6_g_n_C6O', '6acWN_JhLU7RzEIOIAGvDg', 'bmb1.2.vcljo63d.78100.zIhcdvg_AuMnF7nnO7i2Rg.KrnsQ9lffo1jyh1hKb6eqYq9vZhrjf8auu7MmIZMuUtemt1bAkG-knu_BqtvGfE2M8UTcv_chPN1jmSm', 'zIhcdvg_AuMnF7nnO7i2Rg', '{bmb1.2.vcljo63d.78100.DyeIGc7do-078tMdfNJgvg.nwJONVF1FYfeJB4qSmdnUIbS9LL2nuC0o-xf3CLFmqMEK-JHsfEy3LM8aI0nw0zq4bPEY-0tzxocIh4A}', '{DyeIGc7do-078tMdfNJgvg}', 'bmb1.2.vcljo63d.78100..ys1zHR8fZ0mkfjah2eQEBz7flhHvqWq5CoM2Iuzt8_yRcv5sbqnIQ5clHt9rRGFpznEDfxO6Dr8HvDdq');
INSERT INTO public."Record" VALUES (18, 'bmb1.2.vcljo63d.78100.Atu_Nj-C2MmuyCydNuaZvw.GFxoe8lQ_kc3rjvWra3JRpdN7M5h9lTPnuok2k-mkx0edm4OdBlb6r9E2lUBx9t0nw3T_hW5ZJVD_S5J', 'Atu_Nj-C2MmuyCydNuaZvw', 'bmb1.2.vcljo63d.78100.R7o22jwGlfGHcxKp5kVXIQ.yqsDZucyeQVo5X2_RrAEvlR7LuFHWBGsxrMMuD-KvbxuwmauxFsQEMEPJzzJ380OtfMHhnEoBq4sJuta', 'R7o22jwGlfGHcxKp5kVXIQ', '{bmb1.2.vcljo63d.78100.TGZrch_oS9z-JbHP15D1iw.ejnwTL30Za4JoLCb9sBj0sZiTu5S0zP0axpPFIeu6w2JBrewEKcIlto6MrJv0Qte21ykpQZru5-bK1Mj}', '{TGZrch_oS9z-JbHP15D1iw}', 'bmb1.2.vcljo63d.78100..EmHvbu2BOq8_MJrdLLET9J23MP2NA-aN6X2zszCOnh9FeW0iCM58wV5PARxcQxfwX6kisFcvg0vTuit-');

SELECT pg_catalog.setval('bamboo.floor', 78100, true);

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

CREATE TRIGGER bamboo_guard AFTER INSERT OR DELETE OR UPDATE ON public."Record" FOR EACH ROW EXECUTE FUNCTION bamboo.guard_8470c2ceb7897097('[{"identity":"Patient.notes","column":"notes","ref":"notesRef","guard":"envelope"},{"identity":"Record.email","column":"email","ref":"emailRef","guard":"envelope"},{"identity":"Record.secret","column":"secret","ref":null,"guard":"envelope"},{"identity":"Record.tags","column":"tags","ref":"tagsRef","guard":"envelope"}]');

REVOKE ALL ON FUNCTION bamboo.guard() FROM PUBLIC;

REVOKE ALL ON FUNCTION bamboo.guard_8470c2ceb7897097() FROM PUBLIC;

GRANT SELECT ON SEQUENCE bamboo.floor TO PUBLIC;
