/** `bamboo.change_of` for cells of this SQL type, given the SQL that turns such a cell into a list. */
function changeOf(type: string, shape: string, asList: (cell: string) => string): string {
  return `
  CREATE OR REPLACE FUNCTION bamboo.change_of(
    field jsonb, searchable boolean, old_cell ${type}, new_cell ${type}, old_ref ${type}, new_ref ${type}
  ) RETURNS bamboo.change[] LANGUAGE sql IMMUTABLE AS $$
    SELECT CASE WHEN old_cell IS DISTINCT FROM new_cell COLLATE "C" OR old_ref IS DISTINCT FROM new_ref COLLATE "C"
      THEN ARRAY[ROW(
        field, searchable, ${shape}, ${['old_cell', 'new_cell', 'old_ref', 'new_ref'].map(asList).join(', ')}
      )::bamboo.change]
    END
  $$;`
}

/** Turns a field's cells, before and after a statement, into a list of one `bamboo.change`, or NULL if they are equal. */
export const CHANGE_FUNCTIONS = `
  DO $$ BEGIN
    CREATE TYPE bamboo.change AS (
      field      jsonb,   -- A GuardedField.
      searchable boolean, -- Whether the table has its ref column.
      shape      text,    -- What the new cell is: 'string', 'list' or 'other'.
      olds       text[],  -- A string is a list of one value, and NULL an empty list.
      news       text[],
      old_refs   text[],
      new_refs   text[]
    );
  EXCEPTION WHEN duplicate_object THEN
  END $$;

  ${changeOf('text', `'string'`, (cell) => `array_remove(ARRAY[${cell}], NULL)`)}
  ${
    // A slice is numbered from 1, whatever the bounds of the array.
    changeOf(
      'text[]',
      `CASE WHEN array_ndims(new_cell) > 1 THEN 'other' ELSE 'list' END`,
      (cell) => `coalesce(${cell}[:], '{}')`,
    )
  }

  -- The shape of a column, and SQL that reads it from the row %1$s as a list. NULL if there is no such column.
  CREATE OR REPLACE FUNCTION bamboo.column_reader(relation oid, name text, OUT shape text, OUT template text)
  LANGUAGE plpgsql STABLE AS $$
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
  END $$;

  -- The slow way, for columns of any type. A field whose column is gone has no change.
  CREATE OR REPLACE FUNCTION bamboo.read_change(field jsonb, relation oid, old_row anyelement, new_row anyelement)
  RETURNS bamboo.change[] LANGUAGE plpgsql STABLE AS $$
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
  END $$;

  -- What the triggers of release 0.1.0 call, until they are replaced. They do not give the shapes of their fields.
  CREATE OR REPLACE FUNCTION bamboo.guard() RETURNS trigger
  LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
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
`
