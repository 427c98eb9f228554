-- What Drizzle's table definitions cannot say.

INSERT INTO compatibility (oldest_release) VALUES ('1.0.0');
--> statement-breakpoint
CREATE FUNCTION refuse_ledger_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The ledger is append-only: correct an entry with a reversal' USING ERRCODE = 'integrity_constraint_violation';
END
$$;
--> statement-breakpoint
CREATE TRIGGER ledger_entries_append_only BEFORE DELETE OR UPDATE OF kind, amount, created_at, reverses_id ON ledger_entries
FOR EACH ROW EXECUTE FUNCTION refuse_ledger_change();
--> statement-breakpoint
-- Counts and balances change all day. With room on the page, such an update touches no index.
ALTER TABLE books SET (fillfactor = 90);
--> statement-breakpoint
ALTER TABLE members SET (fillfactor = 90);
--> statement-breakpoint
-- The planner has to know which grams are common, to choose between the index and a walk that stops at a full page.
ALTER TABLE book_search ALTER title_grams SET STATISTICS 300, ALTER other_grams SET STATISTICS 300;
