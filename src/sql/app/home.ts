/** The migration that lets the app's database tell itself from a copy, and its tables from restored ones. */
export const HOME_MIGRATION = `
  CREATE TABLE IF NOT EXISTS bamboo.home (
    single      boolean PRIMARY KEY DEFAULT true CHECK (single),
    place       text NOT NULL,
    name        text NOT NULL,
    state_place text,
    first_epoch integer NOT NULL
  );

  ALTER TABLE bamboo.fields
    ADD COLUMN IF NOT EXISTS is_list     boolean,
    ADD COLUMN IF NOT EXISTS is_unique   boolean,
    ADD COLUMN IF NOT EXISTS key_columns text[],
    ADD COLUMN IF NOT EXISTS origin      jsonb;
`
