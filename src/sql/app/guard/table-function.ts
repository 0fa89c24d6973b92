/*
 * Only a function that names its columns can read them without reading the whole row, large values included. Names in
 * PL/pgSQL are resolved when it runs, so they stand in no migration's way.
 */
import { createHash } from 'node:crypto'
import pg from 'pg'
import { quote } from '../column.js'
import type { Registration } from '../control.js'
import { foreignRefPattern, REFUSE_TENANTS_COPIES } from './tenants.js'

/** A trigger function in the schema `bamboo`. */
export interface TableFunction {
  name: string
  /** The statement that creates it. */
  definition: string
}

/** What the trigger knows of a field. */
type GuardedField = Pick<Registration, 'identity' | 'column' | 'ref' | 'guard' | 'list'>

/** Reads one field. The handler takes over once a migration has dropped or renamed a column, or changed its type. */
function readField({ identity, column, ref, guard, list }: GuardedField): string {
  const foreign = foreignRefPattern(identity)
  const field = pg.escapeLiteral(JSON.stringify({ identity, column, ref, guard, list, foreign }))
  const cells = [column, ref].map((name) => (name === null ? 'NULL, NULL' : `OLD.${quote(name)}, NEW.${quote(name)}`))
  return `
  BEGIN
    changes := changes || bamboo.change_of(${field}, ${ref !== null}, ${cells.join(', ')});
  EXCEPTION WHEN undefined_column OR undefined_function OR datatype_mismatch THEN
    changes := changes || bamboo.read_change(${field}, TG_RELID, OLD, NEW);
  END;`
}

/** Collects what the fields' columns held: all at once, or if a migration has made that fail, those that it can. */
function readOldValues(fields: GuardedField[]): string {
  const attempt = (some: GuardedField[], otherwise = ''): string => `BEGIN
        old_values := old_values${some.map(({ column }) => ` || OLD.${quote(column)}`).join('')};
      EXCEPTION WHEN undefined_column OR undefined_function OR datatype_mismatch OR data_exception THEN ${otherwise}
      END;`
  return attempt(fields, fields.map((field) => attempt([field])).join(' '))
}

/**
 * The function for a table with these fields.
 *
 * It is named after its text, so it never changes, and every database with the same fields has it under the same name.
 * It is never dropped either, because a dump of one table holds a trigger that calls it and not the function itself.
 */
export function tableFunction(fields: GuardedField[]): TableFunction {
  const body = `
DECLARE
  changes bamboo.change[];
  change bamboo.change;
  old_values text[];
BEGIN${fields.map(readField).join('')}
  IF changes IS NOT NULL THEN
    IF TG_OP = 'UPDATE' THEN
      ${readOldValues(fields)}
    END IF;${REFUSE_TENANTS_COPIES}
    PERFORM bamboo.guard_row(changes, old_values, TG_OP, TG_RELID);
  END IF;
  RETURN NULL;
END`
  const name = `guard_${createHash('sha256').update(body).digest('hex').slice(0, 16)}`
  const definition = `CREATE FUNCTION bamboo.${name}() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS ${pg.escapeLiteral(body)}`
  return { name, definition }
}
