/**
 * SQL for six pieces from the start of a `box`, where its nonce is. They are compared in lower case. Boxes are random,
 * so two share a piece by chance less than once in 10^15 times. An edit such as lower() or replace() leaves one as it was.
 */
const PIECES = [0, 1, 2, 3, 4, 5].map((piece) => `substr(box, ${12 * piece + 1}, 12)`)
const SHORT_SIZES = Array.from({ length: 16 }, (_, at) => 32 * (at + 1))

/**
 * What the text of an envelope shows without a key. These mirror `fields/envelope.ts` and `keys/aead.ts`.
 *
 * PostgreSQL counts the characters of a whole text each time that it takes a part, so callers cut off an envelope's
 * `head` once and work on that.
 */
export const ENVELOPE_FUNCTIONS = `
  -- Enough of a value to hold the longest header and the shortest box. Unlike left(), a cast reads no further.
  CREATE OR REPLACE FUNCTION bamboo.head(value text) RETURNS text LANGUAGE sql IMMUTABLE AS $$
    SELECT value::varchar(160)::text
  $$;

  CREATE OR REPLACE FUNCTION bamboo.pieces(box text) RETURNS text[] LANGUAGE sql IMMUTABLE AS $$
    SELECT ARRAY[${PIECES.join(', ')}]
  $$;

  -- Whether one of a box's pieces is in a text.
  CREATE OR REPLACE FUNCTION bamboo.has_piece(value text, box text) RETURNS boolean LANGUAGE sql IMMUTABLE AS $$
    SELECT ${PIECES.map((piece) => `strpos(value, ${piece}) > 0`).join(' OR ')}
  $$;

  -- Whether a text is base64url without padding, and the spare bits of its last character are zero.
  CREATE OR REPLACE FUNCTION bamboo.is_base64url(value text) RETURNS boolean LANGUAGE sql IMMUTABLE AS $$
    SELECT value COLLATE "C" ~ CASE octet_length(value) % 4
      WHEN 0 THEN '^[A-Za-z0-9_-]*$'
      WHEN 2 THEN '^[A-Za-z0-9_-]*[AQgw]$'
      WHEN 3 THEN '^[A-Za-z0-9_-]*[AEIMQUYcgkosw048]$'
      ELSE '^$'
    END
  $$;

  -- The padded size of the plaintext in a box of this many characters, which also holds a nonce and a tag.
  CREATE OR REPLACE FUNCTION bamboo.padded_size(characters bigint) RETURNS bigint LANGUAGE sql IMMUTABLE AS $$
    SELECT characters * 3 / 4 - 12 - 16
  $$;

  -- Whether these are a ref, if any, and the box of a value that is shorter than 512 bytes.
  CREATE OR REPLACE FUNCTION bamboo.is_short_body(ref text, box text) RETURNS boolean LANGUAGE sql IMMUTABLE AS $$
    SELECT octet_length(ref) <= 22 AND bamboo.is_base64url(ref) AND bamboo.is_base64url(box)
           AND bamboo.padded_size(octet_length(box)) = ANY ('{${SHORT_SIZES.join()}}')
  $$;

  -- Whether the text after an envelope's header is base64url, of a length that a box can have.
  CREATE OR REPLACE FUNCTION bamboo.has_box(envelope text, head text) RETURNS boolean LANGUAGE plpgsql IMMUTABLE AS $$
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
`
