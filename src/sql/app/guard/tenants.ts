/*
 * A value that SQL copies from one tenant into another decrypts there, but that tenant's index does not have it. The
 * library encrypts anew for every write, so an envelope that another tenant has too can only be such a copy.
 */
import { hash } from 'node:crypto'
import { fence, RESTORE } from './checks.js'

/** What the refs of every field with a qualified identity begin with. A random ref rarely does. */
const TENANT_MARK = '--'

/**
 * What a new ref of the field with this identity begins with, which leaves 92 of its bits random. It is a hint that lets
 * the trigger pass the field's own values without looking for them in other tenants' tables.
 */
export function refMarkOf(identity: string): string {
  return identity.includes('@"') ? TENANT_MARK + hash('sha256', identity, 'base64url').slice(0, 4) : ''
}

/** A pattern that finds a ref which may be another tenant's, in a text that has a space before each ref. */
export function foreignRefPattern(identity: string): string {
  const mark = refMarkOf(identity)
  return mark ? ` (?!${mark}).` : ` ${TENANT_MARK}`
}

/** A row that moves between partitions arrives as an insert, after its deletion has left a note. */
const MOVING = `coalesce(current_setting('bamboo.moved_in_' || pg_partition_root(TG_RELID)::oid::text, true), '')`

/**
 * The part of a table's function that refuses such copies. The queue has those that the statement has just deleted.
 *
 * A ref that the row had before is in the index already. So jobs on a cloned tenant, whose refs are all another's, do not
 * read and lock every other tenant's table for each row.
 */
export const REFUSE_TENANTS_COPIES = `
    FOREACH change IN ARRAY changes LOOP
      CONTINUE WHEN ' ' || array_to_string(change.new_refs, ' ') !~ (change.field ->> 'foreign');
      DECLARE
        name text := change.field ->> 'identity';
        other record; arrived text[]; is_copy boolean;
      BEGIN
        arrived := ARRAY(
          SELECT value FROM unnest(change.news, change.new_refs) AS added (value, ref)
          WHERE starts_with(value, 'bmb1.') AND strpos(${MOVING}, ref) = 0
            AND ref NOT IN (SELECT kept FROM unnest(change.old_refs) AS kept WHERE kept IS NOT NULL)
        );
        CONTINUE WHEN arrived = '{}';
        FOR other IN
          SELECT * FROM bamboo.fields
          WHERE split_part(identity, '@"', 1) = split_part(name, '@"', 1) AND identity <> name AND ref_column IS NOT NULL
        LOOP
          BEGIN
            EXECUTE format(
              'SELECT EXISTS (SELECT FROM bamboo.queue WHERE ref = ANY ($1) AND envelope = ANY ($2) AND identity = $3)
                      OR EXISTS (SELECT FROM %s WHERE tableoid <> $4 AND '
              || CASE WHEN other.is_list THEN '%I::text[] && $1 AND %I::text[] && $2)' ELSE '%I = ANY ($1) AND %I = ANY ($2))' END,
              other.relation::regclass, other.ref_column, other.column_name
            ) INTO is_copy USING change.new_refs, arrived, other.identity, TG_RELID;
          -- That tenant has been dropped or changed, or may not be read.
          EXCEPTION WHEN syntax_error_or_access_rule_violation OR invalid_schema_name THEN
            CONTINUE;
          END;
          IF is_copy THEN
            ${fence('was copied from another tenant, so searches would miss it', `Copy it through Prisma. ${RESTORE}`)}
          END IF;
        END LOOP;
      END;
    END LOOP;`
