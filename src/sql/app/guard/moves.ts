/**
 * When an update moves a row to another partition, PostgreSQL fires the trigger for a DELETE and then for an INSERT.
 * The first firing leaves a note of the old cells, in a setting that ends with the transaction. The second is then
 * checked against those, so values that merely moved pass however old they are, and values that were edited do not.
 *
 * That is safe for jobs. One transaction removes the value and stores it again, so every snapshot sees it in one place
 * or the other, and a job ends only when a single snapshot shows nothing left to do.
 */
export const MOVE_FUNCTIONS = `
  -- Stands for a value in a note. The session can read its settings, so of plaintext it holds only a hash.
  CREATE OR REPLACE FUNCTION bamboo.sketch(value text) RETURNS text LANGUAGE sql IMMUTABLE AS $$
    SELECT CASE WHEN bamboo.is_envelope(bamboo.head(value)) THEN bamboo.head(value) ELSE '' END
           || ' ' || hashtextextended(value COLLATE "C", 0)::text
  $$;

  CREATE OR REPLACE FUNCTION bamboo.note_of(changes bamboo.change[]) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
  BEGIN
    RETURN (
      SELECT array_agg(ROW(
        field, NULL, NULL, ARRAY(SELECT bamboo.sketch(value) FROM unnest(olds) AS value), NULL, old_refs, NULL
      )::bamboo.change)
      FROM unnest(changes)
    );
  END $$;

  -- An insert's changes, with the noted cells as their old ones. A noted value that is not among the new stays a sketch.
  CREATE OR REPLACE FUNCTION bamboo.as_update(changes bamboo.change[], note bamboo.change[]) RETURNS bamboo.change[]
  LANGUAGE plpgsql IMMUTABLE AS $$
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
`
