/** The client's private State. */
export const STATE_MIGRATIONS = [
  `
  -- Sealed records, and under the id '\\x00' a header in the clear. Because the header is a row like the others, one
  -- statement reads it together with any records, and an emptied table cannot pass for an index without matches.
  CREATE TABLE IF NOT EXISTS bamboo.state (
    id    bytea PRIMARY KEY,
    epoch integer NOT NULL,
    body  bytea NOT NULL
  ) WITH (fillfactor = 85);

  -- Compare-and-swap. stamps[i] is how the row began when it was read, or NULL if there was none.
  CREATE OR REPLACE FUNCTION bamboo.state_write(
    header bytea, key_epoch integer, ids bytea[], bodies bytea[], stamps bytea[], removed bytea[]
  ) RETURNS void LANGUAGE plpgsql AS $$
  DECLARE
    item record;
  BEGIN
    PERFORM FROM bamboo.state WHERE id = '\\x00' AND body = header FOR SHARE;
    IF NOT FOUND THEN
      RAISE 'State has a new header' USING ERRCODE = 'BB001';
    END IF;

    -- Every writer takes its rows in this order, so none deadlocks.
    FOR item IN SELECT * FROM unnest(ids, bodies, stamps) AS given (id, body, stamp) ORDER BY id LOOP
      IF item.stamp IS NULL THEN
        INSERT INTO bamboo.state VALUES (item.id, key_epoch, item.body) ON CONFLICT DO NOTHING;
      ELSE
        UPDATE bamboo.state SET body = item.body WHERE id = item.id AND substr(body, 1, 13) = item.stamp;
      END IF;
      IF NOT FOUND THEN
        RAISE 'a State record changed since it was read' USING ERRCODE = 'BB001';
      END IF;
    END LOOP;

    IF cardinality(removed) > 0 THEN
      DELETE FROM bamboo.state WHERE id = ANY (removed);
    END IF;
  END $$;
  `,
]
